// What must hold of the names and the defaults that a user is shown, and of those that are kept back.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { pressTab, replyToTab } from "../helpers.js";
import {
  allCommands,
  commandsAlong,
  describedSchema,
  drawDeclaration,
  namesOf,
} from "./declarations.js";
import { drawLines, parserOf } from "./parser.js";
import { forEachSeed } from "./random.js";

const test = behaviour("command: properties of what is shown");

test("a hidden option does not change what a visible one's abbreviation means", () => {
  forEachSeed((random, notes) => {
    const { options, spelling } = drawDeclaration(random, { textOnly: true });
    const visible = Object.entries(options).filter(() => random.oneIn(2));
    for (const option of Object.values(options)) option.hidden = true;
    for (const [, option] of visible) option.hidden = false;
    const parse = parserOf({ name: "t", spelling, options }, notes);
    const withoutHidden = command({ name: "t", spelling, options: Object.fromEntries(visible) });

    const longsOf = (option) => [...namesOf(option).longs, ...namesOf(option).negations];
    const wholeNames = Object.values(options)
      .flatMap(longsOf)
      .map((name) => name.toLowerCase());
    const starts = visible
      .flatMap(([, option]) => longsOf(option))
      .flatMap((name) => Array.from(name, (_, nth) => name.slice(0, nth + 1)))
      .filter((start) => !wholeNames.includes(start.toLowerCase()));
    for (const start of starts) {
      const expected = withoutHidden.parse(["t", `--${start}`], { env: {} });
      const { given, code, message } = parse([`--${start}`]);
      // A hidden option may be required.
      if (/missing-option|too-few/.test(code)) continue;
      assert.deepEqual([given, message], [expected.given, expected.message]);
    }
    return starts.length;
  });
});

test("Tab offers no name or alias of a hidden subcommand", () => {
  forEachSeed((random, notes) => {
    const { commands = {} } = drawDeclaration(random, { textOnly: true });
    const hidden = Object.entries(commands).filter(() => random.oneIn(2));
    for (const [, subcommand] of hidden) subcommand.hidden = true;
    for (const one of allCommands({ commands })) one.options = {};
    const parse = parserOf({ name: "t", commands }, notes);
    const names = hidden.flatMap(([key, { aliases }]) => [key, ...aliases]);
    for (const name of names) {
      assert.ok(!pressTab(parse, [], name.slice(0, random.below(3))).includes(name), name);
    }
    return 3 * names.length;
  });
});

test("kebabCase shows a key's words, and still accepts a name that splits a plural", () => {
  const splitForms = { IDs: "i-ds", URLs: "ur-ls", APIs: "ap-is" };
  forEachSeed((random, notes) => {
    const acronyms = [...Object.keys(splitForms), "HTTP", "ID"];
    const pair = () => [random.pick(acronyms), random.pick(["File", "Usage", "Set"])];
    const words = ["max", ...random.list(1, 2, pair).flat()].slice(0, random.pick([-1, 5]));
    const key = words.join("");
    const name = words.join("-").toLowerCase();
    const splitName = words.map((word) => splitForms[word] ?? word.toLowerCase()).join("-");
    const declaration = { name: "t", kebabCase: true, options: { [key]: { type: "count" } } };
    const parse = parserOf(declaration, notes);
    assert.equal(parse([`--${name}`, `--${splitName}`]).options[key], 2);
    assert.deepEqual(parse(["--help"]).text.match(/--max\S*/g), [`--${name}`]);
    assert.deepEqual(pressTab(parse, [], "--m"), [`--${name}`]);
    return 1;
  });
});

test("the default in the help, typed as a value, gives that default", () => {
  const characters = [..."ab '\\\t\n\x1b\xa0é"];
  forEachSeed((random, notes) => {
    const drawText = () => random.list(1, 3, () => random.pick(characters)).join("");
    const list = {
      multiple: true,
      separator: random.pick([",", ":"]),
      default: random.list(1, 3, drawText),
    };
    const x = { type: "string", ...random.pick([list, { default: drawText() }]) };
    const declaration = { name: "t", options: { x } };
    const parse = parserOf(declaration, notes);
    const [, shown] = /default: (\S|\S.*\S)\)$/m.exec(
      command(declaration).help("", { columns: 200 }),
    );
    // The quotes and escapes are also JavaScript's.
    const typed = /^'.*'$/.test(shown) ? new Function(`return ${shown}`)() : shown;
    assert.deepEqual(parse(["--x", typed]).options.x, x.default);
    return 1;
  });
});

