import { host } from "./process.js";

export function exit(status: number): never {
  return host.process!.exit!(status);
}

/**
 * Exits once `work` is done, and never returns to the caller. Only a throw can do that and leave the
 * event loop running, so the program's own handlers are kept from ending the process first.
 */
export function exitAfter(work: Promise<unknown>): never {
  const own = host.process as NodeJS.Process;
  const reallyExit = own.exit.bind(own);
  own.exit = () => {
    throw new Error("getopt-long is completing a word, and will then exit");
  };
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    own.removeAllListeners(event).on(event, () => {});
  }
  void work.finally(() => reallyExit(0));
  return own.exit();
}
