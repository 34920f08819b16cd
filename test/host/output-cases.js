// What the package prints must arrive, or its failure must be told. These tests use real pipes, files
// and terminals. output.test.js runs them on this Node, and test/long/runtimes.test.js on the others.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { joinWords } from "getopt-long/argv";
import { bash, behaviour, covered, folder, run, script } from "../helpers.js";

const imports = `import { GetOpt } from "getopt-long";
  import { command } from "getopt-long/command";
  import { errx, exit, fflush, fputs, setvbuf, warnx } from "getopt-long/libc";`;

/** This reads one byte, and then leaves the pipe full for a moment. */
const slowCat = "{ dd bs=1 count=1 2>/dev/null; sleep 0.1; cat; }";
const intoSlowPipe = `"$@" 2>&1 | ${slowCat}; exit \${PIPESTATUS[0]}`;
const intoClosedPipe = `"$@" | head -n1; exit \${PIPESTATUS[0]}`;
const intoFullDisk = `"$@" >/dev/full`;
const diskIsFull = {
  stdout: "",
  stderr: "tool.js: write error: No space left on device\n",
  status: 1,
};

/** Shortens each run of one line or character, so that a failure can be read. */
const abridge = (text) =>
  text.replace(/(.\n?)\1{99,}/gu, (all, one) => `(${one})*${all.length / one.length}`);

