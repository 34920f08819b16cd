import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { exit, fputs, warn } from "getopt-long/libc";
import { bash, behaviour, covered, folder, node, run, script, under } from "../helpers.js";
import { compile, realAnswers } from "./judge.js";

const test = behaviour("getopt-long/libc writes and exits");
const judged = test.needs("glibc", "libbsd");
const program = (body) =>
  script(`import { err, errx, exit, fputs, setprogname, warn, warnx } from "getopt-long/libc";
    ${body}`);

judged("the messages and statuses are the C program's", () => {
  const real = compile("messages.c", "tool.js");
  const ours = program(`import { openSync } from "node:fs";
    fputs("no newline, é😀");
    fputs("to stderr\\n", process.stderr);
    for (const message of ["100%s", "", null]) warnx(message);
    try {
      openSync("absent");
    } catch (error) {
      for (const message of ["absent", "", null]) warn(message, error);
    }
    warn("nothing", 0);
    if (process.argv[2] === "err") err(3, "width", 34);
    if (process.argv[2] === "errx") errx(258, "width");
    if (process.argv[2] === "exit") exit(-1);
    setprogname("/usr/bin/fold");
    warnx("renamed");`);
  for (const ending of ["err", "errx", "exit", "return"]) {
    assert.deepEqual(node([ours, ending], { env: covered }), run(real, [ending]));
  }
});

/** The words that `warn` prints for a cause. */
function wordsFor(cause, platform = "linux") {
  let printed = "";
  const stderr = { write: (text) => (printed += text) };
  under({ argv: ["node", "p"], platform, stderr }, () => warn(null, cause));
  return printed.slice("p: ".length, -1);
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

const strerror = (errno) => realAnswers("strerror", [[errno]])[0];

judged("every errno is worded as by strerror, be it given by number or by name", () => {
  const calls = Array.from({ length: 140 }, (_, nth) => [nth - 2]);
  const names = realAnswers("strerrorname_np", calls);
  for (const [nth, words] of realAnswers("strerror", calls).entries()) {
    assert.equal(wordsFor(calls[nth][0]), words);
    if (names[nth]) assert.equal(wordsFor({ code: names[nth] }), words);
  }
  // Node's name for this one is not glibc's.
  assert.equal(wordsFor({ code: "ENOTSUP" }), strerror(constants.errno.ENOTSUP));
});

judged("Node's errors are worded as by strerror, whichever way they tell the cause", () => {
  const path = folder();
  assert.equal(wordsFor(errorOf(() => readFileSync(path))), strerror(21));
  assert.equal(wordsFor(errorOf(() => rmSync(path))), strerror(21));
  assert.equal(wordsFor(errorOf(() => mkdirSync(path))), strerror(17));
  const unnamed = { code: "UNKNOWN", errno: -122, syscall: "write", message: "unknown error" };
  assert.equal(wordsFor(unnamed), strerror(122));
  assert.equal(wordsFor(unnamed, "darwin"), "unknown error");
});

test("any other cause keeps its own words", () => {
  assert.equal(wordsFor(new Error("bad header")), "bad header");
  assert.equal(wordsFor({ code: "Z_DATA_ERROR", errno: -3, message: "bad data" }), "bad data");
  assert.equal(wordsFor("thrown text"), "thrown text");
  assert.equal(wordsFor(null), "null");
});

/** Runs a line in which "$@" starts a program with this body. */
const inShell = (line, body) => bash(line, [process.execPath, program(body)], { env: covered });

test.needs("bash")("a slow pipe gets everything that was written before exit", () => {
  const body = `fputs("x".repeat(3e5)); fputs("y\\n".repeat(1e5)); errx(3, "z".repeat(3e5));`;
  // Each reader waits for the first byte, and then leaves the pipe full for a moment.
  const slowCount = "{ read -rn1; sleep 0.1; wc -c; }";
  const line = `{ "$@" 2>&3 | ${slowCount} >&2; exit \${PIPESTATUS[0]}; } 3>&1 | ${slowCount}`;
  const { stdout, stderr, status } = inShell(`set -o pipefail; ${line}`, body);
  assert.deepEqual([1 + Number(stderr), 1 + Number(stdout), status], [5e5, 3e5 + 10, 3]);
});

test.needs("bash")("a closed pipe ends the program quietly, as it ends yes(1)", () => {
  const line = `"$@" | head -n1; echo \${PIPESTATUS[0]}`;
  const real = bash(line, ["yes", "tool.js: y"]);
  assert.deepEqual(inShell(line, `for (;;) fputs("tool.js: y\\n");`), real);
  assert.deepEqual(inShell(line.replace("|", "|&"), `for (;;) warnx("y");`), real);
});

test.needs("linux")("a failure of standard output is reported, and one of stderr is not", () => {
  assert.deepEqual(inShell(`"$@" >/dev/full`, `fputs("x"); exit(0);`), {
    stdout: "",
    stderr: "tool.js: write error: No space left on device\n",
    status: 1,
  });
  const limited = `trap "" XFSZ; ulimit -f 1; NODE_V8_COVERAGE= "$@" >${folder()}/out`;
  assert.match(
    inShell(limited, `fputs("x\\n".repeat(999));`).stderr,
    /write error: File too large/,
  );
  assert.equal(inShell(`"$@" 2>/dev/full`, `warnx("a"); errx(4, "b");`).status, 4);
});

test("fputs writes to any object that has a write method", () => {
  const written = [];
  fputs("a\n", { write: (text) => written.push(text) });
  assert.deepEqual(written, ["a\n"]);
});

test("exit keeps the low 8 bits, and refuses a status that is no integer", () => {
  const statuses = [];
  const standIn = { exit: (status) => statuses.push(status) };
  for (const status of [256, -1, 2 ** 32 + 7])
    assert.throws(() => under(standIn, () => exit(status)));
  for (const status of [undefined, NaN, "failed"]) {
    assert.throws(() => under(standIn, () => exit(status)), /the status must be an integer/);
  }
  assert.deepEqual(statuses, [0, 255, 7]);
});

test.run();
