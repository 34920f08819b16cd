// The value that a variable is given: an expression, or a struct's list in braces.
import { withoutBraces, type CExpression, type CListItem, type CType } from "../c/index.js";
import type { Body } from "./body.js";
import { asItem, type JsCode } from "./code.js";
import { storedCode } from "./conversions.js";
import { checkOrder, isPure } from "./order.js";
import { fieldsOf, objectOf, withFullType, zeroOf } from "./types.js";
import { cannot, type PortStruct, type PortType } from "./values.js";

const isAggregate = ({ kind }: CType) =>
  kind === "array" || kind === "struct" || kind === "unknown";

/** Takes the items such as `.inner.a = 1, .inner.b = 2` from the front, as a list for the inner struct. */
function takeInnerItems(items: CListItem[]): CListItem[] {
  const [field] = items[0]!.path;
  const count = items.findIndex(({ path }) => path.length < 2 || path[0] !== field);
  const inner = items.splice(0, count < 0 ? items.length : count);
  // A plain item after these would go on in the inner struct, and a later one may add to it.
  if (items[0]?.path.length === 0 || items.some(({ path }) => path[0] === field)) cannot();
  return inner.map((item) => ({ ...item, path: item.path.slice(1) }));
}

/** Takes one field's value from the front of `items`. It gives undefined for a field that is left out. */
function takeField(
  body: Body,
  { declaration, type }: PortStruct["fields"][number],
  items: CListItem[],
): JsCode | undefined {
  const { path, value } = items[0]!;
  const isBraced =
    value.kind === "list" || (declaration.type.kind === "array" && value.kind === "string");
  if (path.length > 1)
    return type?.kind === "struct" ? structFrom(body, type, takeInnerItems(items), true) : cannot();
  if (type?.kind === "struct" && !isBraced && body.value(value).kind !== "struct")
    return structFrom(body, type, items, false);
  items.shift();
  if (type) return initialCode(body, value, type);
  const takesOneValue = isBraced || !isAggregate(declaration.type);
  return takesOneValue && isPure(body.unit, value) ? undefined : cannot();
}

/**
 * Takes a struct's fields from the front of `items`. `hasBraces` is false for an inner struct whose
 * braces were left out, which takes only as many as it has fields.
 */
function structFrom(
  body: Body,
  struct: PortStruct,
  items: CListItem[],
  hasBraces: boolean,
): JsCode {
  const { module } = body;
  const given = new Map<string, JsCode | undefined>();
  for (let index = 0; items.length > 0; index++) {
    const { path } = items[0]!;
    if (!hasBraces && (index === struct.fields.length || (index > 0 && path.length > 0))) break;
    if (hasBraces && path.length > 0)
      index = struct.fields.findIndex(({ declaration }) => declaration.name === path[0]);
    const field = struct.fields[index] ?? cannot();
    if (given.has(field.name)) cannot();
    given.set(field.name, takeField(body, field, items));
  }
  return objectOf(
    fieldsOf(struct).map(({ name, type }) => {
      return `${name}: ${asItem(withFullType(module, given.get(name) ?? zeroOf(module, type), type))}`;
    }),
  );
}

/** The code for an expression as it is assigned, passed or returned. */
export function storedValue(body: Body, node: CExpression, type: PortType): JsCode {
  const value = body.value(node);
  // A nested struct is copied field by field, which would repeat the effects of `a = b = c`.
  if (value.kind === "struct" && !value.isFresh && !isPure(body.unit, node)) cannot();
  return storedCode(body.module, value, type);
}

export function initialCode(body: Body, initialiser: CExpression, type: PortType): JsCode {
  const { module, unit } = body;
  if (initialiser.kind !== "list") return storedValue(body, initialiser, type);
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
