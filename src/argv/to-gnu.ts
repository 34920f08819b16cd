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

/** The same table, with stand-ins for the caller's flag cells. */
function withOwnCells(table: readonly LongOption[]): LongOption[] {
  const cells = new Map(table.map(({ flag }) => [flag, flag && { value: 0 }]));
  return table.map((entry) => ({ ...entry, flag: cells.get(entry.flag) }));
}

/**
 * A copy of `argv` with other spellings of the declared options rewritten to GNU's. Values, paths
 * and the words after `--` stay as they are. Give it the settings that the scan will have.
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

  // The scanner follows each rewrite, in order, so optind never rests on an option's value.
  const g = new GetOpt(words, `-${letters}`, longopts && withOwnCells(longopts), { longOnly });
  g.opterr = 0;
  const result: (string | string[])[] = [...argv];
  while (g.optind < words.length && words[g.optind] !== "--") {
    const spelling = speller.respell(words[g.optind]!, words[g.optind + 1]);
    if (spelling.tookNext) result[g.optind++] = [];
    result[g.optind] = spelling.words;
    if (spelling.endsInValue) {
      g.optind++;
      continue;
    }
    const word = (words[g.optind] = spelling.words.at(-1)!);
    if (stopsAtOperand && isOperand(word)) break;
    do g.getNextOpt();
    while (g.nextchar);
  }
  return result.flat();
}
