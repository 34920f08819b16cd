// Who writes a variable, a parameter or a field, and when. A "slot" is any of the three, and a field's
// slot stands for that field in every struct of its type.
import { addTo, cached } from "../code.js";
import { withoutBraces } from "../constants.js";
import { arrange, type Arrangement } from "../initialisers.js";
import { readingFunctions, stringWriters } from "../standard.js";
import type { CDeclaration, CExpression, CFunction, CNode, CType, NodeOf } from "../tree.js";
import { slotOf, targetTypeOf } from "../types.js";
import type { CUnit } from "../unit.js";
import {
  accessAround,
  ancestorsOf,
  isAddressTaken,
  isInOpaque,
  nodesIn,
  writeTo,
} from "../walk.js";

export type Write = NodeOf<"assignment" | "increment">;

interface SlotWrites {
  uses: CExpression[];
  /** What gives the slot itself a new value, in the order of the source. Its parts do not count. */
  writes: Write[];
  /** Its initialisers, or the arguments of the calls in this file. An unknown one is undefined. */
  starts: (CExpression | undefined)[];
  /** Whether it may also change through a pointer, or in code that could not be read. */
  isExposed: boolean;
}

/** The uses of all fields, and the values that initialisers give them. */
interface FieldIndex {
  uses: Map<string, NodeOf<"member">[]>;
  starts: Map<CDeclaration, CExpression[]>;
  /** Whether an initialiser could not be followed, so that any field may start as anything. */
  isIncomplete: boolean;
}

/** The right side of a plain `=`. Any other write has no expression for its new value. */
export function assignedValue(write: Write): CExpression | undefined {
  return write.kind === "assignment" && write.operator === "=" ? write.value : undefined;
}

/** The widest expression that is the same pointer, or one into the same array: `(char *) p + 1`. */
export function pointerAround(pointer: CExpression): CExpression {
  const { parent } = pointer;
  const isMoved = parent?.kind === "binary" && ["+", "-"].includes(parent.operator);
  const isChosen = parent?.kind === "conditional" && parent.condition !== pointer;
  const isSame = parent?.kind === "cast" || parent?.kind === "increment";
  return isMoved || isChosen || isSame ? pointerAround(parent) : pointer;
}

function isExposing(use: CExpression): boolean {
  return isAddressTaken(use) || isInOpaque(use);
}

/** Whether this use assigns to the slot, or hands it to code through which anything may. */
export function mayBeAssigned(use: CExpression): boolean {
  return writeTo(use) !== undefined || isExposing(use);
}

/** Whether C++ may change the variable through a reference: `f(x)`, `in >> x` or `int &r = x`. */
function mayBindReference(unit: CUnit, use: CExpression): boolean {
  const { parent } = use;
  if (!unit.code.isCpp) return false;
  if (parent?.kind === "call") return !unit.libraryName(parent.callee);
  if (parent?.kind === "declarator") return parent.declaration.type.kind === "reference";
  return parent?.kind === "binary" && parent.operator === ">>" && parent.right === use;
}

export class Writers {
  /** The functions that write each variable. Code outside all functions counts as undefined. */
  readonly #functions = new Map<CDeclaration, Set<CFunction | undefined> | "any">();
  readonly #areAssigned = new Map<string, boolean>();
  readonly #slots = new Map<CDeclaration, SlotWrites>();
  readonly #areTargetsWritten = new Map<CDeclaration, boolean>();
  #fields: FieldIndex | undefined;

  constructor(private readonly unit: CUnit) {}

  of(slot: CDeclaration): SlotWrites {
    return cached(this.#slots, slot, () => {
      const uses = slot.kind === "field" ? this.#usesOfField(slot) : this.unit.usesOf(slot);
      const writes = uses.flatMap((use) => writeTo(use) ?? []);
      return { uses, writes, starts: this.#startsOf(slot), isExposed: uses.some(isExposing) };
    });
  }

  /** Every value that the slot may get. One that is not known, as from `+=`, is undefined. */
  sourcesOf(slot: CDeclaration): (CExpression | undefined)[] {
    const { starts, writes, isExposed } = this.of(slot);
    return [...starts, ...writes.map(assignedValue), ...(isExposed ? [undefined] : [])];
  }

  /** Whether the slot keeps its first value. Its parts may still get new ones. */
  isFixed(slot: CDeclaration): boolean {
    const { writes, isExposed } = this.of(slot);
    return writes.length === 0 && !isExposed;
  }

  /** Whether no code but that of `owner` changes the variable or its parts. */
  isPrivate(variable: CDeclaration, owner: CFunction | undefined): boolean {
    const functions = cached(this.#functions, variable, () => this.#whoWrites(variable));
    return functions !== "any" && functions.size === (functions.has(owner) ? 1 : 0);
  }

  #whoWrites(variable: CDeclaration): Set<CFunction | undefined> | "any" {
    const { unit } = this;
    const { isExported, externAt, kind, type } = variable;
    const accesses = unit.usesOf(variable).map(accessAround);
    const writes = accesses.filter(writeTo);
    // An exported variable that this file never sets is most likely there for others to set.
    const isSetElsewhere = externAt !== undefined || (isExported && writes.length === 0);
    const isExposed = accesses.some((one) => isExposing(one) || mayBindReference(unit, one));
    if (isSetElsewhere || isExposed || kind === "field" || type.kind === "reference") return "any";
    return new Set(writes.map(({ start }) => unit.functionAt(start)));
  }

