// What TypeScript thinks that an expression may be. casts.ts uses it.
import type { JsExpression, JsNodeOf, JsStatement } from "./nodes.js";

/**
 * Each member is a literal as JSON spells it, or "undefined", or "string" or "number" for any of that
 * type. An empty set is TypeScript's `never`. With no set, the expression has its declared type.
 */
type ValueSet = ReadonlySet<string> | undefined;

/** The sets of the variables and fields that are narrowed. It is undefined where no code is reached. */
export type Narrowing = ReadonlyMap<string, ReadonlySet<string>> | undefined;

/** Each step copies what is known, so with no bound the time would grow with the square of a function's variables. */
const mostNarrowings = 200;

const isNothing = (value: string) => value === "null" || value === "undefined";
const isWide = (value: string) => value === "string" || value === "number";
const typeOf = (value: string) => (value === "string" || value[0] === '"' ? "string" : "number");

/** The path under which TypeScript narrows an expression, if it does. `a.b[i]` gives "a .b i". */
export function keyOf(node: JsExpression): string | undefined {
  switch (node.kind) {
    case "name":
      return node.name;
    case "present":
      return keyOf(node.operand);
    case "assignment":
      return keyOf(node.target);
    case "binary":
      return node.operator === "," ? keyOf(node.right) : undefined;
    case "member":
      return keyOf(node.object)?.concat(" ", `.${node.name}`);
    case "index": {
      const { index } = node;
      if (index.kind === "literal") return keyOf(node.object)?.concat(" ", String(index.value));
      return index.kind === "name" ? keyOf(node.object)?.concat(" ", index.name) : undefined;
    }
    default:
      return undefined;
  }
}

/** Forgets each path that has this one in it: for `i`, that is `i.field` and `a[i]` too. */
export function withoutKey(known: Narrowing, key: string): Narrowing {
  const isKept = ([one]: [string, unknown]) => !` ${one} `.includes(` ${key} `);
  return known && new Map([...known].filter(isKept));
}

export function narrowed(known: Narrowing, node: JsExpression, values: ValueSet): Narrowing {
  const key = keyOf(node);
  return known && key && values
    ? new Map([...known].slice(1 - mostNarrowings)).set(key, values)
    : known;
}

/** What is known where several ways meet. */
export function joinNarrowings(ways: Narrowing[]): Narrowing {
  const [first, ...others] = new Set(ways.filter((way) => way !== undefined));
  if (!first || others.length === 0) return first;
  const shared = [...first].filter(([key]) => others.every((way) => way.has(key)));
  return new Map(
    shared.map(([key, own]) => [
      key,
      new Set([own, ...others.map((way) => way.get(key)!)].flatMap((one) => [...one])),
    ]),
  );
}

const somethingsIn = (set: ValueSet) => [...(set ?? [])].filter((one) => !isNothing(one));

/** Whether TypeScript would refuse to compare two sets. It lets anything be compared with null. */
export function cannotBeEqual(first: ValueSet, second: ValueSet): boolean {
  const [left, right] = [somethingsIn(first), somethingsIn(second)];
  const mayEqual = (a: string, b: string) => a === b || a === typeOf(b) || b === typeOf(a);
  return (
    left.length > 0 && right.length > 0 && !left.some((a) => right.some((b) => mayEqual(a, b)))
  );
}

/** Which of "string" and "number" the sets have values of. */
export function typesIn(sets: ValueSet[]): string[] {
  const types = sets.flatMap(somethingsIn).map(typeOf);
  return (["string", "number"] as const).filter((type) => types.includes(type));
}

export class PossibleValues {
  /** The sets of the module's own constants. */
  readonly #constants = new Map<string, ValueSet>();

  constructor(module: JsStatement[]) {
    for (const one of module) {
      if (one.kind === "variable" && one.keyword === "const" && one.value && !one.type)
        this.#constants.set(one.name, this.of(new Map(), one.value));
    }
  }

