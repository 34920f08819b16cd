// What the reader makes of a loop: how many scans it is, and how it ends after each option.
import assert from "node:assert/strict";
import { join } from "node:path";
import { moduleOf, readSource } from "../../build/port.js";
import { behaviour, folder } from "../helpers.js";
import { call, cases, each, sourceOf, usual } from "./loop-parts.js";
import { settings } from "./random/run-port.js";

const test = behaviour("how getopt-port's loops end");

// What the port does after -b, which C may or may not treat as it treats a bad option.
for (const [body, kind] of [
  [each("if (c != 'a') return 1;"), "fail"],
  [each("if (c == 'b') return 1; if (c == '?') return 1;"), "exit"],
  [each(cases("case 'b': return 1; default: return 1;")), "exit"],
  [each(cases("default: note(c); break;")), "next"],
  [each(cases("default: exit(c == 'b' ? 0 : 1);")), "exit"],
  [each(cases("default: if (argc > 9) say(1); usage(); break;")), "next"],
  [each(cases("case 'b': if (argc > 9) continue; default: return 1;")), "next"],
  [
    `${each(cases("case '?': err++; break; case 'b': cfg.c = 1;"))} if (err || cfg.c) return 1;`,
    "next",
  ],
  [`${each(cases("case '?': err = 1; break; case 'b': err = 2;"))} return err;`, "next"],
  [`${each(cases("case 'b': goto done;"))} return 0; done: work(); return 1;`, "stop"],
  [`${each(cases("case 'b': goto done;"))} return 0; done: return argc;`, "stop"],
  [`${each(cases("default: goto done;"))} done: if (argc > 9) return 0; return 1;`, "stop"],
  [each("if (c == 'A') continue; if (c != 'b') puts(\"bad\"); return 1;"), "exit"],
  [each(cases("default: if (c == '?' && argc > 9) break; exit(1);")), "exit"],
  [
    `${each(cases("default: if (argc > 9) goto done; exit(1);"))} return 0; done: exit(argc);`,
    "stop",
  ],
  [each(cases("case 'b': if (argc > 9) break; default: usage(); break;")), "next"],
  [each(`if (c == 'b') { usage(); continue; } ${cases("default: usage(); break;")}`), "next"],
  [`${each(cases("case 'b': goto done;"))} return 0; done: for (;;);`, "stop"],
  [
    `${each(cases("case 'b': goto done;"))} return 0; done: if (argc > 9) goto elsewhere; return 1;`,
    "stop",
  ],
  [each(cases("case 'b': abort();")), "exit"],
  [each("if (c == 'b') return 1; else return 1;"), "exit"],
  [
    `${each(cases("case '?': case ':': err |= 1; break; case 'b': err |= 1; cfg.c = 1;"))} if (cfg.c) return 2; if (err) return 1;`,
    "next",
  ],
]) {
  test(`the sequel of -b is "${kind}" in: ${body}`, () => {
    const { scans } = readSource(join(folder({ "p.c": sourceOf([body]) }), "p.c"), settings);
    assert.equal(scans[0].source.loop.courses.get("b".charCodeAt(0)).sequel.kind, kind);
  });
}

test("an option that may end well does not fail, and gets a warning", () => {
  const body = each(cases("case 'b': if (argc < 9) return 0; default: return 1;"));
  const findings = readSource(join(folder({ "p.c": sourceOf([body]) }), "p.c"), settings);
  const { sequel } = findings.scans[0].source.loop.courses.get("b".charCodeAt(0));
  assert.deepEqual(sequel, { kind: "exit", status: { value: 0, isSure: false } });
  assert.match(moduleOf(findings, false), /cannot be worked out; the port has 0/);
});

for (const [body, count] of [
  [`c = ${call}; say(c); ${each(cases(usual))}`, 2],
  [`c = ${call}; for (;;) { c = 0; c = ${call}; if (c == -1) break; }`, 2],
  [`err = ${call}; c = 0; while (c != -1) c = ${call};`, 2],
  [`for (;;) { if (err++) c = ${call}; else c = ${call}; if (c == -1) break; }`, 1],
  [`c = ${call} ? 1 : 0; while (c != -1) c = ${call};`, 2],
  [`c = (${call}, 0); while (c != -1) c = ${call};`, 2],
  [`c = 1 + ${call}; while (c != -1) c = ${call};`, 2],
  [`c = ${call}; for (;; err++) { c = ${call}; if (c == -1) break; }`, 2],
  [`c = ${call}; c = ${call};`, 2],
]) {
  test(`the number of scans is ${count} in: ${body}`, () => {
    const { scans } = readSource(join(folder({ "p.c": sourceOf([body]) }), "p.c"), settings);
    assert.equal(scans.length, count);
  });
}

function assertPlaceholder(loop, status, file = "p.c") {
  const cwd = folder({ [file]: sourceOf(loop) });
  assert.match(
    moduleOf(readSource(join(cwd, file), settings), false),
    new RegExp(`placeholder.\nfunction fail\\(\\) {\n  process.exit\\(${status}\\)`),
  );
}

