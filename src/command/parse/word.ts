// Steps a GetOpt through one word, and commits to nothing: the line decides what becomes of it.
import { Speller } from "../../argv/index.js";
import { GetOpt, isOperand, type GetOptError } from "../../core/index.js";
import { nearest, type CommandNode } from "../model.js";
import type { OptionName, OptionTable } from "../option-table.js";

export type Call =
  { error: null; spelling: OptionName; optarg: string | null } | { error: GetOptError };

export interface Reading {
  /** In GNU's spelling. */
  word: string;
  calls: Call[];
  /** Whether the next word belongs to it too. */
  tookNext: boolean;
  /** Whether it is wholly made of declared options. */
  isDeclared: boolean;
}

/** Where names must be typed in full, the scanner sees only those that are. */
function reachable({ node, longopts }: OptionTable, word: string): OptionName[] {
  const allowsPrefixes = node.program.abbreviations !== false && !keepsUnknown(node);
  if (allowsPrefixes) return longopts;
  // After any prefix, and before any value. A "?" may stand for help.
  const stems = [/=.*/s, /[:=].*/s].map((value) => word.replace(value, "").toLowerCase());
  if (word.endsWith("?")) stems.push("help");
  return longopts.filter(({ name }) => stems.some((stem) => stem.endsWith(name.toLowerCase())));
}

export function keepsUnknown(node: CommandNode): boolean {
  return nearest(node, "unknownOptions")?.unknownOptions === "operands";
}

/** Gives nothing for `--` and for an operand. */
export function readWord(table: OptionTable, word: string, next?: string): Reading | undefined {
  const { style, spelling } = table.node.program;
  if (word === "--" || (!style && isOperand(word))) return undefined;
  const longopts = reachable(table, word);
  const respelt = style
    ? new Speller(table.optstring, longopts, style).respell(word, next)
    : { words: [word] };
  const { words, tookNext = false } = respelt;
  if (isOperand(words[0]!)) return undefined;

  const argv = next === undefined || tookNext ? ["", ...words] : ["", ...words, next];
  const g: GetOpt = new GetOpt(argv, `-:${table.optstring}`, longopts, {
    longOnly: spelling?.longOnly,
  });
  const calls: Call[] = [];
  while (g.optind <= words.length) {
    const letter = g.getNextOpt() as string;
    const { error, optarg, longindex } = g;
    calls.push(
      error
        ? { error }
        : { error, optarg, spelling: longopts[longindex] ?? table.letters.get(letter)! },
    );
  }
  return {
    word: words[0]!,
    calls,
    tookNext: tookNext || g.optind > words.length + 1,
    isDeclared: calls.every(({ error }) => error?.kind !== "unknown"),
  };
}
