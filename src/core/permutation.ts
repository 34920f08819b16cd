/**
 * The operands that a scan has stepped over.
 *
 * glibc moves them behind each option as it goes, which takes quadratic time. This only notes
 * where they lie, and `settle` makes all the moves at once.
 */
export class Permutation {
  readonly #argv: string[];
  /** Where the skipped operands lie now: ascending, and all below `#end`. */
  readonly #skipped: number[] = [];
  /** Once settled, the skipped operands stand together just before this index. */
  #end = 0;

  constructor(argv: string[]) {
    this.#argv = argv;
  }

  /** Counts the words from `from` up to `to` as operands, and all other words before as options. */
  skip(from: number, to: number): void {
    for (let index = from; index < to; index++) this.#skipped.push(index);
    this.#end = to;
  }

  /** Makes argv equal to glibc's from `index` on. */
  settle(index: number): void {
    const argv = this.#argv;
    const skipped = this.#skipped;
    let free = skipped[0] ?? this.#end;
    if (index >= this.#end || free + skipped.length === this.#end) return;

    const operands = skipped.map((position) => argv[position]!);
    for (let position = free, seen = 0; position < this.#end; position++) {
      if (position === skipped[seen]) seen++;
      else argv[free++] = argv[position]!;
    }
    for (let nth = 0; nth < operands.length; nth++) {
      skipped[nth] = free + nth;
      argv[free + nth] = operands[nth]!;
    }
  }

  /** Forgets the operands from `index` on, which the scan is about to meet again. */
  forget(index: number): void {
    if (index >= this.#end) return;
    this.settle(index);
    this.#skipped.length = Math.max(0, this.#skipped.length - (this.#end - index));
    this.#end = index;
  }

  /** Settles argv, and gives the index of the first skipped operand, if there is one. */
  finish(): number | undefined {
    this.settle(0);
    return this.#skipped[0];
  }
}
