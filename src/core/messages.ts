// Each library's messages in the C locale. GetOpt puts the program's name in front.
import { nameOf } from "./longopts.js";
import type { GetOptError } from "./types.js";

/** `text` is the letter, or else all that was typed after the `dashes`, with any `=value`. */
export type Message = (error: GetOptError, text: string, dashes?: string) => string;

export const glibcMessage: Message = ({ kind, option, candidates }, text, dashes) => {
  const isUnknown = kind === "unknown";
  if (!dashes)
    return `${isUnknown ? "invalid option" : "option requires an argument"} -- '${text}'`;
  if (isUnknown) return `unrecognized option '${dashes}${text}'`;
  if (kind === "ambiguous") {
    return `option '${dashes}${text}' is ambiguous; possibilities: '${candidates.join("' '")}'`;
  }
  return `option '${option}' ${kind === "missing-argument" ? "requires" : "doesn't allow"} an argument`;
};

export const netbsdMessage: Message = ({ kind }, text, dashes) => {
  if (kind === "unknown") return `unknown option -- ${text}`;
  const name = dashes ? nameOf(text) : text;
  if (kind === "ambiguous") return `ambiguous option -- ${name}`;
  return `option ${kind === "missing-argument" ? "requires" : "doesn't take"} an argument -- ${name}`;
};
