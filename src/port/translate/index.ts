// Makes the port that `--translate` prints, in which C's statements are the port's own.
//
// - entry.ts starts from `main`, and functions.ts ports each function that is called from there.
// - statements.ts translates a body, with loops.ts, switches.ts and effects.ts. What it cannot
//   translate goes to unported.ts.
// - expressions.ts gives each expression a `PortValue` of values.ts. It hands arithmetic to
//   operators.ts and integers.ts, and calls to calls.ts and library.ts.
// - variables.ts declares the variables. scan-state.ts has getopt's own, and tables.ts its parser.
//
// Any of them throws a `NotTranslated` when in doubt. Whatever the code needs at the top level, such
// as a constant or one of helpers.ts, is a `Piece`, and only the pieces that are used are printed.
import type { SourceFindings } from "../find/index.js";
import { returnsOperands } from "../letters.js";
import { comments, importedNames, printSections, type PortStatement } from "../write/index.js";
import type { PortProgram } from "./body.js";
import { entryStatements } from "./entry.js";
import { valueOf } from "./expressions.js";
import { PortFunctions } from "./functions.js";
import type { HelperFacts } from "./helpers.js";
import { PortModule } from "./module.js";
import { withNeeds, type Piece } from "./pieces.js";
import { indexVariableOf, PortScans } from "./scans.js";
import { parserDeclaration } from "./tables.js";

export interface Translation {
  module: string;
  warnings: string[];
  /** How many places in the module say "not ported yet". */
  todoCount: number;
}

/** The facts for a module with no `todo` and no `errno`. */
function simplestFacts({ program, unit, found }: SourceFindings, scans: PortScans): HelperFacts {
  const isBsd = found[0]!.scan.dialect === "bsd";
  return {
    program,
    isBsd,
    tracksErrno: false,
    unportedFailure: undefined,
    setsIndex: found.some((one) => indexVariableOf(unit, one)),
    keepsOperands: found.some(({ scan }) => returnsOperands(scan)),
    settlesWords: found.some((one) => scans.mayEndEarly(one)),
    remembersErrors: false,
    carriesOptopt: scans.areSeveral && !isBsd && unit.namesSpelt("optopt").length > 0,
  };
}

/** What a module with a `todo` needs, so that a bad option cannot end with status 0 because of one. */
function failureFacts({ found }: SourceFindings): Partial<HelperFacts> {
  const loops = found.map(({ scan }) => scan.source.loop);
  const has = (kind: string) =>
    loops.filter(({ courses }) => [...courses.values()].some(({ sequel }) => sequel.kind === kind));
  const failing = [...has("fail"), ...has("failLater")].find(({ failure }) => failure.value !== 0);
  return failing
    ? { unportedFailure: failing.failure.value, remembersErrors: has("failLater").length > 0 }
    : {};
}

/** Translates the program, and gives all the pieces of its module. The last is the module's end. */
function piecesOf(
  { unit, tracer }: SourceFindings,
  scans: PortScans,
  facts: HelperFacts,
  isTyped: boolean,
): Piece[] {
  const module = new PortModule(unit, tracer, facts, isTyped);
  const program: PortProgram = {
    module,
    scans,
    valueOf,
    functionFor: (callee) => functions.get(callee),
  };
  const functions = new PortFunctions(program);
  const parser = module.pieces.make("parser", "g", () => [parserDeclaration(program)]);
  const all = withNeeds(
    module.pieces.make("entry", "", () => {
      module.pieces.use(parser);
      return entryStatements(program);
    }),
  );
  const rank = ({ name }: Piece) => module.helperNames.indexOf(name);
  return [
    ...all.filter(({ kind }) => kind === "helper").sort((a, b) => rank(a) - rank(b)),
    ...all.filter(({ kind }) => kind !== "helper"),
  ];
}

function importLines({ scans }: SourceFindings, pieces: Piece[], isTyped: boolean): string[] {
  const has = (name: string) =>
    pieces.some((piece) => piece.kind === "helper" && piece.name === name);
  const hasTable = has("startScan") || pieces.some(({ kind }) => kind === "table");
  const own = [...importedNames(scans), ...(isTyped && hasTable ? ["type LongOption"] : [])];
  const libc = pieces.filter(({ kind }) => kind === "libc").map(({ name }) => name);
  const ignore = isTyped
    ? ["// @ts-ignore: this module has a type only where @types/node is installed."]
    : [];
  return [
    ...(has("isEntryScript")
      ? [...ignore, 'import { existsSync, realpathSync } from "node:fs";']
      : []),
    `import { ${own.join(", ")} } from "getopt-long";`,
    `import { ${libc.sort().join(", ")} } from "getopt-long/libc";`,
  ];
}

/** The other helpers stand after the program's own functions, which its owner wants to read first. */
function isNeededEarly({ name }: Piece): boolean {
  return ["programName", "commandLine", "Stream", "stdout", "stderr", "errno"].includes(name);
}

export function translate(findings: SourceFindings, isTyped: boolean): Translation {
  const scans = new PortScans(findings.unit, findings.found);
  const facts = simplestFacts(findings, scans);
  // A first translation shows whether the port has a `todo`, and whether it reads `errno`.
  const trial = piecesOf(findings, scans, facts, isTyped);
  const tracksErrno = trial.some(({ kind, name }) => kind === "helper" && name === "errno");
  const hasTodo = trial.some(({ kind }) => kind === "todo");
  const pieces =
    tracksErrno || hasTodo
      ? piecesOf(
          findings,
          scans,
          { ...facts, tracksErrno, ...(hasTodo && failureFacts(findings)) },
          isTyped,
        )
      : trial;

  const ofKind = (kind: Piece["kind"]) =>
    pieces.filter((piece) => piece.kind === kind).map(({ statements }) => statements);
  const helpers = pieces.filter(({ kind }) => kind === "helper");
  const { program, warnings } = findings;
  const sections: PortStatement[][] = [
    [
      comments([`A port of ${program}, made from its C source.`, ...warnings]),
      ...importLines(findings, pieces, isTyped),
    ],
    ...helpers.filter(isNeededEarly).map(({ statements }) => statements),
    ofKind("constant").flat(),
    ofKind("variable").flat(),
    ...ofKind("table"),
    ...ofKind("parser"),
    ...ofKind("function"),
    ...helpers.filter((helper) => !isNeededEarly(helper)).map(({ statements }) => statements),
    ...ofKind("entry"),
  ];
  return { module: printSections(sections), warnings, todoCount: ofKind("todo").length };
}
