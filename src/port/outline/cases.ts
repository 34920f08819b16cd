// The cases of the outline's `switch` where the source has one: its own, with their C as comments.
import { js, stringText, type JsCase, type JsStatement } from "../js/index.js";
import { optionLabel } from "../parser-code.js";
import type { CaseLabel, ScanResults } from "../results.js";
import type { CCase, CScan } from "../scan.js";
import { isError, sequelStatements, type ResultCourse } from "./sequels.js";
import type { NamedLabel, ValueNames } from "./values.js";

/** A label that no result leads to is not live, and is shown as a comment. */
type PlannedLabel = { isLive: boolean; value: NamedLabel | "default" };

export interface PlannedCase {
  labels: PlannedLabel[];
  lines: string[];
  /** It is undefined if nothing leads to the case. */
  ending: CCase["ending"] | undefined;
  /** The results whose sequels follow the case's code. */
  ended: ResultCourse[];
}

const missingDefault: CCase = {
  labels: ["default"],
  lines: ["The C has no default case."],
  ending: "break",
};

/** Decides which labels are live. The results with no label of their own are put above `default`. */
function planLabels(
  scan: CScan,
  cases: CCase[],
  results: ScanResults,
  courses: ResultCourse[],
): PlannedLabel[][] {
  const subjects = new Set(courses.map(({ subject }) => subject));
  /** The results that the C changes, or keeps from the `switch`. */
  const diverted = new Set(
    courses.filter(({ result, subject }) => result !== subject).map(({ result }) => result),
  );
  const mayBeAny = !scan.source!.loop.areSubjectsKnown;
  const canArrive = (label: CaseLabel) =>
    subjects.has(label) ||
    (label !== -1 && !diverted.has(label) && (mayBeAny || results.isPossible(label)));

  // Damaged source may have a label twice, and the module must still load. `default` is undefined.
  const taken = new Set<CaseLabel | undefined>();
  const planned = cases.map(({ labels }) =>
    labels.map((constant): PlannedLabel => {
      const label = constant === "default" ? undefined : results.labelOf(constant);
      const isLive = !taken.has(label) && (label === undefined || canArrive(label));
      taken.add(label);
      if (constant === "default") return { isLive, value: constant };
      return { isLive, value: { label: label!, name: constant.name } };
    }),
  );
  const unhandled = courses
    .filter(
      ({ result, subject }) =>
        result === subject && !taken.has(result) && results.spellings.has(result),
    )
    .map(({ result }) => ({ isLive: true, value: { label: result } }));
  return planned.map((labels) =>
    labels.flatMap((one) => (one.isLive && one.value === "default" ? [...unhandled, one] : [one])),
  );
}

function mayEndWell({ sequel }: ResultCourse): boolean {
  return sequel.kind !== "exit" || sequel.status.value === 0;
}

export function planCases(
  scan: CScan,
  results: ScanResults,
  courses: ResultCourse[],
): PlannedCase[] {
  const own = scan.source!.loop.cases!;
  const cases = own.some(({ labels }) => labels.includes("default"))
    ? own
    : [...own, missingDefault];
  const labelsOfCases = planLabels(scan, cases, results, courses);

  /** The index of the case at which each live label stands. The key of `default` is undefined. */
  const places = new Map<CaseLabel | undefined, number>();
  for (const [nth, labels] of labelsOfCases.entries()) {
    for (const { isLive, value } of labels)
      if (isLive) places.set(value === "default" ? undefined : value.label, nth);
  }
  const entering = cases.map((): ResultCourse[] => []);
  for (const course of courses) {
    if (course.subject !== null)
      entering[places.get(course.subject) ?? places.get(undefined)!]!.push(course);
  }

  let isFallenInto = false;
  /** The results that have entered a case, and have fallen through to this one. */
  let arriving: ResultCourse[] = [];
  return cases.map(({ lines, ending }, nth) => {
    const labels = labelsOfCases[nth]!;
    const isReached = isFallenInto || labels.some(({ isLive }) => isLive);
    isFallenInto = isReached && (ending === "open" || ending === "call");
    for (const course of entering[nth]!) arriving.push(course);
    // The case ends in an unseen call, which may or may not exit. An option that does not surely
    // fail there goes on, so that the port does not end on a guess.
    const goesOn = ({ result, sequel }: ResultCourse) =>
      ending === "call" && sequel.kind !== "fail" && !isError(result);
    const endedHere = (course: ResultCourse): ResultCourse =>
      goesOn(course) ? { ...course, sequel: { kind: "next" } } : course;
    const ended = ending === "open" ? [] : arriving.map(endedHere);
    // The next case must know of an option that may end well, or else its `fail()` would take that too.
    if (ending !== "open") arriving = arriving.filter((one) => goesOn(one) && mayEndWell(one));
    return { labels, lines, ending: isReached ? ending : undefined, ended };
  });
}

const endings: Record<CCase["ending"], JsStatement> = {
  break: { kind: "break" },
  continue: { kind: "continue" },
  call: js.comment(["falls through, unless that call exits"]),
  open: js.comment(["falls through"]),
};

export function sourceCase(
  { labels, lines, ending, ended }: PlannedCase,
  results: ScanResults,
  names: ValueNames,
): JsCase {
  function labelFor({ isLive, value }: PlannedLabel): JsCase["labels"][number] {
    if (value === "default") return isLive ? js.label(undefined) : js.comment(["default:"]);
    if (isLive) return optionLabel(names.spell(value), results.spellings.get(value.label));
    const text = value.name ?? stringText(value.label);
    return js.comment([`case ${text}: (no option of this scan leads here)`]);
  }
  const hasLeftLoop = ended.length > 0 && ended.every(({ sequel }) => sequel.kind === "stop");
  return {
    kind: "case",
    labels: labels.map(labelFor),
    body: [
      js.comment(lines),
      ...sequelStatements(ended),
      ...(ending && !hasLeftLoop ? [endings[ending]] : []),
    ],
  };
}
