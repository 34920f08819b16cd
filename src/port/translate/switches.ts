// The subject and the labels of a `switch`.
import {
  fitInto,
  int,
  labelsOf,
  promoted,
  type CExpression,
  type CLabel,
  type IntegerType,
  type NodeOf,
} from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import { ScanResults } from "../results.js";
import { caseLine } from "../write/index.js";
import type { Body } from "./body.js";
import { characterType, spellingFor } from "./characters.js";
import { constant, type JsCode } from "./code.js";
import { toInteger } from "./conversions.js";
import { Arithmetic } from "./integers.js";
import { cannot, type CharacterValue } from "./values.js";

/** A longer range of cases is not written out. */
const longestRange = 256n;

export interface SwitchHead {
  subject: string;
  /** The lines for each label. */
  labels: Map<CLabel, string[]>;
}

interface LabelValue {
  value: bigint;
  /** It is undefined inside a range. */
  node: CExpression | undefined;
}

function valuesOf({ unit }: Body, { value, high }: NodeOf<"case">): LabelValue[] {
  const [first, last] = [value, high ?? value].map(
    (node) => (unit.constants.valueOrNone(node) ?? cannot()).value,
  );
  if (!high) return [{ value: first!, node: value }];
  if (last! < first! || last! - first! > longestRange) cannot();
  return Array.from({ length: Number(last! - first!) + 1 }, (_, nth) => ({
    value: first! + BigInt(nth),
    node: undefined,
  }));
}

/** The label as a number of the subject's type, under its name if it has one. */
function numberCode(body: Body, { value, node }: LabelValue, type: IntegerType): JsCode {
  const converted = fitInto(value, promoted(type));
  const own =
    node && converted === value ? body.module.pieces.attempt(() => body.value(node)) : undefined;
  return own?.kind === "integer"
    ? new Arithmetic(body.module).wrapped(own).code
    : constant(converted);
}

/** Whether every label can be spelled as the port holds this character. */
function hasSpellings(subject: CharacterValue, values: LabelValue[]): boolean {
  return values.every(
    ({ value }) => spellingFor(subject, value) && BigInt.asIntN(32, value) === value,
  );
}

/** `found` is the scan whose results the `switch` handles. Its labels then get their options as comments. */
export function switchHead(
  body: Body,
  statement: NodeOf<"switch">,
  found: FoundScan | undefined,
): SwitchHead {
  const { module, narrowings } = body;
  const all = labelsOf(statement);
  // JavaScript has no label inside another statement.
  if (all.some(({ parent }) => parent !== statement.body)) cannot();
  if (all.filter(({ kind }) => kind === "default").length > 1) cannot();
  const values = new Map(
    all.map((label) => [label, label.kind === "case" ? valuesOf(body, label) : []]),
  );
  const given = body.value(statement.subject);
  const isCharacter =
    given.kind === "character" && hasSpellings(given, [...values.values()].flat());
  const subject = isCharacter ? given : new Arithmetic(module).wrapped(toInteger(module, given));

  const results = found && new ScanResults(found.scan);
  function lineFor(one: LabelValue): string {
    const spelling = subject.kind === "character" ? spellingFor(subject, one.value)! : "number";
    const type = subject.kind === "integer" ? subject.type : int;
    const { text } = spelling === "number" ? numberCode(body, one, type) : spelling;
    return caseLine(text, results?.spellings.get(results.labelOf({ value: Number(one.value) })));
  }
  const wideType = isCharacter ? characterType : "number";
  const mayBeExact = subject.code.hasLiteralType || narrowings?.mayBeNarrowed(statement.subject);
  return {
    subject: (mayBeExact ? module.widened(subject.code, wideType) : subject.code).text,
    labels: new Map(
      all.map((label) => [
        label,
        label.kind === "default" ? ["default:"] : values.get(label)!.map(lineFor),
      ]),
    ),
  };
}
