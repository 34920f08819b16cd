// Puts each kind of mistake into words. The user's text gets into them only through `Secrets`.
import { glibcMessage, longNameOf, type GetOptError } from "../../core/index.js";
import { choicesOf, type CommandNode, type Parameter } from "../model.js";
import { isVisible, optionTableOf } from "../option-table.js";
import { suggest } from "../suggest.js";
import { fill, quoteAll, type Texts } from "../texts.js";
import type { Failure } from "../types.js";
import { hasCustomType } from "../values.js";
import { wholeWord } from "./line.js";
import { mask } from "./mask.js";
import type { DefaultMistake, TemplateMistake, OptionMistake, ValueMistake } from "./mistake.js";
import type { Secrets } from "./secrets.js";
import { withoutPrefix } from "./word.js";

/** A mistake in words, before the program's name is put in front. */
export interface Wording {
  code: Failure["code"];
  text: string;
  /** The declared option or operand concerned. */
  parameter?: Parameter | undefined;
  /** The option as it was typed, where it is not one declared option. */
  typedOption?: string;
  suggestion?: string | undefined;
}

export function phraseTemplateMistake(mistake: TemplateMistake, secrets: Secrets): Wording {
  const { code, template, fields } = mistake;
  const { parameter, quoted, alternatives = [] } = mistake.details;
  if (!quoted) return { code, text: fill(template, fields), parameter };
  const value = parameter?.secret ? mask : secrets.show(quoted);
  // A suggestion would tell what a hidden word is like.
  const suggestion = value === quoted.text ? suggest(value, alternatives) : undefined;
  return { code, text: fill(template, { ...fields, value }), parameter, suggestion };
}

export function phraseValueMistake(mistake: ValueMistake, texts: Texts, secrets: Secrets): Wording {
  const { parameter, name } = mistake.subject;
  const { reason } = mistake;
  const code = "invalid-value";
  const value = secrets.show(mistake.value);
  const isHidden = value !== mistake.value.text;

  // The reason of a function or a schema may quote the value, and a secret's choices are secret.
  if (parameter.secret || (isHidden && hasCustomType(parameter))) {
    const safeReason = typeof parameter.type === "string" ? `: ${reason}` : "";
    return { code, text: fill(texts.invalidSecret, { name }) + safeReason, parameter };
  }
  const suggestion = isHidden ? undefined : suggest(value, choicesOf(parameter) ?? []);
  return { code, text: fill(texts.invalidValue, { name, value, reason }), parameter, suggestion };
}

export function phraseDefaultMistake(
  mistake: DefaultMistake,
  texts: Texts,
  secrets: Secrets,
): Wording {
  const { parameter, name } = mistake.subject;
  const safeReason = parameter.secret ? "" : `: ${secrets.maskIn(mistake.reason)}`;
  const text = fill(texts.invalidDefault, { name }) + safeReason;
  return { code: "invalid-value", text, parameter };
}

/** For each kind of the scanner's errors, the failure's code and the text that can reword it. */
const scannerErrors = {
  unknown: { code: "unknown-option", textKey: "unknownOption" },
  ambiguous: { code: "ambiguous-option", textKey: "ambiguousOption" },
  "missing-argument": { code: "missing-argument", textKey: "missingArgument" },
  "unexpected-argument": { code: "unexpected-argument", textKey: "unexpectedArgument" },
} as const;

/** Uses the program's own text for this kind of error if it has one, and otherwise glibc's. */
function phraseScannerError(
  texts: Texts,
  facts: Omit<GetOptError, "message"> & { typed: string | undefined },
): Pick<Wording, "code" | "text"> {
  const { code, textKey } = scannerErrors[facts.kind];
  const fields = { option: facts.option, candidates: quoteAll(facts.candidates) };
  return { code, text: fill(texts[textKey], fields) || glibcMessage(facts) };
}

/** Cuts the value off an option word. Only the spellings other than GNU's end a name at ":". */
function withoutValue({ program }: CommandNode, word: string): string {
  return program.style && !word.startsWith("--") ? word.split(/[:=]/, 1)[0]! : longNameOf(word);
}

/** Suggests a long option. An unknown letter's whole cluster may be a name that lacks a dash. */
function suggestOption(node: CommandNode, typedOption: string): string | undefined {
  const typedName = withoutPrefix(node.program, typedOption);
  if (typedName.length < 2 || typedName.includes(mask)) return undefined;
  const visible = optionTableOf(node).longopts.filter(isVisible);
  const found = suggest(
    typedName,
    visible.map(({ name }) => name),
  );
  return found === undefined ? undefined : `--${found}`;
}

/** Tells whether the message should name one unknown letter, and not quote the whole word. */
function namesOneLetter({ word, reading, step }: OptionMistake, secrets: Secrets): boolean {
  if (!step.isLetterError) return false;
  const { option } = step.error!;
  // The letters of `/nope` were never read as a cluster; the word as a whole fits nothing.
  if (reading.isMisspelt && word !== option) return false;
  return secrets.harmlessStartOf(word).includes(option.slice(1), 1);
}

export function phraseOptionMistake(
  mistake: OptionMistake,
  node: CommandNode,
  secrets: Secrets,
): Wording {
  const { texts } = node.program;
  const { word, step } = mistake;
  const error = step.error!;
  if (error.kind === "missing-argument" || error.kind === "unexpected-argument") {
    const typed = step.isLetterError ? undefined : error.option;
    return {
      ...phraseScannerError(texts, { ...error, typed }),
      parameter: step.names[0]!.parameter,
    };
  }

  const shownOption = withoutValue(node, secrets.show(wholeWord(word)));
  // An option that was not understood may have been meant for a secret one, however unlike it is.
  const shownWord = secrets.exist ? shownOption : word;
  const isOneLetter = namesOneLetter(mistake, secrets);
  const option = isOneLetter ? error.option : shownOption;
  const typed = isOneLetter ? undefined : shownWord;
  const { kind, candidates } = error;
  return {
    ...phraseScannerError(texts, { kind, option, typed, candidates }),
    typedOption: option,
    suggestion: kind === "unknown" ? suggestOption(node, shownOption) : undefined,
  };
}
