// Sorts a table's initialiser into rows of fields, whether positional or designated.
import type { Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { ScanContext } from "./context.js";

const fieldNames = ["name", "has_arg", "flag", "val"] as const;

/** The initialiser of one `struct option`. A field that it does not give is zero. */
export interface TableRow {
  span: Span;
  fields: Partial<Record<(typeof fieldNames)[number], Span>>;
  /** It is set if the row is of a form that cannot be read. */
  problem?: Unreadable;
}

/**
 * Splits `.name = value`, or GNU's `name: value`, into the field's number and the value. An unknown
 * field gets a number past the last, and an item with no designator gets none.
 */
function designated(context: ScanContext, item: Span): { field: number | undefined; value: Span } {
  const { code } = context;
  const { start, end } = item;
  const hasDot = code.is(start, ".") && code.is(start + 2, "=");
  if (!hasDot && !code.is(start + 1, ":")) return { field: undefined, value: item };
  const field = fieldNames.findIndex((name) => name === code.text(hasDot ? start + 1 : start));
  return {
    field: field < 0 ? fieldNames.length : field,
    value: { start: start + (hasDot ? 3 : 2), end },
  };
}

/** The position of the brace in `{...}`, `(struct option){...}` or `option{...}`. */
function braceOf({ code }: ScanContext, { start, end }: Span): number | undefined {
  if (start >= end || !code.is(end - 1, "}")) return undefined;
  const brace = code.partner(end - 1);
  const type = code.texts({ start, end: brace }).join("");
  return /^(|\((const)?(struct)?option\)|(struct|::)?option)$/.test(type) ? brace : undefined;
}

function bracedRow(context: ScanContext, span: Span, brace: number): TableRow {
  const { code } = context;
  const row: TableRow = { span, fields: {} };
  let next = 0;
  for (const item of code.split(code.inside(brace))) {
    const { field = next, value } = designated(context, item);
    const name = fieldNames[field];
    if (name) row.fields[name] = value;
    else {
      row.problem = new Unreadable(code.token(item.start), "this is no field of a struct option");
    }
    next = field + 1;
  }
  return row;
}

/**
 * Whether an item is the `name` field of a row whose braces were left out. An identifier is not,
 * since it is more likely an unknown macro that stands for a whole row.
 */
function startsRow({ code }: ScanContext, item: Span): boolean {
  return !code.isName(item.start) || code.is(item.start, "NULL", "nullptr");
}

/** The rows by their indexes. An index that the list skips is a row of zeros in C. */
export function tableRowsIn(context: ScanContext, list: Span): Map<number, TableRow> {
  const { code } = context;
  const rows = new Map<number, TableRow>();
  let index = -1;
  /** The row whose braces were left out, while it still has fields to fill. */
  let open: TableRow | undefined;
  for (const whole of code.split(list)) {
    const item = { ...whole };
    const isIndexed = code.is(item.start, "[");
    if (isIndexed) {
      // The 1 is added back below, where each new row counts on.
      index = context.intOf(code.inside(item.start), "the table") - 1;
      item.start = code.after(item.start);
      if (code.is(item.start, ".")) throw context.unreadable(whole);
      if (code.is(item.start, "=")) item.start++;
    }
    const brace = braceOf(context, item);
    const nextField = fieldNames.find((name) => open && !open.fields[name]);
    if (open && nextField && !isIndexed && brace === undefined) {
      open.fields[nextField] = item;
      open.span.end = item.end;
      continue;
    }
    index++;
    open = undefined;
    if (brace !== undefined) {
      rows.set(index, bracedRow(context, whole, brace));
    } else if (startsRow(context, item)) {
      open = { span: whole, fields: { name: item } };
      rows.set(index, open);
    } else {
      rows.set(index, unknownRow(context, item));
    }
  }
  return rows;
}

/** Such a row is most often a macro from a missing header. */
function unknownRow(context: ScanContext, span: Span): TableRow {
  const declaration = attempt(() => context.constants.declarationAt(span.start));
  return {
    span,
    fields: {},
    problem: declaration instanceof Unreadable ? declaration : context.unreadable(span),
  };
}
