/** Seeded random choices, from the high bits of a 32-bit linear congruential generator. */
export class Random {
  #state: number;

  constructor(seed: number) {
    // The multiplication keeps neighbouring seeds from starting with the same choices.
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  /** A whole number from 0 to `limit - 1`. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)]!;
  }

  /** From 0 to `most` results of `make`. */
  upTo<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}
