import { existsSync } from "node:fs";
import { splitWords } from "../argv/index.js";
import { MisuseError } from "./misuse.js";

/** Reads an option's value: the path of a program, or else a command that is split as sh would. */
export function commandWords(option: string, text: string): string[] {
  if (existsSync(text)) return [text];
  try {
    const words = splitWords(text);
    if (words[0]) return words;
  } catch {
    // An unclosed quote gets the same message as an empty command.
  }
  throw new MisuseError(`${option} takes a command, not '${text}'`);
}
