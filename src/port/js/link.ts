// The pass that finds which definitions a port uses, and settles the code that depends on that.
import type { JsChoice, JsDefinition, JsNode, JsStatement } from "./nodes.js";
import { isJsNode, jsChildrenOf } from "./walk.js";

export class JsLinker {
  /** The statements of each definition that is used, in the order in which they were found. */
  readonly #used = new Map<JsDefinition, JsStatement[]>();
  /** The choices that have taken their `ifUnused` side so far, by the definition that each asks about. */
  readonly #openChoices = new Map<JsDefinition, JsChoice<unknown>[]>();

  constructor(private readonly isTyped: boolean) {}

  has(definition: JsDefinition): boolean {
    return this.#used.has(definition);
  }

  /** Adds these statements and all that they use. What an `ifUnused` side has used stays, even if it loses. */
  add(statements: JsStatement[]): void {
    const waiting = new Set<JsNode>(statements);
    const wait = (code: unknown) => [code].flat().forEach((one) => waiting.add(one as JsNode));
    for (const node of waiting) {
      if (node.kind === "type" && !this.isTyped) continue;
      for (const definition of node.uses ?? []) {
        if (this.has(definition)) continue;
        this.#used.set(definition, definition.statements?.() ?? []);
        wait(this.#used.get(definition));
        for (const choice of this.#openChoices.get(definition) ?? []) wait(choice.ifUsed);
      }
      if (node.kind !== "choice") wait(jsChildrenOf(node));
      else if (this.has(node.definition)) wait(node.ifUsed);
      else {
        const open = this.#openChoices.get(node.definition) ?? [];
        this.#openChoices.set(node.definition, open);
        open.push(node);
        wait(node.ifUnused);
      }
    }
  }

  /** A copy of some code, in which each choice is replaced by the side that it has taken. */
  settled<Code>(code: Code): Code {
    if (Array.isArray(code)) return code.flatMap((one) => this.settled(one)) as Code;
    if (!isJsNode(code)) return code;
    if (code.kind === "choice")
      return this.settled(this.has(code.definition) ? code.ifUsed : code.ifUnused) as Code;
    const copy = { ...code } as Record<string, unknown>;
    for (const field in copy) if (field !== "uses") copy[field] = this.settled(copy[field]);
    return copy as Code;
  }

  /** The definitions that are used, with their settled statements. */
  get definitions(): [JsDefinition, JsStatement[]][] {
    return [...this.#used].map(([definition, own]) => [definition, this.settled(own)]);
  }

  /** One line for each module. In it, the types come last. */
  get imports(): JsStatement[] {
    const keyOf = ({ name, isType }: JsDefinition) => `${isType ? 1 : 0}${name}`;
    const all = [...this.#used.keys()].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
    return [...new Set(all.flatMap(({ from }) => from ?? []))].sort().map((from) => ({
      kind: "import",
      from,
      names: all.filter((one) => one.from === from),
      needsNodeTypes: from.startsWith("node:"),
    }));
  }
}
