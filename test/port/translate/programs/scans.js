// getopt's own variables, and the shapes of a scan.
import { afterLoop, each, eachLong, onNumber, show } from "./shapes.js";

export const whole = {
  "a switch on the result, inside the case of a number": {
    body: each(
      `case 1: switch (c) { case 1: puts("operand"); break; case 'a': puts("a"); }`,
      "-abn:",
    ),
  },
  "a result as a number": {
    body: each(`default: ${show("c", "c - 'a'", "c > 'a'", "optopt")} putchar(c);`),
  },
  "a static result that is read first": {
    top: "static int kept;",
    body: `${show("kept == 0")} while ((kept = getopt(argc, argv, "abn:")) != -1) ${show("kept")}`,
  },
  "the words after the loop": afterLoop(
    `argc -= optind; argv += optind; if (*argv) puts(argv[argc - 1]); puts(argv[-1]); return argc;`,
  ),
  "a word that a case takes": {
    body: `${each(`case 'b': if (optind < argc) puts(argv[optind++]);`)} ${show("optind")}`,
  },
  "a word that a case gives back": {
    body: each(
      `case 'n': if (optarg == NULL || *optarg == '-') optind--; break; case 'a': puts("a");`,
    ),
    lines: [
      ["-n", "-a"],
      ["-n", "1"],
    ],
  },
  "a loop that ends early": {
    body: `${each("case 'n': puts(argv[1]); return 3;")} if (argc > 1) puts(argv[1]);`,
  },
  "a return before the loop": { body: `if (argc < 2) return 0; ${each("case 'a': return 256;")}` },
  "a flag, and the entry's name": {
    body: `int nth = 0, on = 0;
    struct option table[] = { {"on", 0, &on, 'a'}, {"need", 1, &on, 'b'}, {"num", 1, 0, 300}, {0} };
    ${eachLong(`case 0: case 300: puts(table[nth].name); break; case '?': ${show("optopt == 'b'")}`)}
    return on;`,
    lines: [["--on"], ["--nu=1", "--o"], ["--need"], ["--n"]],
  },
  "a second scan": {
    top: `static int parse(int argc, char **argv) { int c; optind = 0; ${each("case 'a': puts(argv[0]); break; case '?': return 4;")} return optind; }`,
    body: `${each("case 'b': puts(\"b\");", "+b")} argc -= optind; argv += optind; return argc ? parse(argc, argv) : 9;`,
    lines: [[], ["-b", "go", "-a", "x"], ["go", "x", "-a"], ["go", "-x"]],
  },
  "operands in order": {
    body: `do { c = getopt(argc, argv, "-abn:");
    if (c == 1) puts(optarg); else if (c == 'n') ${show("atoi(optarg)")} } while (c != -1);
    ${show("optind")}`,
  },
  "a result in a char": {
    body: `char ch; while ((ch = getopt(argc, argv, ":abn:")) != EOF) { if (ch == ':') errx(1, "-%c needs", optopt);
    if (ch == '?') errx(1, "-%c?", optopt); printf("%c\\n", ch); }`,
  },
  "two scans of the same words": {
    body: `optind = 1; ${each("case 'a': puts(\"a\");")} optind = 1; ${each("case 'b': puts(\"b\");")}
    ${show("optind")}`,
  },
  "optind is moved before the scan": {
    body: `if (argc < 2) return 9; optind = 2; ${each(`default: ${show("c")}`)} ${show("optind")}`,
  },
  "a guard in the loop's condition": {
    body: `int done = 0; while (!done && (c = getopt(argc, argv, "abn:")) != -1)
    switch (c) { case 'a': done = 1; break; case 'b': puts("b"); } ${show("optind")}`,
  },
  "a second switch": {
    body: `while ((c = getopt(argc, argv, "abn:")) != -1) {
    if (argc > 2) switch (c) { case 'a': puts("early"); continue; }
    switch (c) { case 'a': puts("a"); break; case '?': return 2; } }`,
  },
  "a status that the line gives": onNumber("exit(atoi(optarg));"),
  "a status that each call of usage settles": {
    top: `static void usage(FILE *out) { fputs("usage\\n", out); exit(out == stderr ? 1 : 0); }`,
    body: each("case 'a': usage(stdout); case 'n': break; default: usage(stderr);"),
  },
};

export const partial = {
  "the last word, after argv has moved past it": afterLoop(
    "argc -= optind; argv += optind; puts(argv[argc - 1]);",
  ),
  "a subcommand's scan reorders words that its caller reads": {
    top: `static int parse(int argc, char **argv) { optind = 0; while (getopt(argc, argv, "k:") != -1); return optind; }`,
    body: `${each("default: break;", "+v")} int first = optind, n = parse(argc - first, argv + first);
    for (int i = first + n; i < argc; i++) puts(argv[i]);`,
    lines: [["get", "b", "-k", "a"]],
  },
  "a scan in a loop": {
    body: `while (optind < argc) { ${each("case '?': return 1;", "+abn:")} if (optind < argc) puts(argv[optind++]); }`,
  },
  "argv moved on before the scan": {
    body: `if (argc > 1) argc--, argv++; ${each(`default: ${show("c")}`)}`,
  },
  "a scan in a function that is given fewer words": {
    top: `static void parse(int argc, char **argv) { int c; ${each(`case 'a': puts("a");`)} }`,
    body: "int n = 1; parse(n, argv);",
  },
};

export const bsd = {
  "the scan's variables": {
    body: `opterr = 0; ${each(`default: ${show("c", "optopt", "optind")}`)} ${show("optind")}`,
  },
  "the 0 that strtonum gives outside its bounds": {
    top: "#include <bsd/stdlib.h>",
    body: each(`case 'n': ${show("(unsigned) (strtonum(optarg, 1, 9, NULL) - 1)")}`),
    lines: [["-n5"], ["-n10"]],
  },
  "operands before options": whole["the words after the loop"],
  "a word that a case takes": whole["a word that a case takes"],
  "a second scan after optreset": {
    top: "extern int optreset;",
    body: `${each("case 'b': puts(\"b\");", "b")} if (optind == argc) return 9;
    argc -= optind; argv += optind; optreset = optind = 1; ${each(`default: ${show("c")}`)} return optind;`,
    lines: [[], ["-b", "go", "-a", "x"], ["go", "x", "-a"], ["go", "-x"]],
  },
  "setprogname, and optreset as a number": {
    top: "#include <bsd/stdlib.h>\nextern int optreset;",
    body: `setprogname("bin/other"); puts(getprogname()); ${each("")} ${show("optreset + 1")}`,
    lines: [["-a"]],
  },
};
