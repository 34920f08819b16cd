/**
 * Moves the operands that a scan has stepped over behind the options that it has read.
 *
 * glibc moves them again after each option, which takes quadratic time. This class only notes where
 * they lie, and `settle` makes all the moves at once, just before those words are read.
 *
 * For example, after `a -x b -y` has been read up to `-y`, `#skipped` holds the indexes of `a` and
 * `b`, and `#end` that of `-y`. Settling gives `-x a b -y`.
 */
export class Permutation {
  readonly #argv: string[];
  /** Where the skipped operands lie now. The indexes ascend, and all are below `#end`. */
  readonly #skipped: number[] = [];
  /** Once settled, the skipped operands stand together just before this index. */
  #end = 0;

  constructor(argv: string[]) {
    this.#argv = argv;
  }

  /**
   * Notes the words from `from` up to `to` as operands. Once settled, all the operands noted so far
   * end at `to`. That holds for an empty range too.
   */
  skip(from: number, to: number): void {
    for (let index = from; index < to; index++) this.#skipped.push(index);
    this.#end = to;
  }

  /**
   * Puts the words from `index` on in glibc's order; pass 0 for the whole of argv. It makes all the
   * pending moves, or none if they would touch only words before `index`.
   */
  settle(index: number): void {
    if (index >= this.#end) return;
    const argv = this.#argv;
    const skipped = this.#skipped;
    const first = skipped[0] ?? this.#end;
    const isSettled = first + skipped.length === this.#end;
    if (isSettled) return;

    // The options close up toward the front, in their order, and the operands fill what is left.
    const operands = skipped.map((position) => argv[position]!);
    let free = first;
    let operandsPassed = 0;
    for (let position = first; position < this.#end; position++) {
      if (position === skipped[operandsPassed]) operandsPassed++;
      else argv[free++] = argv[position]!;
    }
    operands.forEach((operand, nth) => {
      skipped[nth] = free + nth;
      argv[free + nth] = operand;
    });
  }

  /** Stops tracking the operands from `index` on, so that the scan can meet them again as new. */
  forget(index: number): void {
    if (index >= this.#end) return;
    this.settle(index);
    // The operands now end at #end, so those from `index` on are the last ones in the list.
    const forgotten = this.#end - index;
    this.#skipped.length = Math.max(0, this.#skipped.length - forgotten);
    this.#end = index;
  }

  /** Settles argv, and returns the index of the first skipped operand, if there is one. */
  finish(): number | undefined {
    this.settle(0);
    return this.#skipped[0];
  }
}
