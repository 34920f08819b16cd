// Derives names from keys under `kebabCase`.
import { negationOf, type Parameter } from "../model.js";

/** A word starts at a capital after a small letter or a digit, and at the last capital of a run. */
const wordStart = String.raw`(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})`;
let wordStarts: RegExp | undefined;

/** Turns `dryRun` into `dry-run`, `useHTTPProxy` into `use-http-proxy`, and `userIDs` into `user-i-ds`. */
export function splitAtCapitals(key: string): string {
  // The pattern is compiled on first use, since Unicode properties slow every program's start.
  wordStarts ??= new RegExp(wordStart, "gu");
  return key.replace(wordStarts, "-").toLowerCase();
}

/** Matches the "s" of `IDs` or `APIs`, but not that of the words in `XMLAsText` or `DNSIsUp`. */
const pluralEnding = /(?<=[A-Z]{2})(?<![A-Z]{3}[AI](?=s[A-Z]))s(?![a-z])/g;

/** Like `splitAtCapitals`, but it keeps the plural of an acronym whole: `user-ids`. */
export function toKebabCase(key: string): string {
  return splitAtCapitals(key.replace(pluralEnding, "S"));
}

/** Lists a long name of the option, and its negation if it has one. */
function formsOf(name: string, option: Parameter): string[] {
  const negation = negationOf(option);
  return negation === undefined ? [name] : [name, negation + name];
}

/**
 * Renames an option from `--user-i-ds` to `--user-ids`, unless another option has that name. Users'
 * scripts may hold the split name, so that is still accepted.
 */
export function mendPlurals(ownOptions: Parameter[], inherited: readonly Parameter[]): void {
  for (const [nth, option] of ownOptions.entries()) {
    const [splitName, ...aliases] = option.longNames;
    const name = toKebabCase(option.key);
    if (option.long !== undefined || name === splitName) continue;

    const others = [...inherited, ...ownOptions].filter((other) => other !== option);
    const taken = others.flatMap((other) => other.longNames.flatMap((one) => formsOf(one, other)));
    if (formsOf(name, option).some((form) => taken.includes(form))) continue;
    const longNames = [name, ...aliases.filter((alias) => alias !== name)];
    ownOptions[nth] = { ...option, longNames, unlistedName: splitName! };
  }
}
