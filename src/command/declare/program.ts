// Checks the program's own fields, and then each of its commands.
import { styleOf, type SpellingSettings, type Style } from "../../argv/index.js";
import { writeToStderr } from "../../host/index.js";
import { refuseField, throwFault } from "../fault.js";
import type { CommandNode, ProgramSettings } from "../model.js";
import { english } from "../texts.js";
import type { ProgramFields, SubcommandDeclaration } from "../types.js";
import {
  checkFields,
  placeOf,
  programFields,
  spellingFields,
  subcommandFields,
  textFields,
} from "./fields.js";
import { checkName } from "./names.js";
import { compileOperands } from "./operands.js";
import { compileOptions } from "./options.js";

/** What all the commands of one declaration share while it is checked. */
interface Compilation {
  program: ProgramSettings;
  /** The places of the parameters that have `type: Boolean`. */
  booleanPlaces: string[];
}

function compileCommand(
  place: string,
  declared: SubcommandDeclaration,
  parent: CommandNode | undefined,
  key: string,
  compilation: Compilation,
): CommandNode {
  const { program, booleanPlaces } = compilation;
  const ownOptions = compileOptions(place, declared, parent, program);
  const ownOperands = compileOperands(place, declared, parent, program);
  for (const { type, key, isOperand } of [...ownOptions, ...ownOperands]) {
    if (type !== Boolean) continue;
    booleanPlaces.push(placeOf(place, `${isOperand ? "operands" : "options"}.${key}`));
  }

  const node = {
    ...declared,
    program,
    parent,
    key,
    path: parent?.path ? `${parent.path} ${key}` : key,
    name: parent ? `${parent.name} ${key}` : program.name,
    ownOptions,
    ownOperands,
    options: (parent?.options ?? []).concat(ownOptions),
    operands: (parent?.operands ?? []).concat(ownOperands),
    commands: new Map<string, CommandNode>(),
    stopAtOperand: declared.stopAtOperand ?? parent?.stopAtOperand ?? false,
    unknownOptions: declared.unknownOptions ?? parent?.unknownOptions ?? "error",
  } as CommandNode;

  for (const [key, subcommand] of Object.entries(declared.commands ?? {})) {
    addSubcommand(placeOf(place, `commands.${key}`), subcommand, node, key, compilation);
  }
  checkDefaultCommand(placeOf(place, "defaultCommand"), node);
  return node;
}

function addSubcommand(
  place: string,
  declared: unknown,
  parent: CommandNode,
  key: string,
  compilation: Compilation,
): void {
  checkName(place, key);
  const checked = checkFields(place, declared, subcommandFields);
  const node = compileCommand(place, checked, parent, key, compilation);
  const { aliases = [] } = checked;
  for (const alias of aliases) checkName(`${place}.aliases: "${alias}"`, alias);
  for (const name of [key, ...aliases]) {
    const owner = parent.commands.get(name);
    if (owner) throwFault(`${place}: ${name} already belongs to "${owner.key}"`);
    parent.commands.set(name, node);
  }
}

function checkDefaultCommand(place: string, { defaultCommand, commands, run }: CommandNode): void {
  if (defaultCommand === undefined) return;
  if (!commands.has(defaultCommand)) refuseField(place, "one of the commands");
  // Both would claim the line that names no subcommand.
  if (run) refuseField(place, "left out where there is a run");
}

function compileStyle(spelling: ProgramFields["spelling"]): Style | undefined {
  if (!spelling) return undefined;
  const settings: SpellingSettings = checkFields("spelling", spelling, spellingFields);
  // `longOnly` is the scanner's own setting. The other fields take effect only with a `style`.
  if (settings.style === undefined && settings.longOnly !== undefined) return undefined;
  try {
    return styleOf("spelling", { strict: true, ...settings });
  } catch (error) {
    throwFault((error as TypeError).message);
  }
}

/**
 * Other parsers write a flag as `type: Boolean`. Here it is a converter like any other function, so
 * it takes the next word. That gets a warning and not a fault, because such programs do run.
 */
function warnOfBoolean({ program, booleanPlaces }: Compilation): void {
  if (booleanPlaces.length === 0) return;
  writeToStderr(
    `${program.name}: warning: type: Boolean takes a word, and reads even "false" as true; ` +
      `write "flag", or "boolean" for a value, in ${booleanPlaces.join(", ")}\n`,
  );
}

export function compileProgram(declaration: unknown): CommandNode {
  const declared = checkFields("", declaration, programFields, "name");
  const ownTexts = declared.texts && checkFields("texts", declared.texts, textFields());
  const program: ProgramSettings = {
    ...declared,
    errorStatus: declared.errorStatus ?? 2,
    texts: { ...english, ...ownTexts },
    style: compileStyle(declared.spelling),
  };
  const compilation = { program, booleanPlaces: [] };
  const root = compileCommand("", declared, undefined, "", compilation);
  warnOfBoolean(compilation);
  return root;
}
