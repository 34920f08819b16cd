// Reads an optstring, or any other string that is known before the program runs.
import { fromBytes } from "../../argv/index.js";
import { attempt, Unreadable, withoutBraces, type CExpression } from "../c/index.js";
import type { ScanContext } from "./context.js";
import type { ScanPart } from "./notes.js";
import { follow, type Pointee } from "./pointers.js";

/** The bytes of a string's initialiser, with the NUL that a literal ends in. */
function bytesIn(context: ScanContext, value: CExpression, part: ScanPart): string {
  const { constants } = context.unit;
  const inner = withoutBraces(value);
  if (inner.kind === "string") return `${constants.bytesOf(inner)}\0`;
  if (value.kind === "list") {
    const codes = value.items.map((item) => context.intOf(item.value, part));
    return Buffer.from(codes).toString("latin1");
  }
  // A name among literals is most likely a macro that the reader has not seen. `declarationOf` is
  // called for the error that it then throws, which names the macro.
  const macro = inner.kind === "opaque" && inner.parts.find((one) => one.kind === "name");
  if (macro) constants.declarationOf(macro);
  throw context.unreadable(value);
}

/** The length in an array's declaration, if it has one that is known. */
export function declaredLength(
  context: ScanContext,
  { declaration }: Pointee,
  part: ScanPart,
): number | undefined {
  const size = declaration?.type.kind === "array" ? declaration.type.length : undefined;
  const length = size && attempt(() => context.intOf(size, part));
  return typeof length === "number" ? length : undefined;
}

export function readString(context: ScanContext, pointee: Pointee, part: ScanPart): string {
  let bytes = bytesIn(context, pointee.value, part);
  const length = declaredLength(context, pointee, part);
  // C fills the rest of an array with NULs, and drops a literal's NUL if there is no room for it.
  if (length !== undefined) bytes = `${bytes}\0`.slice(0, length);
  if (!bytes.includes("\0")) {
    const token = context.unit.code.token(pointee.value.start);
    throw new Unreadable(token, "this string has no NUL at its end");
  }
  return fromBytes(Buffer.from(bytes.slice(0, bytes.indexOf("\0")), "latin1"));
}

export function readOptstring(
  context: ScanContext,
  pointer: CExpression,
): { text: string; isWhole: boolean } {
  const part = "optstring";
  const optstring = attempt(() => {
    const pointee = follow(context, pointer, part);
    return { text: readString(context, pointee, part), isWhole: !pointee.hasRival };
  });
  if (!(optstring instanceof Unreadable)) return optstring;
  context.noteProblem({ kind: "unreadOptstring", problem: optstring });
  return { text: "", isWhole: false };
}
