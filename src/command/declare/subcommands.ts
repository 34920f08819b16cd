// Keeps the names of one command's subcommands, and checks each subcommand when it is first needed.
import { throwFault } from "../fault.js";
import type { CommandNode, Subcommands } from "../model.js";
import { checkName, isName } from "./names.js";

/** Wraps `compile` so that it runs at most once. Later calls give or throw what the first did. */
function atMostOnce(place: string, compile: () => CommandNode): () => CommandNode {
  let outcome: "not started" | "running" | { node: CommandNode } | { error: unknown } =
    "not started";
  return () => {
    if (outcome === "running") throwFault(`${place} is needed by its own function`);
    if (outcome === "not started") {
      outcome = "running";
      try {
        outcome = { node: compile() };
      } catch (error) {
        outcome = { error };
      }
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.node;
  };
}

export class SubcommandTable implements Subcommands {
  /** Maps each key to a function that gives the checked subcommand. */
  readonly #nodes = new Map<string, () => CommandNode>();
  /** Maps each key, and each alias of the subcommands that have been checked, to the key. */
  readonly #keysByName = new Map<string, string>();

  get size(): number {
    return this.#nodes.size;
  }

  /** Adds the key at once. `compile` is not called before the subcommand is asked for. */
  add(place: string, key: string, compile: () => CommandNode): void {
    checkName(place, key);
    this.#claim(place, key, key);
    const compileAndClaimAliases = () => {
      const node = compile();
      for (const alias of node.aliases ?? []) {
        checkName(`${place}.aliases: "${alias}"`, alias);
        this.#claim(place, alias, key);
      }
      return node;
    };
    this.#nodes.set(key, atMostOnce(place, compileAndClaimAliases));
  }

  get(name: string): CommandNode | undefined {
    const key = this.#keyOf(name);
    return key === undefined ? undefined : this.#nodes.get(key)!();
  }

  has(name: string): boolean {
    return this.#keyOf(name) !== undefined;
  }

  all(): CommandNode[] {
    return Array.from(this.#nodes.values(), (node) => node());
  }

  *[Symbol.iterator](): Iterator<[name: string, command: CommandNode]> {
    for (const node of this.all()) {
      for (const name of [node.key, ...(node.aliases ?? [])]) yield [name, node];
    }
  }

  #keyOf(name: string): string | undefined {
    // A name that is not known yet could be an alias of a subcommand that has not been checked.
    if (!this.#keysByName.has(name) && isName(name)) this.all();
    return this.#keysByName.get(name);
  }

  #claim(place: string, name: string, key: string): void {
    const owner = this.#keysByName.get(name);
    if (owner !== undefined) throwFault(`${place}: ${name} already belongs to "${owner}"`);
    this.#keysByName.set(name, key);
  }
}
