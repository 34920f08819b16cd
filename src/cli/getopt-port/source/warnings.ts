// Words and collects the warnings about one file. Each starts with `FILE:LINE`.
import type { Doubt } from "./doubts.js";
import { placeOf, type CToken } from "./tokens.js";
import type { Unreadable } from "./unreadable.js";

export class Warnings {
  /** The keys say what each warning is about, so that one cause is reported once. */
  readonly #texts = new Map<string, string>();

  /** `missingHeaders` are those that an unknown name may come from. */
  constructor(private readonly missingHeaders: string[]) {}

  get list(): string[] {
    return [...this.#texts.values()];
  }

  #add(place: string, text: string, key = `${place} ${text}`): void {
    if (!this.#texts.has(key)) this.#texts.set(key, `${place}: warning: ${text}`);
  }

  at(token: CToken, text: string): void {
    this.#add(placeOf(token), text);
  }

  /** `part` is what the doubt bears on, such as "the table". */
  doubt({ place, cause, advice }: Doubt, part: string): void {
    this.#add(place, `${cause}, which affects ${part}; ${advice}`, `${place} ${cause}`);
  }

  /** `consequence` says what the port does without the value. */
  unreadable({ place, message, unknownName }: Unreadable, consequence: string): void {
    const text = `${message}, so ${consequence}`;
    if (unknownName === undefined) return this.#add(place, text);
    const headers = this.missingHeaders.slice(0, 3).join(", ");
    const more = this.missingHeaders.length > 3 ? " and more" : "";
    const missing = headers && ` (not found: ${headers}${more})`;
    this.#add(
      place,
      `${text}; define it with -D, or find its header with -I${missing}`,
      unknownName,
    );
  }
}
