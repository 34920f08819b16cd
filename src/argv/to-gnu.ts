import {
  checkArguments,
  checkWords,
  GetOpt,
  isOperand,
  lettersOf,
  orderingOf,
  refuse,
  type GetOptSettings,
  type LongOption,
} from "../core/index.js";
import { Speller, type Prefixes } from "./speller.js";

interface ToGnuSettings extends Pick<GetOptSettings, "longOnly" | "posixlyCorrect"> {
  /** `/output:x`, `-Output x`, or the prefixes of letters and of long names. */
  readonly style: "windows" | "powershell" | Prefixes;
  /** Whether long names match in any case. Defaults to `true` for PowerShell only. */
  readonly ignoreCase?: boolean | undefined;
}

function prefixesOf(style: ToGnuSettings["style"]): Prefixes {
  if (style === "windows") return { short: "/", long: "/" };
  if (style === "powershell") return { short: "-", long: "-" };
  const given = [style?.short, style?.long].filter((prefix) => prefix !== undefined);
  if (given.length > 0 && given.every((prefix) => prefix && typeof prefix === "string"))
    return style;
  refuse("settings.style", '"windows", "powershell", or { short, long } with non-empty prefixes');
}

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
 * toGnu(["tool", "/v", "/output:x"], "v", longopts, { style: "windows" });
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
  const { style, ignoreCase = style === "powershell", longOnly, posixlyCorrect } = settings;
  const letters = lettersOf(optstring);
  const speller = new Speller(letters, longopts ?? [], prefixesOf(style), ignoreCase);
  const stopsAtOperand = orderingOf(optstring, posixlyCorrect) === "stop";

  // The scanner follows each rewrite, in order, so optind never rests on an option's value.
  const g = new GetOpt(words, `-${letters}`, longopts && withOwnCells(longopts), { longOnly });
  g.opterr = 0;
  const result: (string | string[])[] = [...argv];
  while (g.optind < words.length && words[g.optind] !== "--") {
    const spelling = (result[g.optind] = speller.respell(words[g.optind]!));
    if (spelling.length > 1) {
      g.optind++; // An option with its value.
      continue;
    }
    const word = (words[g.optind] = spelling[0]!);
    if (stopsAtOperand && isOperand(word)) break;
    do g.getNextOpt();
    while (g.nextchar);
  }
  return result.flat();
}
