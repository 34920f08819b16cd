import assert from "node:assert/strict";
import { joinWords } from "getopt-long/argv";
import { bash, behaviour, covered, node, run, script } from "../helpers.js";
import { testOutput } from "./output-cases.js";

testOutput("this Node", [process.execPath]);

const test = behaviour("when text goes through the stream");
const program = (body) => script(`import { exit, fputs } from "getopt-long/libc"; ${body}`);

test.needs("bash")(
  "a logger that wraps write sees the text, and a slow pipe gets all of it",
  () => {
    const tool = program(`const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (text) => write(text.toUpperCase());
    fputs("a".repeat(2e5));
    exit(0);`);
    const line = `"$@" | { read -rn1; sleep 0.1; tr -cd A | wc -c; }`;
    assert.equal(bash(line, [process.execPath, tool], { env: covered }).stdout, "199999\n");
  },
);

test("a stream that is put in the place of process.stdout gets the text, even with an fd", () => {
  const tool = program(`import { PassThrough } from "node:stream";
    const value = Object.assign(new PassThrough(), { fd: 1 });
    Object.defineProperty(process, "stdout", { value });
    fputs("a");
    fputs(value.read(), process.stderr);`);
  assert.deepEqual(node([tool], { env: covered }), { stdout: "", stderr: "a", status: 0 });
});

test("a worker's text goes to the stream that its parent reads", () => {
  const tool = program(`import { Worker } from "node:worker_threads";
    const worker = new Worker(${JSON.stringify(program(`fputs("a");`))}, { stdout: true });
    worker.stdout.pipe(process.stderr);`);
  assert.deepEqual(node([tool], { env: covered }), { stdout: "", stderr: "a", status: 0 });
});

test.needs("script")(
  "on Windows a console is written through the stream, and a pipe is not",
  () => {
    const tool = program(`const { stdout } = process;
    Object.defineProperty(process, "platform", { value: "win32" });
    fputs("é😀");
    stdout.write(" " + stdout.bytesWritten);`);
    const line = joinWords([process.execPath, tool]);
    assert.equal(run("script", ["-qec", line, "/dev/null"], { env: covered }).stdout, "é😀 6");
    assert.equal(node([tool]).stdout, "é😀 0");
  },
);

test("a Node that gives neither its modules nor its bindings still prints", () => {
  const tool = program(`process.getBuiltinModule = undefined;
    process.binding = () => { throw new Error("forbidden"); };
    fputs("a");`);
  assert.deepEqual(node([tool], { env: covered }), { stdout: "a", stderr: "", status: 0 });
});

test.run();
