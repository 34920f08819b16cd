// The three things that getopt-compare runs. Each prints text, and returns what --json prints.
import {
  callFields,
  compare,
  compareMany,
  everydayCases,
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
import { MisuseError } from "../misuse.js";
import type { CaseSelection, RandomSelection } from "./request.js";
import { sideBySide } from "./side-by-side.js";
import {
  addToTally,
  emptyTally,
  isBetter,
  tallyOf,
  type BehaviourTally,
  type Tally,
} from "./tally.js";
import { behaviourTable, describeMisreading, lacksLongOnly, summaryOf } from "./wording.js";

interface CompareContext {
  probe: Probe;
  /** The value of --cc, which the printed commands repeat. */
  cc: string | undefined;
  dialect: DialectName;
  colour: boolean;
  print(text: string): void;
}

/** What --json prints. docs/conformance.md lists the further fields of each run. */
interface CompareReport extends Tally {
  betterDialect: DialectName | undefined;
  [detail: string]: unknown;
}

/** A case in which the libraries differ, as --json lists it. */
interface DifferingCase {
  fields: string[];
  misread: boolean;
  /** The command that shows the difference again. */
  command: string;
}

/** How many random cases, from the first, are run again to see if the other dialect fits better. */
const sampleSize = 1000;
/** A --cc that is longer than this is printed once, as a shell variable. */
const longestRepeatedCc = 24;

export function runComparison(selection: CaseSelection, context: CompareContext) {
  switch (selection.kind) {
    case "one":
      return runOne(context, selection.scan);
    case "suite":
      return runSuite(context);
    case "random":
      return runRandom(context, selection);
  }
}

function canRun(probe: Probe, scan: Case): boolean {
  return probe.hasLongOnly || !scan.longOnly;
}

/** A case of the user's own is refused, where one of ours would be skipped. */
function checkCanRun(probe: Probe, scan: Case): void {
  if (!canRun(probe, scan)) throw new MisuseError(`${lacksLongOnly(probe.library)} for -a`);
}

async function runOne(context: CompareContext, scan: Case): Promise<CompareReport> {
  const { probe } = context;
  checkCanRun(probe, scan);
  const comparison: Comparison = (await compare(probe, [scan]).next()).value;
  context.print(sideBySide(comparison, probe.library, context.colour));
  const { differences: fields, ours, system } = comparison;
  const command = commandFor(context, scan);
  const betterDialect = await suggestDialect(context, [comparison]);
  return { ...tallyOf([comparison]), fields, command, ours, system, betterDialect };
}

async function runSuite(context: CompareContext): Promise<CompareReport> {
  const { probe, print } = context;
  const printer = differencePrinter(context);
  const comparisons: Comparison[] = [];
  const differences = [];
  const behaviours: BehaviourTally[] = [];
  let skipped = 0;
  for (const { name: behaviour, cases } of readSuite(context.dialect)) {
    const names = new Map(cases.map(({ scan, name }) => [scan, name]));
    const runnable = [...names.keys()].filter((scan) => canRun(probe, scan));
    skipped += cases.length - runnable.length;
    const ofBehaviour: Comparison[] = [];
    for await (const comparison of compare(probe, runnable)) {
      ofBehaviour.push(comparison);
      if (comparison.differences.length === 0) continue;
      const name = names.get(comparison.scan);
      printer.add(`${behaviour}: ${name} (${comparison.differences.join(", ")})`, comparison);
      differences.push({ behaviour, name, ...differingCase(context, comparison) });
    }
    comparisons.push(...ofBehaviour);
    behaviours.push({ name: behaviour, ...tallyOf(ofBehaviour), fields: fieldsOf(ofBehaviour) });
  }

  printer.finish();
  const tally = tallyOf(comparisons);
  if (tally.different > 0) print("\n");
  print(behaviourTable(behaviours));
  print(summaryOf(tally, skipped, "named cases", probe.library));
  const betterDialect = await suggestDialect(context, comparisons);
  differences.sort(misreadLast);
  return { ...tally, skipped: skipped || undefined, behaviours, differences, betterDialect };
}

/** The fields that differ in any of these cases, in the order in which they are shown. */
function fieldsOf(comparisons: Comparison[]): string[] {
  const found = new Set(comparisons.flatMap(({ differences }) => differences));
  return [...callFields, "end"].filter((field) => found.has(field));
}

async function runRandom(
  context: CompareContext,
  { count, seed, program }: RandomSelection,
): Promise<CompareReport> {
  const { probe, print, dialect } = context;
  if (program) checkCanRun(probe, program);
  const cases = program ? everydayCases(program, count, seed) : randomCases(count, seed, dialect);
  const printer = differencePrinter(context);
  const differences: DifferingCase[] = [];
  const sample: Comparison[] = [];
  const tally = emptyTally();
  let skipped = 0;

  function* runnableCases(): Generator<Case> {
    for (const scan of cases) {
      if (canRun(probe, scan)) yield scan;
      else skipped++;
    }
  }

  for await (const comparison of compareMany(probe, runnableCases())) {
    addToTally(tally, comparison);
    if (sample.length < sampleSize) sample.push(comparison);
    if (comparison.differences.length > 0) {
      printer.add(comparison.differences.join(", "), comparison);
      differences.push(differingCase(context, comparison));
    }
    const { cases: done, different } = tally;
    if (done % 100 === 0) progress(`${done} of ${count - skipped}, ${different} different`);
  }

  printer.finish();
  print(summaryOf(tally, skipped, `random cases (seed ${seed})`, probe.library));
  const betterDialect = await suggestDialect(context, sample);
  differences.sort(misreadLast);
  return { ...tally, skipped: skipped || undefined, seed, differences, betterDialect };
}

/** Puts the list for --json in the order in which the cases are printed. */
function misreadLast(a: DifferingCase, b: DifferingCase): number {
  return Number(a.misread) - Number(b.misread);
}

/** The command line that compares this one case. */
function commandFor({ cc }: CompareContext, scan: Case): string {
  const compiler = cc ? ["--cc", cc] : [];
  return joinWords(["getopt-compare", ...compiler, ...formatCase(scan)]);
}

function differingCase(context: CompareContext, comparison: Comparison): DifferingCase {
  const { differences: fields, misreading, scan } = comparison;
  return { fields, misread: misreading !== null, command: commandFor(context, scan) };
}

/**
 * Prints differing cases as lines for a shell: comments, and a command. The misread cases matter most,
 * so they wait for `finish`, which puts them next to the summary.
 */
function differencePrinter(context: CompareContext) {
  const { cc = "", print, probe } = context;
  const usesVariable = cc.length > longestRepeatedCc;
  const misreadings: string[] = [];
  let isFirst = true;
  return {
    add(title: string, { scan, misreading }: Comparison): void {
      if (usesVariable && isFirst) print(`compiler=${joinWords([cc])}\n`);
      isFirst = false;
      const command = usesVariable
        ? `getopt-compare --cc "$compiler" ${joinWords(formatCase(scan))}`
        : commandFor(context, scan);
      const text = `# ${title}\n${command}\n`;
      if (!misreading) print(text);
      else misreadings.push(`# ${describeMisreading(misreading, probe.library)}\n${text}`);
    },
    finish(): void {
      for (const text of misreadings) print(text);
    },
  };
}

/** Runs the cases again in the other dialect. If that fits better, it prints a hint and returns it. */
async function suggestDialect(
  context: CompareContext,
  comparisons: Comparison[],
): Promise<DialectName | undefined> {
  const here = tallyOf(comparisons);
  if (here.different === 0) return undefined;
  const dialect: DialectName = context.dialect === "gnu" ? "bsd" : "gnu";
  const cases = comparisons.map(({ scan }) => ({ ...scan, dialect }));
  const there = emptyTally();
  for await (const comparison of compare(context.probe, cases)) addToTally(there, comparison);
  if (!isBetter(there, here)) return undefined;
  const score = `${there.misread} of ${there.cases} misread, ${there.different} different`;
  context.print(
    there.misread < here.misread
      ? `The ${dialect} dialect fits it better (${score}): try --dialect=${dialect}.\n`
      : `The ${dialect} dialect misreads as many, and only differs less (${score}).\n`,
  );
  return dialect;
}
