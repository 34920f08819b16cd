// The module that getopt-port writes from source.
import assert from "node:assert/strict";
import { behaviour, folder, node } from "../helpers.js";
import { assertTypesHold, cProgram, portFiles } from "./helpers.js";
import { cases as switchOf, each } from "./loop-parts.js";

const test = behaviour("getopt-port's module");

/** The last test checks the types of these. */
const modules = [];

/** Ports a file. `show` runs the module as `port`, and prints an expression as JSON. */
function ported(source, { file = "p.c", ...settings } = {}) {
  const { ts: text, js, json, refusal } = portFiles({ [file]: source }, settings);
  assert.equal(refusal, undefined);
  modules.push(text);
  const show = (expression, args = []) => {
    const script = `import * as port from "./port.js"; console.log(JSON.stringify(${expression}));`;
    const cwd = folder({ "port.js": js, "show.js": script }, { inProject: true });
    return node(["show.js", ...args], { cwd });
  };
  return { text, json, show };
}

/** The module must have these lines in a row, at any indent. */
function assertHas(text, lines) {
  const unindent = (some) => some.replace(/^ +/gm, "").trim();
  assert.ok(unindent(text).includes(unindent(lines)), text);
}

const named = cProgram(
  `enum { COLOUR_OPTION = CHAR_MAX + 1 };
#define HELP_OPTION (-2)
static int verbose = 3;
static const struct option table[] = {
  {"all", no_argument, NULL, 'a'},
  {"colour", optional_argument, NULL, COLOUR_OPTION},
  {"loud", no_argument, &verbose, 1},
  {"help", no_argument, NULL, HELP_OPTION},
  {0}
};`,
  `int c;
while ((c = getopt_long(argc, argv, "an:qz", table, NULL)) != -1) {
  count++;
  switch (c) {
  case 'n': width = atoi(optarg);
    if (width < 0)
      return 1;
    break;
  case 'q':
  case 'a':
    all = 1; /* and more */
  case COLOUR_OPTION:
    switch (*optarg) { case 'x': break; }
    if (optarg) break; else continue;
  case 'u':
    unused();
    break;
  case HELP_OPTION:
    usage(0);
  default:
    exit(64);
  }
  last = c;
}`,
);

test("it keeps the names, the order of the cases, fall-through and the C", () => {
  const { text } = ported(named);
  assertHas(text, "const COLOUR_OPTION = 128;\nconst HELP_OPTION = -2;");
  assertHas(text, "const verbose = { value: 3 };");
  assertHas(text, `{ name: "colour", has_arg: optional_argument, val: COLOUR_OPTION },`);
  assertHas(
    text,
    `// count++;
    switch (c) {
      case "n": // -n ARG
        // width = atoi(optarg);
        // if (width < 0)
        //   return 1;
        break;
      case "q": // -q
      case "a": // -a, --all
        // all = 1; /* and more */
        // falls through
      case COLOUR_OPTION: // --colour[=ARG]
        // switch (*optarg) { case 'x': break; }
        // if (optarg) break; else continue;
        break;
      // case "u": (no option of this scan leads here)
        // unused();
      case HELP_OPTION: // --help
        // usage(0);
        // falls through, unless that call exits
      case "z": // -z
      case 0: // --loud
      default:
        // exit(64);
        fail();
        break;
    }
    // last = c;`,
  );
});

test("it runs as it is, and leaves process to @types/node", () => {
  const { text, show } = ported(named);
  assert.equal(show("port.operands", ["x", "-n1", "--col", "y"]).stdout, '["x","y"]\n');
  assert.deepEqual(show("0", ["-k"]), {
    stdout: "",
    stderr: "p: invalid option -- 'k'\n",
    status: 64,
  });
  assert.doesNotMatch(text, /placeholder/);
  const withNode = { types: ["node"], skipLibCheck: true };
  assertTypesHold([`${text}process.stdout.write(process.env.HOME ?? "");`], withNode);
});

