import { fileAndLine, type CToken } from "./tokens.js";

/**
 * A piece of C has no value that the reader can be sure of. The catcher turns this into a warning.
 * It is no `Error`, since a large table makes thousands, and a stack for each would be slow.
 */
export class Unreadable {
  readonly place: string;

  /** `unknownName` is set if the reason is a name that nothing declares. */
  constructor(
    token: CToken,
    readonly reason: string,
    readonly unknownName?: string,
  ) {
    this.place = fileAndLine(token);
  }
}

/** What `read` gives, or the `Unreadable` that it throws. */
export function attempt<Result>(read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
