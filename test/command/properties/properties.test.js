// What must hold for every declaration and every line. This is the typed layer's judge.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { GetOpt } from "getopt-long";
import { joinWords } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { behaviour, root } from "../../helpers.js";
import { accountsForEveryWord } from "./accounting.js";
import {
  allCommands,
  allOptions,
  arityOf,
  commandsAlong,
  drawDeclaration,
  namesOf,
  takesValue,
} from "./declarations.js";
import { drawEnvironment, drawLine, prefixesOf } from "./lines.js";
import { forEachSeed } from "./random.js";
import { endOption, writeLine } from "./writing.js";

const test = behaviour("command: properties");
const linesPerDeclaration = 12;

/** Makes a function that parses words, and notes them and their outcome for a failure's report. */
function parserOf(declaration, notes) {
  notes.declaration = declaration;
  const tool = command(declaration);
  return (words, env = {}) => {
    Object.assign(notes, { words, env, outcome: undefined });
    notes.outcome = tool.parse(["t", ...words], { env });
    return notes.outcome;
  };
}

/** Asks as fish's script does, and gives the offers. Each is a word, a tab and its help. */
function pressTab(parse, before, word) {
  const line = `${joinWords(["t", ...before])} ${word}`;
  const env = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: line };
  return parse(["--getopt-long-tab"], env).text.split("\0").slice(1, -1);
}

function drawLines(random, declaration) {
  return random.list(linesPerDeclaration, linesPerDeclaration, () => drawLine(random, declaration));
}

test("the declarations draw every field", () => {
  const drawn = new Set();
  forEachSeed((random) => {
    const commands = allCommands(drawDeclaration(random, { withRules: true }));
    const parameters = commands.flatMap((one) =>
      Object.values({ ...one.options, ...one.operands }),
    );
    for (const field of [...commands, ...parameters].flatMap(Object.keys)) drawn.add(field);
    return 1;
  });
  const source = readFileSync(`${root}src/command/types.ts`, "utf8");
  const declarations = source.slice(
    source.indexOf("interface OperandDeclaration"),
    source.indexOf("interface Context"),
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
    if (typeof option.default === "string") option.default = secret;
    if (option.implied !== undefined) option.implied = secret;
    const parse = parserOf(declaration, notes);
    assert.doesNotMatch(command(declaration).manPage(), pieceOfSecret);

    for (const line of drawLines(random, declaration)) {
      const given = random.pick(waysToGiveSecret(declaration, option));
      const words = line.toSpliced(random.below(line.length + 1), 0, ...given);
      const outcome = parse(words, random.maybe(2, { SECRET: secret }));
      if (outcome.kind !== "ok") assert.doesNotMatch(JSON.stringify(outcome), pieceOfSecret);
      const before = random.pick([words, [...line, given[0]]]);
      assert.doesNotMatch(pressTab(parse, before, "").join(), pieceOfSecret);
    }
    return linesPerDeclaration;
  });
});

test("an ok result accounts for every word exactly once", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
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

test("overrides drops an option only if a rival follows it", () => {
  forEachSeed((random, notes) => {
    const declaration = drawDeclaration(random, { textOnly: true });
    const keys = Object.keys(declaration.options);
    if (keys.length < 2) return 0;
    const rivals = [random.take(keys), random.take(keys)];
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
      for (const offer of pressTab(parse, before, prefix)) {
        const [word] = offer.split("\t");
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
