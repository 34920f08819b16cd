// Warns of a bug that real programs have shipped: `"j"` beside `{"jobs", required_argument, 0, 'j'}`.
import { letterOf, optionLetters, type ScanOptions } from "../letters.js";
import type { ScanContext } from "./context.js";
import type { SourceTable } from "./table.js";

const needs = ["takes no value", "requires a value"];

/** A value that is optional on only one side is usual, and gets no warning. */
export function checkAgreement(context: ScanContext, scan: ScanOptions, table: SourceTable): void {
  const letters = optionLetters(scan);
  for (const [nth, { name, has_arg, flag, val }] of (table.entries ?? []).entries()) {
    const letter = flag === null && val.value !== null ? letterOf(val.value) : undefined;
    const [short, long] = [needs[letters.get(letter ?? "") ?? -1], needs[has_arg]];
    // Programs give `?` as a `val` to send an option to the case for mistakes.
    if (!short || !long || short === long || letter === "?") continue;
    const text = `-${letter} ${short}, but --${name} ${long} and shares its case`;
    context.warn(table.spans[nth]!, `${text}; the port keeps this bug`);
  }
}