test("it shows the code before the loop, and after it as far as the checks of the operands", () => {
  const work = "work();\n".repeat(45);
  const body = `int c, width = 80; /* the default */
    struct option t[] = { {"a"}, {0} };
    setup();
    while ((c = getopt_long(argc, argv, "", t, 0)) != -1) {}
    ${work} if (optind != argc) usage();
    last();`;
  const { text } = ported(cProgram("", body).replace(/^ +/gm, ""));
  assertHas(text, "// int c, width = 80; /* the default */\n// setup();\n\nconst g =");
  assertHas(
    text,
    "// work();\n// if (optind != argc) usage();\n// The function goes on at line 59.",
  );
});

test("the rows that are copied into a table stand in it as comments", () => {
  const top = `struct option all[9], base[] = {\n{"base", 0, 0, 'b'}, {0} }, more[] = {\n{"more"} };`;
  const copies = "memcpy(all, base, sizeof base); memcpy(&all[1], more, sizeof more);";
  const { text } = ported(cProgram(top, `${copies} getopt_long(argc, argv, "", all, 0);`));
  assertHas(text, `// The program takes these rows from base:\n// {"base", 0, 0, 'b'}, {0}`);
  assertHas(text, `// The program takes these rows from more:\n// {"more"}\n];`);
});

test("of two optstrings, the loop is ported with the longer", () => {
  const loop = `int c; while ((c = getopt(argc, argv, lite ? "a" : "ab")) != -1) switch (c) { case 'b': b = 1; }`;
  const { text, json } = ported(cProgram("", loop));
  assert.equal(JSON.parse(json).optstring, "ab");
  assertHas(text, `case "b": // -b\n// b = 1;`);
});

test("of two tables, the case for an option of the other is kept", () => {
  const top = `struct option full[] = { {"all", 0, 0, 'a'}, {"bee", 0, 0, 'b'}, {0} },
    small[] = { {"zed", 0, 0, 'z'}, {0} };`;
  const loop = `int c; while ((c = getopt_long(argc, argv, "", lite ? small : full, 0)) != -1)
    switch (c) { case 'a': break; case 'b': break; case 'z': z = 1; }`;
  const { text } = ported(cProgram(top, loop));
  assertHas(text, `case "z":\n// z = 1;`);
});

test("a loop with no switch gets its whole body as a comment", () => {
  const body = `if (c == 'a')\n  all = 1;\nelse if (c == 'b')\n  usage();`;
  const { text } = ported(
    cProgram("", `int c; while ((c = getopt(argc, argv, "ab")) > 0) {\n${body}\n}`),
  );
  assertHas(text, `${body.replace(/^/gm, "// ")}\nswitch (c) {\ncase "a": // -a`);
});

/** The module for a `switch` on the letters a, b and the digits. */
function moduleFor(cases, top = "") {
  const body = `int c; do { c = getopt(argc, argv, "ab012"); switch (c) {\n${cases} } } while (c > 0);`;
  return ported(cProgram(top, body)).text;
}

for (const [statement, ending] of [
  ["if (x) break; else if (y) return 1; else exit(1);", "break;"],
  ["if (x) break; else if (y) return 1;", "// falls through"],
  ["if (x) x++; else break;", "// falls through"],
  ["if (x) break; else usage();", "// falls through, unless that call exits"],
  ["{ x++; goto done; }", "break;"],
  ["do { x++; exit(1); } while (0);", "exit(1);\nbreak;"],
  ["do { x++; } while (0);", "// falls through"],
  ["while (x) break;", "// falls through"],
  ["FOR_EACH(x) { break; }", "// falls through"],
  ["UNKNOWN_MACRO", "// falls through"],
]) {
  test(`the end of a case with: ${statement}`, () => {
    const text = moduleFor(`case 'a': ${statement}\ncase 'b': break;`);
    assertHas(text, `// ${statement}\n${ending}\ncase "b":`);
  });
}

test("ranges, conditions and macros give cases, and a do loop keeps its condition", () => {
  const top = `#define FLAG(letter, name) case letter: name = 1; break`;
  const text = moduleFor(`FLAG('a', all); case 1 ? 'b' : 0: case '0' ... '2': n++;`, top);
  assertHas(text, `case "a": // -a\n// all = 1;\nbreak;\ncase "b": // -b\ncase "0": // -0`);
  assertHas(text, `case "1": // -1\ncase "2": // -2\n// n++;\nbreak;`);
  assertHas(text, "// } while (c > 0);");
});

