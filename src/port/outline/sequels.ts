// What the outline does once a result has been handled: go on, stop scanning, or end the process.
import { addTo } from "../c/index.js";
import { js, type JsStatement } from "../js/index.js";
import type { CaseLabel, ScanResults } from "../results.js";
import type { CScan, CSequel } from "../scan.js";

/** A `CCourse` with the port's values in place of C's. `result` is what the scan returns. */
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
      const { subject, sequel } = course;
      return { result, subject: subject === null ? null : labelOf(subject), sequel };
    });
}

export const failCall = js.run(js.call("fail"));

function statementsOf(sequel: CSequel): JsStatement[] {
  switch (sequel.kind) {
    case "next":
      return [];
    case "stop":
      return [{ kind: "break", label: "scan" }];
    case "fail":
      return [failCall];
    case "failLater":
      return [js.run(js.assign(js.name("hasFailed"), js.literal(true)))];
    case "exit": {
      const note = sequel.status.isSure ? undefined : "The status is a guess.";
      return [{ ...js.run(js.call("exit", js.literal(sequel.status.value))), note }];
    }
  }
}

/** Runs the statements if the result is that of one of these courses. */
function onlyFor(courses: ResultCourse[], statements: JsStatement[]): JsStatement {
  const tests = courses.map(({ result }) => js.binary(js.name("c"), "===", js.literal(result)));
  const test = tests.reduce((earlier, one) => js.binary(earlier, "||", one));
  return js.when(test, statements);
}

function groupedBySequel(courses: ResultCourse[]): ResultCourse[][] {
  const groups = new Map<string, ResultCourse[]>();
  for (const course of courses) addTo(groups, JSON.stringify(course.sequel), course);
  return [...groups.values()];
}

/** The sequels of the results that come to one place. Where they differ, each gets a condition. */
export function sequelStatements(courses: ResultCourse[]): JsStatement[] {
  const groups = groupedBySequel(courses);
  return groups.flatMap((group) => {
    const statements = statementsOf(group[0]!.sequel);
    return groups.length > 1 && statements.length > 0 ? onlyFor(group, statements) : statements;
  });
}

/** What keeps from the `switch` those results that never come to it in C. */
export function bypassStatements(courses: ResultCourse[]): JsStatement[] {
  return groupedBySequel(courses.filter(({ subject }) => subject === null)).map((group) => {
    const { sequel } = group[0]!;
    const goesOn = sequel.kind === "next" || sequel.kind === "failLater";
    const statements = statementsOf(sequel);
    return onlyFor(group, goesOn ? [...statements, { kind: "continue" }] : statements);
  });
}
