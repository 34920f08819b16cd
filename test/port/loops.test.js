// The plain port of each loop here must take the cases that the compiled program takes, and end with
// its status, with no warning. test/port/random/ has the same check on random loops.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { moduleOf, readSource } from "../../build/port.js";
import { behaviour, folder } from "../helpers.js";
import { assertTypesHold } from "./helpers.js";
import { call, cases, each, sourceOf, usual } from "./loop-parts.js";
import { runC } from "./random/run-c.js";
import { finished, loadPort, settings } from "./random/run-port.js";

const test = behaviour("getopt-port's loops");

/** The body of each `main`, and any code before it. */
const loops = {
  "a variable named err": [each(cases("case 'a': err = 1; case 'b': say(1); break;"))],
  "another switch first": [
    each(cases("case 'a': err++; case 'b': case 'n':;", "cfg.c") + cases(usual)),
  ],
  "a switch on tolower": [each(cases(usual, "tolower(c)"))],
  "a result that is changed": [
    each(`if (c == 'b') c = 'z'; ${cases("case 'z': say(1); break; case 'b': say(2);")}`),
  ],
  "a result that is handled first": [
    each(`if (c == 'A') continue; if (c == 'b') break; ${cases(usual)}`),
  ],
  "a label under #if 0": [
    each(cases("case 'a': say(1); break;\n#if 0\ncase 'x':\n#endif\nerr++; case 'b': say(2);")),
  ],
  "a letter with no case": [each(cases("case 'a': say(1); break; default: return 1;"))],
  "a first call before the loop": [`c = ${call}; while (c != -1) { ${cases(usual)} c = ${call}; }`],
  "a for loop": [`for (c = ${call}; c != -1; c = ${call}) ${cases(usual)}`],
  "a for loop with no condition": [
    `for (c = ${call};; c = ${call}) { if (c == -1) break; ${cases(usual)} }`,
  ],
  "a call inside ?:": [`while ((c = argc > 1 ? ${call} : -1) != -1) ${cases(usual)}`],
  "a result in a field": [`while ((cfg.c = ${call}) != -1) ${cases(usual, "cfg.c")}`],
  "a loop made with goto": [
    `again: c = ${call}; ${cases("case 'a': say(1); goto again; case -1: break; default: return 4;")}`,
  ],
  "a status in a bit-field": [
    `struct { unsigned n : 2; } s; ${each(cases("default: s.n = 7; return s.n;"))}`,
  ],
  "a status from before a step": [each(cases("default: err = 3; return err++;"))],
  "a status from the step that a continue leads to": [
    `for (; (c = ${call}) != -1; usage(c)) ${cases("case 'a': say(1); break; default: continue;")}`,
    "static void usage(int c) { if (c == '?' || c == ':') exit(6); }",
  ],
  "a loop that ends early": [`while ((c = ${call}) == 'a') ${cases("case 'a': say(1);")}`],
  "a jump to a failure": [
    `${each(cases("case 'a': if (argc > 99) exit(7); goto failed;"))} return 0; failed: return 12;`,
  ],
  "a jump to a failure, past another return": [
    `${each(cases("case 'a': if (argc > 99) return 7; goto failed;"))} return 0; failed: return 12;`,
  ],
  "a status that each call settles by its stream": [
    each(
      cases(
        "case 'a': usage(stdout); case 'b': { FILE *to = stderr; usage(to); } default: usage(stderr);",
      ),
    ),
    "static void usage(FILE *out) { exit(out == stderr ? 3 : out != stdout); }",
  ],
  "an option that notes an error where a bad one does": [
    `${each(cases("case 'a': say(1); break; case 'b': err = 1; break; default: err++;"))} if (err) return 6;`,
  ],
  "a status for each error": [each(cases("case ':': return 4; case '?': exit(5);"))],
  "errors that are counted": [
    `${each(cases("case 'a': say(1); break; default: err++;"))} if (err) return 6;`,
  ],
  "a status through functions and macros": [
    each(cases("case 'a': usage(0); case 'b': say(1); break; default: FAIL(7);")),
    `static void usage(int status) { if (status) fputs("no", stderr); exit(status); }
    #define FAIL(status) ({ usage(status + 1); })`,
  ],
  "a function's name in parentheses": [
    each(cases("default: usage(4);")),
    "static void (usage)(int (status)) { exit(status); }",
  ],
  "a status that the caller gives": [
    "if (parse(argc, argv) < 0) return 8;",
    `static int parse(int argc, char **argv) { int c; ${each(cases("case 'a': say(1); break; default: return -1;"))} return 0; }`,
  ],
  "a result after a comma, in a cast": [
    `while ((c = (int) (err = 0, ${call})) != -1) ${cases(usual)}`,
  ],
  "a switch on a copy of the result": [each(`err = c; ${cases(usual, "err")}`)],
  "a range of cases": [each(cases("case 'A' ... 'a': say(1); break; default: return 3;"))],
  "a status in a constant": [
    each(cases("case 'a': say(1); break; default: return parse;")),
    "static const int parse = 7;",
  ],
  "errors that are marked in a bit": [
    `${each(cases("case 'a': say(1); break; default: err |= 2;"))} if (err > 0) return 6;`,
  ],
  "errors that are counted, and compared": [
    `${each(cases("case 'a': say(1); break; default: err++;"))}
    if (err == 0) return 0; if (err >= 1) return 6; return 7;`,
  ],
  "a failure after &&": [each(`${cases("case 'a': say(1);")} if (c != 'a' && c < 'A') return 5;`)],
  "a failure in a field of a field": [
    `struct { struct { int n; } in; int other; } s;
    ${each(cases("default: s.in.n = 3; s.other = 5; return s.in.n;"))}`,
  ],
  "a wrapper that returns the call": [
    `while ((c = next(argc, argv)) != -1) ${cases(usual)}`,
    `static int next(int argc, char **argv) { return (int) ${call}; }`,
  ],
  "a wrapper": [
    `while ((c = next(argc, argv)) != -1) ${cases(usual)}`,
    `static int next(int argc, char **argv) { int c = ${call}; if (c == '?') exit(9); return c; }`,
  ],
  "a switch on what a scan's function returns": [
    "switch (parse(argc, argv)) { case 4: return 9; }",
    `static int parse(int argc, char **argv) { int c; ${each("if (c == '?' || c == ':') return 4;")} return 0; }`,
  ],
  "a function with a switch of its own that returns the result": [
    "switch (parse(argc, argv)) { case '?': case ':': return 9; }",
    `static int parse(int argc, char **argv) { int c; ${each(cases("case 'a': say(1); break; case '?': case ':': return c;"))} return 0; }`,
  ],
  "a status in an enumerator": [each(cases("default: return usage;")), "enum { usage = 7 };"],
  "a status in one field, and a write to another": [
    `struct { int a, b; } s, *p = &s; ${each(cases("default: p->a = 3; p->b = 5; return p->a;"))}`,
  ],
  "a stream in a variable": [
    each(cases("default: { FILE *to = stderr; if (to) return 4; return 5; }")),
  ],
  "an error that is noted before the switch, which has a default": [
    `${each(`if (c == '?' || c == ':') { err++; continue; } ${cases("case 'a': say(1); break; default: say(2);")}`)} if (err) return 6;`,
  ],
  "a status in an unknown type": [
    each(cases("default: return (status_t) 5;")),
    "#define status_t __pid_t",
  ],
  "a status in a constant that others can see": [
    each(cases("default: return usage;")),
    "const int usage = 7;",
  ],
  "a status in a static that no other function writes": [
    `${each(cases("case '?': case ':': parse++;"))} if (parse) return 6;`,
    "static int parse;",
  ],
  "a status in an exported variable": [
    each(cases("default: parse = 3; usage(); return parse;")),
    "int parse; static void usage(void) {}",
  ],
  "a function with a bare return": [
    "parse(argc, argv);",
    `static void parse(int argc, char **argv) { int c; ${each("if (c == '?' || c == ':') exit(3);")} return; }`,
  ],
};

