// The variables and fields whose values are followed.
import { withoutBraces } from "../constants.js";
import { castTo, integerOf, type CInteger } from "../integers.js";
import type { CDeclaration, CExpression, CFunction, CRecord, CType } from "../tree.js";
import type { CUnit } from "../unit.js";
import type { Writers } from "./writers.js";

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

export class Places {
  readonly #roots = new Map<CDeclaration | string, Place>();

  constructor(
    private readonly unit: CUnit,
    readonly writers: Writers,
  ) {}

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

  /** Whether only the statements of this function change the place. Calls then leave it alone. */
  isPrivate({ variable, isIndirect }: Place, owner: CFunction | undefined): boolean {
    return variable !== undefined && !isIndirect && this.writers.isPrivate(variable, owner);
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
