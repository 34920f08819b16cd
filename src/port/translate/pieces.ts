// The things that stand at a module's top level, and which of them the port has come to need.
import type { Span } from "../c/index.js";
import type { PortStatement } from "../write/index.js";
import { NotTranslated } from "./values.js";

export interface Piece {
  /** A "libc" piece is only a name to import, and a "todo" is only counted. */
  kind:
    | "libc"
    | "todo"
    | "helper"
    | "constant"
    | "variable"
    | "table"
    | "parser"
    | "function"
    | "entry";
  name: string;
  statements: PortStatement[];
  needs: Piece[];
  /** The C that a "todo" stands for. */
  unported?: Span;
}

export class Pieces {
  /** The pieces that the code being translated needs. */
  #needs: Piece[] = [];

  /** Notes that the piece is needed, and gives its name. */
  use(piece: Piece): string {
    this.#needs.push(piece);
    return piece.name;
  }

  /** Makes a piece, which needs whatever `build` uses. It is not itself needed until it is used. */
  make(kind: Piece["kind"], name: string, build: () => PortStatement[]): Piece {
    const outer = this.#needs;
    const needs: Piece[] = (this.#needs = []);
    try {
      return { kind, name, statements: build(), needs };
    } finally {
      this.#needs = outer;
    }
  }

  /** What `translate` gives, or undefined if it cannot. Then nothing that it used is needed. */
  attempt<Result>(translate: () => Result): Result | undefined {
    const count = this.#needs.length;
    try {
      return translate();
    } catch (error) {
      if (!(error instanceof NotTranslated)) throw error;
      this.#needs.length = count;
      return undefined;
    }
  }
}

/** The piece and all that it needs, each after its own needs. */
export function withNeeds(root: Piece): Piece[] {
  const seen = new Set<Piece>();
  const ordered: Piece[] = [];
  function add(piece: Piece): void {
    if (seen.has(piece)) return;
    seen.add(piece);
    for (const need of piece.needs) add(need);
    ordered.push(piece);
  }
  add(root);
  return ordered;
}
