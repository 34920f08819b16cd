// Assignments, `++` and `--`.
import {
  childrenOf,
  declarationOf,
  int,
  writeTo,
  type CExpression,
  type NodeOf,
  type Write,
} from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  cannot,
  helper,
  isPointerType,
  wordParameters,
  type Body,
  type PortPlace,
  type PortValue,
} from "../model/index.js";
import { isBeforeScanEnds } from "../scan/index.js";
import {
  booleanOf,
  calculated,
  cellCode,
  copiedInto,
  integerConstant,
  isZeroOrOne,
  storedCode,
  toIntegerType,
  valueIn,
} from "../values/index.js";
import { isLoopStep } from "../variables/index.js";
import { checkMovesForward, movedPointer, offsetOf } from "./places.js";

const oldValue = helper("oldValue", {
  about: "Gives a variable's value from before a step, as x++ does.",
  typeParameters: "Value",
  parameters: { old: "Value", _step: "unknown" },
  returns: "Value",
  body: ["return old;"],
});

const update = helper("update", {
  about: "Changes a value in its place, which is worked out only once.",
  typeParameters: "Value",
  parameters: { cell: "{ value: Value }", change: "(old: Value) => Value" },
  returns: "Value",
  body: ["return (cell.value = change(cell.value));"],
});

/** The place that a write changes. A scan relies on its `argc` and `argv` staying as they are. */
function targetOf(body: Body, target: CExpression): PortPlace {
  const { owner, scans } = body;
  const variable = declarationOf(target);
  const isWords =
    owner &&
    variable &&
    scans.leaders.has(owner) &&
    Object.values(wordParameters(owner)).includes(variable);
  if (isWords && isBeforeScanEnds(body, target))
    cannot("the parser has the words as they were typed; give it the changed ones");
  const place = body.place(target);
  // `list[i] = x` does not read the element, so it needs no `!` for TypeScript.
  const isOnlyStored = target.kind !== "unary" && writeTo(target)?.operator === "=";
  return isOnlyStored && place.code.kind === "present"
    ? { ...place, code: place.code.operand }
    : place;
}

/** `target operator= change`, written so where that gives C's result. */
function updatedCode(body: Body, write: Write, operator: string, change: PortValue): JsExpression {
  const { module } = body;
  const { target } = write;
  const { code, type } = targetOf(body, target);
  function newValue(old: PortValue): JsExpression {
    if (isPointerType(type)) {
      checkMovesForward(operator);
      return movedPointer(body, target, old, offsetOf(change)).code;
    }
    const result = calculated(old, operator, change);
    const cannotWrap =
      type.kind === "integer" && (type.isCounter || isLoopStep(module, write, type.integer));
    return cannotWrap ? toIntegerType(result, type.integer).code : storedCode(module, result, type);
  }
  // `g.opterr` and `g.optreset` may hold a boolean, which `body.value` turns into a number.
  const isNumberOrBoolean = /^opt(err|reset)$/.test(body.unit.libraryName(target) ?? "");
  const value = newValue(isNumberOrBoolean ? body.value(target) : valueIn({ code, type }));
  if (value.kind === "binary" && value.left === code)
    return js.assign(code, value.right, `${value.operator}=`);
  if (module.touches.isPure(target)) return js.assign(code, value);
  const step = js.arrow(["oldValue"], newValue(valueIn({ code: js.name("oldValue"), type })));
  return js.call(update, cellCode({ code, type }), step);
}

/** In `list[i] = f()`, JavaScript picks the place before the call, and C may do so after it. */
function checkPlaceStays({ module }: Body, { target, value }: NodeOf<"assignment">): void {
  for (const part of childrenOf(target)) module.checkOrder([part, value]);
}

/** `+=` and its like. With two booleans, `|=` becomes `||=` if the right side may be skipped. */
function compoundAssignment(body: Body, node: NodeOf<"assignment">): PortValue {
  const { target, operator, value } = node;
  const { module } = body;
  if (module.touches.mayChange(value, target)) module.checkOrder([target, value]);
  checkPlaceStays(body, node);
  const place = targetOf(body, target);
  const change = body.value(value, isPointerType(place.type) ? undefined : place.type);
  const logical = { "|=": "||=", "&=": "&&=" }[operator];
  const areBooleans = place.type.kind === "boolean" && isZeroOrOne(change);
  if (logical && areBooleans && module.touches.isPure(value))
    return booleanOf(js.assign(place.code, change.code, logical));
  return valueIn({
    type: place.type,
    code: updatedCode(body, node, operator.slice(0, -1), change),
  });
}

export function assignment(body: Body, node: NodeOf<"assignment">): PortValue {
  const { target, operator } = node;
  const { module } = body;
  if (operator !== "=") return compoundAssignment(body, node);
  checkPlaceStays(body, node);
  const { code, type } = targetOf(body, target);
  const value = body.value(node.value, type);
  if (type.kind === "struct" && value.kind === "aggregate" && value.type === type)
    return valueIn({ type, code: copiedInto(module, code, value.code, type) });
  if (type.kind === "struct")
    cannot("this is no struct of the same type in the port; copy its fields");
  const assigned = js.assign(code, storedCode(module, value, type));
  // Any type holds 0, so `a = b = 0` needs no wrapping.
  if (type.kind === "integer" && value.kind === "integer" && value.min === 0n && value.max === 0n)
    return valueIn({ code: assigned, type: { ...type, range: value } });
  const isPresent = isPointerType(type) && value.kind === "pointer" && !value.type.isNullable;
  return valueIn({ code: assigned, type: isPresent ? { ...type, isNullable: false } : type });
}

/** `isValueUsed` is false for a statement, in which `x++` and `++x` are the same. */
export function increment(body: Body, node: NodeOf<"increment">, isValueUsed: boolean): PortValue {
  const { target, operator, isPrefix } = node;
  const updated = updatedCode(body, node, operator[0]!, integerConstant(1n, int));
  const { type, code: old } = body.place(target);
  if (updated.kind === "assignment" && updated.operator !== "=") {
    const kind = isPrefix && isValueUsed ? "prefix" : "postfix";
    return valueIn({ type, code: { kind, operator, operand: updated.target } });
  }
  if (isPrefix || !isValueUsed) return valueIn({ type, code: updated });
  if (!body.module.touches.isPure(target))
    cannot(
      "the port would work out this place twice; move its effects to a statement of their own",
    );
  return valueIn({ type, code: js.call(oldValue, old, updated) });
}
