// Reads the `flag` fields of a table: which variables they point to, and what those hold at first.
import type { CCell } from "../../scan.js";
import { quote, readable } from "../excerpt.js";
import type { CDeclaration, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import { assignmentsAmong, startingValue } from "./assignments.js";
import type { ScanContext } from "./context.js";
import { unwrap } from "./pointers.js";

export class Cells {
  readonly list: CCell[] = [];
  readonly #indexes = new Map<string, number>();

  constructor(private readonly context: ScanContext) {}

  /** The number of the cell that a field such as `&verbose` or `&config.flags[2]` points to. */
  indexOf(field: Span): number {
    const { code } = this.context;
    const pointer = unwrap(code, field);
    if (code.text(pointer.start) !== "&") throw this.context.unreadable(pointer);
    const variable = unwrap(code, { ...pointer, start: pointer.start + 1 });
    const path = this.#pathOf(variable);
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
      else if (code.isName(at) || /^(\.|->|::)$/.test(text)) path += text;
      else throw this.context.unreadable(variable);
    }
    return path;
  }

  /** What the declaration gives the variable, or undefined if it does not say. */
  #initialValue(
    { kind, type, scope, initialiser }: CDeclaration,
    isWhole: boolean,
  ): number | undefined {
    const { code } = this.context;
    if (kind !== "variable" || type.includes("*") || type.includes("&")) return undefined;
    if (!initialiser) {
      const isStatic = type.includes("static") || (!scope.function && scope.kind !== "class");
      // A C++ object may have a constructor.
      return isStatic && !type.includes("extern") && (isWhole || !code.isCpp) ? 0 : undefined;
    }
    const inner = code.isEnclosed(initialiser, "{") ? code.inside(initialiser.start) : initialiser;
    const value =
      inner.start === inner.end
        ? 0
        : attempt(() => this.context.intOf(inner, "a flag's first value"));
    return typeof value === "number" && (isWhole || value === 0) ? value : undefined;
  }

  #valueOf(variable: Span): number {
    const { context } = this;
    const { code, names, call } = context;
    const words = code.slice(variable).map(({ text }) => text);
    const declaration = attempt(() => names.lookUp(variable.start));
    const isDeclared = declaration && !(declaration instanceof Unreadable);
    const initial = isDeclared ? this.#initialValue(declaration, words.length === 1) : undefined;
    const uses = code
      .mentions(words[0]!, isDeclared ? names.reachOf(declaration) : code.whole)
      .filter((at) => !names.isDeclaring(at) && !/^(\.|->)$/.test(code.text(at - 1)))
      .filter((at) => words.every((word, nth) => code.text(at + nth) === word))
      .map((at) => ({ start: at, end: at + words.length }));
    const { value, rival } = startingValue(context, assignmentsAmong(context, uses), initial, call);
    if (rival || value === undefined) {
      const name = quote(code.slice(variable));
      const text = `what ${name} holds before the scan is not certain; the port starts it at ${value ?? 0}`;
      context.warn(rival?.at ?? variable.start, text);
    }
    return value ?? 0;
  }
}
