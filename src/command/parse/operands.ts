// Divides a list of words among the declared operands.
import { fewestWords, mostWords, type CommandNode, type Parameter } from "../model.js";

/** Lists the operands that take the words after `--`, or those that take the other words. */
export function operandsOnSide(node: CommandNode, isAfterDashes: boolean): Parameter[] {
  return node.operands.filter(({ afterDashes = false }) => afterDashes === isAfterDashes);
}

/** The words from the index `start` up to `end` go to `operand`. */
interface OperandShare {
  operand: Parameter;
  start: number;
  end: number;
}

/**
 * Every operand is promised the words that it needs, and the spare words go to the leftmost
 * operands that have room. So in `cp FROM... TO`, the last word is TO. If there are too few words,
 * the last shares reach past them.
 */
export function shareOut(operands: readonly Parameter[], wordCount: number): OperandShare[] {
  const needed = operands.reduce((sum, operand) => sum + fewestWords(operand), 0);
  let spare = Math.max(0, wordCount - needed);
  let start = 0;
  const shares: OperandShare[] = [];
  for (const operand of operands) {
    const extra = Math.min(spare, mostWords(operand) - fewestWords(operand));
    const end = start + fewestWords(operand) + extra;
    shares.push({ operand, start, end });
    spare -= extra;
    start = end;
  }
  return shares;
}
