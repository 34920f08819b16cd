// Reads the `flag` fields of a table: which variables they point to, and what those hold at first.
import {
  accessAround,
  addTo,
  ancestorsOf,
  attempt,
  mayBeAssigned,
  readable,
  rootOf,
  withoutBraces,
  withoutCasts,
  type CDeclaration,
  type CExpression,
  type NodeOf,
  type Span,
} from "../c/index.js";
import type { CCell } from "../scan.js";
import {
  assignmentsAmong,
  doubtAssignments,
  startingValue,
  type CAssignment,
} from "./assignments.js";
import type { ScanContext } from "./context.js";

/** The steps of an access are its names and subscripts: `a.b[1]` gives `a`, `b` and `[`. */
function stepsOf(access: CExpression): string[] {
  if (access.kind === "member") return [...stepsOf(access.object), access.field];
  if (access.kind === "index") return [...stepsOf(access.object), "["];
  return access.kind === "name" ? [access.name] : [];
}

export class Cells {
  readonly list: CCell[] = [];
  /** The variable of each cell, as its first entry spells it. */
  readonly variables: CExpression[] = [];
  readonly #indexes = new Map<string, number>();
  /** What `#usesOf` has found, by the variable's name. Many cells may share one struct. */
  readonly #uses = new Map<string, Map<string, CExpression[]>>();

  /** `loop` is the code that handles the options. What it assigns comes after the scan's start. */
  constructor(
    private readonly context: ScanContext,
    private readonly loop: Span,
  ) {}

  /** The number of the cell that a field such as `&verbose` or `&config.flags[2]` points to. */
  indexOf(field: CExpression): number {
    const pointer = withoutCasts(field);
    if (pointer.kind !== "unary" || pointer.operator !== "&")
      throw this.context.unreadable(pointer);
    const variable = pointer.operand;
    const path = this.#pathOf(variable);
    if (!this.#indexes.has(path)) {
      this.#indexes.set(path, this.list.length);
      this.list.push({ name: readable(path), value: this.#valueOf(variable) });
      this.variables.push(variable);
    }
    return this.#indexes.get(path)!;
  }

  /** The variable with its subscripts worked out, so that two spellings of it are equal. */
  #pathOf(access: CExpression): string {
    const { context } = this;
    switch (access.kind) {
      case "name":
        return access.isQualified ? context.unit.text.quote(access) : access.name;
      case "member":
        return `${this.#pathOf(access.object)}${access.isArrow ? "->" : "."}${access.field}`;
      case "index":
        return `${this.#pathOf(access.object)}[${context.intOf(access.index, "table")}]`;
      default:
        throw context.unreadable(access);
    }
  }

  /** What the declaration gives the variable. With `isPart`, the cell is a field or an element. */
  #initialValue(
    { kind, type, storage, initialiser }: CDeclaration,
    isPart: boolean,
  ): number | undefined {
    const { context } = this;
    if (kind !== "variable" || type.kind === "pointer" || type.kind === "reference")
      return undefined;
    if (!initialiser) {
      const mayHaveConstructor = isPart && context.unit.code.isCpp;
      return storage === "static" && !mayHaveConstructor ? 0 : undefined;
    }
    if (initialiser.kind === "list" && initialiser.items.length === 0) return 0;
    const value = attempt(() => context.intOf(withoutBraces(initialiser), "flagValue"));
    if (typeof value !== "number") return undefined;
    // Of a struct's initialisers, only `{0}` tells what every field holds.
    return isPart && value !== 0 ? undefined : value;
  }

  /** Whether the code here may run before the scan. The rest of the scan's function does not. */
  #mayRunEarlier(at: number): boolean {
    const { call, owner } = this.context;
    const isInLoop = at >= this.loop.start && at < this.loop.end;
    return !isInLoop && (at < call.start || at >= owner.end);
  }

  /** The earlier uses of a variable, apart from those in tables, by the steps of each use. */
  #usesOf({ name, declaration }: NodeOf<"name">): Map<string, CExpression[]> {
    const { unit } = this.context;
    if (this.#uses.has(name)) return this.#uses.get(name)!;
    const uses = new Map<string, CExpression[]>();
    for (const use of declaration ? unit.usesOf(declaration) : unit.namesSpelt(name)) {
      const isInTable = ancestorsOf(use).some(({ kind }) => kind === "list");
      if (isInTable || !this.#mayRunEarlier(use.at)) continue;
      const access = accessAround(use);
      const steps = stepsOf(access);
      const onlyReadsElement = steps.includes("[") && !mayBeAssigned(access);
      if (!onlyReadsElement) addTo(uses, steps.join(" "), access);
    }
    this.#uses.set(name, uses);
    return uses;
  }

  #assignmentsTo(steps: string[], uses: Map<string, CExpression[]>): CAssignment[] {
    /** The uses that have just the first `count` steps: for `a.b.c` and 2, those of `a.b`. */
    const usesAt = (count: number) => uses.get(steps.slice(0, count).join(" ")) ?? [];
    // Any use of the struct or the array that holds the cell may change the cell. Subscripts are
    // not compared, so an assignment to an element may also be to this one.
    const indirectUses = steps.map((_, count) => usesAt(count));
    const own = usesAt(steps.length);
    const isElement = steps.includes("[");
    if (isElement) indirectUses.push(own);
    // Each such use counts as an assignment of an unknown value. One from each list is enough for a
    // note. The last before the call is taken, as it is the least likely to be overridden.
    const suspects = indirectUses.flatMap(
      (list) => list.findLast(({ start }) => start < this.context.call.start) ?? list[0] ?? [],
    );
    return [
      ...(isElement ? [] : assignmentsAmong(this.context, own)),
      ...suspects.map(({ start }) => ({ start, value: undefined, doubts: [], write: undefined })),
    ];
  }

  #valueOf(variable: CExpression): number {
    const { context } = this;
    const { code, text } = context.unit;
    const steps = stepsOf(variable);
    const root = rootOf(variable)!;
    const initial = root.declaration && this.#initialValue(root.declaration, steps.length > 1);
    const assignments = this.#assignmentsTo(steps, this.#usesOf(root));
    const name = steps.findLast((step) => step !== "[")!;
    const gaps = code.gaps(code.whole, name).filter(({ at }) => this.#mayRunEarlier(at));
    doubtAssignments(context, assignments, name, gaps);

    const { value, rival } = startingValue(context, assignments, initial, context.call.start);
    if (rival || value === undefined) {
      context.note(rival ?? variable, {
        kind: "flagUnsure",
        code: text.quote(variable),
        value: value ?? 0,
      });
    }
    return value ?? 0;
  }
}
