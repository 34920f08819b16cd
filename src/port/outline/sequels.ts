// What the outline does once a result has been handled: go on, stop scanning, or end the process.
import { addTo } from "../c/index.js";
import type { CaseLabel, ScanResults } from "../results.js";
import type { CScan, CSequel } from "../scan.js";
import { literal, when, type PortStatement } from "../write/index.js";

export interface ResultCourse {
  result: CaseLabel;
  /** The value that the `switch` gets. It is null if the result never comes to the `switch`. */
  subject: CaseLabel | null;
  sequel: CSequel;
}

export const isError = (result: CaseLabel) => result === "?" || result === ":";

/** The course of every result that the port's scan can return. */
export function coursesOf({ source }: CScan, results: ScanResults): ResultCourse[] {
  const labelOf = (value: number) => results.labelOf({ value });
  const known = new Map(
    [...(source?.loop.courses ?? [])].map(([value, course]) => [labelOf(value), course]),
  );
  const all = new Set([...results.spellings.keys(), ...[...known.keys()].filter(isError), "?"]);
  return [...all]
    .filter((result) => results.isPossible(result))
    .map((result) => {
      const course = known.get(result);
      if (!course) return { result, subject: result, sequel: { kind: "next" } };
      return {
        result,
        subject: course.subject === null ? null : labelOf(course.subject),
        sequel: course.sequel,
      };
    });
}

const fixedLines = {
  next: undefined,
  stop: "break scan;",
  fail: "fail();",
  failLater: "hasFailed = true;",
};

/** The line for a sequel. There is none for going on with the next option. */
function lineOf(sequel: CSequel): string | undefined {
  if (sequel.kind !== "exit") return fixedLines[sequel.kind];
  const { value, isSure } = sequel.status;
  return `exit(${value});${isSure ? "" : " // The status is a guess."}`;
}

function conditionFor(courses: ResultCourse[]): string {
  return courses.map(({ result }) => `c === ${literal(result)}`).join(" || ");
}

/** Groups the courses by the line for their sequels. */
function byLine(courses: ResultCourse[]): Map<string | undefined, ResultCourse[]> {
  const groups = new Map<string | undefined, ResultCourse[]>();
  for (const course of courses) addTo(groups, lineOf(course.sequel), course);
  return groups;
}

/** The sequels of the results that come to one place. Where they differ, each gets a condition. */
export function sequelStatements(courses: ResultCourse[]): PortStatement[] {
  const groups = byLine(courses);
  return [...groups].flatMap(([line, group]) => {
    return line === undefined
      ? []
      : when(groups.size > 1 ? conditionFor(group) : undefined, [line]);
  });
}

/** What keeps from the `switch` those results that never come to it in C. */
export function bypassStatements(courses: ResultCourse[]): PortStatement[] {
  const groups = byLine(courses.filter(({ subject }) => subject === null));
  return [...groups].flatMap(([line, group]) => {
    const goesOn = ["next", "failLater"].includes(group[0]!.sequel.kind);
    return when(conditionFor(group), [...(line ? [line] : []), ...(goesOn ? ["continue;"] : [])]);
  });
}
