// The work of getopt-port. Throughout this folder, a "scan" is one loop around getopt in the C
// program, and the "port" is the module that is printed.
//
// c/ reads C, and find/ finds the scans in its tree. binary/ finds one by starting a program. Both
// give the `Findings` of scan.ts. From those, outline/ makes a port that shows the C as comments,
// and translate/ makes one that runs it. Both build the tree of js/, which prints it.
import { findScans, type SourceFindings, type SourceSettings } from "./find/index.js";
import { plainWarnings } from "./outline/index.js";
import { Refusal, type Findings } from "./scan.js";
import { translate, type Translation } from "./translate/index.js";
import { notFoundText } from "./warnings.js";

export { isCompiled, pathOf, readBinary } from "./binary/index.js";
export { hasSourceSuffix, systemFor, type SourceSettings } from "./find/index.js";
export { moduleOf, moduleWarnings } from "./outline/index.js";
export { Refusal, type Findings } from "./scan.js";
export { visible } from "./js/index.js";
export { jsonLinesOf } from "./json.js";

/** Operators and statements can nest without brackets, and only the stack limits those. */
function refusingOverflow<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const isOverflow = error instanceof RangeError && error.message.includes("call stack");
    if (isOverflow) throw new Refusal(path, "an expression or a statement is nested too deeply");
    throw error;
  }
}

/** The file's findings. It is refused if they have no scan. */
function findingsIn(path: string, settings: SourceSettings): SourceFindings {
  const findings = findScans(path, settings);
  if (findings.scans.length > 0) return findings;
  const { notes, unit } = findings;
  const noCall = `has no call of getopt, getopt_long or getopt_long_only${notFoundText(unit.missingHeaders)}`;
  const mentionsGetopt = notes.some(
    ({ kind }) => kind !== "otherParser" && kind !== "strayBracket",
  );
  throw new Refusal(path, mentionsGetopt ? "no scan can be read" : noCall, plainWarnings(findings));
}

export function readSource(path: string, settings: SourceSettings): SourceFindings & Findings {
  const findings = refusingOverflow(path, () => findingsIn(path, settings));
  return { ...findings, warnings: plainWarnings(findings) };
}

export function translateSource(
  path: string,
  settings: SourceSettings,
  isTyped: boolean,
): Translation {
  return refusingOverflow(path, () => translate(findingsIn(path, settings), isTyped));
}
