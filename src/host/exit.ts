// Ends the process.
import { host } from "./process.js";

/** A test may have put a spy in place of `process.exit`. The caller still must not go on. */
export function exit(status: number): never {
  host.process!.exit!(status);
  throw new Error(
    `process.exit(${status}) returned, as it does when a test replaces it. ` +
      "To read a line without exiting, call parse instead of main.",
  );
}

function ignore(): void {}

/**
 * Exits with status 0 once `work` is done, and never returns to the caller.
 *
 * Only a throw can leave the caller while the event loop goes on. The program may answer that throw
 * by exiting, from a `catch` or from a handler of uncaught errors, so both ways are shut first.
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
