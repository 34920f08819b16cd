// Runs a port in this process, since a process for each command line would be too slow.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction, createContext, Script } from "node:vm";
import { transformSync } from "esbuild";
import { under } from "../../helpers.js";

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

// This entry remembers the program's name, so each run gets its own copy.
const libc = "getopt-long/libc";
const loadLibc = loaderOf(readFileSync(require.resolve(libc), "utf8"));

class Exit extends Error {
  constructor(status) {
    super();
    this.status = status;
  }
}

/** The status of a run. For a port that throws, it is the error's text. */
function statusOf(load, standIn) {
  try {
    under(standIn, () => withTimeLimit(load));
    return standIn.exitCode ?? 0;
  } catch (error) {
    return error instanceof Exit ? error.status & 0xff : String(error);
  }
}

/**
 * Gives a function that runs the JavaScript module at `path` on a line. Its result has `stdout`,
 * `stderr` and `status`. If the port says "not ported yet", `beforeTodo` has the output until then.
 */
export function loadPort(path) {
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(path)) };
  const load = loaderOf(transformSync(readFileSync(path, "utf8"), { format: "cjs", define }).code);
  return (line) => {
    const output = { stdout: "", stderr: "" };
    let beforeTodo;
    const stream = (name) => ({
      write(text) {
        if (name === "stderr" && text.includes("not ported yet")) beforeTodo ??= { ...output };
        output[name] += text;
      },
    });
    const status = statusOf(load, {
      argv: [process.execPath, path, ...line],
      env: {},
      stdout: stream("stdout"),
      stderr: stream("stderr"),
      exit(code = 0) {
        throw new Exit(code);
      },
    });
    return { ...output, status, beforeTodo };
  };
}

/** Does what its user would do to a plain port: turns each `// say(N);` into code. */
export function finished(module) {
  const say = (number) => `process.stdout.write("${number} " + (g.optarg ?? null) + "\\n");`;
  return (
    module
      .replace(/^ *\/\/ +say\((\d+)\);.*$/gm, (_, number) => say(number))
      // The first case may be one that no option leads to, whose label is only a comment.
      .replace(/^ *switch \(.*\) {$/gm, "$& case null:")
  );
}
