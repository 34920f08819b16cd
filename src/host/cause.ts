// Reads the errors that Node throws when a system call fails.

/** The error's code, such as "ENOENT". */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}

/** Whether a write failed because its reader has gone. On Windows, Node 20 calls that EOF. */
export function isClosedPipe(error: unknown): boolean {
  return codeOf(error) === "EPIPE" || codeOf(error) === "EOF";
}

/** A failed call's cause in words, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  // Node's own words for this one are "illegal operation on a directory".
  if (codeOf(error) === "EISDIR") return "is a directory";
  const { message } = error as Error;
  // Node's message has the form "ENOENT: no such file or directory, open 'x'".
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
