// Runs a line as the program: prints a text or a failure and exits, or calls the command's `run`.
import { exit, isClosedPipe, print, writeToStderr } from "../host/index.js";
import { answerAnyTab } from "./complete/index.js";
import { refuseField } from "./fault.js";
import type { CommandNode } from "./model.js";
import { optionTableOf, type OptionName } from "./option-table.js";
import { lineOf, outcomeOf } from "./outcome.js";
import { failureFrom } from "./parse/index.js";
import { fill } from "./texts.js";
import type { Context, Failure, Ok } from "./types.js";

/** Finds the command at a path such as `"remote add"`. */
export function commandAt(root: CommandNode, path: string): CommandNode {
  let node = root;
  for (const name of path.split(" ").filter(Boolean)) {
    node = node.commands.get(name) ?? refuseField("command", `a declared command, not "${path}"`);
  }
  return node;
}

function showsUsualHelp({ parameter }: OptionName): boolean {
  return parameter.type === "help" && parameter.text === undefined;
}

/** Finds the word that asks this command for its help, since a program may rename `--help`. */
function helpOptionAt(node: CommandNode): string {
  const { longopts, letters } = optionTableOf(node);
  const longNames = longopts.filter(showsUsualHelp).map(({ name }) => `--${name}`);
  if (longNames.includes("--help")) return "--help";
  const letter = [...letters.values()].find(showsUsualHelp);
  return longNames[0] ?? (letter ? `-${letter.name}` : "--help");
}

function failAndExit(root: CommandNode, { command, message }: Failure): never {
  const { texts, errorStatus } = root.program;
  const node = commandAt(root, command);
  const advice = fill(texts.tryHelp, { command: node.name, option: helpOptionAt(node) });
  writeToStderr(`${message}\n${advice}\n`);
  exit(errorStatus);
}

function showAndExit({ name, program }: CommandNode, text: string): never {
  const error = print(text);
  // A reader that closes the pipe early, as `head` does, has read all that it wants.
  if (!error || isClosedPipe(error)) exit(0);
  writeToStderr(`${name}: ${fill(program.texts.writeError, { reason: error.message })}\n`);
  exit(1);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

export function main(
  root: CommandNode,
  argv: readonly string[],
  context: Context,
): Ok | Promise<Ok> {
  const line = lineOf(argv, context);
  answerAnyTab(root, line);
  const outcome = outcomeOf(root, line, context);
  if (outcome.kind === "error") failAndExit(root, outcome);
  if (outcome.kind !== "ok") showAndExit(root, outcome.text);

  const node = commandAt(root, outcome.command);
  const { run } = node;
  const reportAndExit = (error: unknown) =>
    failAndExit(root, failureFrom(error, node, line, outcome));
  try {
    const returned = run?.(outcome);
    if (!isThenable(returned)) return outcome;
    return Promise.resolve(returned).then(() => outcome, reportAndExit);
  } catch (error) {
    return reportAndExit(error);
  }
}
