// The third stage: turns the words that a parameter was assigned into its value.
import { copyValue } from "../copy.js";
import { checkSynchronous } from "../fault.js";
import { leavesDefaultToSchema, takesValue, type Parameter } from "../model.js";
import { defaultOf, isSchema } from "../schema/index.js";
import type { Texts } from "../texts.js";
import type { ValueSource } from "../types.js";
import { convert } from "../values.js";
import type { Assignment } from "./assign.js";
import type { UserText } from "./line.js";
import { DefaultMistake, ValueMistake, type NamedParameter } from "./mistake.js";
import type { Occurrence } from "./scan.js";

export interface Resolution extends NamedParameter {
  source: ValueSource;
  /** The value for the result. */
  value: unknown;
  /** What each occurrence contributed: one element, or any number if it has a separator. */
  contributions: Map<Occurrence, unknown[]>;
}

export function convertText(subject: NamedParameter, value: UserText, texts: Texts): unknown {
  const conversion = convert(subject.parameter, value.text, texts);
  if ("reason" in conversion) throw new ValueMistake(subject, value, conversion.reason);
  return conversion.value;
}

/** With a separator, an empty word is an empty list, so that `--tags=` clears a default. */
function piecesOf(text: string, { separator }: Parameter): string[] {
  if (!separator) return [text];
  return text === "" ? [] : text.split(separator);
}

function contributionOf(subject: NamedParameter, occurrence: Occurrence, texts: Texts): unknown[] {
  const { parameter, values, isNegated } = occurrence;
  // The values of an option with `arity` stay together, as one element.
  if (parameter.arity) return [values.map((value) => convertText(subject, value, texts))];
  if (values.length === 0) {
    return [takesValue(parameter) ? copyValue(parameter.implied) : !isNegated];
  }
  const { text, word } = values[0]!;
  return piecesOf(text, parameter).map((piece) =>
    convertText(subject, { text: piece, word }, texts),
  );
}

/** Makes one value of all that the occurrences contributed, which may be nothing. */
function combine({ multiple, type }: Parameter, elements: unknown[]): unknown {
  if (multiple) return elements;
  // A count's elements are `true` from the line, or one number from a variable.
  if (type === "count") return elements.reduce<number>((sum, one) => sum + Number(one), 0);
  if (type === "flag") return elements.at(-1) ?? false;
  return elements.at(-1);
}

function defaultValueOf(subject: NamedParameter): unknown {
  const { parameter } = subject;
  const { key, type, defaultFrom } = parameter;
  if (parameter.default !== undefined) return copyValue(parameter.default);
  if (defaultFrom) return checkSynchronous(`the defaultFrom of ${key}`, parameter.defaultFrom!());
  if (!isSchema(type) || !leavesDefaultToSchema(parameter)) return undefined;
  const found = defaultOf(type);
  if ("reason" in found) throw new DefaultMistake(subject, found.reason);
  return found.value;
}

export function resolve(assignment: Assignment, texts: Texts): Resolution {
  const { parameter, name, source, occurrences } = assignment;
  const contributions = new Map(
    occurrences.map((occurrence) => [occurrence, contributionOf(assignment, occurrence, texts)]),
  );
  const defaultValue = source === "absent" ? defaultValueOf(assignment) : undefined;
  if (defaultValue !== undefined) {
    return { parameter, name, source: "default", value: defaultValue, contributions };
  }
  const value = combine(parameter, [...contributions.values()].flat());
  return { parameter, name, source, value, contributions };
}
