// Runs a port in this process, since a process for each command line would be too slow.
import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { pathToFileURL } from "node:url";
import { compileFunction, createContext, Script } from "node:vm";
import { transformSync } from "esbuild";
import { under } from "../../helpers.js";
import { environment } from "./run-c.js";

/** The porter's settings for GNU getopt, with no folders to search and no macros given. */
export const settings = { dialect: "gnu", folders: [], directives: [] };

const require = createRequire(import.meta.url);
const context = createContext({});
const callAction = new Script("action()");

/** Calls `action`, and throws if it takes too long. That stops even a loop that never yields. */
export function withTimeLimit(action) {
  context.action = action;
  return callAction.runInContext(context, { timeout: 20_000 });
}

/** Gives a function that runs CommonJS code afresh, and returns its exports. */
function loaderOf(code) {
  // In a block of its own, the code may declare a variable called `exports`.
  const body = compileFunction(`"use strict"; { ${code}\n}`, ["module", "exports", "require"]);
  return () => {
    const module = { exports: {} };
    body(module, module.exports, (name) => (name === libc ? loadLibc() : require(name)));
    return module.exports;
  };
}

// This entry point of the package remembers the program's name, so each run gets its own copy.
const libc = "getopt-long/libc";
const loadLibc = loaderOf(readFileSync(require.resolve(libc), "utf8"));

/** This is thrown where the real process would end. */
class Exit extends Error {}

/** What a port sees as `process`. It collects the output, and ends as Node does. */
class ProcessStandIn extends EventEmitter {
  env = { ...environment };
  exitCode = undefined;
  stdout = { write: (data) => this.#write("stdout", data) };
  stderr = { write: (data) => this.#write("stderr", data) };
  #writes = [];
  #isExiting = false;

  constructor(argv) {
    super();
    this.argv = argv;
  }

  /** Inside a handler, this ends the process at once, and the other handlers do not run. */
  exit = (status = this.exitCode) => {
    this.exitCode = status;
    if (!this.#isExiting) {
      this.#isExiting = true;
      this.emit("exit", status ?? 0);
    }
    throw new Exit();
  };

  /** A failed assertion sends SIGABRT, which runs no handler. A shell reports this status. */
  kill(_pid, signal) {
    this.exitCode = 128 + constants.signals[signal];
    throw new Exit();
  }

  #write(stream, data) {
    const bytes = Buffer.from(data);
    const isTodo = stream === "stderr" && bytes.includes("not ported yet");
    this.#writes.push({ stream, bytes, isTodo });
  }

  output() {
    const textOf = (writes, name) =>
      String(
        Buffer.concat(writes.filter(({ stream }) => stream === name).map(({ bytes }) => bytes)),
      );
    const streamsOf = (writes) => ({
      stdout: textOf(writes, "stdout"),
      stderr: textOf(writes, "stderr"),
    });
    const firstTodo = this.#writes.findIndex(({ isTodo }) => isTodo);
    return {
      ...streamsOf(this.#writes),
      beforeTodo: firstTodo < 0 ? undefined : streamsOf(this.#writes.slice(0, firstTodo)),
      ownStderr: streamsOf(this.#writes.filter(({ isTodo }) => !isTodo)).stderr,
    };
  }
}

/** The status of a run. For a port that throws, it is the error's text. */
function statusOf(load, standIn) {
  function runToEnd() {
    try {
      load();
    } catch (error) {
      const isHandled = !(error instanceof Exit) && standIn.emit("uncaughtException", error);
      if (!isHandled) throw error;
    }
    standIn.exit();
  }
  try {
    under(standIn, () => withTimeLimit(runToEnd));
  } catch (error) {
    if (!(error instanceof Exit)) return String(error);
  }
  return (standIn.exitCode ?? 0) & 0xff;
}

/**
 * Gives a function that runs the JavaScript module at `path` on a line. Its result has `stdout`,
 * `stderr` and `status`. If the port says "not ported yet", `beforeTodo` has the output until then.
 * `ownStderr` lacks those lines.
 */
export function loadPort(path) {
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(path)) };
  const load = loaderOf(transformSync(readFileSync(path, "utf8"), { format: "cjs", define }).code);
  return (line) => {
    const standIn = new ProcessStandIn([process.execPath, path, ...line]);
    const status = statusOf(load, standIn);
    return { ...standIn.output(), status };
  };
}

/**
 * Finishes a plain port as its owner would. Such a port has each case's C only as comments, so this
 * turns each `// say(N);` into code that prints what the C function `say` prints.
 */
export function finished(module) {
  const say = (number) => `process.stdout.write("${number} " + (g.optarg ?? null) + "\\n");`;
  return (
    module
      .replace(/^ *\/\/ +say\((\d+)\);.*$/gm, (_, number) => say(number))
      // If no option leads to the first case, its label is only a comment. A statement cannot stand
      // before the first label, so this adds one that never matches.
      .replace(/^ *switch \(.*\) {$/gm, "$& case null:")
  );
}
