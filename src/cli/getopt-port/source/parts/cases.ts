// Reads the cases of a `switch`: their labels, their C, and whether each falls through.
import type { CCase } from "../../scan.js";
import { exitingFunctions } from "../standard.js";
import { labelEnd, statementEnd, statementsIn, type CCode, type Span } from "../syntax/index.js";
import { readConstant } from "./constant.js";
import type { ScanContext } from "./context.js";
import { linesBetween } from "./lines.js";

/** The labels of this `switch`, at any depth, and not those of a `switch` inside it. */
function labelsIn(code: CCode, body: Span): Span[] {
  const labels: Span[] = [];
  for (
    let at = body.start;
    at < body.end;
    at = code.text(at) === "switch" ? statementEnd(code, at) : at + 1
  ) {
    const end = /^(case|default)$/.test(code.text(at)) ? labelEnd(code, at) : undefined;
    if (end) labels.push({ start: at, end });
  }
  return labels;
}

/** A label has one value, or several in GNU's `case '0' ... '9':`. */
function valuesOf(context: ScanContext, { start, end }: Span): CCase["labels"] {
  const { code } = context;
  if (code.text(start) === "default") return ["default"];
  const read = (from: number, to: number) =>
    readConstant(context, { start: from, end: to }, "a case's value");
  const dots = start + code.slice({ start, end }).findIndex(({ text }) => text === "...");
  if (dots < start) return [read(start + 1, end - 1)];
  const [low, high] = [read(start + 1, dots), read(dots + 1, end - 1)];
  if (low.value === null || high.value === null || high.value - low.value > 1000) {
    context.warn(start, "only the two ends of this range of cases are ported");
    return [low, high];
  }
  const first = low.value;
  const length = high.value - first + 1;
  return Array.from({ length }, (_, nth) => ({ value: first + nth, isCharacter: low.isCharacter }));
}

function endingOf(code: CCode, span: Span): CCase["ending"] {
  const last = statementsIn(code, span).findLast(({ start }) => code.text(start) !== ";");
  if (!last) return "open";
  const word = code.text(last.start);
  if (/^(break|continue|return|goto|throw)$/.test(word) || exitingFunctions.has(word))
    return "jump";
  if (code.isEnclosed(last, "{")) return endingOf(code, code.inside(last.start));
  if (word === "do")
    return endingOf(code, { start: last.start + 1, end: statementEnd(code, last.start + 1) }) ===
      "open"
      ? "open"
      : "call";
  if (word === "if") {
    const start = code.after(last.start + 1);
    const end = statementEnd(code, start);
    if (end >= last.end) return "open";
    const endings = [endingOf(code, { start, end }), endingOf(code, { ...last, start: end + 1 })];
    return (["open", "call"] as const).find((ending) => endings.includes(ending)) ?? "jump";
  }
  const isCall = code.text(last.start + 1) === "(" && code.text(code.after(last.start + 1)) === ";";
  return isCall && !/^(for|while|__attribute__)$/.test(word) ? "call" : "open";
}

/** The port has a `break` of its own, so the C's last one would only be noise. */
function withoutLastBreak(lines: string[], code: CCode, span: Span): string[] {
  const last = statementsIn(code, span).findLast(({ start }) => code.text(start) !== ";");
  if (!last || code.text(last.start) !== "break") return lines;
  const shortened = lines.at(-1)!.replace(/(^|(?<=[;}]))\s*break\s*;$/, "");
  return [...lines.slice(0, -1), shortened].filter((line) => line !== "");
}

export function readCases(context: ScanContext, body: Span): CCase[] {
  const { code } = context;
  const labels = labelsIn(code, body);
  const cases: CCase[] = [];
  let values: CCase["labels"] = [];
  for (const [nth, label] of labels.entries()) {
    values.push(...valuesOf(context, label));
    const span = { start: label.end, end: labels[nth + 1]?.start ?? body.end };
    const lines = linesBetween(code, span);
    const isLast = nth === labels.length - 1;
    if (lines.length === 0 && span.start === span.end && !isLast) continue;
    cases.push({
      labels: values,
      lines: withoutLastBreak(lines, code, span),
      ending: isLast ? "jump" : endingOf(code, span),
    });
    values = [];
  }
  return cases;
}
