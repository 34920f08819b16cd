// Recognises a header's include guard. Its `#ifndef` tests a name that nothing has defined yet, but
// must not raise a doubt as other such tests do.
import { spellTokens, type CFile, type CToken } from "../tokens.js";

export interface IncludeGuard {
  name: string;
  /** The line that tests the name. */
  test: CToken[];
}

const directiveOf = (line: CToken[]) => (line[0]!.text === "#" ? (line[1]?.text ?? "") : "");

/** Whether the conditional that starts these lines has one branch, and ends with the last of them. */
function isOneBranch(lines: CToken[][]): boolean {
  let depth = 0;
  for (const [nth, directive] of lines.map(directiveOf).entries()) {
    if (directive.startsWith("if")) depth++;
    if (directive === "endif") depth--;
    if (directive.startsWith("el") && depth === 1) return false;
    if (depth === 0) return nth === lines.length - 1;
  }
  return false;
}

export function guardOf(file: CFile): IncludeGuard | undefined {
  const start = file.lines.findIndex((line) => directiveOf(line).startsWith("if"));
  const lines = start < 0 ? [] : file.lines.slice(start);
  // Just the three lines `#ifndef X`, `#define X` and `#endif` are a setting's default, not a guard.
  if (lines.length < 4 || !isOneBranch(lines)) return undefined;
  const test = lines[0]!;
  const name = /^# ?(?:ifndef|if ?! ?defined)[ (]+(\w+)[ )]*$/.exec(spellTokens(test))?.[1];
  const isDefinition = (line: CToken[]) =>
    directiveOf(line) === "define" &&
    line[2]?.text === name &&
    /^1?$/.test(spellTokens(line.slice(3)));
  return name && lines.some(isDefinition) ? { name, test } : undefined;
}
