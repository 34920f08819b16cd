// The code that both porters make for a scan: its table, its parser, its labels and its operands.
import {
  js,
  type JsComment,
  type JsDefinition,
  type JsExpression,
  type JsLabel,
} from "./js/index.js";
import type { CEntry, CScan } from "./scan.js";

const imported = (name: string, isType = false): JsDefinition => ({
  name,
  isType,
  from: "getopt-long",
});

/** What ports import from the main entry. */
export const mainEntry = {
  GetOpt: imported("GetOpt"),
  mainArgv: imported("mainArgv"),
  LongOption: imported("LongOption", true),
  Opt: imported("Opt", true),
};

const hasArgNames = ["no_argument", "required_argument"].map((name) => imported(name));
/** glibc takes any value but 0 and 1 for an optional argument. */
const optionalArgument = imported("optional_argument");

/** An entry's `flag` and `val` as a porter spells them. A field that is undefined is left out. */
type RowSpeller = (entry: CEntry) => Record<"flag" | "val", JsExpression | undefined>;

/** The table of long options. The lines that were left out of it stand there as comments. */
export function tableCode({ longopts, source }: CScan, spell: RowSpeller): JsExpression {
  const rows = longopts!.map((entry) => {
    const has_arg = js.name(hasArgNames[entry.has_arg] ?? optionalArgument);
    const fields = Object.entries({ name: js.literal(entry.name), has_arg, ...spell(entry) });
    const given = fields.filter((field): field is [string, JsExpression] => field[1] !== undefined);
    return { ...js.object(given), isFlat: true };
  });
  /** The items for each entry, and last those that follow all entries. */
  const groups: (JsExpression | JsComment)[][] = [...rows.map((row) => [row]), []];
  for (const { before, lines } of source?.leftOut.toReversed() ?? [])
    groups[before]!.unshift(js.comment(lines));
  return { kind: "array", items: groups.flat(), isTall: true };
}

/** The settings of `new GetOpt`. */
export function settingsCode({ longOnly, dialect }: CScan, progname?: JsExpression) {
  const fields: [string, JsExpression][] = progname ? [["progname", progname]] : [];
  if (longOnly) fields.push(["longOnly", js.literal(true)]);
  if (dialect === "bsd") fields.push(["dialect", js.literal(dialect)]);
  return { ...js.object(fields), isFlat: true };
}

/** A `case`, with the options that lead to it as its comment. */
export function optionLabel(value: JsExpression, spellings: string[] | undefined): JsLabel {
  return js.label(value, spellings?.length ? spellings.join(", ") : undefined);
}

/** The operands of the parser `g`. `inOrder` has those that a scan has returned in their places. */
export function operandsCode(inOrder: JsExpression | undefined): JsExpression {
  const rest = js.member("g", "operands");
  return inOrder ? js.array([inOrder, rest].map((words) => js.prefix("...", words))) : rest;
}
