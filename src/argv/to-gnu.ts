// Rewrites a whole command line from another spelling to GNU's. speller.ts rewrites each word.
import {
  checkArguments,
  checkWords,
  GetOpt,
  isOperand,
  lettersOf,
  orderingOf,
  type GetOptSettings,
  type LongOption,
} from "../core/index.js";
import { Speller } from "./speller.js";
import { styleOf, type SpellingSettings } from "./style.js";

interface ToGnuSettings extends SpellingSettings, Pick<GetOptSettings, "posixlyCorrect"> {}

/** Copies the table with new flag cells, so that a trial scan does not set the caller's own. */
function withOwnCells(table: readonly LongOption[]): LongOption[] {
  // Entries that share a cell must share its copy too, or they would stop being synonyms.
  const cells = new Map(table.map(({ flag }) => [flag, flag && { value: 0 }]));
  return table.map((entry) => ({ ...entry, flag: cells.get(entry.flag) }));
}

/**
 * Returns a copy of `argv` with other spellings of the declared options rewritten to GNU's.
 * Values, paths with a second slash such as `/tmp/x`, and the words after `--` stay as they are.
 * Give it the settings that your `GetOpt` will have.
 *
 * @example
 * toGnu(["tool", "/v", "/output:x"], "v", longopts, { style: "windows", strict: true });
 * // ["tool", "-v", "--output=x"]
 */
export function toGnu(
  argv: readonly string[],
  optstring: string,
  longopts: readonly LongOption[] | null | undefined,
  settings: ToGnuSettings,
): string[] {
  checkWords("argv", argv);
  const words = [...argv];
  checkArguments(words, optstring, longopts ?? undefined, settings);
  const { longOnly, posixlyCorrect } = settings;
  const letters = lettersOf(optstring);
  const speller = new Speller(letters, longopts ?? [], styleOf("settings", settings));
  const stopsAtOperand = orderingOf(optstring, posixlyCorrect) === "stop";

  // A scanner reads each word as soon as it is rewritten. It steps over the values of options, so
  // its optind always rests on a word that could be an option. The "-" that starts its
  // optstring stops it from permuting, so an index means the same word in `words` and in `slots`.
  const table = longopts && withOwnCells(longopts);
  const scanner = new GetOpt(words, `-${letters}`, table, { longOnly });
  scanner.opterr = 0;

  // Each word of argv has one slot, which holds the word or else the words that replace it.
  const slots: (string | string[])[] = [...argv];
  while (scanner.optind < words.length && words[scanner.optind] !== "--") {
    const respelling = speller.respell(words[scanner.optind]!, words[scanner.optind + 1]);
    if (respelling.tookNext) {
      slots[scanner.optind] = [];
      scanner.optind++;
    }
    slots[scanner.optind] = respelling.words;
    // An option that has its value already takes nothing from the next word, and needs no scan.
    if (respelling.endsInValue) {
      scanner.optind++;
      continue;
    }

    // Only the last of the new words can take the next word for its value, so only it is scanned.
    const lastWord = respelling.words.at(-1)!;
    if (stopsAtOperand && isOperand(lastWord)) break;
    words[scanner.optind] = lastWord;
    do scanner.getNextOpt();
    while (scanner.nextchar);
  }
  return slots.flat();
}
