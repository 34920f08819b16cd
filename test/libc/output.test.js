import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { constants } from "node:os";
import { runInNewContext } from "node:vm";
import { exit, fflush, fputs, setvbuf, strerror, warn } from "getopt-long/libc";
import { bash, behaviour, covered, folder, node, run, script, under } from "../helpers.js";
import { compile, realAnswers } from "./judge.js";

const test = behaviour("getopt-long/libc writes and exits");
const judged = test.needs("glibc", "libbsd");
const program = (body) =>
  script(`import { err, errx, exit, fflush, fputs, setprogname, setvbuf, warn, warnx } from "getopt-long/libc";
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

/** What `strerror` gives for a cause, which must be what `warn` prints. */
function wordsFor(cause, platform = "linux") {
  let printed = "";
  const stderr = { write: (text) => (printed += text) };
  const standIn = { argv: ["node", "p"], platform, stderr };
  under(standIn, () => warn(null, cause));
  const words = under(standIn, () => strerror(cause));
  assert.equal(printed, `p: ${words}\n`);
  return words;
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

const realWords = (errno) => realAnswers("strerror", [[errno]])[0];

judged("every errno is worded as by strerror, be it given by number or by name", () => {
  const calls = Array.from({ length: 140 }, (_, nth) => [nth - 2]);
  const names = realAnswers("strerrorname_np", calls);
  for (const [nth, words] of realAnswers("strerror", calls).entries()) {
    assert.equal(wordsFor(calls[nth][0]), words);
    if (names[nth]) assert.equal(wordsFor({ code: names[nth] }), words);
  }
  // Node's name for this one is not glibc's.
  assert.equal(wordsFor({ code: "ENOTSUP" }), realWords(constants.errno.ENOTSUP));
});

judged("Node's errors are worded as by strerror, whichever way they tell the cause", () => {
  const path = folder();
  assert.equal(wordsFor(errorOf(() => readFileSync(path))), realWords(21));
  assert.equal(wordsFor(errorOf(() => rmSync(path))), realWords(21));
  assert.equal(wordsFor(errorOf(() => mkdirSync(path))), realWords(17));
  const unnamed = { code: "UNKNOWN", errno: -122, syscall: "write", message: "unknown error" };
  assert.equal(wordsFor(unnamed), realWords(122));
  assert.equal(wordsFor(new Error("File too large (os error 27)")), realWords(27));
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

test.needs("bash")("a closed pipe ends the program quietly, as it ends yes(1)", () => {
  const line = `"$@" | head -n1; echo \${PIPESTATUS[0]}`;
  const real = bash(line, ["yes", "tool.js: y"]);
  assert.deepEqual(inShell(line, `for (;;) fputs("tool.js: y\\n");`), real);
  assert.deepEqual(inShell(line.replace("|", "|&"), `for (;;) warnx("y");`), real);
});

test.needs("linux")("a failure of standard error is not reported", () => {
  assert.equal(inShell(`"$@" 2>/dev/full`, `warnx("a"); errx(4, "b");`).status, 4);
});

test.needs("linux")(
  "a buffer that cannot be written costs neither a message nor a clean-up",
  () => {
    const failure = "tool.js: write error: No space left on device\n";
    for (const [ending, stderr] of [
      [`errx(4, "b");`, `tool.js: b\n${failure}`],
      [`process.on("exit", () => warnx("cleaned"));`, `${failure}tool.js: cleaned\n`],
      [`fflush(); warnx("ran on");`, failure],
    ]) {
      const end = inShell(`"$@" >/dev/full`, `setvbuf(); fputs("a"); ${ending}`);
      assert.deepEqual(end, { stdout: "", stderr, status: 1 });
    }
  },
);

test("text and bytes keep their order, and an array may be filled again", () => {
  const expected = Array.from({ length: 40_000 }, (_, nth) =>
    nth % 3 ? Buffer.from([nth, 0xff]) : Buffer.from(`é${nth}`),
  );
  for (const setUp of ["", "setvbuf();"]) {
    const body = `${setUp} const bytes = new Uint8Array([1, 2, 0xff, 4]).subarray(1, 3);
      for (let nth = 0; nth < 40_000; nth++) {
        bytes[0] = nth;
        fputs(nth % 3 ? bytes : "é" + nth);
        fputs(nth % 2 ? "" : new Uint8Array());
      }`;
    const { stdout } = node([program(body)], { env: covered, encoding: "buffer" });
    assert.ok(stdout.equals(Buffer.concat(expected)));
  }
});

test("fputs writes to any object that has a write method", () => {
  const written = [];
  // The second array is of another realm's class, as a Buffer is under Jest.
  const pieces = ["a\n", Buffer.from("b"), runInNewContext("new Uint8Array(1)")];
  for (const piece of pieces) fputs(piece, { write: (data) => written.push(data) });
  assert.deepEqual(written, pieces);
  assert.throws(() => fputs(new Uint16Array(1)), /fputs: expected a string, but got object/);
});

test("a stand-in for the process that has no events gets its text at once", () => {
  const written = [];
  under({ stdout: { write: (text) => written.push(text) } }, () => {
    fflush();
    setvbuf();
    fputs("a");
  });
  assert.deepEqual(written, ["a"]);
});

test("exit keeps the low 8 bits, and refuses a status that is no integer", () => {
  const statuses = [];
  const standIn = { exit: (status) => statuses.push(status) };
  for (const status of [256, -1, 2 ** 32 + 7])
    assert.throws(() => under(standIn, () => exit(status)));
  for (const status of [undefined, NaN, "failed"]) {
    assert.throws(() => under(standIn, () => exit(status)), /the status must be an integer/);
  }
  assert.throws(() => under(standIn, () => exit("1")), /but is the string 1$/);
  assert.throws(() => under(standIn, () => exit(1n)), /but is the bigint 1$/);
  assert.deepEqual(statuses, [0, 255, 7]);
});

test.run();
