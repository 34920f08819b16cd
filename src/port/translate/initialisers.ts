// The first value of a variable: an expression, or a struct's list in braces.
import { withoutBraces, type CExpression, type CListItem, type CType } from "../c/index.js";
import type { Body } from "./body.js";
import { asItem, type JsCode } from "./code.js";
import { storedCode } from "./conversions.js";
import { checkOrder, isPure } from "./order.js";
import { objectOf, withFullType, zeroOf } from "./types.js";
import { cannot, type PortStruct, type PortType } from "./values.js";

const isAggregate = ({ kind }: CType) =>
  kind === "array" || kind === "struct" || kind === "unknown";

/**
 * Takes a struct's fields from the front of `items`. `hasBraces` is false for an inner struct whose
 * braces were left out, which takes only as many as it has fields.
 */
function structFrom(body: Body, type: PortStruct, items: CListItem[], hasBraces: boolean): JsCode {
  const { module } = body;
  const given = new Map<string, JsCode>();
  for (let index = 0; items.length > 0; index++) {
    const { path, value } = items[0]!;
    if (!hasBraces && (index === type.fields.length || (index > 0 && path.length > 0))) break;
    if (hasBraces && path.length > 0)
      index = type.fields.findIndex(
        ({ declaration }) => path.length === 1 && declaration.name === path[0],
      );
    const { declaration, type: ofField } = type.fields[index] ?? cannot();
    const isWhole =
      value.kind === "list" || (declaration.type.kind === "array" && value.kind === "string");
    if (ofField?.kind === "struct" && !isWhole && body.value(value).kind !== "struct") {
      given.set(declaration.name, structFrom(body, ofField, items, false));
      continue;
    }
    // A field that the port leaves out can be passed over if it is sure to take just this one value.
    if (!ofField && (!isPure(body.unit, value) || (isAggregate(declaration.type) && !isWhole)))
      cannot();
    if (ofField) given.set(declaration.name, initialCode(body, value, ofField));
    items.shift();
  }
  return objectOf(
    type.fields.flatMap(({ declaration: { name }, type: ofField }) => {
      if (!ofField) return [];
      return `${name}: ${asItem(withFullType(module, given.get(name) ?? zeroOf(module, ofField), ofField))}`;
    }),
  );
}

export function initialCode(body: Body, initialiser: CExpression, type: PortType): JsCode {
  const { module, unit } = body;
  if (initialiser.kind !== "list") return storedCode(module, body.value(initialiser), type);
  const inner = withoutBraces(initialiser);
  if (initialiser.items.length === 0 || unit.constants.valueOrNone(inner)?.value === 0n)
    return zeroOf(module, type);
  if (type.kind !== "struct")
    return inner === initialiser ? cannot() : initialCode(body, inner, type);
  checkOrder(
    unit,
    initialiser.items.map(({ value }) => value),
  );
  return structFrom(body, type, [...initialiser.items], true);
}
