// Checks a whole declaration, and makes a tree of it. A fault is a TypeError that names its key.
import { refuse } from "../core/index.js";
import { checkFields, levelFields, programFields, textFields } from "./fields.js";
import { checkName, compileItem } from "./item.js";
import type { Item, Node } from "./model.js";
import { spellingsOf } from "./table.js";
import { english, type Texts } from "./texts.js";
import type { Level, Program } from "./types.js";

function compileOptions(place: string, level: Level, inherited: readonly Item[]): Item[] {
  const options = [...inherited];
  const owners = new Map(inherited.flatMap(spellingsOf).map(({ typed, item }) => [typed, item]));
  for (const [key, declared] of Object.entries(level.options ?? {})) {
    const item = compileItem(`${place}options.${key}`, key, declared, false);
    for (const { typed } of spellingsOf(item)) {
      const owner = owners.get(typed);
      if (owner)
        throw new TypeError(`${place}options.${key}: ${typed} already belongs to "${owner.key}"`);
      owners.set(typed, item);
    }
    options.push(item);
  }

  const checkKeys = (where: string, keys: readonly string[] = [], self?: string) => {
    const bad = keys.find((key) => key === self || !options.some((item) => item.key === key));
    if (bad !== undefined) refuse(place + where, `keys of other options, not "${bad}"`);
  };
  for (const { key, conflicts, requires } of options.slice(inherited.length)) {
    checkKeys(`options.${key}.conflicts`, conflicts, key);
    checkKeys(`options.${key}.requires`, requires, key);
  }
  for (const keys of level.atLeastOne ?? []) {
    if (keys.length === 0) refuse(`${place}atLeastOne`, "free of empty lists");
    checkKeys("atLeastOne", keys);
  }
  return options;
}

function compileOperands(place: string, level: Level): Item[] {
  const operands = Object.entries(level.operands ?? {}).map(([key, declared]) =>
    compileItem(`${place}operands.${key}`, key, declared, true),
  );
  const second = operands.filter(({ multiple }) => multiple)[1];
  if (second) refuse(`${place}operands.${second.key}`, "single, since another operand is multiple");
  if (operands.length > 0 && Object.keys(level.commands ?? {}).length > 0) {
    refuse(`${place}operands`, "left out where there are commands");
  }
  return operands;
}

function automaticOptions(options: readonly Item[], { version }: Program, texts: Texts): Item[] {
  const taken = options.flatMap(({ longNames }) => longNames);
  const wanted = version === undefined ? (["help"] as const) : (["help", "version"] as const);
  return wanted
    .filter((key) => !taken.includes(key))
    .map((key) => ({
      ...compileItem(key, key, { type: "flag", help: texts[`${key}Option`] }, false),
      shows: key,
    }));
}

type Position = Pick<Node, "program" | "texts" | "parent" | "path" | "name">;

function compileLevel(place: string, level: Level, position: Position): Node {
  const { program, texts, parent } = position;
  const options = compileOptions(place, level, parent?.options ?? []);
  const node: Node = {
    ...(level as Pick<Node, "description" | "footer" | "atLeastOne" | "check" | "run">),
    ...position,
    options,
    automatic: automaticOptions(options, program, texts),
    operands: compileOperands(place, level),
    commands: new Map(),
  };
  for (const [word, inner] of Object.entries(level.commands ?? {})) {
    const innerPlace = `${place}commands.${word}`;
    checkName(innerPlace, word);
    checkFields(`${innerPlace}.`, inner, levelFields);
    const [path, name] = [`${node.path} ${word}`.trimStart(), `${node.name} ${word}`];
    node.commands.set(
      word,
      compileLevel(`${innerPlace}.`, inner, { program, texts, parent: node, path, name }),
    );
  }
  return node;
}

export function compile(program: Program & Level): Node {
  checkFields("", program, programFields, "name");
  checkFields("texts.", program.texts ?? {}, textFields);
  const replaced = Object.entries(program.texts ?? {}).filter(([, text]) => text !== undefined);
  const texts = { ...english, ...Object.fromEntries(replaced) };
  return compileLevel("", program, {
    program,
    texts,
    parent: undefined,
    path: "",
    name: program.name,
  });
}
