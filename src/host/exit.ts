// Ends the process.
import { isExiting } from "./node-internals.js";
import { host } from "./process.js";

/** Exits. If a test has replaced `process.exit` with a function that returns, this throws. */
export function exit(status: number): never {
  host.process!.exit!(status);
  throw new Error(
    `process.exit(${status}) returned, as it does when a test replaces it. ` +
      "To read a typed command's line without exiting, call parse instead of main.",
  );
}

/**
 * Arranges for `action` to run before the program's "exit" handlers, and when an error is not caught.
 * So `action` may run more than once. Returns false if that cannot be arranged: the exit has begun,
 * or a test's stand-in for the process has no events.
 */
export function beforeEnding(action: () => void): boolean {
  const running = host.process as NodeJS.Process;
  if (!running.prependListener || isExiting()) return false;
  running.prependListener("exit", action);
  // Deno emits no "exit" after an uncaught error, nor for `Deno.exit`.
  running.on("uncaughtExceptionMonitor", action);
  if (host.Deno) host.addEventListener!("unload", action);
  return true;
}

function ignore(): void {}

/**
 * Exits with status 0 once `work` is done, and never returns to the caller. Tab completion uses this
 * to wait for a promise from inside `main`, which is synchronous.
 *
 * The caller's code must stop while the event loop goes on with `work`, and only a throw does that.
 * The program might react to the throw by exiting too early. So `process.exit` is first replaced
 * with a function that throws again, the program's handlers for uncaught errors are removed, and
 * such errors are ignored.
 */
export function exitAfter(work: Promise<unknown>): never {
  const running = host.process as NodeJS.Process;
  const realExit = running.exit.bind(running);
  const leaveCaller = (): never => {
    throw new Error("getopt-long is completing a word, and will then exit");
  };
  running.exit = leaveCaller;
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    running.removeAllListeners(event).on(event, ignore);
  }
  void work.finally(() => realExit(0));
  return leaveCaller();
}