  of(known: Narrowing, node: JsExpression): ValueSet {
    switch (node.kind) {
      case "literal": {
        const { value } = node;
        if (typeof value === "boolean") return undefined;
        return new Set([typeof value === "string" ? JSON.stringify(value) : String(value)]);
      }
      case "template":
        // TypeScript works out a template of constants, so it gets a string that JSON never spells.
        return node.parts.every((part) => typeof part === "string" || this.of(known, part))
          ? new Set(['"`'])
          : undefined;
      case "prefix": {
        const isNumber = node.operator === "-" && node.operand.kind === "literal";
        return isNumber ? new Set([`-${[...this.of(known, node.operand)!]}`]) : undefined;
      }
      case "assignment":
        return node.operator === "=" ? this.of(known, node.value) : undefined;
      case "conditional":
        return this.#either(known, node.ifTrue, node.ifFalse);
      case "binary":
        if (node.operator === "??") return this.#either(known, node.left, node.right);
        return node.operator === "," ? this.of(known, node.right) : undefined;
      case "present":
        return this.of(known, node.operand);
      default: {
        // Only a name from the top level has a definition in `uses`. A local may be spelt the same.
        const constant =
          node.kind === "name" && node.uses ? this.#constants.get(node.name) : undefined;
        return known?.get(keyOf(node) ?? "") ?? constant;
      }
    }
  }

  #either(known: Narrowing, first: JsExpression, second: JsExpression): ValueSet {
    const [one, other] = [this.of(known, first), this.of(known, second)];
    return one && other && new Set([...one, ...other]);
  }

  mayBeOnlyNull(known: Narrowing, node: JsExpression): boolean {
    const values = this.of(known, node);
    return values !== undefined && [...values].every(isNothing);
  }

  /** The values that are true, or those that are false. */
  withTruth(known: Narrowing, node: JsExpression, truth: boolean): ValueSet {
    const values = this.of(known, node);
    const isFalse = (value: string) => isNothing(value) || value === "0" || value === '""';
    return values && new Set([...values].filter((one) => isWide(one) || isFalse(one) !== truth));
  }

  whereEqual(known: Narrowing, left: JsExpression, right: JsExpression): Narrowing {
    const [ours, theirs] = [this.of(known, left), this.of(known, right)];
    const isAllowed = (one: string) => !ours || ours.has(one) || ours.has(typeOf(one));
    const common = theirs ? new Set([...theirs].filter(isAllowed)) : ours;
    return narrowed(narrowed(known, left, common), right, theirs ? undefined : common);
  }

  whereUnequal(known: Narrowing, left: JsExpression, right: JsExpression): Narrowing {
    const [ours, theirs] = [this.of(known, left), this.of(known, right)];
    const [only, another] = theirs ?? [];
    if (!ours || !only || another || isWide(only)) return known;
    return narrowed(known, left, new Set([...ours].filter((one) => one !== only)));
  }

  /** An assignment narrows a union to the types of the value. With no `value`, it is `+=` or its like. */
  afterAssignment(known: Narrowing, target: JsExpression, value?: JsExpression): Narrowing {
    const key = keyOf(target);
    if (!key) return known;
    const values = value && this.of(known, value);
    const types = values && [...values].map((one) => (isNothing(one) ? one : typeOf(one)));
    // The declared type is not known here. So only a null is kept, or what was narrowed before: most
    // other targets are plain numbers and strings, and to remember each of those would be slow.
    const isWorthKeeping = types?.every(isNothing) || known?.has(key);
    return narrowed(
      withoutKey(known, key),
      target,
      isWorthKeeping && types ? new Set(types) : undefined,
    );
  }

  afterDeclaration(
    known: Narrowing,
    { keyword, name, type, value }: JsNodeOf<"variable">,
  ): Narrowing {
    const target: JsExpression = { kind: "name", name };
    const rest = withoutKey(known, name);
    if (!value || (keyword === "let" && !type?.isUnion)) return rest;
    if (!type) return narrowed(rest, target, this.of(known, value));
    // The empty set only marks the variable as narrowed, so that the value's types are kept.
    return this.afterAssignment(narrowed(rest, target, new Set()), target, value);
  }
}
