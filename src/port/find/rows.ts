// Sorts a table's initialiser into rows of fields, whether positional or designated.
import {
  attempt,
  leadingName,
  Unreadable,
  type CExpression,
  type CType,
  type NodeOf,
  type Span,
} from "../c/index.js";
import type { ScanContext } from "./context.js";

const fieldNames = ["name", "has_arg", "flag", "val"] as const;

/** The initialiser of one `struct option`. A field that it does not give is zero. */
export interface TableRow {
  span: Span;
  fields: Partial<Record<(typeof fieldNames)[number], CExpression>>;
  /** It is set if the row is of a form that cannot be read. */
  problem?: Unreadable;
}

/** Whether the type is `struct option`, or may be a C++ container of those. */
export function isOptionType(type: CType): boolean {
  if (type.kind === "struct") return type.record.tag === "option";
  return (
    type.kind === "unknown" &&
    (type.name === "auto" || [type.name, ...type.words].includes("option"))
  );
}

function bracedRow({ unit }: ScanContext, span: Span, { items }: NodeOf<"list">): TableRow {
  const row: TableRow = { span, fields: {} };
  let index = 0;
  for (const { path, value, start } of items) {
    if (path.length > 0)
      index = fieldNames.findIndex((name) => path.length === 1 && name === path[0]);
    const name = fieldNames[index++];
    if (name) row.fields[name] = value;
    else
      row.problem = new Unreadable(unit.code.token(start), "this is no field of a struct option");
  }
  return row;
}

/** Such a row is most often a macro from a missing header. */
function unknownRow(context: ScanContext, span: Span, name: NodeOf<"name">): TableRow {
  const declaration = attempt(() => context.unit.constants.declarationOf(name));
  const problem = declaration instanceof Unreadable ? declaration : context.unreadable(span);
  return { span, fields: {}, problem };
}

/** The rows by their indexes. An index that the list skips is a row of zeros in C. */
export function tableRowsIn(context: ScanContext, list: NodeOf<"list">): Map<number, TableRow> {
  const rows = new Map<number, TableRow>();
  let index = -1;
  /** The row whose braces were left out, while it still has fields to fill. */
  let open: TableRow | undefined;
  for (const item of list.items) {
    const { start, end, path, value } = item;
    const [subscript, ...deeper] = path;
    if (typeof subscript === "string" || deeper.length > 0) throw context.unreadable(item);
    const isBraced = value.kind === "list" && (!value.type || isOptionType(value.type));
    const nextField = fieldNames.find((name) => open && !open.fields[name]);
    if (open && nextField && !subscript && !isBraced) {
      open.fields[nextField] = value;
      open.span.end = end;
      continue;
    }
    index = subscript ? context.intOf(subscript, "table") : index + 1;
    open = undefined;
    // An identifier is more likely a macro for a whole row than the name field of a row with no braces.
    const name = leadingName(value);
    if (isBraced) {
      rows.set(index, bracedRow(context, item, value));
    } else if (name && !["NULL", "nullptr"].includes(name.name)) {
      rows.set(index, unknownRow(context, item, name));
    } else {
      open = { span: { start, end }, fields: { name: value } };
      rows.set(index, open);
    }
  }
  return rows;
}
