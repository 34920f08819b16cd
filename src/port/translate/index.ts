// Makes the port that `--translate` prints, in which C's statements are the port's own.
//
// - entry.ts starts from `main`, and functions.ts ports each function that is called from there.
// - statements.ts translates a body, with loops.ts, switches.ts and effects.ts. What it cannot
//   translate goes to unported.ts.
// - expressions.ts gives each expression a `PortValue` of values.ts. It hands arithmetic to
//   operators.ts and integers.ts, and calls to calls.ts and library.ts.
// - variables.ts and locals.ts declare the variables. scan-state.ts has getopt's own, words.ts has
//   `argv`, and tables.ts has the parser.
//
// Any of them throws a `NotTranslated` when in doubt. Whatever the code needs at the top level, such
// as a constant or one of helpers.ts, is a `Piece`, and only the pieces that are used are printed.
//
// Some code depends on the whole port, as on whether it has any `todo`. So the program is translated
// once as a trial, from which trial.ts learns those things, and then again.
import type { SourceFindings } from "../find/index.js";
import { commonWarnings, notFoundText } from "../warnings.js";
import { comments, importedNames, printSections, type PortStatement } from "../write/index.js";
import type { PortProgram } from "./body.js";
import { entryStatements } from "./entry.js";
import { valueOf } from "./expressions.js";
import type { PortFacts } from "./facts.js";
import { PortFunctions } from "./functions.js";
import { PortModule } from "./module.js";
import { withNeeds, type Piece } from "./pieces.js";
import { PortScans } from "./scans.js";
import { parserDeclaration } from "./tables.js";
import { correctedFacts, trialFacts } from "./trial.js";

export interface Translation {
  module: string;
  warnings: string[];
  /** How many places in the module say "not ported yet". */
  todoCount: number;
  /** Text that names the headers that were not found, if any. Their names become todos. */
  missingHeaders: string;
}

/** Translates the program, and gives all the pieces of its module. The last is the module's end. */
function piecesOf(
  { unit, tracer }: SourceFindings,
  scans: PortScans,
  facts: PortFacts,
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
  const trial = piecesOf(findings, scans, trialFacts(findings), isTyped);
  const facts = correctedFacts(findings, trial);
  const pieces = facts ? piecesOf(findings, scans, facts, isTyped) : trial;

  const ofKind = (kind: Piece["kind"]) =>
    pieces.filter((piece) => piece.kind === kind).map(({ statements }) => statements);
  const helpers = pieces.filter(({ kind }) => kind === "helper");
  const { program } = findings;
  const warnings = commonWarnings(findings);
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
  return {
    module: printSections(sections),
    warnings,
    todoCount: ofKind("todo").length,
    missingHeaders: notFoundText(findings.unit.missingHeaders),
  };
}
