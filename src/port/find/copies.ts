// Finds the rows that a program copies into its table as it runs, so that the port can show them.
import {
  accessAround,
  declarationOf,
  elementTypeOf,
  nodesIn,
  pointerAround,
  readable,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CUnit,
} from "../c/index.js";
import type { ScanContext } from "./context.js";
import { variableIn } from "./pointers.js";
import { isOptionType } from "./rows.js";

const copyingFunctions = ["memcpy", "memmove", "mempcpy"];

/** What this use of a table takes rows from, as in `memcpy(use + 2, source, n)` or `use[i] = source[i]`. */
function sourceOf(unit: CUnit, use: CExpression): CExpression | undefined {
  const access = accessAround(use);
  const write = writeTo(access);
  if (write?.kind === "assignment") return write.value;
  const pointer = pointerAround(access.parent?.kind === "unary" ? access.parent : access);
  const call = pointer.parent;
  if (call?.kind !== "call" || call.args[0] !== pointer) return undefined;
  return copyingFunctions.includes(unit.libraryName(call.callee) ?? "") ? call.args[1] : undefined;
}

/** The text of the other tables that are copied or assigned to this one. */
export function copiedRows(context: ScanContext, pointer: CExpression): string[] {
  const { unit } = context;
  const table = variableIn(context, pointer)?.declaration;
  if (!table) return [];
  const isOtherTable = (one: CDeclaration | undefined): one is CDeclaration =>
    one !== table && one?.initialiser?.kind === "list" && isOptionType(elementTypeOf(one.type));
  const named = unit
    .usesOf(table)
    .flatMap((use) => sourceOf(unit, use) ?? [])
    .flatMap((source) => nodesIn(source).map(declarationOf));
  return [...new Set(named)].filter(isOtherTable).flatMap(({ name, initialiser }) => {
    const { start, end } = initialiser!;
    const rows = unit.text.linesAround({ start: start + 1, end: end - 1 });
    return [`The program takes these rows from ${readable(name)}:`, ...rows];
  });
}
