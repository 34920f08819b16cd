// The three things that getopt-compare runs. Each prints text, and returns what --json prints.
import {
  callFields,
  compare,
  compareMany,
  formatCase,
  randomCases,
  readSuite,
  type Case,
  type Comparison,
  type Probe,
} from "../../../conformance/index.js";
import { joinWords } from "../../argv/index.js";
import type { DialectName } from "../../core/index.js";
import { progress } from "../main.js";
import type { CaseSelection } from "./request.js";
import { sideBySide } from "./side-by-side.js";

interface CompareContext {
  probe: Probe;
  /** The value of --cc, which the printed commands repeat. */
  cc: string | undefined;
  dialect: DialectName;
  colour: boolean;
  print(text: string): void;
}

/** What --json prints. docs/conformance.md lists the further fields of each run. */
interface CompareReport {
  /** How many cases were run. */
  cases: number;
  /** How many of them differ. */
  different: number;
  betterDialect: DialectName | undefined;
  [detail: string]: unknown;
}

/** A case in which the libraries differ. */
interface DifferingCase {
  fields: string[];
  /** The command that shows the difference again. */
  command: string;
}

/** One row of the suite's summary. */
interface BehaviourTally {
  name: string;
  cases: number;
  different: number;
  fields: string[];
}

/** How many random cases, from the first, are run again to see if the other dialect fits better. */
const sampleSize = 1000;

export function runComparison(selection: CaseSelection, context: CompareContext) {
  switch (selection.kind) {
    case "one":
      return runOne(context, selection.scan);
    case "suite":
      return runSuite(context);
    case "random":
      return runRandom(context, selection.count, selection.seed);
  }
}

async function runOne(context: CompareContext, scan: Case): Promise<CompareReport> {
  const comparison: Comparison = (await compare(context.probe, [scan]).next()).value;
  context.print(sideBySide(comparison, context.probe.library, context.colour));
  const { differences: fields, ours, system } = comparison;
  const command = commandFor(context, scan);
  const different = fields.length > 0 ? 1 : 0;
  const betterDialect = await suggestDialect(context, [scan], different);
  return { cases: 1, different, fields, command, ours, system, betterDialect };
}

async function runSuite(context: CompareContext): Promise<CompareReport> {
  const { probe, print } = context;
  const allScans: Case[] = [];
  const differences = [];
  const behaviours: BehaviourTally[] = [];
  for (const { name: behaviour, cases } of readSuite(context.dialect)) {
    const names = new Map(cases.map(({ scan, name }) => [scan, name]));
    const differing = [];
    for await (const { scan, differences: fields } of compare(probe, names.keys())) {
      allScans.push(scan);
      if (fields.length === 0) continue;
      const name = names.get(scan);
      const command = commandFor(context, scan);
      print(`# ${behaviour}: ${name} (${fields.join(", ")})\n${command}\n`);
      differing.push({ behaviour, name, fields, command });
    }
    differences.push(...differing);
    behaviours.push(tally(behaviour, cases.length, differing));
  }

  const cases = allScans.length;
  const different = differences.length;
  if (different > 0) print("\n");
  print(summaryTable(behaviours));
  print(`${different} of ${cases} named cases differ from ${probe.library}.\n`);
  const betterDialect = await suggestDialect(context, allScans, different);
  return { cases, different, behaviours, differences, betterDialect };
}

function tally(name: string, cases: number, differing: DifferingCase[]): BehaviourTally {
  const found = new Set(differing.flatMap(({ fields }) => fields));
  const fields = [...callFields, "end"].filter((field) => found.has(field));
  return { name, cases, different: differing.length, fields };
}

function summaryTable(behaviours: BehaviourTally[]): string {
  const head = { name: "behaviour", cases: "cases", different: "different", fields: [] };
  const lines = [head, ...behaviours].map(({ name, cases, different, fields }) => {
    const counts = String(cases).padStart(5) + String(different).padStart(11);
    return `${name.padEnd(20)}${counts}  ${fields.join(", ")}`.trimEnd();
  });
  return `${lines.join("\n")}\n`;
}

async function runRandom(
  context: CompareContext,
  count: number,
  seed: number,
): Promise<CompareReport> {
  const { probe, print } = context;
  const differences: DifferingCase[] = [];
  const sample: Case[] = [];
  let differentInSample = 0;
  let done = 0;
  const comparisons = compareMany(probe, randomCases(count, seed, context.dialect));
  for await (const { scan, differences: fields } of comparisons) {
    if (fields.length > 0) {
      const command = commandFor(context, scan);
      print(`# ${fields.join(", ")}\n${command}\n`);
      differences.push({ fields, command });
    }
    if (sample.length < sampleSize) {
      sample.push(scan);
      differentInSample = differences.length;
    }
    done++;
    if (done % 100 === 0) progress(`${done} of ${count}, ${differences.length} different`);
  }

  const different = differences.length;
  print(`${different} of ${done} random cases (seed ${seed}) differ from ${probe.library}.\n`);
  const betterDialect = await suggestDialect(context, sample, differentInSample);
  return { cases: done, different, seed, differences, betterDialect };
}

/** The command line that compares this one case. */
function commandFor({ cc }: CompareContext, scan: Case): string {
  const compiler = cc ? ["--cc", cc] : [];
  return joinWords(["getopt-compare", ...compiler, ...formatCase(scan)]);
}

/**
 * Runs the cases again in the other dialect. If fewer differ there, it prints a hint and returns that
 * dialect. `different` is how many of them differ in the present one.
 */
async function suggestDialect(
  context: CompareContext,
  cases: Case[],
  different: number,
): Promise<DialectName | undefined> {
  if (different === 0) return undefined;
  const dialect: DialectName = context.dialect === "gnu" ? "bsd" : "gnu";
  const inOtherDialect = cases.map((scan) => ({ ...scan, dialect }));
  let differentThere = 0;
  for await (const { differences } of compareMany(context.probe, inOtherDialect)) {
    if (differences.length > 0) differentThere++;
  }
  if (differentThere >= different) return undefined;
  const score = `${differentThere} of ${cases.length} differ`;
  context.print(`The ${dialect} dialect fits it better (${score}): try --dialect=${dialect}.\n`);
  return dialect;
}
