// Names a scan's cells and constants, as the source did where it can.
import { Identifiers, js, type JsExpression, type JsStatement } from "../js/index.js";
import type { CScan } from "../scan.js";
import type { CaseLabel } from "../results.js";

/** The names that an outline uses itself. */
export const outlineNames =
  "argv c exit fail g hasFailed inOrder longopts operands optstring subjects".split(" ");

/** A value in the port, and the name of the enumerator or macro that gave it in C. */
export interface NamedLabel {
  label: CaseLabel;
  name?: string | undefined;
}

const keyOf = (name: string, label: CaseLabel) => JSON.stringify([name, label]);

export class ValueNames {
  /** The name of each of the scan's cells. */
  readonly cells: string[];
  readonly #identifiers = new Identifiers(outlineNames);
  /** The identifier and the value of each named constant, by its name and value together. */
  readonly #constants = new Map<string, { identifier: string; label: CaseLabel }>();

  /** `constants` must hold all that `spell` will be given. They are declared in this order. */
  constructor({ cells, longopts }: CScan, constants: NamedLabel[]) {
    const firstEntries = new Map(longopts?.toReversed().map((entry) => [entry.flag, entry]));
    this.cells = cells.map(({ name }, cell) => {
      if (name !== undefined) return this.#identifiers.claim(name);
      // A binary's cell is named after the first option that sets it.
      const words = firstEntries.get(cell)!.name.match(/[a-z][a-z\d]*/gi) ?? [];
      const wish = [...words, "flag"].join(" ").replace(/ (.)/g, (_, first) => first.toUpperCase());
      return this.#identifiers.claim(wish, cell);
    });
    for (const { name, label } of constants) {
      if (name === undefined || this.#constants.has(keyOf(name, label))) continue;
      this.#constants.set(keyOf(name, label), { identifier: this.#identifiers.claim(name), label });
    }
  }

  get declarations(): JsStatement[] {
    return [...this.#constants.values()].map(({ identifier, label }) =>
      js.variable("const", identifier, js.literal(label)),
    );
  }

  /** The constant's name if it has one, and otherwise the literal. */
  spell({ name, label }: NamedLabel): JsExpression {
    return name === undefined
      ? js.literal(label)
      : js.name(this.#constants.get(keyOf(name, label))!.identifier);
  }
}
