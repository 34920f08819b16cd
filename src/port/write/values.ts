// Writes the values of a scan, under the names that the source gave them.
import type { CConstant, CScan } from "../scan.js";
import type { CaseLabel } from "./results.js";
import { Identifiers, literal } from "./text.js";

export class ValueNames {
  /** The name of each of the scan's cells. */
  readonly cells: string[];
  /** The lines that declare the constants which have been spelled so far. */
  readonly declarations: string[] = [];
  readonly #identifiers = new Identifiers();
  readonly #constants = new Map<string, string>();

  constructor({ cells, longopts }: CScan) {
    const firstEntries = new Map(longopts?.toReversed().map((entry) => [entry.flag, entry]));
    this.cells = cells.map(({ name }, cell) => {
      if (name !== undefined) return this.#identifiers.claim(name);
      // A binary's cell is named after the first option that sets it.
      const words = firstEntries.get(cell)!.name.match(/[a-z][a-z\d]*/gi) ?? [];
      const wish = [...words, "flag"].join(" ").replace(/ (.)/g, (_, first) => first.toUpperCase());
      return this.#identifiers.claim(wish, cell);
    });
  }

  /** The constant's name if it has one, and otherwise the literal. `label` is its value in the port. */
  spell({ name }: CConstant, label: CaseLabel): string {
    if (name === undefined) return literal(label);
    const key = `${name} ${literal(label)}`;
    if (!this.#constants.has(key)) {
      this.#constants.set(key, this.#identifiers.claim(name));
      this.declarations.push(`const ${this.#constants.get(key)} = ${literal(label)};`);
    }
    return this.#constants.get(key)!;
  }
}
