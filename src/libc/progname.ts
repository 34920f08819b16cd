// The name that starts each message.
import { firstArgumentIndex, processArgv, programName } from "../host/index.js";
import { checkText } from "./check.js";

let chosenName: string | undefined;

/**
 * Sets the name that `warn`, `warnx`, `err` and `errx` print. As in BSD, folders are left out of it.
 * A `GetOpt` has its own setting, `progname`.
 *
 * @example
 * setprogname("fold");
 */
export function setprogname(name: string): void {
  checkText("setprogname", name);
  chosenName = name.slice(name.lastIndexOf("/") + 1);
}

export function getprogname(): string {
  const argv = processArgv();
  return chosenName ?? programName(argv, firstArgumentIndex(argv));
}
