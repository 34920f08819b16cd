// Finds the label that a `switch` takes for a value.
import type { Constants } from "../constants.js";
import { fitInto, int } from "../integers.js";
import type { CExpression, CLabel } from "../tree.js";

export class SwitchLabels {
  readonly #byValue = new Map<bigint, CLabel>();
  readonly #ranges: { low: bigint; high: bigint; label: CLabel }[] = [];
  readonly #default: CLabel | undefined;

  constructor(labels: CLabel[], constants: Constants) {
    function valueOf(expression: CExpression | undefined): bigint | undefined {
      const integer = expression && constants.valueOrNone(expression);
      return integer && fitInto(integer.value, int);
    }
    this.#default = labels.find(({ kind }) => kind === "default");
    for (const label of labels.filter((one) => one.kind === "case")) {
      const [low, high] = [valueOf(label.value), valueOf(label.high)];
      if (low === undefined) continue;
      if (high === undefined) this.#byValue.set(low, label);
      else this.#ranges.push({ low, high, label });
    }
  }

  labelFor(subject: bigint): CLabel | undefined {
    const value = fitInto(subject, int);
    const range = this.#ranges.find(({ low, high }) => low <= value && value <= high);
    return this.#byValue.get(value) ?? range?.label ?? this.#default;
  }
}
