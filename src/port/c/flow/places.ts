// The variables and fields whose values are followed, and who else can change them.
import { withoutBraces } from "../constants.js";
import { castTo, integerOf, type CInteger } from "../integers.js";
import type { CDeclaration, CExpression, CFunction, CType } from "../tree.js";
import type { CUnit } from "../unit.js";
import { accessAround, isAddressTaken, isInOpaque, writeTo } from "../walk.js";

/** A variable, or a field such as `config.mode`. There is one object for each. */
export interface Place {
  /** It is undefined for a variable from a missing header. */
  variable: CDeclaration | undefined;
  type: CType | undefined;
  /** The struct that it is a field of. */
  whole: Place | undefined;
  /** Whether it is reached through `->`, so that other pointers may reach it too. */
  isIndirect: boolean;
  fields: Map<string, Place>;
}

/** Who can change a variable. */
interface Writers {
  functions: Set<CFunction | undefined>;
  /** Whether its address is taken, or it is in another file. Then any code might. */
  isExposed: boolean;
}

function fieldType(type: CType | undefined, field: string): CType | undefined {
  if (type?.kind === "pointer") return fieldType(type.to, field);
  if (type?.kind !== "struct" || type.record.isUnion) return undefined;
  const declaration = type.record.fields?.find(({ name }) => name === field);
  return declaration?.width ? undefined : declaration?.type;
}

export function isPartOf(place: Place | undefined, whole: Place): boolean {
  return place !== undefined && (place === whole || isPartOf(place.whole, whole));
}

export class Places {
  readonly #roots = new Map<CDeclaration | string, Place>();
  readonly #writers = new Map<CDeclaration, Writers>();

  constructor(private readonly unit: CUnit) {}

  ofVariable(key: CDeclaration | string): Place {
    if (!this.#roots.has(key)) {
      const variable = typeof key === "string" ? undefined : key;
      const place = { variable, type: variable?.type, whole: undefined, isIndirect: false };
      this.#roots.set(key, { ...place, fields: new Map() });
    }
    return this.#roots.get(key)!;
  }

  of(expression: CExpression): Place | undefined {
    if (expression.kind === "name")
      return this.ofVariable(expression.declaration ?? expression.name);
    if (expression.kind !== "member") return undefined;
    const { object, field, isArrow } = expression;
    const whole = this.of(object);
    if (whole && !whole.fields.has(field)) {
      const type = fieldType(whole.type, field);
      const isIndirect = isArrow || whole.isIndirect;
      whole.fields.set(field, {
        variable: whole.variable,
        type,
        whole,
        isIndirect,
        fields: new Map(),
      });
    }
    return whole?.fields.get(field);
  }

  #writersOf(variable: CDeclaration): Writers {
    if (!this.#writers.has(variable)) {
      const { unit } = this;
      const accesses = unit.usesOf(variable).map(accessAround);
      // In C++, a function may take any argument by reference.
      const mayBeReference = ({ parent }: CExpression) =>
        unit.code.isCpp && parent?.kind === "call" && !unit.libraryName(parent.callee);
      const isExposing = (one: CExpression) =>
        isAddressTaken(one) || isInOpaque(one) || mayBeReference(one);
      const isShared = variable.storage === "elsewhere" || variable.kind === "field";
      this.#writers.set(variable, {
        functions: new Set(accesses.filter(writeTo).map(({ start }) => unit.functionAt(start))),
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
