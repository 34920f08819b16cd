// What must hold for every declaration and every line. This is the typed layer's judge.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { GetOpt } from "getopt-long";
import { command } from "getopt-long/command";
import { behaviour, root } from "../../helpers.js";
import { pressTab, replyToTab } from "../helpers.js";
import { accountsForEveryWord } from "./accounting.js";
import {
  allCommands,
  allOptions,
  arityOf,
  commandsAlong,
  drawDeclaration,
  namesOf,
  schemaDefaults,
  schemas,
  takesValue,
} from "./declarations.js";
import { drawEnvironment, prefixesOf } from "./lines.js";
import { drawLines, linesPerDeclaration, parserOf } from "./parser.js";
import { DeclarationRandom, forEachSeed } from "./random.js";
import { endOption, writeLine } from "./writing.js";
// These add further properties. They share this process, which has warmed up by then.
import "./function-properties.js";
import "./shown-properties.js";

const test = behaviour("command: properties");

test("the declarations draw every field", () => {
  const drawn = new Set();
  for (let seed = 1; seed <= 100; seed++) {
    const commands = allCommands(drawDeclaration(new DeclarationRandom(seed), { withRules: true }));
    const parameters = commands.flatMap((one) =>
      Object.values({ ...one.options, ...one.operands }),
    );
    for (const field of [...commands, ...parameters].flatMap(Object.keys)) drawn.add(field);
  }
  const source = readFileSync(`${root}src/command/types.ts`, "utf8");
  const declarations = source.slice(
    source.indexOf("interface OperandDeclaration"),
    source.indexOf("type Context"),
  );
  assert.deepEqual(drawn, new Set(declarations.match(/(?<=^ {2}readonly )\w+/gm)));
});

test("a valid declaration never throws", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { withRules: true });
    const parse = parserOf(declaration, notes);
    for (const words of drawLines(random, declaration)) {
      const outcome = parse(words, drawEnvironment(random));
      if (outcome.kind === "error") assert.doesNotMatch(outcome.message, /\{\w+\}|undefined/);
    }
    assert.match(command(declaration).manPage(), /^\.TH/m);
    return linesPerDeclaration;
  });
});

/** No other word has any of these letters, so that even one letter of it is seen to leak. */
const secret = "QZJQZJ";
const secretDefault = "JJZZQQ";
const pieceOfSecret = /[QZJ]/;

/** Lists the ways to give the secret to an option, which the line may then misread. */
function waysToGiveSecret(declaration, option) {
  const { longs, letters } = namesOf(option);
  const { short = "-", long = "--" } = prefixesOf(declaration);
  // An abbreviation that is another option's whole name does not name this one.
  const declared = allOptions(declaration).flatMap((one) => namesOf(one).longs);
  const abbreviations = longs
    .map((name) => name.slice(0, 2))
    .filter((one) => !declared.includes(one));
  const names = [...longs, ...abbreviations].map((name) => `--${name}`);
  names.push(...longs.filter((name) => name.length > 1).map((name) => long + name));
  const flags = letters.flatMap((letter) => [`-${letter}`, short + letter]);
  return [
    ...[...names, ...flags].flatMap((name) => [[name, secret], [`${name}=${secret}`]]),
    ...flags.map((flag) => [flag + secret]),
  ];
}

test("a secret appears in no failure, help or completion", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { withRules: true });
    const option = random.pick(allOptions(declaration).filter(({ type }) => type === "string"));
    if (!option) return 0;
    Object.assign(option, { secret: true, complete: () => [secret] });
    if (!option.arity) option.env = "SECRET";
    if (option.implied !== undefined) option.implied = secret;
    // A `check` may quote the default, whether or not that is the option's value.
    const { required, multiple, arity, defaultFrom } = option;
    if (!required && !multiple && !arity && !defaultFrom && random.oneIn(2)) {
      option.default = secretDefault;
      declaration.check = () => `not ${secretDefault}`;
    }
    const parse = parserOf(declaration, notes);
    assert.doesNotMatch(command(declaration).manPage(), pieceOfSecret);

    for (const line of drawLines(random, declaration)) {
      const given = random.pick(waysToGiveSecret(declaration, option));
      const words = line.toSpliced(random.below(line.length + 1), 0, ...given);
      const outcome = parse(words, random.maybe(2, { SECRET: secret }));
      if (outcome.kind !== "ok") assert.doesNotMatch(JSON.stringify(outcome), pieceOfSecret);
      const before = random.pick([words, [...line, given[0]]]);
      assert.doesNotMatch(replyToTab(parse, before, ""), pieceOfSecret);
    }
    return linesPerDeclaration;
  });
});

