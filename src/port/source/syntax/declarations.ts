// Reads one declaration. With no list of types to go by, a statement is taken for a declaration
// if it starts with two names, as `T x` and `T *x` do.
import type { CCode, Span } from "./code.js";
import type { CScope } from "./scopes.js";
import {
  attributeWords,
  qualifierWords,
  isStatementWord,
  tagWords,
  typeofWords,
  typeWords,
} from "./words.js";

export interface CDeclaration {
  kind: "variable" | "parameter" | "enumerator";
  /** The position of the name. */
  at: number;
  scope: CScope;
  /** The words and marks before the name, such as `static`, `const`, `char` and `*`. */
  type: string[];
  /** What stands between an array's square brackets. */
  size?: Span;
  /** What stands in parentheses after the name: parameters, or a C++ initialiser. */
  parentheses?: Span;
  initialiser?: Span;
  /** Whether an enumerator is written as `NAME(...)` or `NAME OTHER`, and so may stand for several. */
  mayBeMacro?: boolean;
}

/** The bound on the tokens in a template's arguments keeps the time linear. */
const longestTemplate = 200;

/** A pointer's or a reference's mark. */
const marks = ["*", "&", "&&"];

/** The position after the `>` that closes a template's arguments, or undefined if none does. */
function templateEnd(code: CCode, start: number): number | undefined {
  let depth = 0;
  for (let at = start; at < start + longestTemplate; at = code.after(at)) {
    if (code.is(at, ";", "{", "}", "=", ")")) return undefined;
    if (code.is(at, "<")) depth++;
    if (code.is(at, ">", ">>")) depth -= code.text(at).length;
    if (depth <= 0) return at + 1;
  }
  return undefined;
}

/** The position after an attribute, or undefined if none starts here. */
function attributeEnd(code: CCode, at: number): number | undefined {
  if (code.is(at, "[") && code.is(at + 1, "[")) return code.after(at);
  if (!code.is(at + 1, "(")) return undefined;
  const end = code.after(at + 1);
  // A word in capitals is an unknown macro if a name follows, as in `ALIGNED(8) int x`.
  const isMacro = /^[A-Z_][A-Z_\d]*$/.test(code.text(at)) && code.isName(end);
  return isMacro || attributeWords.has(code.text(at)) ? end : undefined;
}

/** The words and marks that lead up to a declarator's name, and the name itself. */
interface DeclaratorHead {
  /**
   * The positions of the words and marks among which the declared name is sought. Of `A::b` only
   * `b` is here, and a template's arguments are not.
   */
  parts: number[];
  /** The positions for the declaration's `type`, which include qualifiers and template arguments. */
  words: number[];
  end: number;
}

function readHead(code: CCode, start: number): DeclaratorHead {
  const head: DeclaratorHead = { parts: [], words: [], end: start };
  for (;;) {
    const at = head.end;
    const text = code.text(at);
    // This is the brace of `struct {` or `struct name {`.
    const isBody = text === "{" && [1, 2].some((back) => tagWords.has(code.text(at - back)));
    const skipTo = text === "<" && code.isCpp ? templateEnd(code, at) : attributeEnd(code, at);
    if (text === "<" && skipTo) for (let word = at; word < skipTo; word++) head.words.push(word);
    if (typeofWords.has(text) && skipTo) head.parts.push(at);
    if (skipTo || isBody || text === "::") {
      head.end = skipTo ?? code.after(at);
    } else if ((code.isName(at) && !isStatementWord(text, code.isCpp)) || marks.includes(text)) {
      if (!code.is(at + 1, "::")) head.parts.push(at);
      head.words.push(at);
      head.end++;
    } else {
      return head;
    }
  }
}

/**
 * Picks the declared name from among words that may be unknown macros. It is the first word after
 * the last `*` or `&`, as in `char *name UNUSED`. With no such mark it is the last word.
 */
function declaredName(code: CCode, { parts }: DeclaratorHead): number | undefined {
  const star = parts.findLastIndex((at) => !code.isName(at));
  const names = parts.slice(star + 1).filter((at) => {
    const text = code.text(at);
    const isTag = tagWords.has(text) || tagWords.has(code.text(at - 1));
    return !isTag && !qualifierWords.has(text) && !typeWords.has(text);
  });
  return star >= 0 ? names[0] : names.at(-1);
}

/** Reads the rest of a declarator into `declaration`, and gives the position of what ends it. */
function readTail(code: CCode, start: number, declaration: CDeclaration): number {
  let at = start;
  if (code.is(at, "[")) declaration.size = code.inside(at);
  if (code.is(at, "(")) declaration.parentheses = code.inside(at);
  while (!code.endsExpression(at) && !code.is(at, "=", "{", ":")) at = code.after(at);
  if (code.is(at, "{") && !declaration.parentheses) {
    declaration.initialiser = { start: at, end: code.after(at) };
    return code.after(at);
  }
  if (!code.is(at, "=")) return at;
  const valueStart = at + 1;
  while (!code.endsExpression(at)) at = code.after(at);
  declaration.initialiser = { start: valueStart, end: at };
  return at;
}

/** The name in a declarator such as `(*name)[2]`, where `opener` is its parenthesis. */
function nameInParentheses(code: CCode, opener: number, hasType: boolean): number | undefined {
  if (!code.is(opener, "(") || !hasType) return undefined;
  return declaredName(code, readHead(code, opener + 1));
}

/** Gives what the statement at `start` declares, and how far it has read. */
export function readDeclaration(
  code: CCode,
  start: number,
  scope: CScope,
): { declarations: CDeclaration[]; end: number } {
  const declarations: CDeclaration[] = [];
  /** The words that all declarators share. */
  let base: string[] | undefined;
  for (let at = start; ;) {
    const head = readHead(code, at);
    const hasType = base !== undefined || (head.parts.length > 1 && code.isName(head.parts[0]!));
    const plainName = hasType ? declaredName(code, head) : undefined;
    const isTyped = hasType || typeWords.has(code.text(at));
    const name = plainName ?? nameInParentheses(code, head.end, isTyped);
    if (name === undefined) return { declarations, end: head.end };

    const own = head.words.filter((word) => word < name).map((word) => code.text(word));
    const declaration: CDeclaration = {
      kind: "variable",
      at: name,
      scope,
      type: [...(base ?? []), ...own],
    };
    const end = readTail(code, head.end, declaration);
    // A declarator such as `(*name)[2]` is not worked out, but must still hide an outer `name`. It
    // is recorded as `extern`, so that nothing is assumed about its value.
    declarations.push(
      plainName === undefined
        ? { kind: "variable", at: name, scope, type: ["extern"] }
        : declaration,
    );
    if (!code.is(end, ",")) return { declarations, end };
    const mark = own.findIndex((word) => marks.includes(word));
    // Only the last words are shared, so that a long list of declarators takes linear time.
    base ??= own.slice(0, mark < 0 ? own.length : mark).slice(-20);
    at = end + 1;
  }
}

function readEnumerator(code: CCode, { start, end }: Span, scope: CScope): CDeclaration {
  const enumerator: CDeclaration = { kind: "enumerator", at: start, scope, type: [] };
  const next = attributeEnd(code, start + 1) ?? start + 1;
  if (next >= end) return enumerator;
  if (code.is(next, "=")) return { ...enumerator, initialiser: { start: next + 1, end } };
  return { ...enumerator, mayBeMacro: true };
}

export function readEnumerators(code: CCode, scope: CScope): CDeclaration[] {
  return code.split(scope.span).map((member) => readEnumerator(code, member, scope));
}
