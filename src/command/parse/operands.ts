import { fewestWords, mostWords, type Item } from "../model.js";

/** How many of `count` words each operand gets: first its least, then from the left as many more as it takes. */
export function shareOut(operands: readonly Item[], count: number): number[] {
  let spare = Math.max(0, count - operands.reduce((sum, item) => sum + fewestWords(item), 0));
  return operands.map((item) => {
    const more = Math.min(spare, mostWords(item) - fewestWords(item));
    spare -= more;
    return fewestWords(item) + more;
  });
}

/** The operands that take the words after `--`, or those that take the others. */
export function operandsAt(operands: readonly Item[], isAfterDashes: boolean): Item[] {
  return operands.filter(({ afterDashes = false }) => afterDashes === isAfterDashes);
}
