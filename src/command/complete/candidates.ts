// The words that Tab offers. Each starts with the whole word that has been typed.
import { listFolder } from "../../host/index.js";
import { choicesOf, hasHelpCommand, type Parameter, type CommandNode } from "../model.js";
import type { OptionTable } from "../option-table.js";
import type { Cursor, Environment } from "../parse/index.js";
import { helpText, summaryOf } from "../show/index.js";

export interface Candidate {
  word: string;
  help?: string;
}

type Words = string[] | Promise<string[]>;

function optionNames({ node, letters, longopts }: OptionTable, typed: string): Candidate[] {
  const { style, spelling, texts } = node.program;
  const isTyped = (prefix?: string) =>
    prefix && typed && (typed.startsWith(prefix) || prefix.startsWith(typed));
  const prefix = ["--", style?.long, spelling?.longOnly ? "-" : undefined].find(isTyped);
  // A letter is offered where it is all that an option has, or has been typed whole.
  const short = [...letters.values()].filter(
    ({ parameter, name }) => (typed === "-" && !parameter.longNames[0]) || typed === `-${name}`,
  );
  return [...(prefix ? longopts : []), ...short]
    .filter(({ parameter }) => !parameter.hidden)
    .map((one) => ({
      word: (short.includes(one) ? "-" : prefix) + one.name,
      help: helpText(one.parameter, texts),
    }));
}

/** An alias is offered only where its command's name does not fit. */
function commandNames(node: CommandNode, typed: string): Candidate[] {
  const names = [...node.commands]
    .filter(([name, { hidden, word }]) => !hidden && (name === word || !word.startsWith(typed)))
    .map(([word, command]) => ({ word, help: summaryOf(command) }));
  return hasHelpCommand(node)
    ? [...names, { word: "help", help: node.program.texts.helpCommand }]
    : names;
}

/** A folder ends in "/". A leading `~/` or `$NAME/` is looked through, and left as it was typed. */
export function paths(prefix: string, onlyFolders: boolean, env: Environment): string[] {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const real = folder.replace(/^(?:~|\$(\w+))(?=\/)/, (whole, name = "HOME") => env(name) ?? whole);
  const showsDots = prefix[folder.length] === ".";
  return listFolder(real || "./")
    .filter((name) => (showsDots || name[0] !== ".") && (!onlyFolders || name.endsWith("/")))
    .map((name) => folder + name)
    .filter((path) => path.startsWith(prefix));
}

/** Gives no words if the programmer's function fails. */
function ask(complete: (...args: never[]) => unknown, ...args: unknown[]): Words {
  const listOf = (words: unknown) =>
    typeof words === "string" ? [words] : Array.from(words as unknown[], String);
  try {
    const answer = complete(...(args as never[])) as PromiseLike<unknown>;
    if (typeof answer.then !== "function") return listOf(answer);
    return Promise.resolve(answer)
      .then(listOf)
      .catch(() => []);
  } catch {
    return [];
  }
}

function valuesOf(parameter: Parameter, { prefix, optionsSoFar }: Cursor, env: Environment): Words {
  const { complete, secret, type } = parameter;
  if (secret) return [];
  if (typeof complete === "function") return ask(complete, prefix, optionsSoFar());
  if (complete) return paths(prefix, complete === "directory", env);
  return [...(choicesOf(parameter) ?? (type === "boolean" ? ["true", "false"] : []))];
}

/** A promise only if a `complete` function gives one. */
export function candidatesAt(
  cursor: Cursor,
  typed: string,
  env: Environment,
): Candidate[] | Promise<Candidate[]> {
  const head = typed.slice(0, typed.length - cursor.prefix.length);
  const gather = (lists: string[][]) => {
    const all = [
      ...cursor.parents.flatMap((node) => commandNames(node, typed)),
      ...cursor.optionTables.flatMap((table) => optionNames(table, typed)),
      ...lists
        .flat()
        .filter((value) => value.startsWith(cursor.prefix) && !cursor.isMisread(value))
        .map((value) => ({ word: head + value })),
    ];
    const fitting = all.filter(
      ({ word }) => word && word.startsWith(typed) && !word.includes("\0"),
    );
    return [...new Map(fitting.map((one) => [one.word, one])).values()];
  };
  const lists = cursor.parameters.map((parameter) => valuesOf(parameter, cursor, env));
  return lists.every(Array.isArray) ? gather(lists as string[][]) : Promise.all(lists).then(gather);
}
