// Each C library's messages, as it prints them in the C locale.
import { longNameOf } from "./longopts.js";
import type { GetOptError } from "./types.js";

/** All that a message is built from. `kind`, `option` and `candidates` are as in `GetOptError`. */
export interface MessageFacts extends Omit<GetOptError, "message"> {
  /**
   * The long option as the user typed it, with its dashes and any `=value`: `--col=red`,
   * `-col=red` or `-W col=red`. It is undefined when the error is about a letter.
   */
  typed: string | undefined;
}

/**
 * Builds glibc's message, without the program's name.
 *
 * @example
 * glibcMessage({ kind: "unknown", option: "--x", typed: "--x=1", candidates: [] });
 * // "unrecognized option '--x=1'"
 */
export function glibcMessage({ kind, option, typed, candidates }: MessageFacts): string {
  if (typed === undefined) {
    const letter = option.slice(1);
    if (kind === "unknown") return `invalid option -- '${letter}'`;
    return `option requires an argument -- '${letter}'`;
  }
  switch (kind) {
    case "unknown":
      return `unrecognized option '${typed}'`;
    case "ambiguous":
      return `option '${typed}' is ambiguous; possibilities: '${candidates.join("' '")}'`;
    case "missing-argument":
      return `option '${option}' requires an argument`;
    case "unexpected-argument":
      return `option '${option}' doesn't allow an argument`;
  }
}

/**
 * Builds NetBSD's message, without the program's name. NetBSD never shows an option's dashes, so
 * `text` is the letter, or all that the user typed after the dashes of a long option.
 */
export function netbsdMessage({ kind, typed }: MessageFacts, text: string): string {
  const name = typed === undefined ? text : longNameOf(text);
  switch (kind) {
    case "unknown":
      return `unknown option -- ${text}`;
    case "ambiguous":
      return `ambiguous option -- ${name}`;
    case "missing-argument":
      return `option requires an argument -- ${name}`;
    case "unexpected-argument":
      return `option doesn't take an argument -- ${name}`;
  }
}
