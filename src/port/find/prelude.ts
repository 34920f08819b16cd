// The code that may run before a scan: the start of its function, that of the function's callers,
// and all of the functions that these name.
import {
  addTo,
  declarationOf,
  nodesIn,
  type CFunction,
  type CNode,
  type CUnit,
  type NodeOf,
  type Span,
} from "../c/index.js";

export class Prelude {
  /** The position up to which each function may have run. */
  readonly #ends = new Map<CFunction, number>();
  readonly #fieldUses = new Map<string, NodeOf<"member">[]>();

  constructor(
    private readonly unit: CUnit,
    call: CNode,
    includesCallers: boolean,
  ) {
    this.#addUpTo(call);
    // Each of these loops also visits the functions that it adds.
    for (const callee of includesCallers ? this.#ends.keys() : []) {
      for (const one of unit.callsOf(callee)) this.#addUpTo(one);
    }
    for (const [owner, end] of this.#ends) {
      for (const node of nodesIn(owner.body(), ({ start }) => start < end)) {
        if (node.start < end) this.#note(node);
      }
    }
  }

  #addUpTo({ start }: Span): void {
    const owner = this.unit.functionAt(start);
    if (owner) this.#ends.set(owner, Math.max(start, this.#ends.get(owner) ?? start));
  }

  #note(node: CNode): void {
    if (node.kind === "member") addTo(this.#fieldUses, node.field, node);
    const callee = declarationOf(node)?.definition;
    if (callee && !this.#ends.has(callee)) this.#ends.set(callee, callee.end);
  }

  has({ start }: Pick<Span, "start">): boolean {
    const owner = this.unit.functionAt(start);
    return owner !== undefined && start < (this.#ends.get(owner) ?? 0);
  }

  /** The uses of a field with this name, in whichever struct. */
  usesOfField(field: string): NodeOf<"member">[] {
    return this.#fieldUses.get(field) ?? [];
  }
}
