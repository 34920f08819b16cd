// The end of a translated module: what it runs as it loads, and what it exports.
import { ancestorsOf, isStatement, type CFunction } from "../c/index.js";
import { exportedNames } from "../outline/index.js";
import {
  braces,
  comments,
  jump,
  when,
  withBlankLines,
  type PortStatement,
} from "../write/index.js";
import { Body, type PortFunction, type PortProgram } from "./body.js";
import { withNeeds } from "./pieces.js";
import { longestExcerpt, standInsFor, todoFor } from "./unported.js";

/** A call of a function that takes `argc` and `argv`, or either, or neither. */
function callWith(
  { module }: PortProgram,
  { piece, parameters }: PortFunction,
  words: string,
): string {
  const args = parameters.flatMap((type) =>
    type ? [type.kind === "words" ? words : `${words}.length`] : [],
  );
  return `${module.pieces.use(piece)}(${args.join(", ")})`;
}

/** Ends the process only if it has failed, so that a module which imports this one can go on. */
function exitIfFailed({ module }: PortProgram, status: string | undefined): PortStatement[] {
  const signs = [
    status && `${status} !== 0`,
    module.facts.unportedFailure && module.helper("isFailureUnported"),
  ].filter(Boolean);
  return signs.length > 0
    ? when(signs.join(" || "), [`${module.libc("exit")}(${status ?? 0});`])
    : [];
}

/** Runs the function with the only scan, where the way to it from `main` is not translated. */
function runWithoutMain(program: PortProgram, holder: CFunction): PortStatement[] {
  const { module } = program;
  const [call] = module.unit.callsOf(holder);
  const main = module.unit.globalNamed("main")?.definition;
  const caller = call && ancestorsOf(call).find(isStatement);
  return [
    comments(["What the program does before and after it reads its options is yours to write."]),
    `${module.todo(main ?? holder)};`,
    ...(main ? standInsFor(new Body(program, main), main.body()) : []),
    `${callWith(program, program.functionFor(holder), module.helper("commandLine"))};`,
    // This todo keeps a bad option from ending with status 0, if it is the caller that fails.
    ...(caller ? todoFor(new Body(program), caller, longestExcerpt) : [`${module.todo(holder)};`]),
    ...exitIfFailed(program, undefined),
  ];
}

function run(program: PortProgram): PortStatement[] {
  const { module, scans } = program;
  const definition = module.unit.globalNamed("main")?.definition;
  const main = definition && module.pieces.attempt(() => program.functionFor(definition));
  const holder = scans.holderOf(scans.all[0]!);
  const reachesScan = main && withNeeds(main.piece).includes(program.functionFor(holder).piece);
  if (!reachesScan && !scans.areSeveral) return runWithoutMain(program, holder);
  if (!main) return [`${module.todo(holder)};`];
  return [
    `const exitStatus = ${callWith(program, main, module.helper("commandLine"))};`,
    ...exitIfFailed(program, "exitStatus"),
  ];
}

function operandsText({ module }: PortProgram): string {
  return module.facts.keepsOperands
    ? `[...${module.helper("inOrder")}, ...g.operands]`
    : "g.operands";
}

/** Of several scans, each function that has one is exported as it is without --translate. */
function exportedFunctions(program: PortProgram): PortStatement[][] {
  const { module, scans } = program;
  const names = exportedNames(scans.all.map(({ scan }) => scan));
  return [...scans.holders].map((holder) => {
    const exported = names[scans.all.findIndex((found) => scans.holderOf(found) === holder)]!;
    const ported = program.functionFor(holder);
    const name = module.identifiers.claim(`${ported.piece.name}Alone`);
    const words = module.typed(": string[]");
    return [
      comments([`Runs ${ported.piece.name} on these words, and returns the operands.`]),
      braces(`function ${name}(words = mainArgv())${words}`, [
        `g = new GetOpt(words, "");`,
        "g.optind = 0;",
        `${callWith(program, ported, "words")};`,
        ...exitIfFailed(program, undefined),
        jump(`return ${operandsText(program)};`),
      ]),
      `export { ${name} as ${exported} };`,
    ];
  });
}

export function entryStatements(program: PortProgram): PortStatement[] {
  const { module, scans } = program;
  const name = `${module.libc("setprogname")}(${module.helper("programName")});`;
  const running = scans.areSeveral
    ? when(module.helper("isEntryScript"), run(program))
    : run(program);
  return withBlankLines([
    ...(scans.areSeveral ? exportedFunctions(program) : []),
    [name, ...running, `export const operands = ${operandsText(program)};`],
  ]);
}
