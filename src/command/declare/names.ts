// Checks and derives the names of options and subcommands.
import { refuseField } from "../fault.js";
import type { Parameter } from "../model.js";
import type { OptionDeclaration } from "../types.js";

/** Tells whether the word could be typed as a long name or as a subcommand's name. */
export function isName(word: string): boolean {
  return /^[^-=\s][^=\s]*$/.test(word);
}

export function checkName(place: string, name: string): void {
  if (!isName(name)) refuseField(place, `a name with no leading "-", no "=" and no space`);
}

/** A letter is any one character that has no other meaning in an optstring. */
function isLetter(name: string): boolean {
  return /^[^-:;\s]$/u.test(name);
}

/**
 * Collects an option's names from `short`, `long` and `aliases`.
 *
 * @param nameFromKey The long name that the option has if `long` does not say otherwise.
 */
export function optionNamesOf(
  place: string,
  { short, long, aliases, negatable }: OptionDeclaration,
  nameFromKey: string,
): Pick<Parameter, "letters" | "longNames"> {
  if (short !== undefined && !isLetter(short)) {
    refuseField(`${place}.short`, `one character, and not "-", ":" or ";"`);
  }
  if (long === undefined) checkName(place, nameFromKey);
  else if (long !== false) checkName(`${place}.long`, long);
  const letters = short === undefined ? [] : [short];
  const longNames = long === false ? [] : [long ?? nameFromKey];

  aliases?.forEach((alias) => {
    if (isLetter(alias)) {
      letters.push(alias);
    } else {
      checkName(`${place}.aliases: "${alias}"`, alias);
      longNames.push(alias);
    }
  });
  if (typeof negatable === "string") checkName(`${place}.negatable`, negatable);
  if (letters.length === 0 && longNames.length === 0) {
    refuseField(`${place}.short`, "given where long is false");
  }
  return { letters, longNames };
}
