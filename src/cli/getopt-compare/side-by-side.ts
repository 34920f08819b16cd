// Shows one case as a table: the state of both libraries after each call.
import { activeFields, callFields, type Comparison } from "../../../conformance/index.js";
import { describeMisreading } from "./wording.js";

interface SideBySideRow {
  /** The call's number, in its first row only. */
  call: string;
  field: string;
  ours: string;
  system: string;
}

/** The column of our values grows up to this width. A wider value gets a line to itself. */
const widestColumn = 34;

function rowsOf({ scan, ours, system }: Comparison): SideBySideRow[] {
  const rows: SideBySideRow[] = [];
  for (let nth = 0; nth < Math.max(ours.calls.length, system.calls.length); nth++) {
    // A call shows only the fields that matter in it, for either library.
    const active = [...activeFields(scan, ours, nth), ...activeFields(scan, system, nth)];
    for (const field of callFields.filter((name) => active.includes(name))) {
      rows.push({
        call: field === "opt" ? String(nth + 1) : "",
        field,
        ours: JSON.stringify(ours.calls[nth]?.[field]) ?? "(none)",
        system: JSON.stringify(system.calls[nth]?.[field]) ?? "(none)",
      });
    }
  }
  if (ours.abort || system.abort) {
    rows.push({
      call: "",
      field: "end",
      ours: ours.abort ?? "normal",
      system: system.abort ?? "normal",
    });
  }
  return rows;
}

function formatRow({ call, field, ours, system }: SideBySideRow, mark: string, width: number) {
  const label = `${mark} ${call.padStart(4)}  ${field.padEnd(9)}  `;
  if (ours.length <= width) return `${label}${ours.padEnd(width)}  ${system}`;
  return `${label}${ours}\n${" ".repeat(label.length + width)}  ${system}`;
}

function verdictOf({ differences, misreading }: Comparison, library: string): string {
  if (differences.length === 0) return "The same.";
  const effect = misreading
    ? describeMisreading(misreading, library)
    : "Not misread: a program would act the same.";
  return `${effect}\nDifferent in ${differences.join(", ")}.`;
}

export function sideBySide(comparison: Comparison, library: string, colour: boolean): string {
  const head = { call: "call", field: "", ours: "getopt-long", system: library };
  const rows = rowsOf(comparison);
  let width = head.ours.length;
  for (const { ours } of rows) {
    if (ours.length <= widestColumn) width = Math.max(width, ours.length);
  }

  const lines = rows.map((row) => {
    if (row.ours === row.system) return formatRow(row, " ", width);
    const marked = formatRow(row, "!", width);
    return colour ? `\x1b[31m${marked}\x1b[39m` : marked;
  });
  return `${[formatRow(head, " ", width), ...lines, verdictOf(comparison, library)].join("\n")}\n`;
}
