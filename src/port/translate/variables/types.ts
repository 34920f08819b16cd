// The port's type for each of C's types, and for each variable, parameter and field.
import {
  addressedBy,
  isPlainChar,
  nodesIn,
  type CDeclaration,
  type CExpression,
  type CNode,
  type CRecord,
  type CType,
} from "../../c/index.js";
import { Identifiers, js } from "../../js/index.js";
import {
  cannot,
  isPointerType,
  NotTranslated,
  remembered,
  tried,
  type PortArray,
  type PortField,
  type PortModule,
  type PortPointer,
  type PortStruct,
  type PortType,
} from "../model/index.js";
import { jsTypeOf, stringType } from "../values/index.js";
import { countingOf } from "./counters.js";
import { isList, isNeverNull } from "./pointers.js";

/** A larger struct or array would take the port too long to make. */
const mostValues = 1_000_000;

/** The number of plain values in each struct that is complete. */
const valueCounts = new WeakMap<PortStruct, number>();

function valueCountOf(type: PortType): number {
  if (type.kind === "array") return type.length * valueCountOf(type.of);
  return type.kind === "struct" ? (valueCounts.get(type) ?? Infinity) : 1;
}

function pascalCase(name: string): string {
  return name.replace(/(?:^|_)+(.?)/g, (_, first: string) => first.toUpperCase());
}

/** What a pointer leads to if the port cannot look inside it. It can only be tested and handed on. */
export const opaqueStruct = remembered((_: PortModule, name: string): PortStruct => {
  return { kind: "struct", fields: [], leftOut: new Map(), definition: { name } };
});

/** A struct with no fields yet, so that they can point back to it. */
const emptyStruct = remembered((module: PortModule, record: CRecord): PortStruct => {
  const fields: PortField[] = [];
  // A struct with no tag is named after what its declaration declares.
  const { code } = module.unit;
  let next = record.body?.end ?? -1;
  while (code.text(next).startsWith("__attribute")) next = code.after(next + 1);
  const title = record.tag || /^\w*/.exec(code.text(next))![0].replace(/_t$/, "");
  const name = module.identifiers.invent(pascalCase(title) || "Struct");
  const declared = ({ mark, type }: PortField) => js.parameter(mark.name, jsTypeOf(type));
  const definition = module.define(name, "types", () => [
    { kind: "interface", name, fields: fields.map(declared) },
  ]);
  return { kind: "struct", fields, leftOut: new Map(), definition };
});

const startedStructs = new WeakSet<PortStruct>();

function structOf(module: PortModule, record: CRecord): PortStruct {
  // A C++ class may have constructors and bases, which the tree does not show.
  if (record.isUnion || !record.fields || module.unit.code.isCpp)
    return opaqueStruct(module, record.tag);
  const struct = emptyStruct(module, record);
  if (startedStructs.has(struct)) return struct;
  startedStructs.add(struct);
  struct.hasUnnamedField = record.fields.some(({ name, type }) => !name && type.kind === "struct");
  const renamed = new Identifiers(record.fields.map(({ name }) => name));
  for (const declaration of record.fields.filter(({ name }) => name)) {
    const type = tried(() => slotTypeOf(module, declaration));
    const isUsable =
      /^[A-Za-z_$][\w$]*$/.test(declaration.name) && declaration.name !== "__proto__";
    const mark = { name: isUsable ? declaration.name : renamed.claim(declaration.name) };
    if (type instanceof NotTranslated) struct.leftOut.set(declaration.name, type.reason);
    else struct.fields.push({ declaration, type, mark });
  }
  valueCounts.set(
    struct,
    struct.fields.reduce((count, field) => count + valueCountOf(field.type), 0),
  );
  return struct;
}

const isNamed = (type: CType, ...names: string[]) =>
  type.kind === "unknown" && names.includes(type.name);

/** With `isIndexed`, it is a pointer into an array. */
function pointerTypeTo(module: PortModule, to: CType, isIndexed: boolean): PortPointer {
  if (isPlainChar(to)) return stringType;
  if (isNamed(to, "FILE")) return { kind: "stream", isNullable: true };
  if (to.kind === "function")
    cannot("a pointer to a function is not translated; use the function itself");
  const struct = to.kind === "struct" ? structOf(module, to.record) : undefined;
  if (isIndexed) return { kind: "list", of: struct ?? portTypeOf(module, to), isNullable: true };
  if (struct) return { kind: "object", to: struct, isNullable: true };
  if (to.kind === "void" || to.kind === "unknown") {
    const opaque = opaqueStruct(module, to.kind === "unknown" ? to.name : "void");
    return { kind: "object", to: opaque, isNullable: true };
  }
  return { kind: "cell", to: portTypeOf(module, to), isNullable: true };
}

