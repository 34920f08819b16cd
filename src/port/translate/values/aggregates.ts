// How a type is spelled, and how a value of it is made and copied. A struct or an array stays one
// object for all its life, so that a pointer to it, or into it, sees every later write.
import { js, type JsExpression, type JsStatement, type JsType } from "../../js/index.js";
import {
  isPointerType,
  remembered,
  stderr,
  streamType,
  type PortArray,
  type PortField,
  type PortModule,
  type PortStruct,
  type PortType,
} from "../model/index.js";

function nonNullTypeOf(type: PortType): JsType {
  switch (type.kind) {
    case "integer":
    case "double":
      return js.type("number");
    case "result":
      return js.union("string", "number");
    case "arguments":
      return js.arrayType(js.union("string", "number", "boolean", "null"));
    case "stream":
      return js.type(streamType);
    case "struct":
      return type.fields.length > 0 ? js.type(type.definition) : js.type("object");
    case "object":
      return nonNullTypeOf(type.to);
    case "cell":
      return js.type("{ value: ", jsTypeOf(type.to), " }");
    case "array":
    case "list":
      return js.arrayType(jsTypeOf(type.of));
    default:
      return js.type(type.kind);
  }
}

/** The type as TypeScript writes it. */
export function jsTypeOf(type: PortType): JsType {
  const present = nonNullTypeOf(type);
  return isPointerType(type) && type.isNullable ? js.union(present, "null") : present;
}

export function isAggregate(type: PortType): type is PortStruct | PortArray {
  return type.kind === "struct" || type.kind === "array";
}

export function fieldCode(whole: JsExpression, { mark }: PortField): JsExpression {
  return { ...js.member(whole, mark.name), uses: [mark] };
}

/** Up to this many zeros are spelled out in a struct or an array. */
const mostSpelledZeros = 4;

/** The port's function that makes a struct of zeros, such as `newOptions`. */
const makerOf = remembered((module: PortModule, struct: PortStruct) =>
  module.define(module.identifiers.invent(`new${struct.definition.name}`), "types", (name) => {
    const zeros = js.object(
      struct.fields.map(({ mark, type }) => [mark.name, zeroOf(module, type)]),
    );
    return [js.declareFunction(name, [], jsTypeOf(struct), [js.returning(zeros)])];
  }),
);

/** A struct with these values, and zeros in its other fields. */
export function structCode(
  module: PortModule,
  struct: PortStruct,
  given: Map<PortField, JsExpression>,
): JsExpression {
  if (struct.fields.length - given.size <= mostSpelledZeros)
    return js.object(
      struct.fields.map((one) => [one.mark.name, given.get(one) ?? zeroOf(module, one.type)]),
    );
  const zeros = js.call(makerOf(module, struct));
  const fields = [...given].map(([{ mark }, value]): [string, JsExpression] => [mark.name, value]);
  return given.size > 0 ? js.object([[undefined, zeros], ...fields]) : zeros;
}

/** An array with these values, and zeros at its other indices. */
export function arrayCode(
  module: PortModule,
  { of, length }: PortArray,
  given: Map<number, JsExpression>,
): JsExpression {
  const items: JsExpression[] = [];
  let next = 0;
  for (const index of [...[...given.keys()].sort((a, b) => a - b), length]) {
    const count = index - next;
    if (count > mostSpelledZeros) {
      const size = js.object([["length", js.literal(count)]]);
      const zeros = js.method("Array", "from", size, js.arrow([], zeroOf(module, of)));
      if (count === length) return zeros;
      items.push(js.prefix("...", zeros));
    } else {
      for (let nth = 0; nth < count; nth++) items.push(zeroOf(module, of));
    }
    if (index < length) items.push(given.get(index)!);
    next = index + 1;
  }
  return js.array(items);
}

/** What C gives a static variable with no initialiser. A pointer that is never null gets a placeholder. */
export function zeroOf(module: PortModule, type: PortType): JsExpression {
  if (isPointerType(type) && type.isNullable) return js.literal(null);
  switch (type.kind) {
    case "struct":
      return structCode(module, type, new Map());
    case "array":
      return arrayCode(module, type, new Map());
    case "object":
      return zeroOf(module, type.to);
    case "cell":
      return js.object([["value", zeroOf(module, type.to)]]);
    case "list":
    case "arguments":
      return js.array([]);
    case "stream":
      return js.name(stderr);
    case "string":
      return js.literal("");
    default:
      return js.literal(type.kind === "boolean" ? false : 0);
  }
}

/** What stands for a value that a todo was to give. It is never null, so that the port can go on. */
export function placeholderOf(module: PortModule, type: PortType): JsExpression {
  if (type.kind !== "object")
    return zeroOf(module, isPointerType(type) ? { ...type, isNullable: false } : type);
  const texts = type.to.fields.filter((field) => field.type.kind === "string");
  return structCode(module, type.to, new Map(texts.map((field) => [field, js.literal("")])));
}

function isFlat(type: PortStruct | PortArray): boolean {
  return type.kind === "array"
    ? !isAggregate(type.of)
    : !type.fields.some((one) => isAggregate(one.type));
}

/** The port's function that copies a nested struct or array into another, and returns that. */
const copierOf = remembered((module: PortModule, type: PortStruct | PortArray) => {
  const wish = `copy${type.kind === "struct" ? type.definition.name : "Array"}`;
  return module.define(module.identifiers.invent(wish), "types", (name) => {
    const [to, from] = [js.name("to"), js.name("from")];
    const copy = (part: (whole: JsExpression) => JsExpression, its: PortType) =>
      isAggregate(its)
        ? copiedInto(module, part(to), part(from), its)
        : js.assign(part(to), part(from));
    const element = (whole: JsExpression) => js.present(js.index(whole, js.name("index")));
    const body: JsStatement[] =
      type.kind === "struct"
        ? type.fields.map((one) =>
            js.run(copy((whole) => js.member(whole, one.mark.name), one.type)),
          )
        : [js.run(js.method(to, "forEach", js.arrow(["_", "index"], copy(element, type.of))))];
    const parameters = ["to", "from"].map((one) => js.parameter(one, jsTypeOf(type)));
    return [js.declareFunction(name, parameters, jsTypeOf(type), [...body, js.returning(to)])];
  });
});

/** C's assignment of a struct. Its value is the target. */
export function copiedInto(
  module: PortModule,
  target: JsExpression,
  source: JsExpression,
  type: PortStruct | PortArray,
): JsExpression {
  if (isFlat(type)) return js.method("Object", "assign", target, source);
  return js.call(copierOf(module, type), target, source);
}

/** A new struct with the same values. C copies a struct where JavaScript would share it. */
export function copyOf(module: PortModule, source: JsExpression, type: PortStruct): JsExpression {
  return isFlat(type)
    ? js.object([[undefined, source]])
    : copiedInto(module, zeroOf(module, type), source, type);
}
