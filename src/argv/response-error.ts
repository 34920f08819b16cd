/**
 * Why a response file could not be expanded. The message starts with the file and the line.
 *
 * @example
 * if (error instanceof ResponseFileError) console.error(`tool: ${error.message}`);
 * // tool: build.rsp:3: unclosed ' quote
 */
export class ResponseFileError extends Error {
  override readonly name = "ResponseFileError";

  constructor(
    reason: string,
    /** The file at fault, as it was written after the `@`. */
    readonly file: string,
    /** The line of that file, from 1, if the fault lies on one. */
    readonly line?: number,
  ) {
    super(`${file}${line ? `:${line}` : ""}: ${reason}`);
  }
}
