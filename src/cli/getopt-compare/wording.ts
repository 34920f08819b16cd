// The sentences and the table of a report.
import type { Misreading } from "../../../conformance/index.js";
import type { BehaviourTally, Tally } from "./tally.js";

export function describeMisreading({ ours, system }: Misreading, library: string): string {
  return `Misread: getopt-long gives ${ours}, but ${library} gives ${system}.`;
}

/** The lines that end a run of many cases. `noun` says which they were, such as "named cases". */
export function summaryOf(tally: Tally, skipped: number, noun: string, library: string): string {
  const { cases, misread, different } = tally;
  const lines = [
    `${misread} of ${cases} ${noun} are misread, so that a program would act otherwise.`,
    `${different} of ${cases} ${noun} differ from ${library}.`,
  ];
  if (skipped > 0) lines.push(`Skipped ${skipped} more, because ${lacksLongOnly(library)}.`);
  return `${lines.join("\n")}\n`;
}

export function lacksLongOnly(library: string): string {
  return `${library} has no getopt_long_only`;
}

/** A count of 0 misread cases is left blank, so that the others stand out. */
export function behaviourTable(behaviours: BehaviourTally[]): string {
  const head = { name: "behaviour", cases: "cases", misread: "misread", different: "different" };
  const rows = [{ ...head, fields: [] }, ...behaviours];
  const lines = rows.map(({ name, cases, misread, different, fields }) => {
    const counts = [cases, misread || "", different].map((count) => String(count).padStart(11));
    return `${name.padEnd(18)}${counts.join("")}  ${fields.join(", ")}`.trimEnd();
  });
  return `${lines.join("\n")}\n`;
}