test("a comment in Latin-1 and a line with tabs stay readable", () => {
  const body = `switch (getopt(argc, argv, "a")) {\ncase 'a':\n\tif (x)\n\t\ty(); /* caf\xe9 */\n}`;
  const { text } = ported(Buffer.from(cProgram("", body), "latin1"));
  assertHas(text, "// if (x)\n//         y(); /* café */");
});

test("a wrapper's scan gets the cases of its caller", () => {
  const wrapper = `int next(int argc, char **argv) { return getopt(argc, argv, "a"); }`;
  const loop = `int c; while ((c = next(argc, argv)) != -1) switch (c) { case 'a': all = 1; }`;
  assertHas(ported(cProgram(wrapper, loop)).text, `case "a": // -a\n// all = 1;`);
});

test("several scans become functions, and lines of JSON", () => {
  const source = `int delete(int argc, char **argv) { getopt(argc, argv, "f"); }
    int main(int argc, char **argv) {
      getopt(argc, argv, "+v");
      getopt(argc, argv, "-w"); }`;
  const { json, show } = ported(source);
  const results = `Object.entries(port).map(([name, scan]) => [name, scan(["p", "a", "--", "b"])])`;
  assert.deepEqual(JSON.parse(show(results).stdout), [
    ["delete2", ["a", "b"]],
    ["main", ["a", "--", "b"]],
    ["main2", ["a", "b"]],
  ]);
  const common = { longopts: null, longOnly: false };
  assert.deepEqual(json.trim().split("\n").map(JSON.parse), [
    { optstring: "f", ...common, function: "delete", line: 1 },
    { optstring: "+v", ...common, function: "main", line: 3 },
    { optstring: "-w", ...common, function: "main", line: 4 },
  ]);
});

test("entries that are left out stand in their places as comments", () => {
  const top = `#ifdef B
    #define ROW(name) {name, 0, 0, 2},
    #else
    #define ROW(name)
    #endif
    struct option t[] = { {"a", 0, 0, 1},
    #ifdef A
      {"skipped", 0, 0, 's'},
    #endif
      ROW("by-macro") {"b", 0, 0, OTHER}, UNKNOWN_ROW, {0} };`;
  const { json, text } = ported(cProgram(top, `getopt_long(argc, argv, "", t, 0);`));
  assertHas(
    text,
    `{ name: "a", has_arg: no_argument, val: 1 },
    // {"skipped", 0, 0, 's'},
    // {"by-macro", 0, 0, 2},
    { name: "b", has_arg: no_argument, val: OTHER },
    // UNKNOWN_ROW`,
  );
  assert.equal(JSON.parse(json).longopts[1].val, null);
});

test("a skipped entry is a comment even if its comma comes first", () => {
  const top = `struct option t[] = { {"a"}\n#ifdef B\n, {"b"}\n#endif\n, {0} };`;
  const { text } = ported(cProgram(top, `getopt_long(argc, argv, "", t, 0);`));
  assertHas(text, `// , {"b"}`);
});

test("nothing in the C becomes code", () => {
  const breakers = ["\u2028", "\u2029", "\r", "\x85", "*\\\n/", "`${", '"'];
  const comments = breakers.map((text) => `/* ${text} throw 1; @ts-expect-error */`);
  const top = `enum { g = 300, fail, operands, class, __proto__, $ };
    int process, c; struct option t[] = {
      {"\\"}]; throw 2; //\\n", 0, 0, g}, {"b", 0, 0, fail}, {"c", 0, 0, operands}, {"d", 0, 0, class},
      {"e", 0, 0, __proto__}, {"f", 0, 0, $}, {"g", 0, &process, 1}, {"h", 0, &c, 1},
      {"i", 0, 0, (function(){throw 3})()}, {0} };`;
  const cases = `case g:\n// @ts-expect-error\n${comments.join("\n")} break; case UNKNOWN(\`\n\`): ;`;
  const source = cProgram(top, `switch (getopt_long(argc, argv, "\\n\\\\", t, 0)) { ${cases} }`);
  const { text, show } = ported(source, { file: "p\nthrow 4;.c" });
  assert.doesNotMatch(text, /[\r\x85\u2028\u2029]/);
  assert.deepEqual(show("port.operands", ["--b", "--g", "x"]), {
    stdout: '["x"]\n',
    stderr: "",
    status: 0,
  });
});