test("an ok result accounts for every word exactly once", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    // A list that is split or empty has no one value for its word. Written lines judge those.
    for (const option of allOptions(declaration)) delete option.separator;
    const parse = parserOf(declaration, notes);
    let judged = 0;
    for (const words of drawLines(random, declaration)) {
      const outcome = parse(words, drawEnvironment(random));
      if (outcome.kind !== "ok") continue;
      notes.given = outcome.given;
      assert.ok(accountsForEveryWord(declaration, words, outcome));
      judged++;
    }
    return judged;
  });
});

/** As the rules see it, a flag that is off and a count of 0 are not given. */
function isGiven({ options, sources }, option, key) {
  return ["argv", "env"].includes(sources[key]) && (takesValue(option) || Boolean(options[key]));
}

test("an ok result obeys the rules of its command and of every parent", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true, withRules: true });
    for (const one of allCommands(declaration)) {
      delete one.check;
      const keys = Object.keys(one.options);
      if (one.commands && keys.length > 0)
        one.atLeastOne = [[random.pick(keys), random.pick(keys)]];
    }
    const parse = parserOf(declaration, notes);
    let judged = 0;
    for (const words of drawLines(random, declaration)) {
      const outcome = parse(words, drawEnvironment(random));
      if (outcome.kind !== "ok") continue;
      const commands = commandsAlong(declaration, outcome.command);
      const options = Object.assign({}, ...commands.map((one) => one.options));
      const has = (key) => isGiven(outcome, options[key], key);
      for (const keys of commands.flatMap((one) => one.atLeastOne ?? [])) assert.ok(keys.some(has));
      for (const key of Object.keys(options).filter(has)) {
        const { conflicts = [], requires = [] } = options[key];
        assert.ok(requires.every(has) && !conflicts.some(has), key);
      }
      judged++;
    }
    return judged;
  });
});

test("an absent option gets its schema's default or the line fails, and gets no other value", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random);
    Object.assign(declaration.options, endOption);
    const { words } = writeLine(random, declaration);
    const type = random.pick(schemas);
    // The first option's failure is the one that is reported.
    declaration.options = { absent: { type, long: "never-given" }, ...declaration.options };
    const { kind, options, message } = parserOf(declaration, notes)(words);
    if (schemaDefaults.has(type) && !schemaDefaults.get(type)) {
      assert.match(message, /: invalid default for '--never-given': ./);
    } else if (kind === "ok") {
      assert.equal(options.absent, schemaDefaults.get(type));
    } else {
      assert.doesNotMatch(message, /never-given/);
    }
    return 1;
  });
});

test("overrides drops an option only if a rival follows it", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    const keys = Object.keys(declaration.options);
    if (keys.length < 2) return 0;
    const rivals = [random.take(keys), random.take(keys)];
    // An empty list overrides its rivals, but `given` has no value of it to show.
    for (const key of rivals) delete declaration.options[key].separator;
    const plain = command(declaration);
    declaration.options[rivals[0]].overrides = [rivals[1]];
    const parse = parserOf(declaration, notes);

    let judged = 0;
    for (const words of drawLines(random, declaration)) {
      const all = plain.parse(["t", ...words], { env: {} }).given;
      const outcome = parse(words);
      if (!all || outcome.kind !== "ok") continue;
      const isOverridden = (one, nth) => {
        if (!rivals.includes(one.key) || one.value === false) return false;
        const later = all
          .slice(nth + 1)
          .filter(({ key }) => key !== one.key && rivals.includes(key));
        return later.length > 0 && later.at(-1).value !== false;
      };
      assert.deepEqual(
        outcome.given,
        all.filter((one, nth) => !isOverridden(one, nth)),
      );
      judged++;
    }
    return judged;
  });
});

