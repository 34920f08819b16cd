// One case as a table: each call's state in both libraries.
import { activeFields, fields, type Comparison } from "../../../conformance/index.js";

interface Row {
  call: string;
  field: string;
  ours: string;
  system: string;
}

/** A value wider than this pushes its neighbour to the next line. */
const widest = 34;

function rowsOf({ scan, ours, system }: Comparison): Row[] {
  const rows: Row[] = [];
  for (let nth = 0; nth < Math.max(ours.calls.length, system.calls.length); nth++) {
    const active = [ours, system].flatMap((trace) => activeFields(scan, trace, nth));
    for (const field of fields.filter((name) => active.includes(name))) {
      const [left, right] = [ours, system].map(({ calls }) => JSON.stringify(calls[nth]?.[field]));
      const call = field === "opt" ? String(nth + 1) : "";
      rows.push({ call, field, ours: left ?? "(none)", system: right ?? "(none)" });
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

export function sideBySide(comparison: Comparison, library: string, colour: boolean): string {
  const head = { call: "call", field: "", ours: "getopt-long", system: library };
  const rows = [head, ...rowsOf(comparison)];
  const width = rows.reduce(
    (most, { ours: { length } }) => (length > widest ? most : Math.max(most, length)),
    0,
  );
  const lines = rows.map((row) => {
    const differs = row !== head && row.ours !== row.system;
    const label = `${differs ? "!" : " "} ${row.call.padStart(4)}  ${row.field.padEnd(9)}  `;
    const gap = row.ours.length > width ? "\n".padEnd(1 + label.length + width) : "";
    const line = `${label}${row.ours.padEnd(width)}${gap}  ${row.system}`;
    return differs && colour ? `\x1b[31m${line}\x1b[39m` : line;
  });
  const { differences } = comparison;
  const verdict = differences.length > 0 ? `Different in ${differences.join(", ")}.` : "The same.";
  return `${lines.join("\n")}\n${verdict}\n`;
}
