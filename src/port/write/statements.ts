// The statements of a port, and their layout.
import { comment } from "./text.js";

export interface PortCase {
  /** Each is a whole line, such as `case "a": // -a`. */
  labels: string[];
  body: PortStatement[];
}

/** A string is one line of code, or with no text an empty line. */
export type PortStatement =
  | string
  /** A line after which the next is never run, such as `return` or a call of `exit`. */
  | { kind: "jump"; line: string }
  /** A `let` or a `const`, which may not be the body of an `if` without braces. */
  | { kind: "declaration"; line: string }
  | { kind: "comment"; lines: string[] }
  | { kind: "if"; condition: string; ifTrue: PortStatement[]; ifFalse: PortStatement[] }
  /** Braces, with the text before and after them: a function, a loop or a plain block. */
  | { kind: "braces"; head: string; body: PortStatement[]; tail?: string }
  | { kind: "switch"; subject: string; cases: PortCase[] };

export const jump = (line: string): PortStatement => ({ kind: "jump", line });
export const comments = (lines: string[]): PortStatement => ({ kind: "comment", lines });

export function braces(head: string, body: PortStatement[], tail = ""): PortStatement {
  return { kind: "braces", head, body, tail };
}

/** With no condition, the statements always run. */
export function when(condition: string | undefined, ifTrue: PortStatement[]): PortStatement[] {
  return condition === undefined ? ifTrue : [{ kind: "if", condition, ifTrue, ifFalse: [] }];
}

/** Whether TypeScript surely sees that these statements never come to their end. */
export function alwaysJumps(statements: PortStatement[]): boolean {
  return statements.some((one) => {
    if (typeof one === "string") return false;
    if (one.kind === "if") return alwaysJumps(one.ifTrue) && alwaysJumps(one.ifFalse);
    return (
      one.kind === "jump" || (one.kind === "braces" && one.head === "" && alwaysJumps(one.body))
    );
  });
}

/**
 * Breaks a line of code so that the rest is indented with it. A real newline in code belongs to a
 * template literal, and must stay as it is. Text from the C never has this character unescaped.
 */
export const softBreak = "\r";

export function indented(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line.replaceAll(softBreak, `${softBreak}  `)}`);
}

const longestShortIf = 80;

type IfStatement = Extract<PortStatement, { kind: "if" }>;

/** The `if` on one line, where it is short and holds one line of code. */
function shortIf({ condition, ifTrue, ifFalse }: IfStatement): string | undefined {
  const [only] = ifTrue;
  const line = typeof only === "object" && only.kind === "jump" ? only.line : only;
  if (typeof line !== "string" || ifTrue.length > 1 || ifFalse.length > 0) return undefined;
  const text = `if (${condition}) ${line}`;
  return text.length <= longestShortIf && !/[\n\r]/.test(text) ? text : undefined;
}

function ifLines({ condition, ifTrue, ifFalse }: IfStatement): string[] {
  const lines = [`if (${condition}) {`, ...indented(linesOf(ifTrue))];
  if (ifFalse.length === 0) return [...lines, "}"];
  const [next, another] = ifFalse;
  if (typeof next === "string" || next?.kind !== "if" || another !== undefined) {
    return [...lines, "} else {", ...indented(linesOf(ifFalse)), "}"];
  }
  const [chained, ...others] = ifLines(next);
  return [...lines, `} else ${chained}`, ...others];
}

function linesOfOne(statement: PortStatement): string[] {
  if (typeof statement === "string") return [statement];
  switch (statement.kind) {
    case "jump":
    case "declaration":
      return [statement.line];
    case "comment":
      return statement.lines.map(comment);
    case "if": {
      const short = shortIf(statement);
      return short ? [short] : ifLines(statement);
    }
    case "braces": {
      const { head, body, tail } = statement;
      return [head ? `${head} {` : "{", ...indented(linesOf(body)), `}${tail ?? ""}`];
    }
    case "switch": {
      const cases = statement.cases.flatMap(({ labels, body }) => [
        ...labels,
        ...indented(linesOf(body)),
      ]);
      return [`switch (${statement.subject}) {`, ...indented(cases), "}"];
    }
  }
}

function linesOf(statements: PortStatement[]): string[] {
  return statements.flatMap(linesOfOne);
}

/** Joins sections with an empty line between them. One with nothing to show is left out. */
export function withBlankLines(sections: PortStatement[][]): PortStatement[] {
  const isShown = (one: PortStatement) =>
    typeof one === "string" || one.kind !== "comment" || one.lines.length > 0;
  const shown = sections.filter((section) => section.some(isShown));
  return shown.flatMap((section, nth) => (nth > 0 ? ["", ...section] : section));
}

export function printSections(sections: PortStatement[][]): string {
  return `${linesOf(withBlankLines(sections)).join("\n").replaceAll(softBreak, "\n")}\n`;
}
