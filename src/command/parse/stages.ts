// The stages that a command line passes through, in order.
import { displayName, type CommandNode, type Parameter } from "../model.js";
import type { Failure, Ok } from "../types.js";
import { assignOperands, assignOptions, type Assignment } from "./assign.js";
import { failureFrom } from "./failure.js";
import type { Line } from "./line.js";
import { convertText, resolve, type Resolution } from "./resolve.js";
import { resultOf } from "./result.js";
import { checkCount, checkRules, missingCommand, runChecks } from "./rules.js";
import { Scan } from "./scan.js";

/** A line that asks for a text, such as the help, in place of a result. */
export interface TextRequest {
  kind: "request";
  node: CommandNode;
  /** The option that asks. There is none when the `help` command asks. */
  option?: Parameter;
  /** The option's value: the shell, for an option of the type "completion". */
  value?: unknown;
}

/**
 * Reads a line. A user's mistake is returned as a `Failure`. A programmer's fault is thrown, and so
 * is an ordinary error from `check` or `defaultFrom`.
 */
export function parseLine(root: CommandNode, line: Line): Ok | TextRequest | Failure {
  const scan = new Scan(root, line);
  let result: Ok | undefined;
  try {
    // 1. Scan: sort the words into subcommands, occurrences of options, and operands.
    scan.readAll();
    const request = textRequestOf(scan);
    if (request) return request;
    const node = finalCommandOf(scan);

    // 2. Assign each parameter its words, and 3. resolve those words to its value. How often it was
    // given is checked at once, so that mistakes are reported in the order of the declaration.
    const options = assignOptions(scan, line.env).map((one) => resolveAndCount(node, one));
    const operands = assignOperands(scan).map((one) => resolveAndCount(node, one));

    // 4. Check the declared rules between options, and then call the programmer's `check`.
    checkRules(node, options);
    result = resultOf(scan, options, operands);
    runChecks(node, result);
    return result;
  } catch (error) {
    // 5. Report: any stage may throw a mistake, which is phrased here with its secrets hidden.
    return failureFrom(error, scan.node, line, result);
  }
}

function resolveAndCount(node: CommandNode, assignment: Assignment): Resolution {
  const resolution = resolve(assignment, node.program.texts);
  checkCount(resolution, node.program.texts);
  return resolution;
}

function textRequestOf({ node, wantsHelp, textOption }: Scan): TextRequest | undefined {
  if (wantsHelp) return { kind: "request", node };
  if (!textOption) return undefined;
  const { parameter, values } = textOption;
  const subject = { parameter, name: displayName(parameter) };
  const value = values[0] && convertText(subject, values[0], node.program.texts);
  return { kind: "request", node, option: parameter, value };
}

/** Finds the command that the line is for, which is a default command if none was named. */
function finalCommandOf(scan: Scan): CommandNode {
  while (scan.defaultCommand) scan.enter(scan.defaultCommand);
  const { node } = scan;
  if (node.commands.size === 0 || node.run) return node;
  // A parent's operands stand before the subcommand, so a missing one is reported first.
  for (const assignment of assignOperands(scan)) resolveAndCount(node, assignment);
  throw missingCommand(node);
}
