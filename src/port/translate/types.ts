// The port's type for each of C's, and how a value of it is spelled and copied.
import type { CDeclaration, CRecord, CType } from "../c/index.js";
import { Identifiers, indented, softBreak } from "../write/index.js";
import { atom, suffixed, type JsCode } from "./code.js";
import type { PortModule } from "./module.js";
import { cannot, type PortStruct, type PortType, type PortVariable } from "./values.js";

const isChar = (type: CType) => type.kind === "integer" && type.isPlainChar === true;

function pointerTypeTo(to: CType): PortType | undefined {
  if (isChar(to)) return { kind: "string", isNullable: true };
  if (to.kind === "unknown" && to.name === "FILE") return { kind: "stream", isNullable: true };
  return undefined;
}

/** Whether it is the type of `argv`. */
export function isWordsType(type: CType): boolean {
  return type.kind === "pointer" && type.to.kind === "pointer" && isChar(type.to.to);
}

export function isCharArray(type: CType): boolean {
  return type.kind === "array" && isChar(type.of);
}

function fieldType(module: PortModule, { name, type, width }: CDeclaration): PortType | undefined {
  if (!name) return undefined;
  const ported = portTypeOf(module, type);
  if (!width || ported?.kind !== "integer") return ported?.kind === "void" ? undefined : ported;
  const bits = Number(module.unit.constants.valueOrNone(width)?.value ?? 0);
  // Compilers differ on the arithmetic of a wider bit-field.
  const isPlain = bits >= 1 && bits <= 32 && ported.integer.bits <= 32;
  return isPlain ? { kind: "integer", integer: { ...ported.integer, bits } } : undefined;
}

/** Each field is spelled out wherever a struct is declared, and nested structs multiply them. */
const mostFields = 5000;

function countFields(type: PortType | undefined): number {
  if (type?.kind !== "struct") return 1;
  return type.fields.reduce((count, field) => count + countFields(field.type), 0);
}

const structs = new WeakMap<CRecord, PortStruct | undefined>();

function structTypeOf(module: PortModule, record: CRecord): PortStruct | undefined {
  if (!structs.has(record)) {
    // In damaged source a struct may hold itself.
    structs.set(record, undefined);
    // A C++ class may have constructors and bases, which the tree does not show.
    if (record.isUnion || !record.fields || module.unit.code.isCpp) return undefined;
    const renamed = new Identifiers(record.fields.map(({ name }) => name));
    const fields = record.fields.map((declaration) => {
      const isUsable =
        /^[A-Za-z_$][\w$]*$/.test(declaration.name) && declaration.name !== "__proto__";
      const name = isUsable ? declaration.name : renamed.claim(declaration.name);
      return { declaration, name, type: fieldType(module, declaration) };
    });
    const struct: PortStruct = { kind: "struct", fields };
    if (fieldsOf(struct).length > 0 && countFields(struct) <= mostFields)
      structs.set(record, struct);
  }
  return structs.get(record);
}

export function portTypeOf(module: PortModule, type: CType): PortType | undefined {
  if (type.kind === "double" || type.kind === "void") return { kind: type.kind };
  if (type.kind === "pointer") return pointerTypeTo(type.to);
  if (type.kind === "struct") return structTypeOf(module, type.record);
  const integer = module.unit.constants.integerTypeOf(type);
  return integer && (integer.isBool ? { kind: "boolean" } : { kind: "integer", integer });
}

/** The fields that the port has. */
export function fieldsOf({ fields }: PortStruct): { name: string; type: PortType }[] {
  return fields.flatMap(({ name, type }) => (type ? [{ name, type }] : []));
}

/** The field that C calls `field`, in the struct that `whole` gives. */
export function fieldAt(whole: JsCode, { fields }: PortStruct, field: string): PortVariable {
  const { name, type } = fields.find(({ declaration }) => declaration.name === field) ?? cannot();
  return { code: suffixed(whole, `.${name}`), type: type ?? cannot() };
}

/** The type as TypeScript writes it. */
export function typeText(module: PortModule, type: PortType): string {
  switch (type.kind) {
    case "string":
    case "stream": {
      const name = type.kind === "stream" && module.isTyped ? module.helper("Stream") : "string";
      return type.isNullable ? `${name} | null` : name;
    }
    case "struct":
      return `{ ${fieldsOf(type)
        .map((field) => `${field.name}: ${typeText(module, field.type)}`)
        .join("; ")} }`;
    default:
      return {
        integer: "number",
        double: "number",
        boolean: "boolean",
        result: "string | number",
        words: "string[]",
        void: "void",
      }[type.kind];
  }
}

/**
 * A variable's first value, from which TypeScript infers its type. An annotation would not do, since
 * TypeScript would take a variable that starts as null for one that stays so.
 */
export function withFullType(module: PortModule, code: JsCode, type: PortType): JsCode {
  const isUnion = type.kind === "result" || ("isNullable" in type && type.isNullable);
  return isUnion ? module.widened(code, typeText(module, type)) : code;
}

export function objectOf(fields: string[]): JsCode {
  const line = `{ ${fields.join(", ")} }`;
  if (line.length <= 70) return atom(line);
  return atom(["{", ...indented(fields.map((field) => `${field},`)), "}"].join(softBreak));
}

/** What C gives a static variable with no initialiser. */
export function zeroOf(module: PortModule, type: PortType): JsCode {
  if (type.kind === "struct") {
    return objectOf(
      fieldsOf(type).map(
        (field) =>
          `${field.name}: ${withFullType(module, zeroOf(module, field.type), field.type).text}`,
      ),
    );
  }
  if ("isNullable" in type) return atom(type.isNullable ? "null" : '""');
  return atom(type.kind === "boolean" ? "false" : "0");
}

/** C copies a struct where JavaScript would share it. `source` must have no side effects. */
export function copyOf(source: JsCode, type: PortStruct): JsCode {
  const inner = fieldsOf(type).flatMap(({ name, type: ofField }) => {
    return ofField.kind === "struct"
      ? [`${name}: ${copyOf(suffixed(source, `.${name}`), ofField).text}`]
      : [];
  });
  return objectOf([`...${suffixed(source, "").text}`, ...inner]);
}