test.needs("linux", "glibc")("each takes the same cases, and ends with the same status", () => {
  const cwd = folder({}, { inProject: true });
  const lines = [[], ["-ab"], ["-ba"], ["-Aa"], ["-n1", "-a"], ["-n"], ["-x", "-a"]];
  const programs = Object.values(loops).map((loop, nth) => {
    const globals = ["say", "usage", "parse", "next"];
    return { name: `p${nth}`, text: sourceOf(loop), lines, globals };
  });
  for (const { name, text } of programs) writeFileSync(join(cwd, `${name}.c`), text);
  const outcomes = runC(programs, cwd);
  const modules = Object.keys(loops).map((title, nth) => {
    const findings = readSource(join(cwd, `p${nth}.c`), settings);
    const plain = moduleOf(findings, false);
    assert.deepEqual([title, findings.warnings, findings.scans.length], [title, [], 1]);
    assert.doesNotMatch(plain, /placeholder/);
    writeFileSync(join(cwd, `p${nth}.js`), finished(plain));
    const brief = ({ stdout, status }) => ({ title, stdout, status });
    assert.deepEqual(
      lines.map(loadPort(join(cwd, `p${nth}.js`))).map(brief),
      outcomes[nth].map(brief),
    );
    return moduleOf(findings, true);
  });
  assertTypesHold(modules);
});

