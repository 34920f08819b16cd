// Makes the port that `--translate` prints, in which C's statements are the port's own.
//
// entry.ts starts from `main`, and functions.ts ports each function that the port comes to use. The
// folders below them each import only those after it:
//
// - statements/ translates a body. What it cannot translate becomes a todo, which todos.ts serves.
// - expressions/ gives each expression a value. It hands the C library's functions to library/, and
//   getopt and its variables to scan/.
// - variables/ gives each variable its type, and values/ has C's conversions and arithmetic.
// - model/ has the types that they all speak in.
//
// Some words are used throughout. A "slot" is a variable, a parameter or a field. A "scan" is one loop
// over getopt's results, and the "leaders" are the functions on the way to one, from `main` on. The
// "words" are `argv`. A "stand-in" is a function that the port's owner has yet to write.
//
// Any part throws a `NotTranslated` when in doubt. Whatever the code needs at the top level is a
// `JsDefinition`, and the linker keeps only those that the finished tree uses.
import type { SourceFindings } from "../find/index.js";
import {
  addCasts,
  js,
  JsLinker,
  jsNodesIn,
  printModule,
  tidy,
  type JsStatement,
} from "../js/index.js";
import { mainEntry } from "../parser-code.js";
import { commonWarnings, notFoundText } from "../warnings.js";
import { entryStatements } from "./entry.js";
import { placeOf, standInFor, standInsOf, valueOf } from "./expressions/index.js";
import { functionFor, placesLeftIn } from "./functions.js";
import { library } from "./library/index.js";
import { PortModule, programName, type Section, type Translator } from "./model/index.js";
import { parserDeclaration } from "./scan/index.js";
import { todosIn } from "./statements/index.js";
import { todoBlock } from "./todos.js";

export interface Translation {
  module: string;
  warnings: string[];
  /** How many places in the module say "not ported yet". */
  todoCount: number;
  /** Text that names the headers that were not found, if any. Their names become todos. */
  missingHeaders: string;
}

const translator: Translator = {
  valueOf,
  placeOf,
  functionFor,
  placesLeftIn,
  standInFor: (module, use) => standInFor(module, use).definition,
  libraryFactsOf: (name) => library.get(name),
};

/** Links the port from its entry. That starts at `main`, unless the only scan is then not reached. */
function linkedEntry(
  module: PortModule,
  isTyped: boolean,
): { linker: JsLinker; entry: JsStatement[] } {
  function link(startsAtMain: boolean) {
    const [linker, entry] = [new JsLinker(isTyped), entryStatements(module, startsAtMain)];
    linker.add(entry);
    return { linker, entry };
  }
  const fromMain = link(true);
  const reachesScans = [...module.scans.holders].every((holder) =>
    fromMain.linker.has(functionFor(module, holder).definition),
  );
  return reachesScans ? fromMain : link(false);
}

/** The port's statements below its imports, and the linker that knows those. */
function linkedPort(
  findings: SourceFindings,
  isTyped: boolean,
): { linker: JsLinker; parts: JsStatement[][] } {
  const module = new PortModule(findings, translator);
  const { linker, entry } = linkedEntry(module, isTyped);
  const added = (statements: JsStatement[]) => {
    linker.add(statements);
    return statements;
  };
  const userWords = js.method(js.call(mainEntry.mainArgv), "slice", js.literal(1));
  const names = added([
    js.variable("const", "programName", js.literal(findings.program), js.type("string")),
    js.variable("const", "commandLine", js.array([programName, js.prefix("...", userWords)])),
  ]);
  const parser = added([parserDeclaration(module)]);
  // The stand-ins come after all the code that calls them, and the todos' block after every todo.
  const used = [...standInsOf(module).values()].filter(({ definition }) => linker.has(definition));
  const standIns = used.map(({ statements }) => added(statements));
  const todos = todosIn([
    ...linker.definitions.flatMap(([, own]) => own),
    ...standIns.flat(),
    ...entry,
  ]);
  const block = todos.length > 0 ? added(todoBlock(module, todos)) : [];

  // They keep the C's order. `at` may be Infinity, and Infinity - Infinity is NaN.
  const definitions = linker.definitions.sort(([a], [b]) =>
    a.at === b.at ? 0 : (a.at ?? 0) - (b.at ?? 0),
  );
  const section = (wanted: Section) =>
    definitions.filter(([one]) => one.section === wanted).map(([, own]) => own);
  const parts = [
    [...names, ...section("process").flat()],
    section("constants").flat(),
    ...section("types"),
    section("variables").flat(),
    ...section("tables"),
    parser,
    ...section("functions"),
    ...standIns,
    ...section("helpers"),
    block,
    section("start").flat(),
    linker.settled(entry),
  ];
  return { linker, parts };
}

export function translate(findings: SourceFindings, isTyped: boolean): Translation {
  const { unit, program } = findings;
  const { linker, parts } = linkedPort(findings, isTyped);
  const statements = js.withBlankLines(parts);
  tidy(statements);
  if (isTyped) addCasts(statements);

  const nodes = jsNodesIn(statements);
  const macros = [
    ...new Set(nodes.flatMap((node) => (node.kind === "comment" ? (node.macros ?? []) : []))),
  ].sort();
  const advice = `settle ${macros.length > 1 ? "them" : "it"} with ${unit.hasSystemHeaders ? "-D or -U" : "-D, -U or --cc"}`;
  const aboutMacros = `${unit.preprocessed.file.path}: warning: the port depends on ${macros.join(", ")}, which getopt-port cannot know; ${advice}`;
  const warnings = [...commonWarnings(findings), ...(macros.length > 0 ? [aboutMacros] : [])];
  const header = [
    js.comment([`A port of ${program}, made from its C source.`, ...warnings]),
    ...linker.imports,
  ];
  return {
    module: printModule(js.withBlankLines([header, statements]), isTyped),
    warnings,
    todoCount: nodes.filter(({ kind }) => kind === "todo").length,
    missingHeaders: notFoundText(unit.missingHeaders),
  };
}
