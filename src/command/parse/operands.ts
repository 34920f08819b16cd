import { fewestWords, mostWords, type Parameter } from "../model.js";

/** How many of `count` words each operand gets: first its least, then from the left as many more as it takes. */
export function shareOut(operands: readonly Parameter[], count: number): number[] {
  let spare = Math.max(
    0,
    count - operands.reduce((sum, parameter) => sum + fewestWords(parameter), 0),
  );
  return operands.map((parameter) => {
    const more = Math.min(spare, mostWords(parameter) - fewestWords(parameter));
    spare -= more;
    return fewestWords(parameter) + more;
  });
}

/** The operands that take the words after `--`, or those that take the others. */
export function operandsAt(operands: readonly Parameter[], isAfterDashes: boolean): Parameter[] {
  return operands.filter(({ afterDashes = false }) => afterDashes === isAfterDashes);
}
