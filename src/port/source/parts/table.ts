// Reads a table of long options.
import type { CEntry, LeftOut } from "../../scan.js";
import { excerpt, excerptOf, spellStatements } from "../excerpt.js";
import type { CCode, CDeclaration, Span } from "../syntax/index.js";
import type { CToken } from "../tokens.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { Cells } from "./cells.js";
import { readConstant } from "./constant.js";
import type { ScanContext } from "./context.js";
import { readString } from "./optstring.js";
import { follow, isNull } from "./pointers.js";
import { tableRowsIn, type TableRow } from "./rows.js";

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

/** The size in the array's declaration. C drops the rows beyond it, and fills up with zeros. */
function declaredLength(context: ScanContext, declaration?: CDeclaration): number | undefined {
  const size = declaration?.size;
  const length = size && attempt(() => context.intOf(size, part));
  return typeof length === "number" ? length : undefined;
}

/** The text of a skipped branch, or what another definition of a macro would have given. */
function skippedLines({ file, start, end, skipped = [] }: CToken): string[] {
  if (skipped.length === 0) return [];
  const isFromMacro = skipped.some((token) => token.start === start && token.end === end);
  return isFromMacro ? spellStatements(skipped) : excerpt(file, start, end);
}

/** The entries that skipped branches hold, as comments for the module. */
function skippedRows({ code }: ScanContext, list: Span, entryEnds: number[]): LeftOut[] {
  const betweenRows = code.gaps(list).filter(({ at }) => code.opener(at) === list.start - 1);
  let before = 0;
  return betweenRows.map(({ at, token }) => {
    while (before < entryEnds.length && entryEnds[before]! <= at) before++;
    return { before, lines: skippedLines(token) };
  });
}

/** What stands in a table's braces. A std::array has a second pair, for the C array inside it. */
function listIn(code: CCode, brace: number, declaration?: CDeclaration): Span {
  const list = code.inside(brace);
  const hasSecondPair = code.isEnclosed(list, "{") && code.is(list.start + 1, "{");
  return declaration?.type.includes("array") && hasSecondPair ? code.inside(list.start) : list;
}

function readRows(context: ScanContext, list: Span, cells: Cells, length?: number): SourceTable {
  const rows = tableRowsIn(context, list);
  const entries: CEntry[] = [];
  const entryEnds: number[] = [];
  const unread: LeftOut[] = [];
  let count = 0;
  for (; count !== length; count++) {
    const row = rows.get(count);
    if (!row || isTerminator(context, row)) break;
    const entry = attempt(() => entryOf(context, row, cells));
    if (entry instanceof Unreadable) {
      context.warnings.unreadable(entry, "an entry is left out");
      unread.push({ before: entries.length, lines: excerptOf(context.code.slice(row.span)) });
    } else {
      entries.push(entry);
      entryEnds.push(row.span.end);
    }
  }
  const isWhole = unread.length === 0;
  if (isWhole && count === (length ?? rows.size)) {
    context.warn(list.end, "the table has no entry of zeros at its end, so C reads on past it");
  }
  return { entries, leftOut: [...skippedRows(context, list, entryEnds), ...unread], isWhole };
}

function readPointee(context: ScanContext, expression: Span, cells: Cells): SourceTable {
  const { code } = context;
  const { span, declaration } = follow(context, expression, part);
  if (!code.isEnclosed(span, "{")) {
    if (isNull(context, span)) return { entries: null, leftOut: [], isWhole: true };
    throw context.unreadable(span);
  }
  if (declaration) checkType(context, declaration);
  const list = listIn(code, span.start, declaration);
  return readRows(context, list, cells, declaredLength(context, declaration));
}

export function readTable(context: ScanContext, expression: Span, cells: Cells): SourceTable {
  const table = attempt(() => readPointee(context, expression, cells));
  if (!(table instanceof Unreadable)) return table;
  context.warnings.unreadable(table, "the table is left for you to fill in");
  return { entries: [], leftOut: [], isWhole: false };
}
