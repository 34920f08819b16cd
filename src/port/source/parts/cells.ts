// Reads the `flag` fields of a table: which variables they point to, and what those hold at first.
import type { CCell } from "../../scan.js";
import { quote, readable } from "../excerpt.js";
import { addTo, type CCode, type CDeclaration, type Span } from "../syntax/index.js";
import { attempt } from "../unreadable.js";
import {
  assignmentsAmong,
  doubtAssignments,
  mayAssign,
  startingValue,
  type CAssignment,
} from "./assignments.js";
import { accessAround } from "./changes.js";
import type { ScanContext } from "./context.js";
import { unwrap } from "./pointers.js";

/** The steps of an access are its names and opening brackets: `(a.b)[1]` gives `a`, `b` and `[`. */
function stepsOf(code: CCode, { start, end }: Span): string[] {
  const steps: string[] = [];
  for (let at = start; at < end; at = code.is(at, "[") ? code.after(at) : at + 1) {
    if (code.isName(at) || code.is(at, "[")) steps.push(code.text(at));
  }
  return steps;
}

export class Cells {
  readonly list: CCell[] = [];
  readonly #indexes = new Map<string, number>();
  /** What `#usesOf` has found, by the variable's name. Many cells may share one struct. */
  readonly #uses = new Map<string, Map<string, Span[]>>();

  /** `loop` is the code that handles the options. What it assigns comes after the scan's start. */
  constructor(
    private readonly context: ScanContext,
    private readonly loop: Span,
  ) {}

  /** The number of the cell that a field such as `&verbose` or `&config.flags[2]` points to. */
  indexOf(field: Span): number {
    const { code } = this.context;
    const pointer = unwrap(code, field);
    if (!code.is(pointer.start, "&")) throw this.context.unreadable(pointer);
    const variable = unwrap(code, { ...pointer, start: pointer.start + 1 });
    const path = this.#pathOf(variable);
    if (stepsOf(code, variable).length === 0) throw this.context.unreadable(pointer);
    if (!this.#indexes.has(path)) {
      this.#indexes.set(path, this.list.length);
      this.list.push({ name: readable(path), value: this.#valueOf(variable) });
    }
    return this.#indexes.get(path)!;
  }

  /** The variable with its subscripts worked out, so that two spellings of it are equal. */
  #pathOf(variable: Span): string {
    const { code } = this.context;
    let path = "";
    for (let at = variable.start; at < variable.end; at = code.after(at)) {
      const text = code.text(at);
      if (text === "[") path += `[${this.context.intOf(code.inside(at), "the table")}]`;
      else if (text === "(" && at === variable.start) path += this.#pathOf(code.inside(at));
      else if (code.isName(at) || code.is(at, ".", "->", "::")) path += text;
      else throw this.context.unreadable(variable);
    }
    return path;
  }

  /** What the declaration gives the variable. With `isPart`, the cell is a field or an element. */
  #initialValue(declaration: CDeclaration, isPart: boolean): number | undefined {
    const { kind, type, scope, initialiser } = declaration;
    const { code } = this.context;
    if (kind !== "variable" || type.includes("*") || type.includes("&")) return undefined;
    if (!initialiser) {
      const isStatic = type.includes("static") || (!scope.function && scope.kind !== "class");
      const mayHaveConstructor = isPart && code.isCpp;
      return isStatic && !type.includes("extern") && !mayHaveConstructor ? 0 : undefined;
    }
    const inner = code.withoutBraces(initialiser);
    if (inner.start === inner.end) return 0;
    const value = attempt(() => this.context.intOf(inner, "a flag's first value"));
    if (typeof value !== "number") return undefined;
    // Of a struct's initialisers, only `{0}` tells what every field holds.
    return isPart && value !== 0 ? undefined : value;
  }

  /** Whether the code here may run before the scan. The rest of the scan's function does not. */
  #mayRunEarlier(at: number): boolean {
    const { call, body } = this.context;
    const isInLoop = at >= this.loop.start && at < this.loop.end;
    return !isInLoop && (at < call || at >= body.end);
  }

  /** The earlier uses of a variable, apart from those in tables, by the steps of each use. */
  #usesOf(root: number, declaration: CDeclaration | undefined): Map<string, Span[]> {
    const { code, names } = this.context;
    const name = code.text(root);
    if (this.#uses.has(name)) return this.#uses.get(name)!;
    const uses = new Map<string, Span[]>();
    for (const at of code.mentions(name, declaration ? names.reachOf(declaration) : code.whole)) {
      const isNoUse = names.isDeclaring(at) || code.isField(at) || code.is(at - 1, "struct");
      if (isNoUse || names.scopeAt(at).kind === "list" || !this.#mayRunEarlier(at)) continue;
      const access = accessAround(code, at);
      const steps = stepsOf(code, access);
      const onlyReadsElement = steps.includes("[") && !mayAssign(code, access);
      if (!onlyReadsElement) addTo(uses, steps.join(" "), access);
    }
    this.#uses.set(name, uses);
    return uses;
  }

  #assignmentsTo(steps: string[], uses: Map<string, Span[]>): CAssignment[] {
    /** The uses that have just the first `count` steps: for `a.b.c` and 2, those of `a.b`. */
    const usesAt = (count: number) => uses.get(steps.slice(0, count).join(" ")) ?? [];
    // Any use of the struct or the array that holds the cell may change the cell. Subscripts are
    // not compared, so an assignment to an element may also be to this one.
    const indirectUses = steps.map((_, count) => usesAt(count));
    const own = usesAt(steps.length);
    const isElement = steps.includes("[");
    if (isElement) indirectUses.push(own);
    // Each such use counts as an assignment of an unknown value. One from each list is enough for a
    // warning. The last before the call is taken, as it is the least likely to be overridden.
    const suspects = indirectUses.flatMap(
      (list) => list.findLast(({ start }) => start < this.context.call) ?? list[0] ?? [],
    );
    return [
      ...(isElement ? [] : assignmentsAmong(this.context, own)),
      ...suspects.map(({ start }) => ({
        at: start,
        value: undefined,
        doubts: [],
        isCertain: false,
      })),
    ];
  }

  #valueOf(variable: Span): number {
    const { context } = this;
    const { code } = context;
    const steps = stepsOf(code, variable);
    const root = variable.start + code.texts(variable).indexOf(steps[0]!);
    const declaration = context.declarationOrNone(root);
    const initial = declaration && this.#initialValue(declaration, steps.length > 1);
    const assignments = this.#assignmentsTo(steps, this.#usesOf(root, declaration));
    const name = steps.findLast((step) => step !== "[")!;
    const gaps = code.gaps(code.whole, name).filter(({ at }) => this.#mayRunEarlier(at));
    doubtAssignments(context, assignments, name, gaps);

    const { value, rival } = startingValue(context, assignments, initial, context.call);
    if (rival || value === undefined) {
      const text = `what ${quote(code.slice(variable))} holds before the scan is not certain`;
      context.warn(rival?.at ?? variable.start, `${text}; the port starts it at ${value ?? 0}`);
    }
    return value ?? 0;
  }
}