  /** Whether the file may assign to a variable of the library's, such as `stdout`. */
  isAssigned(name: string): boolean {
    return cached(this.#areAssigned, name, () => this.unit.namesSpelt(name).some(mayBeAssigned));
  }

  /** Whether a write to a local stands before this node, or in a loop with it. `goto` is not followed. */
  isWrittenBefore(variable: CDeclaration, node: CNode): boolean {
    const { writes } = this.of(variable);
    const loop = ancestorsOf(node).findLast(({ kind }) => kind === "loop");
    return writes.length > 0 && writes[0]!.start < (loop?.end ?? node.start);
  }

  /** Whether a loop other than the `bounded` ones, or a recursion, may repeat it. `goto` is not followed. */
  mayRepeat(node: CNode, bounded: ReadonlySet<CNode | undefined>): boolean {
    const { unit } = this;
    const isOpenLoop = (one: CNode) =>
      one.kind === "loop" &&
      !bounded.has(one) &&
      !(one.condition && unit.constants.valueOrNone(one.condition)?.value === 0n);
    const answers = new Map<CFunction, boolean>();
    function repeats(place: CNode): boolean {
      const owner = unit.functionAt(place.start);
      if (!owner || ancestorsOf(place).some(isOpenLoop)) return true;
      return cached(answers, owner, () => {
        // A function that is met again among its own callers is recursive.
        answers.set(owner, true);
        const calls = unit.callsOf(owner);
        const isUsedAsPointer = calls.length < unit.usesOf(owner.declaration).length;
        return isUsedAsPointer || calls.some(repeats);
      });
    }
    return repeats(node);
  }

  /** Whether code is seen to write to the elements of this array, or to what this pointer points to. */
  isTargetWritten(slot: CDeclaration): boolean {
    return cached(this.#areTargetsWritten, slot, () => this.#isWrittenThrough(slot, new Set()));
  }

  /** `seen` has the copies of the pointer that this search has come to, since they may form a circle. */
  #isWrittenThrough(slot: CDeclaration | undefined, seen: Set<CDeclaration>): boolean {
    if (!slot || seen.has(slot) || targetTypeOf(slot.type)?.isConst) return false;
    seen.add(slot);
    const known = this.#areTargetsWritten.get(slot);
    return known ?? this.of(slot).uses.some((use) => this.#writesTarget(use, seen));
  }

  #writesTarget(use: CExpression, seen: Set<CDeclaration>): boolean {
    const pointer = pointerAround(use);
    const { parent } = pointer;
    switch (parent?.kind) {
      case "index":
      case "unary": {
        const isPicked =
          parent.kind === "index" ? parent.object === pointer : parent.operator === "*";
        if (isPicked && isAddressTaken(parent))
          return this.#writesTarget(parent.parent as CExpression, seen);
        return isPicked && writeTo(parent) !== undefined;
      }
      case "declarator":
        return this.#isWrittenThrough(parent.declaration, seen);
      case "assignment":
        return parent.value === pointer && this.#isWrittenThrough(slotOf(parent.target), seen);
      case "call": {
        const nth = parent.args.indexOf(pointer);
        const name = this.unit.libraryName(parent.callee);
        if (name === undefined)
          return this.#isWrittenThrough(this.unit.calleeOf(parent)?.parameters[nth], seen);
        // An array that is given to a function which cannot be seen is most likely there to be filled.
        const isBuffer = slotOf(use)?.type.kind === "array" && !slotOf(use)?.initialiser;
        return stringWriters.has(name) ? nth === 0 : isBuffer && !readingFunctions.has(name);
      }
      default:
        return false;
    }
  }

  #startsOf(slot: CDeclaration): (CExpression | undefined)[] {
    if (slot.kind === "field") {
      const { starts, isIncomplete } = this.#fieldIndex;
      return [...(starts.get(slot) ?? []), ...(isIncomplete ? [undefined] : [])];
    }
    if (slot.kind !== "parameter") return slot.initialiser ? [withoutBraces(slot.initialiser)] : [];
    const owner = this.ownerOf(slot);
    const calls = owner ? this.unit.callsOf(owner) : [];
    if (calls.length === 0) return [undefined];
    return calls.map(({ args }) => args[owner!.parameters.indexOf(slot)]);
  }

  /** The function that has this parameter, if its body uses it. */
  ownerOf(parameter: CDeclaration): CFunction | undefined {
    const [use] = this.unit.usesOf(parameter);
    return use && this.unit.functionAt(use.start);
  }

  /** A use whose struct is not known may be of any field with that name. */
  #usesOfField(field: CDeclaration): CExpression[] {
    const spelt = this.#fieldIndex.uses.get(field.name) ?? [];
    return spelt.filter((use) => (slotOf(use) ?? field) === field);
  }

  get #fieldIndex(): FieldIndex {
    if (this.#fields) return this.#fields;
    const index: FieldIndex = { uses: new Map(), starts: new Map(), isIncomplete: false };
    function addParts(parts: Arrangement): void {
      for (const [key, part] of parts) {
        if (part instanceof Map) addParts(part);
        else if (typeof key === "object") addTo(index.starts, key, withoutBraces(part));
      }
    }
    const addList = (type: CType | undefined, list: CExpression | undefined) => {
      const element = type?.kind === "array" ? type.of : type;
      if (list?.kind !== "list" || element?.kind !== "struct" || !element.record.fields) return;
      const parts = arrange(this.unit.constants, type!, list);
      if (parts) addParts(parts);
      else index.isIncomplete = true;
    };
    const globals = this.unit.globals.filter(({ isSystem }) => !isSystem);
    for (const { type, initialiser, definition } of globals) {
      addList(type, initialiser);
      const code = definition?.body() ?? initialiser;
      for (const node of code ? nodesIn(code) : []) {
        if (node.kind === "member") addTo(index.uses, node.field, node);
        if (node.kind === "declarator") addList(node.declaration.type, node.initialiser);
        if (node.kind === "list") addList(node.type, node);
      }
    }
    return (this.#fields = index);
  }
}