/** Loops that may fail, but that take their line. That is `-a -n 1`, unless a third item gives it. */
const lenientLoops = [
  [each("if (optarg && atoi(optarg) < 0) exit(1);")],
  [
    each("if (parse(c) < 0) return 1;"),
    "static int parse(int c) { return getpid() < 0 ? -1 : c; }",
  ],
  [each("getpid();")],
  [`${each("err++;")} if (err > 9) return 1;`],
  [`${each("if (c != 'b') break;")} if (argc > 9) return 1;`],
  [each(cases("default: if (optarg && getpgid(atoi(optarg)) < -1) exit(1);"))],
  [each(cases("default: if (argc > 9) getpid();"))],
  [each(cases("default: unsetenv(optarg);"))],
  [each(cases("case 'a': getpid(); default: getppid(); continue;")), "", ["-a"]],
  [each(cases("case 'a': getpid(); case 'n': getpgrp(); default: getppid(); break;"))],
  [each(cases("case 'a': getpid(); default: exit(c != 'a');")), "", ["-a"]],
  [each(cases("case 'n': case 'a': if (argc < 9) break; default: return 1;"))],
  [
    `int n = 0; ${each(cases("case '?': case ':': err++; break; default: n++;"))} if (err) return 1;`,
  ],
  [`${each(cases("default: err++;"))} if (err > 9) return 1;`],
  [`${each(cases("default: { int n; n = 1; }"))} return argc > 9;`, "", ["-x"]],
  [
    `int (*run)(int, char **) = parse; if (argc > 9) return parse(argc, argv); run(argc, argv);`,
    `static int parse(int argc, char **argv) { int c; ${each(cases("case 'a': return 1; case '?': exit(2);"))} return 0; }`,
  ],
];

test.needs("linux", "glibc")("a line fails only where it surely does in C", () => {
  const cwd = folder({}, { inProject: true });
  const lines = lenientLoops.map(([, , line = ["-a", "-n", "1"]]) => line);
  const programs = lenientLoops.map((loop, nth) => {
    return {
      name: `p${nth}`,
      text: sourceOf(loop),
      lines: [lines[nth]],
      globals: ["say", "parse"],
    };
  });
  for (const { name, text } of programs) writeFileSync(join(cwd, `${name}.c`), text);
  for (const [nth, [{ status }]] of runC(programs, cwd).entries()) {
    const path = join(cwd, `p${nth}`);
    writeFileSync(`${path}.js`, moduleOf(readSource(`${path}.c`, settings), false));
    const [body] = lenientLoops[nth];
    assert.deepEqual([body, loadPort(`${path}.js`)(lines[nth]).status, status], [body, 0, 0]);
  }
});

test("a letter with no case fails where the default only calls another file's usage", () => {
  const cwd = folder(
    { "p.c": sourceOf([each(cases("case 'a': break; default: usage(); break;"))]) },
    { inProject: true },
  );
  writeFileSync(join(cwd, "p.js"), moduleOf(readSource(join(cwd, "p.c"), settings), false));
  const statuses = [["-a"], ["-b"]].map(loadPort(join(cwd, "p.js"))).map(({ status }) => status);
  assert.deepEqual(statuses, [0, 2]);
});

test.run();
