// Runs a line as the program: with tab.ts, the only part that prints or exits.
import { refuse } from "../core/index.js";
import { codeOf, exit, print, writeToStderr } from "../host/index.js";
import { automaticOptions, displayName, type CommandNode } from "./model.js";
import { lineOf, outcomeOf } from "./outcome.js";
import { answerAnyTab } from "./complete/index.js";
import { fill } from "./texts.js";
import type { Context, Failure, Ok } from "./types.js";

export function nodeAt(root: CommandNode, path: string): CommandNode {
  const descend = (node: CommandNode, name: string) =>
    node.commands.get(name) ?? refuse("command", `a declared command, not "${path}"`);
  return path.split(" ").filter(Boolean).reduce(descend, root);
}

function failAndExit(root: CommandNode, { command, message }: Failure): never {
  const { texts, errorStatus = 2 } = root.program;
  const node = nodeAt(root, command);
  const helper = [...automaticOptions(node), ...node.options].find(
    ({ type, text }) => type === "help" && text === undefined,
  );
  const advice = fill(texts.tryHelp, {
    command: node.name,
    option: helper ? displayName(helper) : "--help",
  });
  writeToStderr(`${message}\n${advice}\n`);
  exit(errorStatus);
}

function showAndExit({ name, program }: CommandNode, text: string): never {
  const error = print(text);
  // A reader that closes the pipe has read enough.
  if (!error || codeOf(error) === "EPIPE") exit(0);
  writeToStderr(`${name}: ${fill(program.texts.writeError, { reason: error.message })}\n`);
  exit(1);
}

export function main(
  root: CommandNode,
  argv: readonly string[],
  context: Context,
): Ok | Promise<Ok> {
  const line = lineOf(argv, context);
  answerAnyTab(root, line.env);
  const outcome = outcomeOf(root, line, context);
  if (outcome.kind === "error") failAndExit(root, outcome);
  if (outcome.kind !== "ok") showAndExit(root, outcome.text);

  const report = (error: unknown) => failAndExit(root, line.report(error));
  try {
    const { run } = nodeAt(root, outcome.command);
    const returned = run?.(outcome) as PromiseLike<unknown> | undefined;
    if (typeof returned?.then !== "function") return outcome;
    return Promise.resolve(returned).then(() => outcome, report);
  } catch (error) {
    return report(error);
  }
}
