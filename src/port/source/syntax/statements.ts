// Where statements and labels end.
import type { CCode, Span } from "./code.js";

/** The position after the colon, if a label such as `case 'a':` or `again:` starts here. */
export function labelEnd(code: CCode, start: number): number | undefined {
  if (!code.is(start, "case")) {
    return code.isName(start) && code.is(start + 1, ":") ? start + 2 : undefined;
  }
  let openConditions = 0;
  for (let at = start + 1; !code.is(at, ";", "{", "}", "case", ""); at = code.after(at)) {
    if (code.is(at, "?")) openConditions++;
    if (!code.is(at, ":")) continue;
    if (openConditions === 0) return at + 1;
    openConditions--;
  }
  return undefined;
}

/** A statement that ends in a semicolon, unless an unknown macro hides that. */
function plainEnd(code: CCode, start: number): number {
  for (let at = start; at < code.tokens.length; at = code.after(at)) {
    if (code.is(at, ";")) return at + 1;
    const startsLabel = code.is(at, "case") || code.is(at, "default");
    if (at > start && (code.isCloser(at) || startsLabel)) return at;
    // This is the block of an unknown macro, as in `FOR_EACH(x) { ... }`.
    if (code.is(at, "{") && code.partner(at - 1) === start + 1) return code.after(at);
  }
  return Math.max(start + 1, code.tokens.length);
}

function ifEnd(code: CCode, start: number): number {
  // A long chain of `else if` is walked in a loop, which cannot overflow the stack.
  for (let at = start; ;) {
    const end = statementEnd(code, code.after(at + 1));
    if (!code.is(end, "else")) return end;
    if (!code.is(end + 1, "if")) return statementEnd(code, end + 1);
    at = end + 1;
  }
}

/** The position after the statement that starts here. A label counts as a statement of its own. */
export function statementEnd(code: CCode, start: number): number {
  switch (code.text(start)) {
    case "{":
      return code.after(start);
    case "if":
      return ifEnd(code, start);
    case "for":
    case "while":
    case "switch":
      return statementEnd(code, code.after(start + 1));
    case "do":
      return plainEnd(code, statementEnd(code, start + 1));
    default:
      return labelEnd(code, start) ?? plainEnd(code, start);
  }
}

export function statementsIn(code: CCode, span: Span): Span[] {
  const statements: Span[] = [];
  for (let start = span.start; start < span.end; start = statements.at(-1)!.end) {
    statements.push({ start, end: Math.min(statementEnd(code, start), span.end) });
  }
  return statements;
}