test("the help fits its width, bullets and all, and says what defaultHelp says", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random);
    notes.declaration = declaration;
    const columns = 60 + random.below(30);
    const help = command(declaration).help("", { columns });
    // A row's label is never broken.
    const tooLong = help
      .split("\n")
      .filter((line) => line.length > columns && !/^ +-\S/.test(line));
    assert.deepEqual(tooLong, []);

    const shown = Object.values({ ...declaration.options, ...declaration.operands });
    const withWords = shown.filter(({ defaultHelp, hidden }) => defaultHelp && !hidden);
    assert.equal(help.split(/default:\s+it\s+depends/).length - 1, withWords.length);
    return 1;
  });
});

test("each visible subcommand is listed once, under its group's heading", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random);
    notes.declaration = declaration;
    const blocks = command(declaration).help("", { columns: Infinity }).split("\n\n");
    const entries = Object.entries(declaration.commands ?? {});
    for (const [key, { aliases, group = "Commands", hidden }] of entries) {
      const row = new RegExp(`^  ${[key, ...aliases].join(", ")}( |$)`, "m");
      const headings = blocks.filter((one) => row.test(one)).map((one) => one.split(":")[0]);
      assert.deepEqual(headings, hidden ? [] : [group.replace(":", "")]);
    }
    return 2 * entries.length;
  });
});

test("a schema shows what the same choices, help and default would if they were declared", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    const texts = allCommands(declaration)
      .flatMap(({ options, operands }) => Object.values({ ...options, ...operands }))
      .filter(({ type }) => type === "string");
    for (const parameter of texts) {
      for (const field of ["default", "implied"].filter((name) => parameter[name])) {
        parameter[field] = JSON.parse(JSON.stringify(parameter[field]).replaceAll("declared", "w"));
      }
      parameter.type = describedSchema;
    }
    const lines = drawLines(random, declaration).slice(0, 4);
    const shown = () => {
      const parse = parserOf(declaration, notes);
      const tool = command(declaration);
      const replies = lines.map((words) => replyToTab(parse, words.slice(0, -1), ""));
      return [tool.help(), tool.manPage(), replies, replyToTab(parse, [], "--")];
    };
    const bySchema = shown();

    for (const parameter of texts) {
      const { required, multiple, arity, defaultFrom } = parameter;
      parameter.type = ["w", "wee"];
      parameter.help ??= "a wide choice";
      const isOneOptionalWord = !required && !multiple && !arity && !defaultFrom;
      if (isOneOptionalWord && !("default" in parameter)) parameter.default = "wee";
    }
    assert.deepEqual(bySchema, shown());
    return texts.length;
  });
});

test("complete is told of the operands as the finished line gives them", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    const places = new Map();
    for (const { operands } of allCommands(declaration)) {
      for (const [key, operand] of Object.entries(operands)) {
        delete operand.defaultFrom;
        operand.complete = (_, __, place) => {
          places.set(key, { ...place });
          return [];
        };
      }
    }
    const parse = parserOf(declaration, notes);
    let judged = 0;
    for (const before of drawLines(random, declaration)) {
      const { kind, operands, command: path } = parse([...before, "typed"]);
      if (kind !== "ok") continue;
      const key = Object.keys(operands).find((one) => [operands[one]].flat().includes("typed"));
      if (!key) continue;
      places.clear();
      pressTab(parse, before, "typed");
      const earlier = Array.isArray(operands[key]) ? operands[key].slice(0, -1) : undefined;
      const told = places.get(key);
      // At a parent's operand, the scan may not yet have entered the default command below it.
      const isAtParent = !(key in commandsAlong(declaration, path).at(-1).operands);
      const keys = Object.keys(isAtParent ? told.operands : operands);
      const expected = keys.map((one) => [one, one === key ? earlier : operands[one]]);
      const index = earlier?.length ?? 0;
      assert.deepEqual(told, { operands: Object.fromEntries(expected), index });
      judged++;
    }
    return judged;
  });
});

test.run();
