// Where the cursor stands on a half-typed line. The scan decides, so it is exact.
import { type Parameter, type CommandNode } from "../model.js";
import { operandsAt, shareOut } from "./operands.js";
import { resolve } from "./resolve.js";
import { Scan } from "./scan.js";
import { optionSupplies, type Environment } from "./supplies.js";
import type { OptionTable } from "../option-table.js";

/** What the word under the cursor could be. */
export interface Cursor {
  /** A value of one of these, of which `prefix` is typed. It may follow an option in the same word. */
  parameters: Parameter[];
  prefix: string;
  /** The name of an option in one of these. */
  optionTables: OptionTable[];
  /** The name of a subcommand of one of these. */
  parents: CommandNode[];
  /** Whether a word that is put here would be read as an option. */
  isMisread(word: string): boolean;
  optionsSoFar(): Record<string, unknown>;
}

/** No real word has it. */
const mark = "\0";

/** The operands that could take one more word, however many follow it. */
function nextOperands(scan: Scan): Parameter[] {
  const parameters = operandsAt(scan.node.operands, scan.isAfterDashes);
  const taken = (scan.isAfterDashes ? scan.afterDashes : scan.operands).length;
  const owners = Array.from({ length: parameters.length + 1 }, (_, more) => {
    let end = 0;
    return (
      parameters[
        shareOut(parameters, taken + 1 + more).findIndex((count) => (end += count) > taken)
      ] ?? []
    );
  });
  return [...new Set(owners.flat())];
}

function optionsOf(scan: Scan, env: Environment): Record<string, unknown> {
  const entries = optionSupplies(scan, env).map((supply) => {
    const { defaultFrom: _, ...parameter } = supply.parameter;
    try {
      return [parameter.key, resolve(scan.node, { ...supply, parameter }).value];
    } catch {
      return [parameter.key, undefined];
    }
  });
  return Object.fromEntries(entries);
}

const nothing = { parameters: [], optionTables: [], parents: [], isMisread: () => false };

/** The cursor in an option's value, if that is where a scan put the marked word. */
function inValue(scan: Scan, env: Environment): Cursor | undefined {
  // It is taken off, since the option that is being typed is not yet given.
  const { parameter, words } = scan.occurrences.pop() ?? {};
  const value = Array.isArray(words) ? words.at(-1) : undefined;
  if (!parameter || !value?.endsWith(mark)) return undefined;
  const typed = value.slice(0, -1);
  const prefix = parameter.separator ? typed.split(parameter.separator).at(-1)! : typed;
  return { ...nothing, parameters: [parameter], prefix, optionsSoFar: () => optionsOf(scan, env) };
}

/** The cursor in a word of its own, after all that the scan has read. */
function inNextWord(scan: Scan, prefix: string, env: Environment): Cursor {
  const optionsSoFar = () => optionsOf(scan, env);
  if (scan.isLost) return { ...nothing, prefix, optionsSoFar };
  const [parameters, optionTables, parents]: [Parameter[], OptionTable[], CommandNode[]] = [
    [],
    [],
    [],
  ];
  do {
    if (!scan.isPastOptions && !scan.wantsHelp) optionTables.push(scan.table);
    if (scan.isAtCommand || scan.wantsHelp) parents.push(scan.node);
    else parameters.push(...nextOperands(scan));
  } while (scan.isAtCommand && scan.enterDefaultCommand());
  const isMisread = (word: string) => (word === "--" && !scan.isPastOptions) || scan.isOption(word);
  return { parameters, prefix, optionTables, parents, isMisread, optionsSoFar };
}

export function cursorAt(
  root: CommandNode,
  before: string[],
  word: string,
  env: Environment,
): Cursor {
  const scan = (...last: string[]) =>
    new Scan(root, [...before, ...last], { env, isLenient: true });
  return inValue(scan(word + mark), env) ?? inNextWord(scan(), word, env);
}
