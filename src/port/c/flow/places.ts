// The variables and fields whose values are followed, and who else can change them.
import { withoutBraces } from "../constants.js";
import { castTo, integerOf, type CInteger } from "../integers.js";
import type { CDeclaration, CExpression, CFunction, CRecord, CType } from "../tree.js";
import type { CUnit } from "../unit.js";
import { accessAround, isAddressTaken, isInOpaque, writeTo } from "../walk.js";

/** A variable, or a field such as `config.mode`. There is one object for each. */
export interface Place {
  /** It is undefined for a variable from a missing header. */
  variable: CDeclaration | undefined;
  type: CType | undefined;
  /** The struct that it is a field of, and its name there. */
  whole?: Place;
  field?: string;
  /** Whether it is reached through `->`, so that other pointers may reach it too. */
  isIndirect: boolean;
  fields: Map<string, Place>;
}

/** Who can change a variable. */
interface VariableWriters {
  functions: Set<CFunction | undefined>;
  /** Whether its address is taken, or other files know it. Then any code might. */
  isExposed: boolean;
}

function recordOf(type: CType | undefined): CRecord | undefined {
  if (type?.kind === "pointer") return recordOf(type.to);
  return type?.kind === "struct" ? type.record : undefined;
}

function isPartOf(place: Place | undefined, whole: Place): boolean {
  return place !== undefined && (place === whole || isPartOf(place.whole, whole));
}

/** Whether a write to `written` may change `place`, as one to `p->mode` may change `config.mode`. */
export function mayOverlap(place: Place, written: Place): boolean {
  const mayBeAlias = (place.isIndirect || written.isIndirect) && place.field === written.field;
  return mayBeAlias || isPartOf(place, written);
}

/** Whether C++ may change the variable through a reference: `f(x)`, `in >> x` or `int &r = x`. */
function mayBindReference(unit: CUnit, use: CExpression): boolean {
  const { parent } = use;
  if (!unit.code.isCpp) return false;
  if (parent?.kind === "call") return !unit.libraryName(parent.callee);
  if (parent?.kind === "declarator") return parent.declaration.type.kind === "reference";
  return parent?.kind === "binary" && parent.operator === ">>" && parent.right === use;
}

export class Places {
  readonly #roots = new Map<CDeclaration | string, Place>();
  readonly #writers = new Map<CDeclaration, VariableWriters>();

  constructor(private readonly unit: CUnit) {}

  ofVariable(key: CDeclaration | string): Place {
    if (!this.#roots.has(key)) {
      const variable = typeof key === "string" ? undefined : key;
      this.#roots.set(key, {
        variable,
        type: variable?.type,
        isIndirect: false,
        fields: new Map(),
      });
    }
    return this.#roots.get(key)!;
  }

  of(expression: CExpression): Place | undefined {
    if (expression.kind === "name")
      return this.ofVariable(expression.declaration ?? expression.name);
    if (expression.kind !== "member") return undefined;
    const { object, field, isArrow } = expression;
    const whole = this.of(object);
    if (!whole || whole.fields.has(field)) return whole?.fields.get(field);
    const record = recordOf(whole.type);
    const declaration = record?.fields?.find(({ name }) => name === field);
    // A member of a union changes with the others, so it is not followed.
    if (record?.isUnion) return undefined;
    const { variable, fields } = whole;
    const isIndirect = isArrow || whole.isIndirect;
    fields.set(field, {
      variable,
      type: declaration && this.#typeOfField(declaration),
      whole,
      field,
      isIndirect,
      fields: new Map(),
    });
    return fields.get(field);
  }

  /** A bit-field is an integer with just so many bits. */
  #typeOfField({ type, width }: CDeclaration): CType {
    const bits = width && this.unit.constants.valueOrNone(width)?.value;
    if (type.kind !== "integer" || !bits || bits < 0n || bits > type.integer.bits) return type;
    return { kind: "integer", integer: { ...type.integer, bits: Number(bits) } };
  }

  #writersOf(variable: CDeclaration): VariableWriters {
    if (!this.#writers.has(variable)) {
      const { unit } = this;
      const accesses = unit.usesOf(variable).map(accessAround);
      const isExposing = (one: CExpression) =>
        isAddressTaken(one) || isInOpaque(one) || mayBindReference(unit, one);
      const writes = accesses.filter(writeTo);
      // An exported variable that this file never sets is most likely there for others to set.
      const isSetElsewhere = variable.isExported === true && writes.length === 0;
      const isShared =
        isSetElsewhere || variable.externAt !== undefined || variable.kind === "field";
      this.#writers.set(variable, {
        functions: new Set(writes.map(({ start }) => unit.functionAt(start))),
        isExposed: isShared || variable.type.kind === "reference" || accesses.some(isExposing),
      });
    }
    return this.#writers.get(variable)!;
  }

  /** Whether only the statements of this function change the place. Calls then leave it alone. */
  isPrivate({ variable, isIndirect }: Place, owner: CFunction | undefined): boolean {
    if (!variable || isIndirect) return false;
    const { functions, isExposed } = this.#writersOf(variable);
    return !isExposed && functions.size === Number(functions.has(owner));
  }

  /** What a static variable holds when the program starts. */
  firstValue(variable: CDeclaration): CInteger | undefined {
    const { constants } = this.unit;
    const { kind, storage, type, initialiser } = variable;
    const integerType = constants.integerTypeOf(type);
    if (kind !== "variable" || storage !== "static" || !integerType) return undefined;
    const integer = initialiser ? constants.valueOrNone(withoutBraces(initialiser)) : integerOf(0);
    return integer && castTo(integer, integerType);
  }

  /** The value of a static variable that nothing ever changes. */
  fixedValue(variable: CDeclaration): CInteger | undefined {
    const first = this.firstValue(variable);
    return first && this.isPrivate(this.ofVariable(variable), undefined) ? first : undefined;
  }
}