test("the BSD dialect stops at the first operand, and takes a leading - for a letter", () => {
  const loop = `switch (getopt(argc, argv, "-a")) { case '-': dash = 1; }`;
  const { text, show } = ported(cProgram("", loop), { dialect: "bsd" });
  assertHas(text, `case "-": // --\n// dash = 1;`);
  assert.equal(show("port.operands", ["-a", "x", "-a"]).stdout, '["x","-a"]\n');
});

for (const [what, top, body, pattern, settings] of [
  [
    "a case for ; in the BSD dialect",
    "",
    `switch (getopt(argc, argv, "a;")) { case ';': ; }`,
    /case ";":/,
    { dialect: "bsd" },
  ],
  [
    "a row that is assigned from another table",
    `struct option all[9], base[] = {\n{"base"}, {0} };`,
    `all[0] = base[0]; getopt_long(argc, argv, "", all, 0);`,
    /rows from base/,
  ],
  [
    "no rows from the table itself, or from a list of numbers",
    `struct option all[9] = { {"a"} }; int order[] = { 1, 2 };`,
    `all[1] = all[order[0]]; getopt_long(argc, argv, "", all, 0);`,
    /^(?![^]*takes these rows)/,
  ],
  [
    "a far switch on the count of operands",
    "",
    `${each("")}${"\nwork();".repeat(45)}\nswitch (argc - optind) { case 1: ; }`,
    /\/\/ switch \(argc - optind\)/,
  ],
  [
    "no far test of something else",
    "",
    `${each("")}${"\nwork();".repeat(45)}\nif (late) work();`,
    /^(?![^]*late)/,
  ],
  [
    "a number for a val that the headers name",
    `struct option t[] = { {"a", 0, 0, CHAR_MAX}, {0} };`,
    `getopt_long(argc, argv, "", t, 0);`,
    /^(?![^]*CHAR_MAX)/,
  ],
  [
    "the name of a val that is also its option's name",
    `enum { ALL = 'a' }; struct option t[] = { {"a", 0, 0, ALL}, {0} };`,
    `getopt_long(argc, argv, "", t, 0);`,
    /val: ALL/,
  ],
  [
    "the name of an unknown val beside a flag",
    `int v; struct option t[] = { {"a", 0, &v, UNSEEN}, {0} };`,
    `getopt_long(argc, argv, "", t, 0);`,
    /UNSEEN = "/,
  ],
  [
    "no case of a caller, where the wrapper has two",
    `int next(int argc, char **argv) { return getopt(argc, argv, "a"); }`,
    `int c, d; while ((c = next(argc, argv)) != -1) switch (c) { case 'a': first(); } while ((d = next(argc, argv)) != -1) switch (d) { case 'a': second(); }`,
    /^(?![^]*first\(\))/,
  ],
  [
    "a failure at a default that falls into a case",
    "",
    `int c; ${each(switchOf("default: usage(); case 'a': break;"))}`,
    /\/\/ usage\(\);\n *fail\(\);/,
  ],
  [
    "the code of a case that only a call may fall into",
    "",
    `int c; ${each(switchOf("case 'a': usage(); case 'z': work(); case 'b': exit(0);"))}`,
    /\/\/ work\(\);\n *\/\/ falls through/,
  ],
  [
    "the comment of a case that has nothing else",
    "",
    `int c; ${each(switchOf("case 'a':\n#ifdef X\nwork();\n#endif\ncase 'b': break;"))}`,
    /work\(\)/,
  ],
]) {
  test(`it has ${what}`, () => assert.match(ported(cProgram(top, body), settings).text, pattern));
}

test("every module above passes tsc --strict", () => assertTypesHold(modules));

test.run();
