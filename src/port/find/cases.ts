// Reads the cases of a `switch`: their labels, their C, and whether each falls through.
import {
  ancestorsOf,
  holds,
  labelsOf,
  leadingName,
  type CLabel,
  type FlowStep,
  type FlowTrace,
  type NodeOf,
  type Span,
} from "../c/index.js";
import type { CCase } from "../scan.js";
import type { ScanContext } from "./context.js";
import { readNamedValue } from "./named-value.js";

/** A longer range of cases is not written out. */
export const longestCaseRange = 256;

/** A label has one value, or several in GNU's `case '0' ... '9':`. */
function valuesOf(context: ScanContext, label: CLabel): CCase["labels"] {
  if (label.kind === "default") return ["default"];
  const low = readNamedValue(context, label.value, "caseValue");
  if (!label.high) return [low];
  const high = readNamedValue(context, label.high, "caseValue");
  const first = low.value;
  if (first === null || high.value === null || high.value - first > longestCaseRange) {
    context.note(label, { kind: "longRange" });
    return [low, high];
  }
  const length = high.value - first + 1;
  return Array.from({ length }, (_, nth) => ({ value: first + nth, isCharacter: low.isCharacter }));
}

/** Whether the label stands in an `if` or a loop of its `switch`. The port's cases are all level. */
function isUnderCondition(label: CLabel, statement: NodeOf<"switch">): boolean {
  return ancestorsOf(label).find(({ kind }) => kind !== "block") !== statement;
}

/** The unknown names that start code which nothing leads to. They are most likely macros for cases. */
export function unknownLabelsIn({ body: { statements } }: NodeOf<"switch">): NodeOf<"name">[] {
  return statements.flatMap((statement, nth) => {
    const previous = statements[nth - 1]?.kind;
    const followsJump = !previous || ["break", "continue", "return", "goto"].includes(previous);
    const name = statement.kind === "expression" ? leadingName(statement.expression) : undefined;
    return followsJump && name && !name.declaration ? [name] : [];
  });
}

/** `own` is the code between the label and the `next` one. */
function endingOf(
  { tracer }: ScanContext,
  label: CLabel,
  own: Span,
  next: CLabel | undefined,
): CCase["ending"] {
  const isStop = ({ statement }: FlowStep) => !holds(own, statement);
  const traceWith = (doUnseenCallsExit: boolean) =>
    tracer.traceFrom(label, { isStop, doUnseenCallsExit });
  const reachesNext = ({ stops }: FlowTrace) =>
    [...stops.keys()].some(({ statement }) => statement === next);
  const trace = traceWith(false);
  if (reachesNext(trace) || trace.isCutShort) return reachesNext(traceWith(true)) ? "open" : "call";
  const jumps = [...trace.visited.keys()].map(({ statement }) => statement.kind);
  const onlyContinues =
    jumps.includes("continue") && !jumps.includes("loop") && trace.stops.size === 1;
  return onlyContinues ? "continue" : "break";
}

export function readCases(
  context: ScanContext,
  statement: NodeOf<"switch">,
  inside: Span,
): CCase[] {
  const labels = labelsOf(statement);
  // The port has a `break` of its own, so the one that ends a case in the C would only be noise.
  const breakEndingAt = new Map<number, Span>();
  for (const { kind, start, end } of statement.body.statements) {
    const earlier = kind === "empty" ? breakEndingAt.get(start) : undefined;
    if (kind === "break" || earlier)
      breakEndingAt.set(end, { start: earlier?.start ?? start, end });
  }
  const cases: CCase[] = [];
  let values: CCase["labels"] = [];
  for (const [nth, label] of labels.entries()) {
    values.push(...valuesOf(context, label));
    if (isUnderCondition(label, statement)) {
      context.note(label, { kind: "nestedCase" });
    }
    const next = labels[nth + 1];
    const own = { start: label.end, end: next?.start ?? inside.end };
    const lines = context.unit.text.linesAround(own, breakEndingAt.get(own.end));
    const sharesNextCase = next && lines.length === 0 && own.start === own.end;
    if (sharesNextCase) continue;
    cases.push({ labels: values, lines, ending: endingOf(context, label, own, next) });
    values = [];
  }
  return cases;
}
