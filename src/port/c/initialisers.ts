// Sorts the values in an initialiser's braces by the field or the element that each is for.
import type { Constants } from "./constants.js";
import type { CDeclaration, CExpression, CListItem, CType, NodeOf } from "./tree.js";
import { declaredTypeOf } from "./types.js";

/** The value of each field or index that is given one. What is left out is zero. */
export type Arrangement = Map<CDeclaration | number, Arrangement | CExpression>;

class Arranger {
  /** The index of the next item. */
  #next = 0;
  /** How many of the next item's designators have been followed. */
  #depth = 0;

  constructor(
    private readonly constants: Constants,
    private readonly items: CListItem[],
  ) {}

  /**
   * Takes items for a struct or an array, and tells whether they make sense. One without `hasBraces`
   * of its own takes only as many as it has room for.
   */
  fill(type: CType, parts: Arrangement, hasBraces: boolean): boolean {
    const fields = type.kind === "struct" ? type.record.fields : undefined;
    if (!fields && type.kind !== "array") return false;
    const length = fields?.length ?? this.constants.lengthOf(type) ?? Infinity;
    for (let index = 0, isFirst = true; this.#next < this.items.length; index++, isFirst = false) {
      const designator = this.items[this.#next]!.path[this.#depth];
      const isFull = index >= length || (!isFirst && type.kind === "struct" && type.record.isUnion);
      if (!hasBraces && !isFirst && (designator !== undefined || isFull)) break;
      if (designator !== undefined) {
        this.#depth++;
        index = this.#indexOf(designator, fields);
      }
      if (!(index >= 0 && index < length)) return false;
      const partType = type.kind === "array" ? type.of : fields![index]!.type;
      if (!this.#fillPart(partType, parts, fields?.[index] ?? index)) return false;
    }
    return true;
  }

  #indexOf(designator: string | CExpression, fields: CDeclaration[] | undefined): number {
    if (fields) return fields.findIndex(({ name }) => name === designator);
    if (typeof designator === "string") return -1;
    return Number(this.constants.valueOrNone(designator)?.value ?? -1);
  }

  #fillPart(type: CType, parts: Arrangement, key: CDeclaration | number): boolean {
    const { path, value } = this.items[this.#next]!;
    if (this.#depth < path.length || !isWholeValue(type, value)) {
      const inner = parts.get(key) ?? new Map();
      parts.set(key, inner);
      return inner instanceof Map && this.fill(type, inner, false);
    }
    this.#next++;
    this.#depth = 0;
    // An unknown type may be a struct, which would take the following values too. A name such as
    // `off_t` is taken for that of a number.
    const mayTakeMore =
      type.kind === "unknown" && value.kind !== "list" && !/_t$|float/.test(type.name);
    if (mayTakeMore && this.items[this.#next]?.path.length === 0) return false;
    const isNested = value.kind === "list" && !value.type && isAggregate(type);
    const part = isNested ? arrange(this.constants, type, value) : value;
    if (part) parts.set(key, part);
    return part !== undefined;
  }
}

const isAggregate = ({ kind }: CType) => kind === "struct" || kind === "array";

/** Whether the value is for all of something of this type, and not only for its first part. */
function isWholeValue(type: CType, value: CExpression): boolean {
  if (!isAggregate(type) || value.kind === "list") return true;
  if (type.kind === "array") return value.kind === "string" && type.of.kind === "integer";
  const given = declaredTypeOf(value);
  return type.kind === "struct" && given?.kind === "struct" && given.record === type.record;
}

/** Sorts the values of a list for this struct or array. It gives undefined if it cannot be sure. */
export function arrange(
  constants: Constants,
  type: CType,
  { items }: NodeOf<"list">,
): Arrangement | undefined {
  const parts: Arrangement = new Map();
  return new Arranger(constants, items).fill(type, parts, true) ? parts : undefined;
}
