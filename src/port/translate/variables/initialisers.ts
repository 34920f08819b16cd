// The first value of a variable: an expression, or a list in braces.
import {
  arrange,
  attempt,
  Unreadable,
  withoutBraces,
  type Arrangement,
  type CExpression,
  type CType,
} from "../../c/index.js";
import { js, type JsExpression, type JsStatement } from "../../js/index.js";
import {
  cannot,
  NotTranslated,
  tried,
  type Body,
  type PortArray,
  type PortField,
  type PortStruct,
  type PortType,
} from "../model/index.js";
import { arrayCode, isAggregate, storedCode, structCode, zeroOf } from "../values/index.js";

/** The code for an expression as it is assigned, passed or returned. */
export function storedValue(body: Body, node: CExpression, type: PortType): JsExpression {
  return storedCode(body.module, body.value(node, type), type);
}

/** Translates one initialiser. A field whose value cannot be translated does not spoil the others. */
export class Initialiser {
  /** The todo for each such field. It is there only if the port uses that field. */
  readonly #todos = new Map<PortField, JsStatement>();

  constructor(private readonly body: Body) {}

  get todos(): JsStatement[] {
    return [...this.#todos].map(([{ mark }, todo]) => js.ifUsed(mark, [todo], []));
  }

  codeFor(initialiser: CExpression, declared: CType, type: PortType): JsExpression {
    const { module, unit } = this.body;
    const inner = withoutBraces(initialiser);
    if (initialiser.kind !== "list" || initialiser.type) return this.#value(initialiser, type);
    if (initialiser.items.length === 0) return zeroOf(module, type);
    // `{ 0 }` clears a value of any type.
    if (module.constantIn(inner) === 0n) return zeroOf(module, type);
    const isText =
      inner.kind === "string" && declared.kind === "array" && declared.of.kind === "integer";
    if (!isAggregate(type) || isText) return this.#value(inner, type);
    if (this.body.owner) module.checkOrder(initialiser.items.map(({ value }) => value));
    const parts = arrange(unit.constants, declared, initialiser);
    return this.#part(
      parts ?? cannot("the values in these braces cannot be matched with their places"),
      type,
    );
  }

  #part(part: Arrangement | CExpression, type: PortType): JsExpression {
    if (!(part instanceof Map)) return this.#value(withoutBraces(part), type);
    if (type.kind === "struct") return this.#struct(part, type);
    if (type.kind === "array") return this.#array(part, type);
    // An array of char that is never written is a string.
    const [only, another] = part.values();
    const isZero = only && !(only instanceof Map) && this.body.module.constantIn(only) === 0n;
    if (!only || (isZero && !another)) return zeroOf(this.body.module, type);
    return only instanceof Map || another
      ? cannot("write this text as one string")
      : this.#value(only, type);
  }

  #value(node: CExpression, type: PortType): JsExpression {
    if (type.kind !== "array" || node.kind !== "string") return storedValue(this.body, node, type);
    const bytes = attempt(() => this.body.unit.constants.bytesOf(node));
    if (bytes instanceof Unreadable) cannot(bytes.reason);
    const isSigned = type.of.kind === "integer" && !type.of.integer.isUnsigned;
    const codes = new (isSigned ? Int8Array : Uint8Array)(Buffer.from(bytes, "latin1"));
    const items = [...codes].slice(0, type.length).map(js.literal);
    return arrayCode(this.body.module, type, new Map(items.entries()));
  }

  #array(parts: Arrangement, type: PortArray): JsExpression {
    const items = [...parts].map(
      ([index, part]) => [index as number, this.#part(part, type.of)] as const,
    );
    return arrayCode(this.body.module, type, new Map(items));
  }

  #struct(parts: Arrangement, struct: PortStruct): JsExpression {
    const given = new Map<PortField, JsExpression>();
    for (const [declaration, part] of parts) {
      const field = struct.fields.find((one) => one.declaration === declaration);
      const code = field && tried(() => this.#part(part, field.type));
      if (code && !(code instanceof NotTranslated)) {
        given.set(field, code);
        continue;
      }
      const values = valuesIn(part);
      // What gives a static variable its value is a constant, even if it looks like a call.
      if (this.body.owner && !values.every((value) => this.body.module.touches.isPure(value)))
        cannot(code?.reason ?? "a field that is not translated gets a value with effects");
      if (field && values[0]) given.set(field, this.#placeholder(field, values[0], code!.reason));
    }
    return structCode(this.body.module, struct, given);
  }

  #placeholder(field: PortField, value: CExpression, reason: string): JsExpression {
    const { module } = this.body;
    if (!this.#todos.has(field))
      this.#todos.set(field, module.todo(value, `fill in the field ${field.mark.name}: ${reason}`));
    const zero = zeroOf(module, field.type);
    return zero.kind === "literal"
      ? { ...zero, remark: `not ported: ${this.body.quote(value)}` }
      : zero;
  }
}

function valuesIn(part: Arrangement | CExpression): CExpression[] {
  return part instanceof Map ? [...part.values()].flatMap(valuesIn) : [part];
}
