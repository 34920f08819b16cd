// Says what an option, an operand or a command is for.
import { leavesDefaultToSchema, takesValue, type CommandNode, type Parameter } from "../model.js";
import { describedDefaultOf, isSchema, schemaFactsOf } from "../schema/index.js";
import { fill, type Texts } from "../texts.js";
import { describeConstraint } from "../values.js";
import { isIndented } from "./layout.js";
import { showValue } from "./value.js";

/** Gives the declared `help`, or else the usual one of `--help` and its like, or else a schema's. */
export function helpText({ help, type, text }: Parameter, texts: Texts): string {
  if (help !== undefined) return help;
  if (text !== undefined) return "";
  if (type === "help") return texts.helpOption;
  if (type === "version") return texts.versionOption;
  if (type === "completion") return texts.completionOption;
  return schemaFactsOf(type).description ?? "";
}

/** Gives the words for the default, or "" if there is none to show. */
function defaultText(parameter: Parameter): string {
  const { type, defaultHelp, secret, separator } = parameter;
  if (defaultHelp !== undefined) return defaultHelp || "";
  if (secret) return "";
  const asksSchema = isSchema(type) && leavesDefaultToSchema(parameter);
  const value = asksSchema ? describedDefaultOf(type) : parameter.default;
  // A default of null means "no value", which is not something that a user could type.
  return value === null ? "" : showValue(value, separator);
}

/** Lists the facts that stand in parentheses after the help, such as "default: 6". */
function notesOn(parameter: Parameter, texts: Texts): string[] {
  const { isOperand, secret, required, multiple, implied, env } = parameter;
  const notes: string[] = [];
  const noteValue = (template: string, value: string) => {
    if (value !== "") notes.push(fill(template, { value }));
  };

  notes.push(describeConstraint(parameter, texts) ?? "");
  // The usage line already shows whether an operand is required or repeatable.
  if (required && !isOperand) notes.push(texts.required);
  if (multiple && !isOperand) notes.push(texts.repeatable);
  if (takesValue(parameter) && !secret) noteValue(texts.implied, showValue(implied));
  noteValue(texts.default, defaultText(parameter));
  if (env) notes.push(fill(texts.env, { name: env }));
  return notes.filter((note) => note !== "");
}

/** Gives the text of a parameter's row in the help. */
export function describeParameter(parameter: Parameter, texts: Texts): string {
  const help = helpText(parameter, texts);
  const notes = notesOn(parameter, texts).join("; ");
  if (notes === "") return help;
  return help === "" ? `(${notes})` : `${help} (${notes})`;
}

/** A sentence cannot end in a comma or in one of these words. */
const unfinishedEnd = /(,|\b(a|an|the|and|or|of|to|for|from|with|in|into|on|by|as|at|than|that))$/;

/** A line of this length was probably broken only because it was full. */
const fullLineLength = 60;

/** Tells whether the break between two lines of a description falls in the middle of a sentence. */
function continuesSentence(line: string, nextLine: string): boolean {
  const endsSentence = /[.!?:。！？：]["')]?$/.test(line);
  const isNextBlankOrListItem = /^\s*([*•-]\s|$)/.test(nextLine);
  if (endsSentence || isNextBlankOrListItem) return false;
  if (unfinishedEnd.test(line)) return true;
  // A summary often has no full stop. Then only a capital or an indent shows that it has ended.
  if (isIndented(nextLine)) return false;
  const first = nextLine[0]!;
  const couldBeMidSentence = /[\w("`]|[^ -~]/.test(first) && first === first.toLowerCase();
  return couldBeMidSentence || line.length >= fullLineLength;
}

/** Gives the first line of a description, and the rest of its sentence if that runs on. */
export function summaryOf({ description = "" }: Pick<CommandNode, "description">): string {
  const [firstLine, ...lines] = description.trimStart().split("\n");
  const taken = [firstLine!.trim()];
  for (const line of lines) {
    if (!continuesSentence(taken.at(-1)!, line)) break;
    const [untilSentenceEnd] = line.trim().split(/(?<=[.!?]) +(?=[A-Z])/);
    taken.push(untilSentenceEnd!);
  }
  return taken.join(" ");
}
