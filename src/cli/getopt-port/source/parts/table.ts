// Reads a table of long options.
import type { CEntry, LeftOut } from "../../scan.js";
import { excerpt, excerptOf } from "../excerpt.js";
import type { CDeclaration, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { Cells } from "./cells.js";
import { readConstant } from "./constant.js";
import type { ScanContext } from "./context.js";
import { readString } from "./optstring.js";
import { follow, isNull } from "./pointers.js";
import { rowsOf, type TableRow } from "./rows.js";

export interface SourceTable {
  /** They are null if the call passes a null pointer. */
  entries: CEntry[] | null;
  leftOut: LeftOut[];
  isWhole: boolean;
}

const part = "the table";

function entryOf(context: ScanContext, { fields, problem }: TableRow, cells: Cells): CEntry {
  if (problem) throw problem;
  const { name, has_arg, flag, val } = fields;
  return {
    name: readString(context, name!, part),
    has_arg: has_arg ? context.intOf(has_arg, part) : 0,
    flag: flag && !isNull(context, flag) ? cells.indexOf(flag) : null,
    val: val ? readConstant(context, val, part) : { value: 0 },
  };
}

function isTerminator(context: ScanContext, { fields, problem }: TableRow): boolean {
  return !problem && (!fields.name || isNull(context, fields.name));
}

/** The rows of another struct, which the call casts to `struct option`, may be laid out otherwise. */
function checkType(context: ScanContext, { at, type }: CDeclaration): void {
  const { code, names } = context;
  const aliases = type
    .flatMap((word) => names.outerDeclarations(word))
    .flatMap((alias) => alias.type);
  if (![...type, ...aliases].some((word) => word === "option" || word === "auto")) {
    context.warn(
      at,
      `${code.text(at)} is not declared as struct option, but is read as if it were`,
    );
  }
}

/** Whether the array has room after its rows, which C fills with zeros. */
function hasRoom(
  context: ScanContext,
  declaration: CDeclaration | undefined,
  count: number,
): boolean {
  const size = declaration?.size;
  const length = size && attempt(() => context.intOf(size, part));
  return typeof length === "number" && length > count;
}

/** The entries that skipped branches hold, as comments for the module. */
function skippedRows({ code }: ScanContext, list: Span, entryEnds: number[]): LeftOut[] {
  let before = 0;
  return code.gaps(list).flatMap(({ at, token }) => {
    while (before < entryEnds.length && entryEnds[before]! <= at) before++;
    return token.skipped ? [{ before, lines: excerpt(token.file, token.start, token.end) }] : [];
  });
}

function readList(context: ScanContext, expression: Span, cells: Cells): SourceTable {
  const { code } = context;
  const { span, declaration } = follow(context, expression, part);
  if (isNull(context, span) && code.text(span.start) !== "{")
    return { entries: null, leftOut: [], isWhole: true };
  if (!code.isEnclosed(span, "{")) throw context.unreadable(span);
  if (declaration) checkType(context, declaration);
  let list = code.inside(span.start);
  // A std::array has a second pair of braces, for the C array inside it.
  if (
    declaration?.type.includes("array") &&
    code.isEnclosed(list, "{") &&
    code.text(list.start + 1) === "{"
  ) {
    list = code.inside(list.start);
  }

  const rows = rowsOf(context, list);
  const entries: CEntry[] = [];
  const entryEnds: number[] = [];
  const unread: LeftOut[] = [];
  let count = 0;
  for (let row = rows.get(0); row && !isTerminator(context, row); row = rows.get(count)) {
    count++;
    const entry = attempt(() => entryOf(context, row, cells));
    if (entry instanceof Unreadable) {
      context.warnings.unreadable(entry, "an entry is left out");
      unread.push({ before: entries.length, lines: excerptOf(code.slice(row.span)) });
    } else {
      entries.push(entry);
      entryEnds.push(row.span.end);
    }
  }
  if (count === rows.size && unread.length === 0 && !hasRoom(context, declaration, count)) {
    context.warn(span.end - 1, "the table has no entry of zeros at its end, so C reads on past it");
  }
  return {
    entries,
    leftOut: [...skippedRows(context, list, entryEnds), ...unread],
    isWhole: unread.length === 0,
  };
}

export function readTable(context: ScanContext, expression: Span, cells: Cells): SourceTable {
  const table = attempt(() => readList(context, expression, cells));
  if (!(table instanceof Unreadable)) return table;
  context.warnings.unreadable(table, "the table is left for you to fill in");
  return { entries: [], leftOut: [], isWhole: false };
}
