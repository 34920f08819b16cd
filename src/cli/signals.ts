// A process that dies of a signal skips its "exit" handlers, which remove temporary files and stop
// children. Catching the signal mends that, but a handler cannot run while the program computes, so
// Ctrl-C would be ignored for that long. So signals are caught only while there is
// something to clean up.
import { constants } from "node:os";

const endingSignals = ["SIGHUP", "SIGINT", "SIGTERM"] as const;

/** Runs the "exit" handlers, and ends with the status that a shell reports for `signal`. */
export function exitAsIfKilled(signal: NodeJS.Signals): never {
  process.exit(128 + constants.signals[signal]);
}

/**
 * From now on, signals are caught for as long as a handler added by `process.on("exit")` is in place.
 * So remove each one with `process.off` as soon as its work is done.
 */
export function cleanUpOnSignals(): void {
  // Handlers that are already there do not count as cleaning up. Node has one of its own for as long
  // as the main module is awaited, and it would keep the signals caught for the whole run.
  const earlierHandlers = process.listeners("exit");
  const hasCleanUp = () => process.listeners("exit").some((one) => !earlierHandlers.includes(one));
  // "newListener" fires before a handler is added, and "removeListener" after one is removed. So
  // `hasCleanUp()` is false just when the first is being added, or the last has been removed.
  process.on("newListener", (event: string | symbol) => {
    if (event !== "exit" || hasCleanUp()) return;
    for (const signal of endingSignals) process.on(signal, exitAsIfKilled);
  });
  process.on("removeListener", (event: string | symbol) => {
    if (event !== "exit" || hasCleanUp()) return;
    for (const signal of endingSignals) process.off(signal, exitAsIfKilled);
  });
}
