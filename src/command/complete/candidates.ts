// Decides what Tab offers at a cursor: subcommands, options, values and paths.
import { hasHelpCommand, isNumeric } from "../model.js";
import type { CommandNode, Parameter } from "../model.js";
import type { OptionName, OptionTable } from "../option-table.js";
import type { Cursor } from "../parse/index.js";
import { helpText, summaryOf } from "../show/index.js";
import { shownChoicesOf } from "../values.js";
import type { Candidate, Offer, PathRequest } from "./offer.js";

/** Lists the subcommands. An alias is listed only if its command's name does not start with `typed`. */
function commandNames(node: CommandNode, typed: string): Candidate[] {
  // No subcommand's name starts with a dash, so their declarations need not be looked at.
  if (typed.startsWith("-")) return [];
  const names: Candidate[] = [];
  for (const [name, command] of node.commands) {
    const isNeedlessAlias = name !== command.key && command.key.startsWith(typed);
    if (!command.hidden && !isNeedlessAlias) names.push({ word: name, help: summaryOf(command) });
  }
  if (hasHelpCommand(node)) names.push({ word: "help", help: node.program.texts.helpCommand });
  return names;
}

/** Finds the prefix of long options, such as "--" or "/", that the user has begun to type. */
function longPrefixIn(typed: string, { program }: CommandNode): string | undefined {
  if (typed === "") return undefined;
  const prefixes = ["--", program.style?.long, program.spelling?.longOnly ? "-" : undefined];
  return prefixes.find(
    (prefix) => prefix && (typed.startsWith(prefix) || prefix.startsWith(typed)),
  );
}

/** Lists the long options. A letter is listed if its option has no long name, or if it is typed. */
function optionNames({ node, letters, longopts }: OptionTable, typed: string): Candidate[] {
  const spell = (prefix: string, names: OptionName[]) =>
    names
      .filter(({ parameter }) => !parameter.hidden)
      .map(({ name, parameter }) => ({
        word: prefix + name,
        help: helpText(parameter, node.program.texts),
      }));
  const wantedLetters = [...letters.values()].filter(
    ({ name, parameter }) =>
      typed === `-${name}` || (typed === "-" && parameter.longNames.length === 0),
  );
  const longPrefix = longPrefixIn(typed, node);
  return [...(longPrefix ? spell(longPrefix, longopts) : []), ...spell("-", wantedLetters)];
}

function parametersAt({ slots }: Cursor): Parameter[] {
  return slots.map(({ parameter }) => parameter);
}

/** Lists the values that the parameter's type spells out. */
function declaredValues(parameter: Parameter): readonly string[] {
  if (parameter.secret || parameter.complete) return [];
  if (parameter.type === "boolean") return ["true", "false"];
  return shownChoicesOf(parameter) ?? [];
}

/** A string could be a file's name, and so could the text that a function or a schema converts. */
function takesAnyText(parameter: Parameter): boolean {
  return !isNumeric(parameter) && parameter.type !== "boolean" && !shownChoicesOf(parameter);
}

/** Tells whether the word is the start of an option, as `--ver` and a lone `-` are. */
function isStartOfOption({ prefix, isMisread }: Cursor): boolean {
  // The scan takes a lone "-" for an operand, so it is asked about "--", which that may grow into.
  return isMisread(prefix === "-" ? "--" : prefix);
}

/** A value with no `complete` falls back to files, but only if no candidate starts as typed. */
function pathKindAt(cursor: Cursor, hasMatch: boolean): PathRequest["kind"] | undefined {
  if (isStartOfOption(cursor)) return undefined;
  const parameters = parametersAt(cursor).filter(({ secret }) => !secret);
  const fallsBack = (parameter: Parameter) => !parameter.complete && takesAnyText(parameter);
  if (!hasMatch && parameters.some(fallsBack)) return "file";
  if (parameters.some(({ complete }) => complete === "file")) return "file";
  if (parameters.some(({ complete }) => complete === "directory")) return "directory";
  return undefined;
}

/** `typed` is the cursor's word, and `customValues` are what the `complete` functions gave. */
export function offerAt(cursor: Cursor, typed: string, customValues: string[]): Offer {
  const { prefix } = cursor;
  const head = typed.slice(0, typed.length - prefix.length);
  const values = [...parametersAt(cursor).flatMap(declaredValues), ...customValues].filter(
    (value) => !cursor.isMisread(value),
  );
  const all = [
    ...cursor.parents.flatMap((node) => commandNames(node, typed)),
    ...cursor.optionTables.flatMap((table) => optionNames(table, typed)),
    ...values.map((value) => ({ word: head + value })),
  ];
  // A NUL would end the reply's field, and no argument can hold one.
  const usable = all.filter(({ word }) => word && word.startsWith(head) && !word.includes("\0"));
  const candidates = [...new Map(usable.map((one) => [one.word, one])).values()];
  const matches = candidates.filter(({ word }) => word.startsWith(typed));
  const kind = pathKindAt(cursor, matches.length > 0);
  // A reply repeats the start of a path, and a head that has the earlier values of a list. Either
  // could be a secret. Finding that out needs every subcommand, so it is asked last.
  const repeatsUserText = kind || parametersAt(cursor).some(({ separator }) => separator);
  if (repeatsUserText && cursor.holdsSecret()) return { head: "", candidates: head ? [] : matches };
  return { head, candidates, paths: kind && { kind, prefix } };
}
