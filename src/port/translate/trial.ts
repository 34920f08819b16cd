// Works out a port's facts. Some are known only once a trial translation has been made.
import type { FoundScan, SourceFindings } from "../find/index.js";
import { errorValues, returnsOperands } from "../letters.js";
import { placeholderStatus } from "../scan.js";
import type { PortFacts } from "./facts.js";
import type { Piece } from "./pieces.js";
import { indexVariableOf, mayEndEarly } from "./scans.js";

/** The facts for a trial translation, which takes the port to have no `todo` and no `errno`. */
export function trialFacts({ program, unit, found }: SourceFindings): PortFacts {
  const isBsd = found[0]!.scan.dialect === "bsd";
  return {
    program,
    isBsd,
    tracksErrno: false,
    todos: [],
    unportedFailure: undefined,
    setsIndex: found.some((one) => indexVariableOf(unit, one)),
    keepsOperands: found.some(({ scan }) => returnsOperands(scan)),
    settlesWords: found.some(mayEndEarly),
    remembersErrors: false,
    carriesOptopt: found.length > 1 && !isBsd && unit.namesSpelt("optopt").length > 0,
  };
}

function hasSequel({ scan }: FoundScan, kind: "fail" | "failLater"): boolean {
  return [...scan.source.loop.courses.values()].some(({ sequel }) => sequel.kind === kind);
}

/** The status with which a bad option ends the program, unless that is a success. */
function failureOf(found: FoundScan): number | undefined {
  const { scan, passages } = found;
  const { value, isSure } = scan.source.loop.failure;
  if (!hasSequel(found, "fail") && !hasSequel(found, "failLater")) return undefined;
  if (value !== 0) return value;
  // The loop may leave the failure to its caller, which calls a `usage` that cannot be seen.
  const mayLeave = errorValues(scan).some((error) => passages.of(error).mayLeave);
  return mayLeave && !isSure ? placeholderStatus.value : undefined;
}

/** The facts that the pieces of a trial have shown. It gives undefined if the trial's were right. */
export function correctedFacts(findings: SourceFindings, trial: Piece[]): PortFacts | undefined {
  const tracksErrno = trial.some(({ kind, name }) => kind === "helper" && name === "errno");
  const todos = trial.flatMap(({ unported }) => unported ?? []);
  if (!tracksErrno && todos.length === 0) return undefined;
  const failing = todos.length > 0 ? findings.found.filter(failureOf) : [];
  return {
    ...trialFacts(findings),
    tracksErrno,
    todos,
    unportedFailure: failing[0] && failureOf(failing[0]),
    remembersErrors: failing.some((one) => hasSequel(one, "failLater")),
  };
}
