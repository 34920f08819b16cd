// Reads an optstring, or any other string that is known before the program runs.
import { fromBytes } from "../../../argv/index.js";
import { bytesOf } from "../numbers/index.js";
import type { Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { ScanContext } from "./context.js";
import { follow } from "./pointers.js";

/** The bytes of a string's initialiser, with the NUL that a literal ends in. */
function bytesIn(context: ScanContext, span: Span, part: string): string {
  const { code, constants } = context;
  const isList = code.isEnclosed(span, "{");
  const inner = isList ? code.inside(span.start) : span;
  const tokens = code.slice(inner);
  if (tokens.length > 0 && tokens.every(({ kind }) => kind === "string")) {
    return `${tokens.map(bytesOf).join("")}\0`;
  }
  if (isList) {
    const codes = code.split(inner).map((element) => context.intOf(element, part));
    return Buffer.from(codes).toString("latin1");
  }
  // A name among literals is most likely a macro that the reader has not seen. `declarationAt` is
  // called for the error that it then throws, which names the macro.
  const macro = tokens.findIndex(({ kind }) => kind !== "string");
  const isJoined = tokens.every(({ kind }) => kind === "string" || kind === "name");
  if (isJoined && macro >= 0) constants.declarationAt(inner.start + macro);
  throw context.unreadable(span);
}

export function readString(context: ScanContext, expression: Span, part: string): string {
  const { span, declaration } = follow(context, expression, part);
  let bytes = bytesIn(context, span, part);
  const size = declaration?.size;
  const length =
    size && size.start < size.end ? attempt(() => context.intOf(size, part)) : undefined;
  // C fills the rest of an array with NULs, and drops a literal's NUL if there is no room for it.
  if (typeof length === "number") bytes = `${bytes}\0`.slice(0, length);
  if (!bytes.includes("\0")) {
    throw new Unreadable(context.code.token(span.start), "this string has no NUL at its end");
  }
  return fromBytes(Buffer.from(bytes.slice(0, bytes.indexOf("\0")), "latin1"));
}

export function readOptstring(
  context: ScanContext,
  expression: Span,
): { text: string; isWhole: boolean } {
  const text = attempt(() => readString(context, expression, "the optstring"));
  if (!(text instanceof Unreadable)) return { text, isWhole: true };
  context.warnings.unreadable(text, "the optstring is left for you to fill in");
  return { text: "", isWhole: false };
}
