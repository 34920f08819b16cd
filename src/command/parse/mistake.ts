// A user's mistake, from where it is found to the result that reports it.
import { displayName, type Parameter, type CommandNode } from "../model.js";
import { fill } from "../texts.js";
import type { Failure } from "../types.js";

interface About {
  parameter?: Parameter | undefined;
  option?: string;
  suggestion?: string | undefined;
}

/** Thrown to end a parse. */
export class Mistake {
  constructor(
    readonly node: CommandNode,
    readonly code: Failure["code"],
    readonly text: string,
    readonly about: About = {},
  ) {}
}

const usageMark = Symbol.for("getopt-long.UsageError");

/**
 * Thrown by `run`, `check` or `defaultFrom`, it is reported like any other mistake on the line.
 *
 * @example
 * run({ operands }) {
 *   if (!existsSync(operands.file)) throw new UsageError(`no such file: ${operands.file}`);
 * }
 */
export class UsageError extends Error {
  // The bundle shortens its names.
  static override name = "UsageError";
  override name = "UsageError";
}
Object.defineProperty(UsageError.prototype, usageMark, { value: true });

/** True also for one from the package's other module format. */
export function isUsageError(error: unknown): error is UsageError {
  return error instanceof Error && usageMark in error;
}

const escapes: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Escapes the control characters that `input` has, and leaves the programmer's own alone. */
function escapeFrom(input: string, text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (char) => {
    if (!input.includes(char)) return char;
    return escapes[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}

/** `input` is every word and variable that came from the user. */
export function failureOf({ node, code, text, about }: Mistake, input: readonly string[]): Failure {
  const { parameter, option = null, suggestion = null } = about;
  const hint =
    suggestion === null ? "" : `\n${fill(node.program.texts.suggestion, { suggestion })}`;
  return {
    kind: "error",
    code,
    message: `${node.name}: ${escapeFrom(input.join(""), text)}${hint}`,
    command: node.path,
    option: parameter && !parameter.isOperand ? displayName(parameter) : option,
    operand: parameter?.isOperand ? parameter.key : null,
    suggestion,
  };
}