/** Keeps of a declaration only what C's getopt has too. */
function drawPlainDeclaration(random) {
  const drawn = Object.entries(drawDeclaration(random, { textOnly: true }).options);
  const options = drawn.map(([key, { type, short, long, aliases, implied }]) => [
    key,
    { type, short, long, aliases, implied },
  ]);
  return {
    name: "t",
    options: Object.fromEntries(options),
    operands: { rest: { type: "string", multiple: true } },
    stopAtOperand: random.oneIn(4),
    ...random.maybe(3, { spelling: { longOnly: true } }),
  };
}

/** Reads the line with a bare GetOpt, and puts what it finds in the form of an outcome. */
function readBare({ options, stopAtOperand, spelling }, words) {
  let optstring = stopAtOperand ? "+:" : ":";
  const longopts = [];
  const keysByOpt = new Map();
  for (const [key, option] of Object.entries(options)) {
    const { longs, letters } = namesOf(option);
    const has_arg = takesValue(option) ? 2 - arityOf(option)[0] : 0;
    for (const letter of letters) optstring += letter + ":".repeat(has_arg);
    for (const name of longs) longopts.push({ name, has_arg, val: key });
    for (const opt of [key, ...letters]) keysByOpt.set(opt, key);
  }
  if (!longopts.some(({ name }) => name === "help")) longopts.push({ name: "help" });

  const scanner = new GetOpt(["t", ...words], optstring, longopts, spelling);
  const given = [];
  for (const { opt, optarg } of scanner) {
    if (scanner.error) return { kind: "error", message: scanner.error.message };
    if (opt === "help") return { kind: "help" };
    const key = keysByOpt.get(opt);
    given.push({ key, value: optarg ?? options[key].implied ?? true });
  }
  return { kind: "ok", given, rest: scanner.operands };
}

test("with no extra features, the result is a bare GetOpt's", () => {
  forEachSeed((random, notes) => {
    const declaration = drawPlainDeclaration(random);
    const parse = parserOf(declaration, notes);
    for (const words of drawLines(random, declaration)) {
      const expected = readBare(declaration, words);
      const { kind, message, given, operands } = parse(words);
      const actual = { kind, message: message?.split("\n")[0], given, rest: operands?.rest };
      // A typed command escapes a newline that the user typed, and a bare GetOpt does not.
      expected.message &&= expected.message.replaceAll("\n", "\\n");
      assert.deepEqual(actual, {
        message: undefined,
        given: undefined,
        rest: undefined,
        ...expected,
      });
    }
    return linesPerDeclaration;
  });
});

test("a line written from chosen values gives those values back", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random);
    Object.assign(declaration.options, endOption);
    const parse = parserOf(declaration, notes);
    for (let nth = 0; nth < linesPerDeclaration; nth++) {
      const { words, command: path, expected } = writeLine(random, declaration);
      const outcome = parse(words);
      assert.equal(outcome.command, path);
      if (/: invalid default for /.test(outcome.message)) continue;
      const values = Object.entries({ ...outcome.options, ...outcome.operands });
      const isGiven = (key) => key !== "end" && outcome.sources[key] === "argv";
      const given = values.filter(([key]) => key in expected || isGiven(key));
      assert.deepEqual(Object.fromEntries(given), expected);
    }
    return linesPerDeclaration;
  });
});

test("every long option that Tab offers is accepted there", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    for (const option of allOptions(declaration)) delete option.complete;
    const parse = parserOf(declaration, notes);
    let judged = 0;
    for (const line of drawLines(random, declaration).slice(0, 4)) {
      const before = line.slice(0, random.below(line.length + 1));
      const hasMistake = /-option|-argument|unknown-command|extra-operand/.test(parse(before).code);
      if (hasMistake) continue;
      const prefix = random.pick(["--", prefixesOf(declaration).long ?? "--"]);
      for (const word of pressTab(parse, before, prefix)) {
        // After "/", paths are offered too, and one character may be a letter.
        if (existsSync(word) || /^[-/].$/u.test(word)) continue;
        const outcome = parse([...before, word]);
        assert.doesNotMatch(String(outcome.code), /unknown-option|ambiguous|unknown-command/);
        if (outcome.kind !== "ok") continue;
        const { key } = outcome.given.at(-1);
        const owner = commandsAlong(declaration, outcome.command).find((one) => one.options[key]);
        const { longs, negations } = namesOf(owner.options[key]);
        assert.ok([...longs, ...negations].includes(word.replace(/^[-/+]+/, "")));
        judged++;
      }
    }
    return judged;
  });
});

test.run();
