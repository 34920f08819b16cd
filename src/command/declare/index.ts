// Checks a whole declaration, and makes a tree of it. A fault is a TypeError that names its key.
import { styleOf, type SpellingSettings, type Style } from "../../argv/index.js";
import { refuse } from "../../core/index.js";
import { type CommandNode, type ProgramSettings } from "../model.js";
import { english } from "../texts.js";
import type { SubcommandDeclaration, ProgramFields } from "../types.js";
import {
  copyFields,
  programFields,
  spellingFields,
  subcommandFields,
  textFields,
} from "./fields.js";
import { checkName } from "./item.js";
import { compileOperands, compileOptions } from "./members.js";

type Position = Pick<CommandNode, "program" | "parent" | "word" | "path" | "name">;

function addCommand(place: string, parent: CommandNode, word: string, declared: unknown): void {
  const level: SubcommandDeclaration = {};
  checkName(place, word);
  copyFields(`${place}.`, declared, subcommandFields, level);
  const path = parent.path ? `${parent.path} ${word}` : word;
  const position = { program: parent.program, parent, word, path, name: `${parent.name} ${word}` };
  const node = compileLevel(`${place}.`, level, position);
  for (const alias of level.aliases ?? []) checkName(`${place}.aliases: "${alias}"`, alias);
  for (const name of [word, ...(level.aliases ?? [])]) {
    const owner = parent.commands.get(name);
    if (owner) throw new TypeError(`${place}: ${name} already belongs to "${owner.word}"`);
    parent.commands.set(name, node);
  }
}

function checkLevel(place: string, node: CommandNode): void {
  const { defaultCommand, commands, run } = node;
  if (defaultCommand !== undefined) {
    if (!commands.has(defaultCommand)) refuse(`${place}defaultCommand`, "one of the commands");
    if (run) refuse(`${place}defaultCommand`, "left out where there is a run");
  }
}

/** `level` is a checked copy, and becomes the node. */
function compileLevel(
  place: string,
  level: SubcommandDeclaration,
  position: Position,
): CommandNode {
  const declaredCommands = level.commands ?? {};
  const options = compileOptions(place, level, position.parent);
  const operands = compileOperands(place, level, position.parent);
  const node = Object.assign(level as object, position, { options, operands, commands: new Map() });
  for (const word of Object.keys(declaredCommands)) {
    addCommand(`${place}commands.${word}`, node, word, declaredCommands[word]);
  }
  checkLevel(place, node);
  return node;
}

function compileStyle(spelling: ProgramFields["spelling"]): Style | undefined {
  if (!spelling) return undefined;
  const settings = { strict: true } as SpellingSettings;
  copyFields("spelling.", spelling, spellingFields, settings);
  const isOnlyLongOnly = settings.style === undefined && settings.longOnly !== undefined;
  return isOnlyLongOnly ? undefined : styleOf("spelling", settings);
}

export function compile(declaration: unknown): CommandNode {
  const level = {} as ProgramFields & SubcommandDeclaration;
  copyFields("", declaration, programFields, level, "name");
  const texts = { ...english };
  copyFields("texts.", level.texts ?? {}, textFields, texts);
  const program: ProgramSettings = { ...level, texts, style: compileStyle(level.spelling) };
  return compileLevel("", level, {
    program,
    parent: undefined,
    word: "",
    path: "",
    name: level.name,
  });
}
