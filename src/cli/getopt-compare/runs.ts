// The three things that getopt-compare runs. Each prints text, and returns what --json prints.
import {
  compare,
  compareMany,
  fields as callFields,
  formatCase,
  randomCases,
  readSuite,
  type Case,
  type Probe,
} from "../../../conformance/index.js";
import { joinWords } from "../../argv/index.js";
import { sideBySide } from "./side-by-side.js";

export interface Setting {
  probe: Probe;
  cc: string | undefined;
  dialect: Case["dialect"];
  colour: boolean;
  print(text: string): void;
  /** Replaces the progress line. */
  progress(text: string): void;
}

interface Difference {
  fields: string[];
  command: string;
}

export interface Report {
  cases: number;
  different: number;
  [detail: string]: unknown;
}

function reproduce({ cc }: Setting, scan: Case): string {
  return joinWords(["getopt-compare", ...(cc ? ["--cc", cc] : []), ...formatCase(scan)]);
}

/** Says so if fewer of these cases differ in the other dialect, and gives the report's field. */
async function betterDialect(setting: Setting, cases: Case[], different: number) {
  if (different === 0) return {};
  const dialect: Case["dialect"] = setting.dialect ? undefined : "bsd";
  const others = cases.map((scan) => ({ ...scan, dialect }));
  let count = 0;
  for await (const { differences } of compareMany(setting.probe, others))
    count += Math.sign(differences.length);
  if (count >= different) return {};
  const name = dialect ?? "gnu";
  setting.print(
    `The ${name} dialect fits it better (${count} of ${cases.length} differ): try --dialect=${name}.\n`,
  );
  return { betterDialect: name };
}

export async function runOne(setting: Setting, scan: Case): Promise<Report> {
  const { value: comparison } = await compare(setting.probe, [scan]).next();
  setting.print(sideBySide(comparison!, setting.probe.library, setting.colour));
  const { differences: fields, ours, system } = comparison!;
  const command = reproduce(setting, scan);
  const different = Math.sign(fields.length);
  const hint = await betterDialect(setting, [scan], different);
  return { cases: 1, different, fields, command, ours, system, ...hint };
}

function tally(name: string, cases: number, differences: Difference[]) {
  const fields = [...callFields, "end"].filter((field) =>
    differences.some((difference) => difference.fields.includes(field)),
  );
  return { name, cases, different: differences.length, fields };
}

export async function runSuite(setting: Setting): Promise<Report> {
  const differences = [];
  const behaviours = [];
  const suite = readSuite(setting.dialect);
  for (const { name: behaviour, cases } of suite) {
    const before = differences.length;
    for await (const { scan, differences: fields } of compare(
      setting.probe,
      cases.map((named) => named.scan),
    )) {
      if (fields.length === 0) continue;
      const { name } = cases.find((named) => named.scan === scan)!;
      const command = reproduce(setting, scan);
      setting.print(`# ${behaviour}: ${name} (${fields.join(", ")})\n${command}\n`);
      differences.push({ behaviour, name, fields, command });
    }
    behaviours.push(tally(behaviour, cases.length, differences.slice(before)));
  }

  const cases = behaviours.reduce((sum, behaviour) => sum + behaviour.cases, 0);
  const head = { name: "behaviour", cases: "cases", different: "different", fields: [] };
  if (differences.length > 0) setting.print("\n");
  for (const row of [head, ...behaviours]) {
    const counts = String(row.cases).padStart(5) + String(row.different).padStart(11);
    setting.print(`${`${row.name.padEnd(20)}${counts}  ${row.fields.join(", ")}`.trimEnd()}\n`);
  }
  setting.print(
    `${differences.length} of ${cases} named cases differ from ${setting.probe.library}.\n`,
  );
  const scans = suite.flatMap((behaviour) => behaviour.cases.map(({ scan }) => scan));
  const hint = await betterDialect(setting, scans, differences.length);
  return { cases, different: differences.length, behaviours, differences, ...hint };
}

export async function runRandom(setting: Setting, cases: number, seed: number): Promise<Report> {
  const differences: Difference[] = [];
  const sample = { scans: [] as Case[], different: 0 };
  let done = 0;
  for await (const { scan, differences: fields } of compareMany(
    setting.probe,
    randomCases(cases, seed, setting.dialect),
  )) {
    if (fields.length > 0) {
      const command = reproduce(setting, scan);
      setting.print(`# ${fields.join(", ")}\n${command}\n`);
      differences.push({ fields, command });
    }
    if (done < 1000) {
      sample.scans.push(scan);
      sample.different = differences.length;
    }
    if (++done % 100 === 0)
      setting.progress(`${done} of ${cases}, ${differences.length} different`);
  }
  const different = differences.length;
  setting.print(
    `${different} of ${done} random cases (seed ${seed}) differ from ${setting.probe.library}.\n`,
  );
  const hint = await betterDialect(setting, sample.scans, sample.different);
  return { cases: done, different, seed, differences, ...hint };
}
