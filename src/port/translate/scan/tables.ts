// Each scan's table of long options.
import {
  declarationOf,
  int,
  readable,
  withoutCasts,
  type CExpression,
  type NodeOf,
} from "../../c/index.js";
import type { FoundScan } from "../../find/index.js";
import { js, type JsDefinition, type JsExpression } from "../../js/index.js";
import { isPrintable } from "../../letters.js";
import { mainEntry, tableCode } from "../../parser-code.js";
import type { CEntry } from "../../scan.js";
import {
  Body,
  cannot,
  helper,
  NotTranslated,
  remembered,
  tried,
  type PointerValue,
  type PortModule,
} from "../model/index.js";
import { cellCode, integerCode, pointerValue, stringValue } from "../values/index.js";
import { namedConstant, opaqueStruct } from "../variables/index.js";
import { indexVariableOf } from "./results.js";

const flagCell = helper("flagCell", {
  about: "A cell for a long option's flag, which calls a function with what is stored in it.",
  parameters: { store: "(value: number) => void" },
  returns: "{ value: number }",
  body: ["return { get value() { return 0; }, set value(newValue) { store(newValue); } };"],
});

/** A printable character is a string, as getopt returns it. A flag's variable gets the number. */
function valCode(module: PortModule, { flag, val: { value, name } }: CEntry): JsExpression {
  if (value === null) return js.literal(`unknown ${name}`);
  const named =
    name && namedConstant(module, name, { value: BigInt(value), type: int, doubts: [] });
  if (isPrintable(value) && flag === null)
    return (named && named.letter) || js.literal(String.fromCharCode(value));
  return named ? named.code : js.literal(value);
}

/** The cell of a flag. Entries with the same variable must share it, since getopt tells synonyms by that. */
function flagCode(module: PortModule, found: FoundScan, index: number): JsExpression {
  const node = found.cellVariables[index]!;
  const cell = tried(() => {
    const place = new Body(module).place(node);
    const { type } = place;
    const hasNegative = found.scan.longopts!.some(
      ({ flag, val }) => flag === index && val.value! < 0,
    );
    const holdsVals =
      type.kind === "integer" &&
      type.integer.bits === 32 &&
      !(type.integer.isUnsigned && hasNegative);
    if (!holdsVals) cannot("the flag's variable is not an int; store the value in it");
    return cellCode(place);
  });
  if (!(cell instanceof NotTranslated) && cell.kind === "name") return cell;
  const wish = `${found.scan.cells[index]!.name}_flag`;
  const definition = module.define(module.identifiers.invent(wish), "variables", (name) => {
    if (!(cell instanceof NotTranslated)) return [js.variable("const", name, cell)];
    const store = module.identifiers.invent(`store_${wish}`);
    const value = js.parameter("value", js.type("number"));
    return [
      js.variable("const", name, js.call(flagCell, js.name(store))),
      js.declareFunction(store, [value], js.type("void"), [module.todo(node, cell.reason)]),
    ];
  });
  // It is declared after all the variables, as it may point into one.
  return js.name({ ...definition, at: Infinity });
}

export const tableOf = remembered((module: PortModule, found: FoundScan): JsDefinition => {
  const wish = declarationOf(withoutCasts(found.call.args[3]!))?.name ?? "longopts";
  return module.define(module.claim(wish), "tables", (name) => {
    const flags = found.scan.cells.map((_, index) => flagCode(module, found, index));
    const table = tableCode(found.scan, (entry) => ({
      flag: entry.flag === null ? undefined : flags[entry.flag],
      val: valCode(module, entry),
    }));
    return [js.variable("const", name, table, js.type(mainEntry.LongOption, "[]"))];
  });
});

/** The scans that are given the table which this expression names. */
function usersOf({ scans }: Body, table: CExpression): FoundScan[] {
  const isTable = (given: CExpression | undefined) =>
    given && declarationOf(withoutCasts(given)) === declarationOf(table);
  return declarationOf(table)
    ? scans.all.filter(({ call, scan }) => scan.longopts && isTable(call.args[3]))
    : [];
}

/** A table as a value. It can be handed on, though the port's code cannot look into its rows. */
export function tableValue(body: Body, node: CExpression): PointerValue | undefined {
  const [found] = usersOf(body, node);
  if (!found) return undefined;
  const of = opaqueStruct(body.module, "option");
  return pointerValue(js.name(tableOf(body.module, found)), {
    kind: "list",
    of,
    isNullable: false,
  });
}

/** `table[index].name`, where `index` is the one that getopt_long sets. */
export function entryName(
  body: Body,
  { object, field, isArrow }: NodeOf<"member">,
): PointerValue | undefined {
  const { module, scans } = body;
  if (object.kind !== "index" || isArrow) return undefined;
  const [table, position] = [declarationOf(object.object), declarationOf(object.index)];
  const users = usersOf(body, object.object);
  if (users.length === 0) return undefined;
  const found = users.find(
    (one) => position && declarationOf(indexVariableOf(module, one)) === position,
  );
  if (field !== "name" || !found?.scan.longopts?.length || scans.doubtAbout(found))
    cannot(
      `the port's ${readable(table!.name)} has no last row of zeros, and its letters are strings; read it by hand`,
    );
  const entry = js.index(js.name(tableOf(module, found)), integerCode(body.value(object.index)));
  return stringValue(js.member(js.present(entry), "name"));
}
