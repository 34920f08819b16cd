// Translates a `switch`.
import {
  fitInto,
  isLabel,
  labelsOf,
  promoted,
  type CLabel,
  type CStatement,
  type IntegerType,
  type NodeOf,
} from "../../c/index.js";
import { longestCaseRange } from "../../find/index.js";
import {
  alwaysJumps,
  js,
  type JsCase,
  type JsExpression,
  type JsLabel,
  type JsStatement,
} from "../../js/index.js";
import { optionLabel } from "../../parser-code.js";
import { ScanResults } from "../../results.js";
import { constantValue } from "../expressions/index.js";
import {
  cannot,
  helper,
  triedOrNone,
  type Body,
  type CharacterValue,
  type IntegerValue,
} from "../model/index.js";
import { integerConstant, spellingFor, toInteger, wrapped } from "../values/index.js";
import type { StatementContext } from "./context.js";
import { hoistedDeclarations } from "./declarations.js";
import { todoFor } from "./unported.js";

const asLetter = helper("asLetter", {
  about: "A printable character as a string, as getopt gives it. Any other number stays as it is.",
  parameters: { code: "number" },
  returns: "string | number",
  body: ["return code >= 32 && code < 127 ? String.fromCharCode(code) : code;"],
});

/** The values of a label in the subject's type. A single one keeps its name. */
function valuesOf(body: Body, label: CLabel, type: IntegerType): IntegerValue[] {
  if (label.kind === "default") return [];
  const [first, last] = [label.value, label.high ?? label.value].map((node) =>
    fitInto(constantValue(body, node).constant!, type),
  );
  const named = label.high
    ? undefined
    : triedOrNone(() => wrapped(toInteger(body.value(label.value))));
  if (named && named.constant === first) return [named];
  if (last! < first! || last! - first! > longestCaseRange)
    cannot("this range of cases is too long to write out; use an if");
  return Array.from({ length: Number(last! - first!) + 1 }, (_, nth) =>
    integerConstant(first! + BigInt(nth), type),
  );
}

/** The subject, and the code for each label's values. Where it can, it has letters as strings. */
function headOf(body: Body, statement: NodeOf<"switch">) {
  const labels = labelsOf(statement);
  if (labels.some(({ parent }) => parent !== statement.body))
    cannot("JavaScript has no case inside another statement; move it out");
  if (labels.filter(({ kind }) => kind === "default").length > 1)
    cannot("the switch has two defaults");
  const given = body.value(statement.subject);
  const number = wrapped(toInteger(given));
  const values = new Map(
    labels.map((label) => [label, valuesOf(body, label, promoted(number.type))]),
  );
  const all = [...values.values()].flat();
  const lettered: CharacterValue = {
    kind: "character",
    code: js.call(asLetter, number.code),
    origin: "result",
  };
  const choices = [
    ...(given.kind === "character" ? [given] : []),
    ...(all.some(({ letter }) => letter) ? [lettered] : []),
  ];
  const character = choices.find((subject) => all.every((value) => spellingFor(subject, value)));
  const codeOf = (value: IntegerValue): JsExpression =>
    character ? spellingFor(character, value)! : value.code;
  return { subject: (character ?? number).code, values, codeOf };
}

/** Whether a statement of a `switch`, which no label leads to, may be a macro that has labels. */
function mayHoldCases(statement: CStatement): boolean {
  if (statement.kind !== "expression") return false;
  const { expression } = statement;
  const head = expression.kind === "call" ? expression.callee : expression;
  return head.kind === "name"
    ? !head.declaration && /[A-Z]/.test(head.name)
    : head.kind === "opaque";
}

export function translateSwitch(
  context: StatementContext,
  statement: NodeOf<"switch">,
): JsStatement[] {
  const { body } = context;
  const { module, unit, scans } = body;
  const { subject, values, codeOf } = headOf(body, statement);
  const found = scans.all.find(({ loop }) => loop.switchOn === statement);
  const results = found && new ScanResults(found.scan);
  function labelsFor(label: CLabel): JsLabel[] {
    if (label.kind === "default") return [js.label(undefined)];
    const optionsFor = ({ constant }: IntegerValue) =>
      results?.spellings.get(results.labelOf({ value: Number(constant) }));
    return values.get(label)!.map((value) => optionLabel(codeOf(value), optionsFor(value)));
  }

  const { statements } = statement.body;
  const before = statements.flatMap((one) =>
    one.kind === "declaration" ? hoistedDeclarations(body, one) : [],
  );
  const cases: JsCase[] = [];
  /** What stands before the first label never runs. */
  let current: JsCase = { kind: "case", labels: [], body: [] };
  let isReached = false;
  for (const [nth, one] of statements.entries()) {
    if (isLabel(one)) {
      if (nth === 0 || !isLabel(statements[nth - 1]!)) {
        const saysSo = /fall/i.test(unit.text.remarksAt(one.start).leading.join());
        if (isReached && !saysSo) current.body.push(js.comment(["falls through"]));
        current = { kind: "case", labels: [], body: [] };
        cases.push(current);
      }
      const remarks = js.comment(unit.text.remarksAt(one.start).leading);
      const macros = module.macroComment(unit.unknownMacrosIn(one));
      current.labels.push(remarks, ...macros, ...labelsFor(one));
      current.body.push(js.comment(unit.text.remarksAt(one.end).trailing));
      isReached = true;
    } else if (!isReached && mayHoldCases(one)) {
      const reason = `this may be a macro with more cases for the switch; ${module.headerAdvice}`;
      before.push(...todoFor(body, one, reason));
    } else {
      const translated = context.sequence([one]);
      for (const line of translated) current.body.push(line);
      if (alwaysJumps(translated)) isReached = false;
    }
  }
  return [...before, { kind: "switch", subject, cases }];
}
