// Checks the program's own fields, and then each of its commands.
import { styleOf, type SpellingSettings, type Style } from "../../argv/index.js";
import { writeToStderr } from "../../host/index.js";
import { checkSynchronous, refuseField, throwFault } from "../fault.js";
import type { CommandNode, ProgramSettings, Subcommands } from "../model.js";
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
import { compileOperands } from "./operands.js";
import { compileOptions } from "./options.js";
import { SubcommandTable } from "./subcommands.js";

/** What all the commands of one declaration share while it is checked. */
interface Compilation {
  program: ProgramSettings;
  /** The places of the parameters that have `type: Boolean`, and have had no warning yet. */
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

  const commands = new SubcommandTable();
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
    commands: commands as Subcommands,
    stopAtOperand: declared.stopAtOperand ?? parent?.stopAtOperand ?? false,
    unknownOptions: declared.unknownOptions ?? parent?.unknownOptions ?? "error",
  } as CommandNode;

  for (const [key, subcommand] of Object.entries(declared.commands ?? {})) {
    const subplace = placeOf(place, `commands.${key}`);
    commands.add(subplace, key, () =>
      compileSubcommand(subplace, subcommand, node, key, compilation),
    );
    // An object is checked at once, and a function when a line needs it.
    if (typeof subcommand !== "function") commands.get(key);
  }
  checkDefaultCommand(placeOf(place, "defaultCommand"), node);
  return node;
}

function declarationReturnedBy(place: string, declare: () => unknown): unknown {
  const returned = checkSynchronous(place, declare());
  if (typeof returned === "object" && returned !== null) return returned;
  refuseField(place, "a function that returns an object, as () => ({ ... }) does");
}

function compileSubcommand(
  place: string,
  written: SubcommandDeclaration | (() => unknown),
  parent: CommandNode,
  key: string,
  compilation: Compilation,
): CommandNode {
  const isFunction = typeof written === "function";
  const declared = isFunction ? declarationReturnedBy(place, written) : written;
  const checked = checkFields(place, declared, subcommandFields);
  const node = compileCommand(place, checked, parent, key, compilation);
  if (isFunction) warnOfBoolean(compilation);
  return node;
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
  const places = booleanPlaces.splice(0);
  if (places.length === 0) return;
  writeToStderr(
    `${program.name}: warning: type: Boolean takes a word, and reads even "false" as true; ` +
      `write "flag", or "boolean" for a value, in ${places.join(", ")}\n`,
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
