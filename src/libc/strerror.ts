import { errnos } from "./errnos.js";

/** The fields of Node's errors that can tell the cause. Anything else may be thrown too. */
interface ThrownByNode {
  code?: unknown;
  /** An error whose code is Node's own, such as ERR_FS_EISDIR, has the system's code here. */
  info?: { code?: unknown };
  syscall?: string;
  /** C's errno, negated. */
  errno?: number;
  message?: string;
}

function wordsForNumber(wanted: number | undefined): string | undefined {
  return errnos.find(([errno]) => errno === wanted)?.[2];
}

function wordsForName(wanted: unknown): string | undefined {
  return errnos.find(([, name]) => name === wanted)?.[2];
}

function linuxErrnoOf({ syscall, errno, message }: ThrownByNode): number | undefined {
  if (process.platform !== "linux") return undefined;
  if (syscall && errno) return -errno;
  // For some failures Deno gives only a message, such as "File too large (os error 27)".
  const digits = /\(os error (\d+)\)$/.exec(String(message))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * glibc's words for an errno or for a failed system call. Any other error gives its message.
 *
 * @param cause An error that Node threw, or a value of `errno` on Linux.
 * @example
 * strerror(2); // "No such file or directory"
 */
export function strerror(cause: unknown): string {
  if (typeof cause === "number") return wordsForNumber(cause) ?? `Unknown error ${cause}`;
  const thrown = (cause ?? {}) as ThrownByNode;
  // The name comes first, because the numbers differ between systems. But Node has no name for
  // some errors, such as EDQUOT.
  const words =
    wordsForName(thrown.info?.code ?? thrown.code) ?? wordsForNumber(linuxErrnoOf(thrown));
  return words || thrown.message || String(cause);
}
