// Steps a GetOpt through one word. This changes nothing, so a word can be tried against several
// commands before the scan decides what becomes of it.
import { Speller, type Style } from "../../argv/index.js";
import { GetOpt, isOperand, longNameOf, type GetOptError } from "../../core/index.js";
import type { CommandNode, ProgramSettings } from "../model.js";
import { isVisible, optionTableOf, type OptionName, type OptionTable } from "../option-table.js";

/** What one call of the scanner found. A cluster such as `-vq` takes a call for each letter. */
export interface ScannerStep {
  /** The name that matched; none if it is unknown; every candidate if it is ambiguous. */
  names: OptionName[];
  optarg: string | null;
  error: GetOptError | null;
  /** Whether `error` is about a letter, and not about a long name. */
  isLetterError: boolean;
}

export interface WordReading {
  steps: ScannerStep[];
  /** Whether the option's value is the next word. */
  tookNext: boolean;
  /** Whether every step matched a declared name, even if ambiguously or with a wrong argument. */
  isDeclared: boolean;
  /** Whether the word has a prefix of the program's `spelling`, but fits no option. */
  isMisspelt: boolean;
}

export interface ReadingRules {
  /** The spelling that is accepted besides GNU's. */
  style: Style | undefined;
  longOnly: boolean;
  /** Which long names may be abbreviated. Under "visible first", a hidden one causes no ambiguity. */
  abbreviations: "none" | "visible first" | "all alike";
}

export function readingRulesAt({ program, unknownOptions }: CommandNode): ReadingRules {
  // Unknown options are meant for another program, whose `--verb` must not pass for `--verbose`.
  const mayAbbreviate = program.abbreviations !== false && unknownOptions === "error";
  return {
    style: program.style,
    longOnly: program.spelling?.longOnly ?? false,
    abbreviations: mayAbbreviate ? "visible first" : "none",
  };
}

/** Takes the dashes, or the longest prefix of the program's spelling, off an option word. */
export function withoutPrefix({ style }: ProgramSettings, word: string): string {
  const prefixes = [/^-*/.exec(word)![0], style?.short ?? "", style?.long ?? ""];
  const lengths = prefixes.map((prefix) => (word.startsWith(prefix) ? prefix.length : 0));
  return word.slice(Math.max(...lengths));
}

/** getopt always accepts abbreviations. To forbid them, it is shown only the names typed in full. */
function namesTypedInFull({ node, acceptedLongopts }: OptionTable, word: string): OptionName[] {
  const text = withoutPrefix(node.program, word).toLowerCase();
  // GNU's spelling ends a name at "=". The others end it at ":" too, and write --help as "?".
  const typed = [longNameOf(text), text.split(/[:=]/, 1)[0], text === "?" ? "help" : undefined];
  return acceptedLongopts.filter(({ name }) => typed.includes(name.toLowerCase()));
}

function nextStep(scanner: GetOpt, table: OptionTable, longopts: OptionName[]): ScannerStep {
  const letter = scanner.getNextOpt() as string;
  const { error, optarg, optopt, longindex } = scanner;
  if (!error) {
    const name = longindex >= 0 ? longopts[longindex]! : table.letters.get(letter)!;
    return { names: [name], optarg, error, isLetterError: false };
  }
  const isLetterError = typeof optopt === "string" && error.option === `-${optopt}`;
  return { names: namesInError(table, error, isLetterError), optarg: null, error, isLetterError };
}

function namesInError(table: OptionTable, error: GetOptError, isLetter: boolean): OptionName[] {
  if (error.kind === "unknown") return [];
  const options = error.kind === "ambiguous" ? error.candidates : [error.option];
  const namesOfKind = isLetter ? table.letters : table.longNames;
  return options.map((option) => namesOfKind.get(option.replace(/^--?/, ""))!);
}

/** Reads the word as if `longopts` were all of the table's long names. */
function readWithNames(
  longopts: OptionName[],
  table: OptionTable,
  word: string,
  next: string | undefined,
  { style, longOnly }: ReadingRules,
): WordReading | undefined {
  const respelling = style && new Speller(table.optstring, longopts, style).respell(word, next);
  const gnuWords = respelling?.words ?? [word];
  if (isOperand(gnuWords[0]!)) return undefined;
  const argv = ["", ...gnuWords];
  const nextIndex = argv.length;
  if (next !== undefined && !respelling?.tookNext) argv.push(next);

  // The optstring's "-" keeps the words in their order, and its ":" keeps the scanner silent.
  const scanner: GetOpt = new GetOpt(argv, `-:${table.optstring}`, longopts, { longOnly });
  const steps: ScannerStep[] = [];
  while (scanner.optind < nextIndex) steps.push(nextStep(scanner, table, longopts));
  return {
    steps,
    tookNext: respelling?.tookNext === true || scanner.optind > nextIndex,
    isDeclared: steps.every(({ names }) => names.length > 0),
    isMisspelt: respelling?.isMisspelt === true,
  };
}

/**
 * Reads `word` as options of `node`. It gives nothing for an operand, and for `--`.
 *
 * @param next The following word, which an option may consume as its value.
 */
export function readWord(
  node: CommandNode,
  word: string,
  next: string | undefined,
  rules: ReadingRules = readingRulesAt(node),
): WordReading | undefined {
  if (word === "--" || (!rules.style && isOperand(word))) return undefined;
  const table = optionTableOf(node);
  const readWith = (longopts: OptionName[]) => readWithNames(longopts, table, word, next, rules);

  const names =
    rules.abbreviations === "none" ? namesTypedInFull(table, word) : table.acceptedLongopts;
  const reading = readWith(names);
  const isAmbiguous = reading?.steps.some(({ error }) => error?.kind === "ambiguous");
  if (!isAmbiguous || rules.abbreviations === "all alike") return reading;
  return readWith(names.filter(isVisible));
}
