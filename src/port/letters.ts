// What a scan's optstring says.
import { fromBytes, toBytes } from "../argv/index.js";
import type { CScan } from "./scan.js";

export type ScanOptions = Pick<CScan, "optstring" | "longopts" | "dialect">;

/** Whether a leading `+` or `-` sets the ordering. BSD's plain `getopt` takes it for a letter. */
export function hasOrdering({ optstring, longopts, dialect }: ScanOptions): boolean {
  return /^[+-]/.test(optstring) && (dialect === "gnu" || longopts !== null);
}

/** Whether the scan returns each operand in its place, as option 1. */
export function returnsOperands(scan: ScanOptions): boolean {
  return hasOrdering(scan) && scan.optstring.startsWith("-");
}

/** Whether a leading colon silences getopt, and makes it return `:` for a missing value. */
export function startsWithColon(scan: ScanOptions): boolean {
  return scan.optstring[hasOrdering(scan) ? 1 : 0] === ":";
}

/** The letters that the scan can return, each with the `has_arg` that its colons amount to. */
export function optionLetters(scan: ScanOptions): Map<string, number> {
  const letters = new Map<string, number>();
  const text = scan.optstring.slice(hasOrdering(scan) ? 1 : 0);
  const pattern = scan.dialect === "gnu" ? /([^:;])(::?|;)?/gu : /([^:])(::?|(?<=W);)?/gu;
  for (const [whole, letter = "", marks = ""] of text.matchAll(pattern)) {
    // Under "W;" the scan returns the long option that follows.
    if (letters.has(letter) || (whole === "W;" && scan.longopts)) continue;
    letters.set(letter, marks === ";" ? 0 : marks.length);
  }
  return letters;
}

/** The letter that C's `int` stands for, with `char` signed or not. */
export function letterOf(value: number): string | undefined {
  return value >= -128 && value <= 255 ? fromBytes(Buffer.of(value & 255)) : undefined;
}

/** What C's getopt returns for a letter. Of a letter with several bytes, this is the first result. */
function valueOfLetter(letter: string): number {
  return toBytes(letter).readInt8();
}

/** The values that the scan returns for its options and operands, and whether each always has an `optarg`. */
export function optionValues(scan: ScanOptions): Map<number, boolean> {
  const values = new Map<number, boolean>(returnsOperands(scan) ? [[1, true]] : []);
  const add = (value: number, has_arg: number) =>
    values.set(value, has_arg === 1 && values.get(value) !== false);
  for (const [letter, has_arg] of optionLetters(scan)) add(valueOfLetter(letter), has_arg);
  for (const { flag, val, has_arg } of scan.longopts ?? []) {
    if (flag !== null || val.value !== null) add(flag === null ? val.value! : 0, has_arg);
  }
  return values;
}

export function errorValues(scan: ScanOptions): number[] {
  return [...(startsWithColon(scan) ? "?:" : "?")].map(valueOfLetter);
}

/** Whether the value is that of an ASCII character which can be shown. */
export function isPrintable(value: bigint | number): boolean {
  return value >= 32 && value < 127;
}
