// A subcommand that is a function must be the same as its object, but for when it is checked.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { replyToTab } from "../helpers.js";
import { allOptions, commandsAlong, drawDeclaration } from "./declarations.js";
import { drawEnvironment } from "./lines.js";
import { drawLines } from "./parser.js";
import { forEachSeed } from "./random.js";
import { endOption, writeLine } from "./writing.js";

const test = behaviour("command: properties of subcommands that are functions");

function drawWithSubcommands(random, settings) {
  for (;;) {
    const declaration = drawDeclaration(random, settings);
    if (declaration.commands) return declaration;
  }
}

/** Turns most subcommands into functions, which add the declaration that they stand for to `calls`. */
function withFunctions(random, declaration, calls) {
  if (!declaration.commands) return declaration;
  const entries = Object.entries(declaration.commands).map(([key, subcommand]) => {
    const converted = withFunctions(random, subcommand, calls);
    const declare = () => {
      assert.ok(!calls.includes(subcommand), `${key} is called twice`);
      calls.push(subcommand);
      return converted;
    };
    return [key, random.oneIn(4) ? converted : declare];
  });
  return { ...declaration, commands: Object.fromEntries(entries) };
}

test("the results, the help and Tab are the same as with objects", () => {
  forEachSeed((random, notes) => {
    const declaration = drawWithSubcommands(random, { withRules: true });
    notes.declaration = declaration;
    const withObjects = command(declaration);
    // Each comparison starts with a new program, in which no function has been called.
    const assertSame = (use) =>
      assert.deepEqual(use(command(withFunctions(random, declaration, []))), use(withObjects));

    const lines = drawLines(random, declaration).slice(0, 5);
    for (const words of lines) {
      const env = drawEnvironment(random);
      Object.assign(notes, { words, env });
      assertSame((tool) => {
        const outcome = tool.parse(["t", ...words], { env });
        return [outcome, outcome.given, outcome.sources, tool.help(outcome.command)];
      });
    }
    const before = lines[0].slice(0, random.below(4));
    const word = random.pick(["", "a", "--"]);
    Object.assign(notes, { words: before, word });
    assertSame((tool) => {
      const parse = (words, env) => tool.parse(["t", ...words], { env });
      return [replyToTab(parse, before, word), tool.manPage()];
    });
    return lines.length;
  });
});

test("a valid line that names its subcommands by their keys calls no others", () => {
  forEachSeed((random, notes) => {
    const declaration = drawWithSubcommands(random);
    Object.assign(declaration.options, endOption);
    // An optional value in a word of its own could be an alias, and so would need the aliases.
    for (const option of allOptions(declaration)) {
      if (Array.isArray(option.arity)) option.arity = Math.max(option.arity[0], 1);
      if (option.arity) delete option.default;
    }
    const { words, command: path } = writeLine(random, declaration, { usesAliases: false });
    Object.assign(notes, { declaration, words });

    const calls = [];
    const tool = command(withFunctions(random, declaration, calls));
    if (tool.parse(["t", ...words], { env: {} }).kind !== "ok") return 0;
    const named = commandsAlong(declaration, path);
    // In another spelling, and before a word such as `-5`, a default command could have the option.
    const mayNeedDefault = declaration.spelling || declaration.refuseOptionAsValue;
    const hasDefault = named.some(({ defaultCommand }) => defaultCommand);
    if (mayNeedDefault && hasDefault) return 0;
    assert.deepEqual(
      calls.filter((one) => !named.includes(one)),
      [],
    );
    return 3;
  });
});

test.run();
