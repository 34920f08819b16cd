// The last stage of a line that fails: turns what was thrown into the result that reports it.
import { displayName, type CommandNode } from "../model.js";
import { fill } from "../texts.js";
import type { Failure, Ok } from "../types.js";
import type { Line } from "./line.js";
import { TemplateMistake, OptionMistake, ValueMistake } from "./mistake.js";
import { Secrets } from "./secrets.js";
import { isUsageError } from "./usage-error.js";
import {
  phraseTemplateMistake,
  phraseOptionMistake,
  phraseValueMistake,
  type Wording,
} from "./wording.js";

// oxlint-disable-next-line no-control-regex
const controlCharacters = /[\0-\x1f\x7f-\x9f]/g;
const shortEscapes: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/**
 * Escapes the control characters that occur in the user's input, since they could drive the
 * terminal. Any others are the programmer's own, such as colours, and stay.
 */
function escapeInput(text: string, node: CommandNode, { words, env }: Line): string {
  const variables = node.options.map((option) => (option.env ? env(option.env) : undefined));
  const inInput = new Set([...words, ...variables].join("").match(controlCharacters));
  return text.replace(controlCharacters, (character) => {
    if (!inInput.has(character)) return character;
    const hex = character.charCodeAt(0).toString(16).padStart(2, "0");
    return shortEscapes[character] ?? `\\x${hex}`;
  });
}

function wordingOf(error: unknown, node: CommandNode, secrets: Secrets): Wording | undefined {
  if (error instanceof TemplateMistake) return phraseTemplateMistake(error, secrets);
  if (error instanceof OptionMistake) return phraseOptionMistake(error, node, secrets);
  if (error instanceof ValueMistake) return phraseValueMistake(error, node.program.texts, secrets);
  if (isUsageError(error)) return { code: "check", text: secrets.maskIn(error.message) };
  return undefined;
}

/**
 * Makes the failure for a mistake or a UsageError. Any other error is a bug, and is thrown on.
 *
 * @param node The command that the line had reached.
 * @param result The line's result, if the error came after that was built.
 */
export function failureFrom(error: unknown, node: CommandNode, line: Line, result?: Ok): Failure {
  const wording = wordingOf(error, node, new Secrets(node, line, result));
  if (!wording) throw error;
  const { code, text, parameter, typedOption = null, suggestion = null } = wording;

  let message = `${node.name}: ${escapeInput(text, node, line)}`;
  if (suggestion !== null) message += `\n${fill(node.program.texts.suggestion, { suggestion })}`;
  return {
    kind: "error",
    code,
    message,
    command: node.path,
    option: parameter && !parameter.isOperand ? displayName(parameter) : typedOption,
    operand: parameter?.isOperand ? parameter.key : null,
    suggestion,
  };
}
