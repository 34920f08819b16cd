// Words and collects the warnings about one file. Each starts with `FILE:LINE`.
import { fileAndLine, type CToken, type Doubt, type Unreadable } from "../c/index.js";

export class Warnings {
  /** Text to end a message with. It names the project's headers that were not found, if any. */
  readonly missingHeaders: string;
  /** The keys say what each warning is about, so that one cause is reported once. */
  readonly #texts = new Map<string, string>();

  constructor(names: string[]) {
    const list = names.slice(0, 3).join(", ") + (names.length > 3 ? " and more" : "");
    this.missingHeaders = list && ` (not found: ${list})`;
  }

  get list(): string[] {
    return [...this.#texts.values()];
  }

  #add(place: string, text: string, key = `${place} ${text}`): void {
    if (!this.#texts.has(key)) this.#texts.set(key, `${place}: warning: ${text}`);
  }

  at(token: CToken, text: string): void {
    this.#add(fileAndLine(token), text);
  }

  /** `part` is what the doubt bears on, such as "the table". */
  doubt({ place, cause, advice }: Doubt, part: string): void {
    this.#add(place, `${cause}, which affects ${part}; ${advice}`, `${place} ${cause}`);
  }

  /** `consequence` says what the port does without the value. */
  unreadable({ place, reason, unknownName }: Unreadable, consequence: string): void {
    const text = `${reason}, so ${consequence}`;
    if (unknownName === undefined) return this.#add(place, text);
    const advice = `define it with -D, or find its header with -I${this.missingHeaders}`;
    this.#add(place, `${text}; ${advice}`, unknownName);
  }
}
