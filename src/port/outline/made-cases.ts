// The cases of the outline's `switch` where there is no source for them: one for each result.
import { js, type JsCase, type JsLabel, type JsStatement } from "../js/index.js";
import { startsWithColon } from "../letters.js";
import { optionLabel } from "../parser-code.js";
import { spellEntry, type ScanResults } from "../results.js";
import type { CScan } from "../scan.js";
import { failCall, isError, sequelStatements, type ResultCourse } from "./sequels.js";
import type { ValueNames } from "./values.js";

function caseOf(label: JsLabel, body: JsStatement[]): JsCase {
  return { kind: "case", labels: [label], body: [...body, { kind: "break" }] };
}

/** The scan returns 0 for an option that sets a flag, and for one whose `val` is 0. */
function zeroStatements({ longopts }: CScan, results: ScanResults): JsStatement[] {
  const flagged = longopts!.filter(({ flag }) => flag !== null);
  const notes = js.comment(flagged.map((entry) => `${spellEntry(entry)} has set its flag`));
  // A table may have a name twice, and getopt finds the first.
  const firstOfEachName = new Map(results.indexed.toReversed().map((entry) => [entry.name, entry]));
  const cases = results.indexed
    .filter((entry) => firstOfEachName.get(entry.name) === entry)
    .map((entry) => caseOf(optionLabel(js.literal(entry.name), [spellEntry(entry)]), []));
  const entry = js.index(js.name("longopts"), js.member("g", "longindex"));
  const subject = { ...js.member(entry, "name"), isOptional: true };
  return cases.length > 0 ? [notes, { kind: "switch", subject, cases }] : [notes];
}

function defaultCase(scan: CScan, badOption: ResultCourse): JsCase {
  const isQuiet = !scan.opterr || startsWithColon(scan);
  const note = isQuiet
    ? "nothing has been printed: g.error says what is wrong"
    : "the message is already on stderr";
  const label = js.label(undefined, note);
  const body = scan.source ? sequelStatements([badOption]) : [failCall];
  return body.length > 0 ? { kind: "case", labels: [label], body } : caseOf(label, []);
}

export function madeCases(
  scan: CScan,
  results: ScanResults,
  names: ValueNames,
  courses: ResultCourse[],
): JsCase[] {
  function caseFor(course: ResultCourse): JsCase {
    const { result } = course;
    // In a binary, `?` or `:` may be an option too, and only `g.error` tells it from a mistake.
    const mayBeError = !scan.source && isError(result);
    const sequel = mayBeError
      ? [js.when(js.member("g", "error"), [failCall])]
      : sequelStatements([course]);
    if (result === 0)
      return caseOf(js.label(js.literal(0)), [...zeroStatements(scan, results), ...sequel]);
    const value = names.spell({ label: result, name: results.firstEntries.get(result)?.val.name });
    return caseOf(optionLabel(value, results.spellings.get(result)), sequel);
  }
  const hasOwnCase = ({ result, sequel }: ResultCourse) =>
    results.spellings.has(result) || (result === ":" && sequel.kind !== badOption.sequel.kind);
  const badOption = courses.find(({ result }) => result === "?")!;
  const own = courses.filter(hasOwnCase);
  const zeroLast = own.toSorted((a, b) => Number(a.result === 0) - Number(b.result === 0));
  return [...zeroLast.map(caseFor), defaultCase(scan, badOption)];
}
