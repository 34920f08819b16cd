// Reads the cases of a `switch`: their labels, their C, and whether each falls through.
import type { CCase } from "../../scan.js";
import { exitingFunctions } from "../standard.js";
import { labelEnd, statementEnd, statementsIn, type CCode, type Span } from "../syntax/index.js";
import { readConstant } from "./constant.js";
import type { ScanContext } from "./context.js";
import { linesBetween } from "./lines.js";

/** A longer range of cases is not written out. */
const longestRange = 256;

/** The labels of this `switch`, at any depth, and not those of a `switch` inside it. */
function labelsIn(code: CCode, body: Span): Span[] {
  const labels: Span[] = [];
  let at = body.start;
  while (at < body.end) {
    const end = code.is(at, "case", "default") ? labelEnd(code, at) : undefined;
    if (end) labels.push({ start: at, end });
    at = code.is(at, "switch") ? statementEnd(code, at) : at + 1;
  }
  return labels;
}

/** A label has one value, or several in GNU's `case '0' ... '9':`. */
function valuesOf(context: ScanContext, label: Span): CCase["labels"] {
  const { code } = context;
  if (code.is(label.start, "default")) return ["default"];
  const read = (start: number, end: number) =>
    readConstant(context, { start, end }, "a case's value");
  const dots = label.start + code.texts(label).indexOf("...");
  if (dots < label.start) return [read(label.start + 1, label.end - 1)];

  const low = read(label.start + 1, dots);
  const high = read(dots + 1, label.end - 1);
  const first = low.value;
  if (first === null || high.value === null || high.value - first > longestRange) {
    context.warn(label.start, "only the two ends of this range of cases are ported");
    return [low, high];
  }
  const length = high.value - first + 1;
  return Array.from({ length }, (_, nth) => ({ value: first + nth, isCharacter: low.isCharacter }));
}

function lastStatement(code: CCode, span: Span): Span | undefined {
  return statementsIn(code, span).findLast(({ start }) => !code.is(start, ";"));
}

/** An `if` is sure to jump only if it has a last `else`, and all its branches do. */
function endingOfIf(code: CCode, statement: Span): CCase["ending"] {
  const endings: CCase["ending"][] = [];
  let at = statement.start;
  while (code.is(at, "if")) {
    const start = code.after(at + 1);
    const end = statementEnd(code, start);
    if (end >= statement.end) return "open";
    endings.push(endingOf(code, { start, end }));
    // This steps over the `else`.
    at = end + 1;
  }
  endings.push(endingOf(code, { start: at, end: statement.end }));
  if (endings.includes("open")) return "open";
  return endings.includes("call") ? "call" : "jump";
}

function endingOf(code: CCode, span: Span): CCase["ending"] {
  const last = lastStatement(code, span);
  if (!last) return "open";
  const { start } = last;
  if (code.is(start, "break", "continue", "return", "goto", "throw")) return "jump";
  if (exitingFunctions.has(code.text(start))) return "jump";
  if (code.isEnclosed(last, "{")) return endingOf(code, code.inside(start));
  if (code.is(start, "if")) return endingOfIf(code, last);
  if (code.is(start, "do")) {
    // A macro's `do { ... } while (0)` may exit, but a `break` in it leaves only that loop.
    const inner = endingOf(code, { start: start + 1, end: statementEnd(code, start + 1) });
    return inner === "open" ? "open" : "call";
  }
  if (code.is(start, "for", "while", "__attribute__")) return "open";
  return code.is(start + 1, "(") && code.is(code.after(start + 1), ";") ? "call" : "open";
}

/** The port has a `break` of its own, so the C's last one would only be noise. */
function withoutLastBreak(lines: string[], code: CCode, span: Span): string[] {
  const last = lastStatement(code, span);
  if (!last || !code.is(last.start, "break")) return lines;
  const shortened = lines.at(-1)!.replace(/(^|(?<=[;}]))\s*break\s*;$/, "");
  return [...lines.slice(0, -1), shortened].filter((line) => line !== "");
}

function doesNothing(code: CCode, span: Span): boolean {
  return code.texts(span).every((text) => ["break", "continue", ";", "{", "}"].includes(text));
}

export function readCases(context: ScanContext, body: Span): CCase[] {
  const { code } = context;
  const labels = labelsIn(code, body);
  const cases: CCase[] = [];
  let values: CCase["labels"] = [];
  for (const [nth, label] of labels.entries()) {
    values.push(...valuesOf(context, label));
    const next = labels[nth + 1];
    const span = { start: label.end, end: next?.start ?? body.end };
    const lines = linesBetween(code, span);
    const sharesNextCase = next && lines.length === 0 && span.start === span.end;
    if (sharesNextCase) continue;
    cases.push({
      labels: values,
      lines: withoutLastBreak(lines, code, span),
      ending: next ? endingOf(code, span) : "jump",
      doesNothing: doesNothing(code, span),
    });
    values = [];
  }
  return cases;
}