/** Runs the tests on a runtime. `start` is the command that takes a script, and `env` is added for it. */
export function testOutput(title, start, env = {}) {
  const suite = behaviour(`output, on ${title}`);
  const test = suite.needs("linux", start[0]);
  const commandFor = (body) => [...start, script(`${imports}\n${body}`)];

  /** Runs a line of bash, in which "$@" starts a program with this body. */
  function inShell(line, body, settings = {}) {
    const words = ["timeout", "20", ...commandFor(body)];
    const result = bash(line, words, { ...settings, env: { ...covered, ...env, ...settings.env } });
    return { ...result, stdout: abridge(result.stdout) };
  }

  function assertPrints(line, body, stdout, status = 0) {
    assert.deepEqual(inShell(line, body), { stdout, stderr: "", status });
  }

  /** Where files take 1,024 bytes. Reports of coverage and caches would not fit, so none are written. */
  function intoSmallFile(body) {
    const cwd = folder();
    const noCaches = { NODE_V8_COVERAGE: "", DENO_DIR: "/dev/null" };
    const result = inShell(`trap "" XFSZ; ulimit -f 1; "$@" >out`, body, { cwd, env: noCaches });
    assert.equal(readFileSync(`${cwd}/out`).length, 1024);
    return result;
  }

  for (const [mode, setUp] of [
    ["unbuffered", ""],
    ["buffered", "setvbuf();"],
  ]) {
    test(`${mode}: a slow pipe gets every line and message, in order`, () => {
      const body = `${setUp} for (let line = 0; line < 1000; line++) fputs("é".repeat(100));
        fputs(Buffer.alloc(2e5, "b")); fputs("c"); errx(3, "d".repeat(2e5));`;
      assertPrints(intoSlowPipe, body, "(é)*100000(b)*200000ctool.js: (d)*200000\n", 3);
    });

    test(`${mode}: a closed pipe ends an endless program with 141`, () => {
      for (const text of [`"y\\n"`, `"y\\n".repeat(50000)`]) {
        assertPrints(intoClosedPipe, `${setUp} for (;;) fputs(${text});`, "y\n", 141);
      }
    });

    test(`${mode}: a full disk is reported once, however the program ends`, () => {
      const again = `process.on("exit", () => fputs("y")); exit(0);`;
      for (const ending of ["", "process.exit(0);", again]) {
        assert.deepEqual(inShell(intoFullDisk, `${setUp} fputs("x"); ${ending}`), diskIsFull);
      }
    });

    test(`${mode}: a file that takes part of a text is reported`, () => {
      const { stderr, status } = intoSmallFile(`${setUp} fputs("x".repeat(5000));`);
      assert.deepEqual([stderr, status], ["tool.js: write error: File too large\n", 1]);
    });

    test(`${mode}: an exit handler may write, and choose the status`, () => {
      for (const [ending, lastEnding] of [
        ["", "process.exit(7);"],
        ["exit(2);", "exit(7);"],
      ]) {
        const handler = `process.on("exit", () => { fputs("b".repeat(2e5)); fputs("c"); ${lastEnding} });`;
        const body = `${handler} ${setUp} fputs("a"); ${ending}`;
        assertPrints(intoSlowPipe, body, "a(b)*200000c", 7);
      }
    });

    test(`${mode}: a replaced write sees the text, and a restored one is bypassed again`, () => {
      const body = `const seen = [];
        const { write } = process.stdout;
        ${setUp}
        process.stdout.write = (text) => seen.push(text);
        fputs("a");
        fflush();
        process.stdout.write = write;
        warnx(JSON.stringify(seen));
        fputs("x");`;
      const stderr = `tool.js: ["a"]\n${diskIsFull.stderr}`;
      assert.deepEqual(inShell(intoFullDisk, body), { ...diskIsFull, stderr });
    });
  }

  test("the buffer is written when an error ends the program", () => {
    const { stdout, status } = inShell(`"$@"`, `setvbuf(); fputs("a"); throw new Error("lost");`);
    assert.deepEqual([stdout, status], ["a", 1]);
  });

  test("the buffer is written at the runtime's own exit", () => {
    assertPrints(`"$@"`, `setvbuf(); fputs("a"); (globalThis.Deno ?? process).exit(4);`, "a", 4);
  });

  test("setvbuf in an exit handler loses nothing", () => {
    assertPrints(`"$@"`, `process.on("exit", () => { setvbuf(); fputs("a"); });`, "a");
  });

  // Bun's stream does not tell that it has text queued.
  if (title !== "Bun") {
    test("what the program wrote to the stream itself comes out first", () => {
      const body = `process.stdout.write("a".repeat(2e5)); fputs("b".repeat(2e5)); fputs("c");`;
      assertPrints(intoSlowPipe, body, "(a)*200000(b)*200000c");
    });
  }

  test("a closed pipe on standard error ends the program too", () => {
    assertPrints(intoClosedPipe.replace("|", "|&"), `for (;;) warnx("y");`, "tool.js: y\n", 141);
  });

  test("getopt's message survives an exit", () => {
    const body = `new GetOpt(["p", "--" + "z".repeat(2e5)], "", []).getNextOpt(); process.exit(2);`;
    assertPrints(intoSlowPipe, body, "p: unrecognized option '--(z)*200000'\n", 2);
  });

  const version = `command({ name: "t", version: "1\\n".repeat(1e5) + "2" }).main(["t", "--version"]);`;

  test("a typed command's text arrives, or its reader has had enough", () => {
    assertPrints(intoSlowPipe, version, "t (1\n)*1000002\n");
    assertPrints(intoClosedPipe, version, "t 1\n");
  });

  test("a typed command reports a full disk, and a file that takes part of its text", () => {
    for (const [{ stderr, status }, cause] of [
      [inShell(intoFullDisk, version), /^t: write error: .*no space left on device.*\n$/i],
      [intoSmallFile(version), /^t: write error: .*file too large.*\n$/i],
    ]) {
      assert.match(stderr, cause);
      assert.equal(status, 1);
    }
  });

  test("a Tab's reply arrives", () => {
    const variables = "GETOPT_LONG_SHELL=fish GETOPT_LONG_VERSION=2 GETOPT_LONG_LINE='t '";
    const body = `const word = { type: "string", complete: () => ["w".repeat(2e5)] };
      command({ name: "t", operands: { word } }).main(["t", "--getopt-long-tab"]);`;
    assertPrints(`${variables} ${intoSlowPipe}`, body, "\0(w)*200000\t\0");
  });

  suite.needs("script", start[0])("a terminal gets lines, and a pipe blocks", () => {
    // Each digit goes around the buffer, and so shows what had been written by then.
    const body = `import { writeSync } from "node:fs";
      setvbuf();
      fputs("é"); writeSync(1, "1");
      fputs("a\\n"); writeSync(1, "2");
      fputs(Buffer.from("b\\n")); writeSync(1, "3");
      fputs("c"); setvbuf(); fflush(); writeSync(1, "4");`;
    const line = joinWords(commandFor(body));
    const { stdout } = run("script", ["-qec", line, "/dev/null"], { env: { ...covered, ...env } });
    assert.equal(stdout, "1éa\r\n2b\r\n3c4");
    assertPrints(`"$@" | cat`, body, "123éa\nb\nc4");
  });

  suite.run();
}
