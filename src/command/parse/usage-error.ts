// The ES and CommonJS builds each have a UsageError class. A shared symbol identifies both.
const usageErrorMark = Symbol.for("getopt-long.UsageError");

/**
 * Thrown by `run`, `check` or `defaultFrom`, it is reported like any other mistake on the line.
 *
 * @example
 * run({ operands }) {
 *   if (!existsSync(operands.file)) throw new UsageError(`no such file: ${operands.file}`);
 * }
 */
export class UsageError extends Error {
  // A minifier in the user's own build would otherwise change the class's name.
  static override name = "UsageError";
  override name = "UsageError";
}
Object.defineProperty(UsageError.prototype, usageErrorMark, { value: true });

export function isUsageError(error: unknown): error is UsageError {
  return error instanceof Error && usageErrorMark in error;
}
