// Reads a table of long options.
import {
  attempt,
  elementTypeOf,
  readable,
  Unreadable,
  type CExpression,
  type NodeOf,
  type Span,
} from "../c/index.js";
import type { CEntry, LeftOut } from "../scan.js";
import type { Cells } from "./cells.js";
import type { ScanContext } from "./context.js";
import { copiedRows } from "./copies.js";
import { readNamedValue } from "./named-value.js";
import { declaredLength, readString } from "./optstring.js";
import { follow, isNull, type Pointee } from "./pointers.js";
import { isOptionType, tableRowsIn, type TableRow } from "./rows.js";

export interface SourceTable {
  /** They are null if the call passes a null pointer. */
  entries: CEntry[] | null;
  /** Where each entry stands in the source. */
  spans: Span[];
  leftOut: LeftOut[];
  isWhole: boolean;
  /** Whether the rows that are left out include another table's, which the program copies in. */
  hasCopiedRows?: boolean;
}

const part = "table";

function entryOf(context: ScanContext, { fields, problem }: TableRow, cells: Cells): CEntry {
  if (problem) throw problem;
  const { name, has_arg, flag, val } = fields;
  return {
    name: readString(context, follow(context, name!, part), part),
    has_arg: has_arg ? context.intOf(has_arg, part) : 0,
    flag: flag && !isNull(context, flag) ? cells.indexOf(flag) : null,
    val: val ? readNamedValue(context, val, part) : { value: 0 },
  };
}

function isTerminator(context: ScanContext, { fields, problem }: TableRow): boolean {
  return !problem && (!fields.name || isNull(context, fields.name));
}

/** The entries that skipped branches hold, as comments for the module. */
function skippedRows({ unit }: ScanContext, list: NodeOf<"list">, spans: Span[]): LeftOut[] {
  const { items } = list;
  const leftOut: LeftOut[] = [];
  let [item, before] = [0, 0];
  for (const gap of unit.code.gaps({ start: list.start + 1, end: list.end - 1 })) {
    while (item < items.length && items[item]!.end <= gap.at) item++;
    while (before < spans.length && spans[before]!.end <= gap.at) before++;
    const isInRow = item < items.length && items[item]!.start < gap.at;
    if (!isInRow) leftOut.push({ before, lines: unit.text.skippedLines(gap) });
  }
  return leftOut;
}

/** A std::array has a second pair of braces, for the C array inside it. */
function listOfRows(list: NodeOf<"list">, { declaration }: Pointee): NodeOf<"list"> {
  const isStdArray = declaration?.type.kind === "unknown" && declaration.type.name === "array";
  const [only, another] = list.items.map(({ value }) => value);
  const hasSecondPair = !another && only?.kind === "list" && only.items[0]?.value.kind === "list";
  return isStdArray && hasSecondPair ? only : list;
}

/** C drops the rows beyond the array's `length`, and fills up with zeros. */
function readRows(
  context: ScanContext,
  list: NodeOf<"list">,
  cells: Cells,
  length?: number,
): SourceTable {
  const rows = tableRowsIn(context, list);
  const entries: CEntry[] = [];
  const spans: Span[] = [];
  const unread: LeftOut[] = [];
  let count = 0;
  for (; count !== length; count++) {
    const row = rows.get(count);
    if (!row || isTerminator(context, row)) break;
    const entry = attempt(() => entryOf(context, row, cells));
    if (entry instanceof Unreadable) {
      context.noteProblem({ kind: "unreadEntry", problem: entry });
      unread.push({ before: entries.length, lines: context.unit.text.lines(row.span) });
    } else {
      entries.push(entry);
      spans.push(row.span);
    }
  }
  const isWhole = unread.length === 0;
  if (isWhole && count === (length ?? rows.size)) {
    context.noteUnsureOptions({ start: list.end - 1 }, { kind: "noTerminator" });
  }
  return { entries, spans, leftOut: [...skippedRows(context, list, spans), ...unread], isWhole };
}

function readPointee(context: ScanContext, pointer: CExpression, cells: Cells): SourceTable {
  const pointee = follow(context, pointer, part);
  const { value, declaration, hasRival } = pointee;
  if (value.kind !== "list") {
    if (isNull(context, value))
      return { entries: null, spans: [], leftOut: [], isWhole: !hasRival };
    throw context.unreadable(value);
  }
  // The rows of another struct, which the call casts to `struct option`, may be laid out otherwise.
  if (declaration && !isOptionType(elementTypeOf(declaration.type))) {
    const name = readable(declaration.name);
    context.noteUnsureOptions({ start: declaration.at }, { kind: "otherRowType", name });
  }
  const table = readRows(
    context,
    listOfRows(value, pointee),
    cells,
    declaredLength(context, pointee, part),
  );
  return { ...table, isWhole: table.isWhole && !hasRival };
}

export function readTable(context: ScanContext, pointer: CExpression, cells: Cells): SourceTable {
  const read = attempt(() => readPointee(context, pointer, cells));
  if (read instanceof Unreadable) context.noteProblem({ kind: "unreadTable", problem: read });
  const table =
    read instanceof Unreadable ? { entries: [], spans: [], leftOut: [], isWhole: false } : read;
  const lines = copiedRows(context, pointer);
  if (lines.length === 0) return table;
  const entries = table.entries ?? [];
  return {
    ...table,
    entries,
    leftOut: [...table.leftOut, { before: entries.length, lines }],
    isWhole: false,
    hasCopiedRows: true,
  };
}
