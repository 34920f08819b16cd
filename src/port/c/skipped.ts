// What the code in a gap might do. Such code may be any fragment, so it is not parsed, and each of
// these answers errs toward yes.
import type { CGap } from "./code.js";
import { assigningOperators, type CToken } from "./tokens.js";

const changingOperators = [...assigningOperators, "++", "--"];

/** The first mention of a name for which `fits` holds of the tokens before and after it. */
function findMention(
  { token }: CGap,
  name: string,
  fits: (before: string, after: string) => boolean,
): CToken | undefined {
  return token.skipped?.find(({ text }, nth, skipped) => {
    return text === name && fits(skipped[nth - 1]?.text ?? "", skipped[nth + 1]?.text ?? "");
  });
}

/** Any mention may be a declaration, except `case name` and `name)`. */
export function mayDeclare(gap: CGap, name: string): boolean {
  return (
    findMention(gap, name, (before, after) => before !== "case" && after !== ")") !== undefined
  );
}

/** Any use of an element counts as an assignment to it. */
export function mayAssign(gap: CGap, name: string): boolean {
  const isWrite = (_: string, after: string) => after === "[" || changingOperators.includes(after);
  return findMention(gap, name, isWrite) !== undefined;
}

/** Whether the gap may be the `= value` of the name before it. */
export function mayGiveValue({ token }: CGap): boolean {
  return token.skipped?.[0]?.text === "=";
}

/** The function's name in a call of it. A prototype is no call. */
export function findCall(gap: CGap, name: string): CToken | undefined {
  return findMention(gap, name, (before, after) => before !== "int" && after === "(");
}

/** Whether the gap starts with a `case`, so that the code above it does not run into it. */
export function startsWithCase({ token }: CGap): boolean {
  return token.skipped?.[0]?.text === "case";
}
