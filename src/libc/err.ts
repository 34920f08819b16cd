// The messages of <err.h>. They take a finished text, and not a format.
import { exit, fputs } from "./output.js";
import { getprogname } from "./progname.js";
import { strerror } from "./strerror.js";

/**
 * Prints the program's name and a message on standard error.
 *
 * @example
 * warnx("no files"); // fold: no files
 */
export function warnx(message: string | null): void {
  fputs(`${getprogname()}: ${message ?? ""}\n`, process.stderr);
}

/**
 * Prints as `warnx` does, and adds the cause in the words of glibc's `strerror`.
 *
 * @param cause An error that Node threw, or a value of `errno` on Linux.
 * @example
 * warn("a.txt", error); // fold: a.txt: No such file or directory
 */
export function warn(message: string | null, cause: unknown): void {
  warnx(message === null ? strerror(cause) : `${message}: ${strerror(cause)}`);
}

/**
 * Prints as `warnx` does, and exits.
 *
 * @example
 * errx(2, "no files");
 */
export function errx(status: number, message: string | null): never {
  warnx(message);
  exit(status);
}

/**
 * Prints as `warn` does, and exits.
 *
 * @example
 * err(1, "a.txt", error);
 */
export function err(status: number, message: string | null, cause: unknown): never {
  warn(message, cause);
  exit(status);
}