for (const [ending, status, top = "", file = "p.c"] of [
  ["usage();", 2],
  ["usage(); exit(1);", 1],
  ["exit(EXIT_TROUBLE);", 2],
  ["if (quiet) exit(3); exit(4);", 4],
  ["exit(STATUS);", 5, "#ifndef STATUS\n#define STATUS 5\n#endif"],
  ["\n#ifdef STRICT\nexit(3);\n#endif\nexit(4);", 4],
  ["goto elsewhere;", 2],
  ["assert(0);", 2],
  ["USAGE;", 2],
  [`assert(!"reached");`, 2],
  [`error("bad"); exit(1);`, 1],
  ["s.n = 3; p->n = 5; exit(s.n);", 2, "struct { int n; } s, *p = &s;"],
  ["u.a = 3; u.b = 5; exit(u.a);", 2, "union { int a, b; } u;"],
  ["exit(status);", 2, "int status = 3;"],
  ["status = 3; note(); exit(status);", 2, "extern int status; int status; void note(void) {}"],
  ["if (STRICT) exit(3); exit(4);", 4, "#ifndef STRICT\n#define STRICT 0\n#endif"],
  ["die(); exit(4);", 4, "void die(void) {\n#ifdef STRICT\nexit(3);\n#endif\n}"],
  ["in >> status; exit(status);", 2, "static int status = 3;", "p.cpp"],
  ["{ int &r = err; err = 3; r = 5; exit(err); }", 2, "", "p.cpp"],
  ["exit(stdout == stderr);", 2, "void join(void) { stdout = stderr; }"],
  ["abort();", 2],
  ["err = quiet ? -1 : 1; if (err >= 0) exit(3); exit(4);", 4],
  ["err = quiet ? 0 : 1; if (err) exit(3); exit(4);", 4],
  ["err = quiet ? 1 : 0; if (err) exit(3); exit(4);", 4],
  ["err = quiet ? 1 : 2; if (err > 1) exit(3); exit(4);", 4],
  ["err = quiet ? 1 : 2; exit(err - 1 ? 3 : 4);", 2],
  ['puts("bad");\n#ifdef LAX\nbreak;\n#endif\nexit(4);', 4],
  ['{ puts("bad");\n#ifdef STRICT\nreturn 3;\n#endif\n} exit(4);', 4],
  ["\n#ifndef LAX\nreturn 3;\n#endif\nexit(4);", 3],
  ["err = 3; SET err TO 5; exit(err);", 2],
  ["if (c == '?') exit(3); exit(quiet ? 3 : 4);", 3],
  ["p->n = 3; s.n = 5; exit(p->n);", 2, "struct { int n; } s, *p = &s;"],
  ["p->in.n = 3; s.in.n = 5; exit(p->in.n);", 2, "struct { struct { int n; } in; } s, *p = &s;"],
  ["s.n = 3; s = other; exit(s.n);", 2, "static struct { int n; } s, other;"],
  [
    "{ struct s *p = get(); p->n = 3; note(); exit(p->n); }",
    2,
    "struct s { int n; }; void note(void) {} struct s *get(void) { return 0; }",
  ],
  ["p->a = 3; p->b = 5; exit(p->a);", 2, "union { int a, b; } *p;"],
  ["err = 3; set(err); exit(err);", 2, "void set(int &n) { n = 5; }", "p.cpp"],
  ["exit(status);", 2, "static int status = 3; void load(void) { in >> status; }", "p.cpp"],
  ["die(STATUS);", 5, "#ifndef STATUS\n#define STATUS 5\n#endif\nvoid die(int n) { exit(n); }"],
  ["\n#ifndef LAX\nexit(3);\n#endif\nbreak;", 3],
  ["\n#ifdef STRICT\ndie();\n#endif\nexit(4);", 4, "void die(void) { exit(3); }"],
  ["if (c == '?') exit(3); usage(); exit(4);", 3],
  ["again(); exit(1);", 1, "void again(void) { if (x) again(); }"],
  ["exit(stdout < stderr);", 2],
  ["exit(stdout == log);", 2],
  ["exit(log == stdout);", 2],
  ["err = quiet ? 1 : 2; if (err >= 2) exit(3); exit(4);", 4],
  ["err = quiet ? 2 : 3; if (err * 0) exit(3); exit(4);", 4],
  ["exit(status);", 2, 'static int status = 3; void load(void) { scanf("%d", &status); }'],
  ["die(); exit(4);", 4, "void die(void) { goto elsewhere; }"],
  ["\n#ifndef LAX\ndie();\n#endif\nbreak;", 3, "void die(void) { exit(3); }"],
  ['cfg.c = 3; asm("" : "=m"(cfg)); exit(cfg.c);', 2],
  ["{ static int n = 3; if (n++ > 3) exit(4); break; }", 4],
  ["err = quiet ? 1 : 2; if (err > (quiet ? 0 : 2)) exit(3); exit(4);", 4],
  ["if (stdout >= 0) exit(3); exit(4);", 4],
  ["die(); break;", 2, "void die(void) { goto elsewhere; }"],
]) {
  test(`the status is marked as a placeholder after: ${ending}`, () => {
    assertPlaceholder([each(cases(`default: ${ending}`)), top], status, file);
  });
}

for (const [body, status, top] of [
  [`${each(cases("case '?': exit(3); case ':': err++;"))} if (err) exit(6);`, 3],
  [
    `${each(cases("default: note();"))} exit(status);`,
    2,
    "static int status; void note(void) { status = 1; }",
  ],
]) {
  test(`the status is marked as a placeholder in: ${body}`, () =>
    assertPlaceholder([body, top], status));
}

test.run();
