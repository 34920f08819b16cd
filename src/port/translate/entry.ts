// The end of a translated module: what it runs as it loads, and what it exports.
import { ancestorsOf, isStatement, readable, type CFunction } from "../c/index.js";
import { js, type JsExpression, type JsStatement } from "../js/index.js";
import { exportedNames } from "../outline/index.js";
import { mainEntry, operandsCode } from "../parser-code.js";
import { functionFor } from "./functions.js";
import {
  Body,
  commandLine,
  helper,
  imported,
  libc,
  nodeLine,
  parser,
  programName,
  wordParameters,
  type PortModule,
} from "./model/index.js";
import { inOrder, keepsOperands } from "./scan/index.js";
import { longestExcerpt, placeholderAssignments, todoFor } from "./statements/index.js";
import { zeroOf } from "./values/index.js";

const isEntryScript = helper("isEntryScript", {
  about: "Whether this module was started, and not imported.",
  returns: "boolean",
  body: [
    "try {",
    "  // Bun, Deno and newer versions of Node say so themselves.",
    nodeLine("  if (import.meta.main !== undefined) return import.meta.main;"),
    "  // A CommonJS bundle has no URL, and exports what its first module does.",
    nodeLine(
      '  if (!import.meta.url) return require.main === module && "operands" in module.exports;',
    ),
    nodeLine("  const started = createRequire(import.meta.url).resolve(process.argv[1]);"),
    nodeLine("  return started === fileURLToPath(import.meta.url);"),
    "} catch {",
    "  return false;",
    "}",
  ],
  uses: [imported("createRequire", "node:module"), imported("fileURLToPath", "node:url")],
});

/** A call of a function on the way to a scan. Any parameter but `argc` and `argv` gets zero. */
function callWith(module: PortModule, callee: CFunction, words: JsExpression): JsExpression {
  const { definition, parameters } = functionFor(module, callee);
  const roles = wordParameters(callee);
  const args = callee.parameters.flatMap((parameter, nth) => {
    const type = parameters[nth];
    if (!type) return [];
    if (parameter === roles.words) return words;
    // `int main(int argc)` has a count and no words.
    const isCount = parameter === roles.count || (callee === module.scans.main && nth === 0);
    return isCount
      ? js.member(words, "length")
      : zeroOf(module, type.kind === "object" ? { ...type, isNullable: false } : type);
  });
  return js.call(definition, ...args);
}

/** It ends the process only if `main` has failed, so that a module which imports this one can go on. */
function runMain(module: PortModule, main: CFunction): JsStatement[] {
  const status = js.name("exitStatus");
  return [
    js.variable("const", "exitStatus", callWith(module, main, commandLine)),
    js.when(js.binary(status, "!==", js.literal(0)), [js.run(js.call(libc.exit, status))]),
  ];
}

/** Runs the function with the only scan, where the way to it from `main` is not translated. */
function runWithoutMain(module: PortModule, holder: CFunction): JsStatement[] {
  const { main } = module.scans;
  const [call] = module.unit.callsOf(holder);
  const caller = call && ancestorsOf(call).find(isStatement);
  const name = readable(holder.declaration.name);
  const after = `write what the program does after ${name}`;
  return [
    module.todo(
      main ?? holder,
      `the port starts at ${name}; write what the program does before it, and its other arguments`,
    ),
    ...(main ? placeholderAssignments(new Body(module, main), main.body()) : []),
    js.run(callWith(module, holder, commandLine)),
    ...(caller
      ? todoFor(new Body(module), caller, after, longestExcerpt)
      : [module.todo(holder, after)]),
  ];
}

/** The todos for code that C runs though nothing calls it. */
function unseenRunTodos(module: PortModule): JsStatement[] {
  const advice = {
    constructor: "runs before main; port it, and call it here",
    destructor: "runs when the program exits; port it, and give it to process.on",
    initialiser: "is set up by code that runs before main; port that code here",
  };
  return module.unit.unseenRuns.map((run) =>
    module.todo(run, `${readable(run.name)} ${advice[run.kind]}`),
  );
}

function operandsOf(module: PortModule): JsExpression {
  return operandsCode(keepsOperands(module) ? js.name(inOrder) : undefined);
}

/** Of several scans, each function that has one is exported as it is without --translate. */
function exportedFunctions(module: PortModule): JsStatement[][] {
  const { scans } = module;
  const exportedName = exportedNames(scans.all.map(({ scan }) => scan));
  return [...scans.holders].map((holder) => {
    const own = functionFor(module, holder).definition.name;
    const name = module.identifiers.invent(`${own}Alone`);
    const firstScan = scans.all.findIndex((found) => scans.holderOf(found) === holder);
    const words = js.name("commandWords");
    const parameter = { ...js.parameter("commandWords"), fallback: js.call(mainEntry.mainArgv) };
    return [
      js.comment([`Runs ${own} on these words, and returns the operands.`]),
      js.declareFunction(name, [parameter], js.type("string[]"), [
        js.run(js.assign(parser, js.construct(mainEntry.GetOpt, words, js.literal("")))),
        js.run(js.assign(js.member(parser, "optind"), js.literal(0))),
        js.run(callWith(module, holder, words)),
        js.returning(operandsOf(module)),
      ]),
      { kind: "export", name, exportedName: exportedName[firstScan]! },
    ];
  });
}

/** With `startsAtMain` false, the port starts at the function that holds its first scan. */
export function entryStatements(module: PortModule, startsAtMain: boolean): JsStatement[] {
  const { main, areSeveral, holders } = module.scans;
  const [holder] = holders;
  const start =
    main && startsAtMain
      ? runMain(module, main)
      : areSeveral
        ? [module.todo(holder!, "the file has no main; call its functions")]
        : runWithoutMain(module, holder!);
  const running = [...unseenRunTodos(module), ...start];
  return js.withBlankLines([
    ...(areSeveral ? exportedFunctions(module) : []),
    [
      js.run(js.call(libc.setprogname, programName)),
      ...(areSeveral ? [js.when(js.call(isEntryScript), running)] : running),
      { ...js.variable("const", "operands", operandsOf(module)), isExported: true },
    ],
  ]);
}