function refuseType(module: PortModule, type: CType): never {
  if (type.kind === "struct" && type.record.isUnion)
    cannot("a union is not translated; use a field for each member");
  if (type.kind === "reference" || module.unit.code.isCpp)
    cannot("this type of C++ is not translated");
  const name =
    type.kind === "struct" ? `struct ${type.record.tag}` : type.kind === "unknown" ? type.name : "";
  // No header would help with these, nor with the compiler's own types, which start with `_`.
  if (/^(auto$|float|long double|_|$)/.test(name))
    cannot(`${name || "this type"} is not translated; use a plain number`);
  return cannot(`the type ${name} is not known here; ${module.headerAdvice}`);
}

function isVariable(node: CNode): boolean {
  return node.kind === "name" && ["variable", "parameter"].includes(node.declaration?.kind ?? "");
}

/** An array with no length in its brackets takes it from the `slot`'s initialiser. */
function arrayOf(
  module: PortModule,
  type: CType & { kind: "array" },
  slot?: CDeclaration,
): PortArray {
  // `char names[][8] = { "a", "b" }` is an array of strings.
  const isOfTexts = type.of.kind === "array" && isPlainChar(type.of.of) && slot?.initialiser;
  const of: PortType = isOfTexts
    ? { kind: "string", isNullable: false }
    : portTypeOf(module, type.of);
  const length = module.unit.constants.lengthOf(type, slot?.initialiser);
  if (length !== undefined) return { kind: "array", of, length };
  const isOfVariable =
    type.length && nodesIn(type.length, ({ kind }) => kind !== "sizeof").some(isVariable);
  const advice = isOfVariable ? "use an array that grows" : module.headerAdvice;
  return cannot(`the length of this array is not a known constant; ${advice}`);
}

export function portTypeOf(module: PortModule, type: CType, slot?: CDeclaration): PortType {
  const { constants } = module.unit;
  if (type.kind === "double" || type.kind === "void") return { kind: type.kind };
  if (type.kind === "pointer") return pointerTypeTo(module, type.to, false);
  if (isNamed(type, "va_list", "__gnuc_va_list", "__builtin_va_list")) return { kind: "arguments" };
  if (type.kind === "array" || type.kind === "struct") {
    const whole =
      type.kind === "struct" ? structOf(module, type.record) : arrayOf(module, type, slot);
    if (whole.kind === "struct" && whole.fields.length === 0) {
      const [reason] = whole.leftOut.values();
      if (reason) cannot(`no field of this struct is translated: ${reason}`);
      refuseType(module, type);
    }
    return valueCountOf(whole) <= mostValues
      ? whole
      : cannot("this type holds too many values to spell out");
  }
  const integer = constants.integerTypeOf(type) ?? refuseType(module, type);
  if (integer.isBool) return { kind: "boolean" };
  return { kind: "integer", integer, keepsSign: integer.bits === 64 && integer.isUnsigned };
}

function pointerSlotType(module: PortModule, slot: CDeclaration, to: CType): PortPointer {
  // The words end in undefined where C's end in a null pointer.
  if (module.scans.isWordParameter(slot, "words"))
    return { kind: "list", of: { kind: "string", isNullable: false }, isNullable: false };
  const isOfStrings = to.kind === "pointer" && isPlainChar(to.to);
  const choices = module.writers
    .sourcesOf(slot)
    .flatMap((one) => (one ? nodesIn(one, ({ kind }) => kind === "conditional") : []));
  const isGivenAddress = choices.some((one) => {
    const target = addressedBy(one as CExpression);
    return target && target.kind !== "index";
  });
  // A `char **` is taken for a list of words, unless it looks like strtol's `&end`.
  const isIndexed =
    isList(module, slot) ||
    (isOfStrings && !isGivenAddress && !module.writers.isTargetWritten(slot));
  return { ...pointerTypeTo(module, to, isIndexed), isNullable: !isNeverNull(module, slot) };
}

function bitFieldType(module: PortModule, { width }: CDeclaration, type: PortType): PortType {
  if (type.kind !== "integer") return type;
  const bits = Number(module.constantIn(width!) ?? 0);
  if (bits < 1 || bits > 32 || type.integer.bits > 32)
    cannot("compilers differ on a bit-field this wide");
  return { kind: "integer", integer: { ...type.integer, bits } };
}

/** The type of a variable, a parameter or a field, with what all of its uses show about it. */
export function slotTypeOf(module: PortModule, slot: CDeclaration): PortType {
  const { type: declared, kind } = slot;
  if (module.scans.holdsOnlyResults(slot)) return { kind: "result" };
  if (declared.kind === "pointer") return pointerSlotType(module, slot, declared.to);
  if (declared.kind === "array" && isPlainChar(declared.of)) {
    const hasText = kind === "field" || module.writers.of(slot).starts[0]?.kind === "string";
    if (hasText && !module.writers.isTargetWritten(slot))
      return { kind: "string", isNullable: false };
  }
  const type = portTypeOf(module, declared, slot);
  if (type.kind === "void" || isPointerType(type)) refuseType(module, declared);
  if (slot.width) return bitFieldType(module, slot, type);
  return type.kind === "integer" ? { ...type, ...countingOf(module, slot) } : type;
}
