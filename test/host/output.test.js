import assert from "node:assert/strict";
import { joinWords } from "getopt-long/argv";
import { bash, behaviour, covered, node, run, script } from "../helpers.js";
import { testOutput } from "./output-cases.js";

testOutput("this Node", [process.execPath]);

const test = behaviour("choosing between the stream and its descriptor");

/** A program in which `complain(word)` has the main entry print a message that quotes the word. */
function program(body) {
  return script(`import { GetOpt } from "getopt-long";
    const complain = (word) => new GetOpt(["p", "--" + word], "", []).getNextOpt();
    ${body}`);
}

const message = (word) => `p: unrecognized option '--${word}'\n`;

function assertPrints(body, stdout, stderr) {
  assert.deepEqual(node([program(body)], { env: covered }), { stdout, stderr, status: 0 });
}

test.needs("bash")(
  "a logger that wraps write sees the text, and a slow pipe gets all of it",
  () => {
    const tool = program(`const write = process.stderr.write.bind(process.stderr);
    process.stderr.write = (text) => write(text.replaceAll("x", "X"));
    complain("x".repeat(2e5));
    process.exit(0);`);
    const line = `"$@" 2>&1 | { read -rn1; sleep 0.1; tr -cd X | wc -c; }`;
    assert.equal(bash(line, [process.execPath, tool], { env: covered }).stdout, "200000\n");
  },
);

test("a stream that is put in a standard one's place gets the text, even if it has an fd", () => {
  const body = `import { PassThrough } from "node:stream";
    const value = Object.assign(new PassThrough(), { fd: 2 });
    Object.defineProperty(process, "stderr", { value });
    complain("a");
    process.stdout.write(value.read());`;
  assertPrints(body, message("a"), "");
});

test("a worker's text goes to the stream that its parent reads", () => {
  const body = `import { Worker } from "node:worker_threads";
    const worker = new Worker(${JSON.stringify(program(`complain("a");`))}, { stderr: true });
    worker.stderr.pipe(process.stdout);`;
  assertPrints(body, message("a"), "");
});

test.needs("script")(
  "on Windows a console is written through the stream, and a pipe is not",
  () => {
    const body = `Object.defineProperty(process, "platform", { value: "win32" });
    complain("é😀");
    process.stdout.write(String(process.stderr.bytesWritten));`;
    const line = joinWords([process.execPath, program(body)]);
    const { stdout } = run("script", ["-qec", line, "/dev/null"], { env: covered });
    assert.equal(stdout.replace("\r", ""), message("é😀") + Buffer.byteLength(message("é😀")));
    assertPrints(body, "0", message("é😀"));
  },
);

// The long tests run a real Node of that age.
test("before Node 20.16, a write is repeated until it is whole or has failed", () => {
  const body = `process.getBuiltinModule = undefined;
    const outcomes = [3, -11, 2, -122];
    function writeBuffer(fd, bytes, offset, length, position, request, failure) {
      const outcome = outcomes.shift();
      if (outcome < 0) failure.errno = outcome;
      else process.stdout.write(bytes.subarray(offset, offset + outcome));
      return outcome;
    }
    process.binding = () => ({ writeBuffer, getErrorMap: () => new Map([[-11, ["EAGAIN", ""]]]) });
    complain("a");`;
  assertPrints(body, "p: un", "");
});

test("a Node that gives neither its modules nor its bindings still prints", () => {
  const body = `process.getBuiltinModule = undefined;
    process.binding = () => { throw new Error("forbidden"); };
    complain("a");`;
  assertPrints(body, "", message("a"));
});

test.run();
