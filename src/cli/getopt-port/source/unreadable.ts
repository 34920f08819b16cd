import { placeOf, type CToken } from "./tokens.js";

/** A piece of C has no value that the reader can be sure of. The catcher turns this into a warning. */
export class Unreadable extends Error {
  readonly place: string;

  /** `unknownName` is set if the reason is a name that nothing declares. */
  constructor(
    token: CToken,
    reason: string,
    readonly unknownName?: string,
  ) {
    super(reason);
    this.place = placeOf(token);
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
