// Notes a bug that real programs have shipped: `"j"` beside `{"jobs", required_argument, 0, 'j'}`.
import { letterOf, optionLetters, type ScanOptions } from "../letters.js";
import type { ScanContext } from "./context.js";
import type { SourceTable } from "./table.js";

/** A value that is optional on only one side is usual, and gets no note. */
export function checkAgreement(context: ScanContext, scan: ScanOptions, table: SourceTable): void {
  const letters = optionLetters(scan);
  for (const [nth, { name, has_arg, flag, val }] of (table.entries ?? []).entries()) {
    const letter = flag === null && val.value !== null ? letterOf(val.value) : undefined;
    const short = letters.get(letter ?? "");
    const differs = (short === 0 && has_arg === 1) || (short === 1 && has_arg === 0);
    // Programs give `?` as a `val` to send an option to the case for mistakes.
    if (!letter || !differs || letter === "?") continue;
    const isLetterValued = short === 1;
    context.note(table.spans[nth]!, { kind: "disagreement", letter, name, isLetterValued });
  }
}
