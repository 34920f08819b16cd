// Scans whose options, words or flags are not simply those of the port's parser.
import { afterLoop, each, eachLong, onWord, show } from "./shapes.js";

const showEach = each(`default: ${show("c")}`);
const parse = `static void parse(int argc, char **argv) { int c; ${showEach} }`;
const withTable = (top, rows, cases, after = "") => ({
  top: `${top} static struct option table[] = { ${rows}, {0} };`,
  body: `int nth = 0; ${eachLong(cases)} ${after}`,
  lines: [["--one"], ["--two"]],
});

export const whole = {
  "optarg outside the switch": {
    body: `while ((c = getopt(argc, argv, "abn:")) != -1) {
    ${show("!optarg")} switch (c) { case 'n': puts(optarg); } }`,
  },
  "a flag in a field, and one with a negative val": withTable(
    "static struct { int on; } cfg; static int kept;",
    `{"one", 0, &cfg.on, 1}, {"two", 0, &kept, -1}`,
    "",
    show("cfg.on", "kept"),
  ),
  "the first word of another list than argv": afterLoop(
    "f(argv + (argc - 1)); program_name = argv[argc - 1]; puts(program_name);",
    "static char *program_name; static void f(char **words) { puts(words[0]); puts(*words); }",
  ),
  "the first word after argv has moved": afterLoop(
    'argv += argc - 1; program_invocation_short_name = *argv; warnx("w");',
  ),
  "an optarg that a case makes null": onWord(
    `optarg = strchr(optarg, '='); printf("[%s]\\n", optarg);`,
  ),
  "a flag that is unsigned beside one that is given -1": {
    top: `static unsigned kept; static int count; static struct option table[] = { {"on", 0, (int *) &kept, 1}, {"off", 0, &count, -1}, {0} };`,
    body: `int nth; ${eachLong("")} ${show("kept", "count")}`,
    lines: [["--on", "--off"]],
  },
  "a result that is cast to a narrow type": {
    top: `static struct option table[] = { {"on", 0, 0, 300}, {0} };`,
    body: `int nth; ${eachLong(`default: ${show("(char) c", "(unsigned char) c")}`)}`,
    lines: [["--on"], ["-a"]],
  },
  "an index that is read as it is stepped": {
    top: `static struct option table[] = { {"on", 0, 0, 'a'}, {0} };`,
    body: `int nth = 5; ${eachLong(`case 'a': ${show("nth++")}`)}`,
    lines: [["--on"]],
  },
};

export const partial = {
  "a row in an unseen macro": {
    hidden: `#define ROW {"two", 0, 0, 'b'}`,
    ...withTable("", `{"one", 0, 0, 'a'}, ROW`, `default: ${show("c")}`),
  },
  "a val that is unseen": {
    hidden: "#define VAL 'b'",
    ...withTable("", `{"one", 0, 0, 'a'}, {"two", 0, 0, VAL}`, `default: ${show("c")}`),
  },
  "a table that is changed before the scan": {
    top: `static struct option table[] = { {"one", 0, 0, 'a'}, {0} };`,
    body: `int nth; f(table); ${eachLong(`default: ${show("c")}`)}`,
    hidden: "static void f(struct option *rows) { rows->val = 'b'; }",
    lines: [["--one"]],
  },
  "an optstring that is chosen": {
    body: `while ((c = getopt(argc, argv, argc > 9 ? "abn:" : "a")) != -1) ${show("c")}`,
  },
  "a flag that is no int": withTable(
    "static unsigned kept; static long count;",
    `{"one", 0, (int *) &kept, -1}, {"two", 0, (int *) &count, -1}`,
    "",
    show("kept", "count"),
  ),
  "an entry's val, by the index": withTable(
    "",
    `{"one", 0, 0, 'a'}, {"two", 0, 0, 'b'}`,
    `default: ${show("!table[nth].flag", "table[nth].val")}`,
  ),
  "a scan of fewer words": {
    body: `int n = argc > 1 ? 2 : 1; while ((c = getopt(n, argv, "abn:")) != -1) ${show("c")}`,
  },
  "a scan of other words": {
    body: `char *words[] = { "p", "-b", "-b", "-b" };
    while ((c = getopt(argc, words, "abn:")) != -1) ${show("c")}`,
  },
  "a function that is given fewer words": { top: parse, body: "parse(1, argv);" },
  "a function that is given words which have moved": {
    top: parse,
    body: "if (argc > 1) argc--, argv++; parse(argc, argv);",
  },
  "a function that scans twice": {
    top: parse,
    body: "parse(argc, argv); optind = 0; parse(argc, argv);",
  },
  "a wrapper that hides an option": {
    top: `static int f(int argc, char **argv) { int c = getopt(argc, argv, "abn:");
    if (c == 'a') puts("seen"); return c; }`,
    body: `while ((c = f(argc, argv)) != -1) switch (c) { case 'b': puts("b"); }`,
  },
  "a call of getopt that is no scan": afterLoop(
    `char *words[] = { "p", "-z", NULL }; optind = 0; ${show("getopt(2, words, argv[0][0] ? words[1] + 1 : argv[0])")}`,
  ),
  "a second scan reorders words that the caller reads": {
    top: `static void parse(int argc, char **argv) { int c; ${each("", "+v")}
    argc -= optind; argv += optind; optind = 0; ${each("")} }`,
    body: "parse(argc, argv); for (int i = 1; i < argc; i++) puts(argv[i]);",
    lines: [["get", "x", "-a"]],
  },
};
