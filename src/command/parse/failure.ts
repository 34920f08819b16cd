// The last stage of a line that fails: turns what was thrown into the result that reports it.
import { displayName, type CommandNode } from "../model.js";
import { backslashed, fill } from "../texts.js";
import type { Failure, Ok } from "../types.js";
import type { Line } from "./line.js";
import {
  DefaultMistake,
  isMistake,
  TemplateMistake,
  OptionMistake,
  ValueMistake,
  type Mistake,
} from "./mistake.js";
import { Secrets } from "./secrets.js";
import { isUsageError, type UsageError } from "./usage-error.js";
import {
  phraseDefaultMistake,
  phraseTemplateMistake,
  phraseOptionMistake,
  phraseValueMistake,
  type Wording,
} from "./wording.js";

// oxlint-disable-next-line no-control-regex
const controlCharacters = /[\0-\x1f\x7f-\x9f]/g;

/**
 * Escapes the control characters that occur in the user's input, since they could drive the
 * terminal. Any others are the programmer's own, such as colours, and stay.
 */
function escapeInput(text: string, node: CommandNode, { words, env }: Line): string {
  const variables = node.options.map((option) => (option.env ? env(option.env) : undefined));
  const inInput = new Set([...words, ...variables].join("").match(controlCharacters));
  return text.replace(controlCharacters, (one) => (inInput.has(one) ? backslashed(one) : one));
}

function wordingOf(mistake: Mistake | UsageError, node: CommandNode, secrets: Secrets): Wording {
  const { texts } = node.program;
  if (mistake instanceof TemplateMistake) return phraseTemplateMistake(mistake, secrets);
  if (mistake instanceof OptionMistake) return phraseOptionMistake(mistake, node, secrets);
  if (mistake instanceof ValueMistake) return phraseValueMistake(mistake, texts, secrets);
  if (mistake instanceof DefaultMistake) return phraseDefaultMistake(mistake, texts, secrets);
  return { code: "check", text: secrets.maskIn(mistake.message) };
}

/**
 * Makes the failure for a mistake or a UsageError. Any other error is a bug, and is thrown on.
 *
 * @param node The command that the line had reached.
 * @param result The line's result, if the error came after that was built.
 */
export function failureFrom(error: unknown, node: CommandNode, line: Line, result?: Ok): Failure {
  if (!isMistake(error) && !isUsageError(error)) throw error;
  const wording = wordingOf(error, node, new Secrets(node, line, result));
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
