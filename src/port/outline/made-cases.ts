// The cases of the outline's `switch` where there is no source for them: one for each result.
import { startsWithColon } from "../letters.js";
import { spellEntry, type ScanResults } from "../results.js";
import type { CScan } from "../scan.js";
import {
  caseLine,
  comment,
  comments,
  literal,
  type PortCase,
  type PortStatement,
} from "../write/index.js";
import { isError, sequelStatements, type ResultCourse } from "./sequels.js";
import type { ValueNames } from "./values.js";

/** The scan returns 0 for an option that sets a flag, and for one whose `val` is 0. */
function zeroStatements({ longopts }: CScan, results: ScanResults): PortStatement[] {
  const flagged = longopts!.filter(({ flag }) => flag !== null);
  const notes = comments(flagged.map((entry) => `${spellEntry(entry)} has set its flag`));
  const firstOfEachName = new Map(results.indexed.toReversed().map((entry) => [entry.name, entry]));
  const cases = results.indexed
    .filter((entry) => firstOfEachName.get(entry.name) === entry)
    .map((entry) => ({
      labels: [caseLine(literal(entry.name), [spellEntry(entry)])],
      body: ["break;"],
    }));
  return cases.length > 0
    ? [notes, { kind: "switch", subject: "longopts[g.longindex]?.name", cases }]
    : [notes];
}

function defaultCase(scan: CScan, badOption: ResultCourse): PortCase {
  const isQuiet = !scan.opterr || startsWithColon(scan);
  const note = isQuiet
    ? "nothing has been printed: g.error says what is wrong"
    : "the message is already on stderr";
  const sequel = scan.source ? sequelStatements([badOption]) : ["fail();"];
  return { labels: [`default: ${comment(note)}`], body: sequel.length > 0 ? sequel : ["break;"] };
}

export function madeCases(
  scan: CScan,
  results: ScanResults,
  names: ValueNames,
  courses: ResultCourse[],
): PortCase[] {
  function caseFor(course: ResultCourse): PortCase {
    const { result } = course;
    const sequel =
      !scan.source && isError(result) ? ["if (g.error) fail();"] : sequelStatements([course]);
    if (result === 0)
      return { labels: ["case 0:"], body: [...zeroStatements(scan, results), ...sequel, "break;"] };
    const value = names.spell({ label: result, name: results.firstEntries.get(result)?.val.name });
    return {
      labels: [caseLine(value, results.spellings.get(result))],
      body: [...sequel, "break;"],
    };
  }
  const hasOwnCase = ({ result, sequel }: ResultCourse) =>
    results.spellings.has(result) || (result === ":" && sequel.kind !== badOption.sequel.kind);
  const badOption = courses.find(({ result }) => result === "?")!;
  const own = courses.filter(hasOwnCase);
  const zeroLast = [
    ...own.filter(({ result }) => result !== 0),
    ...own.filter(({ result }) => result === 0),
  ];
  return [...zeroLast.map(caseFor), defaultCase(scan, badOption)];
}
