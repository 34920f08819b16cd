// Chooses values for a declaration, and writes a line that the manual says will give them.
import { arityOf, namesOf, samplesOf, showsText, takesValue } from "./declarations.js";
import { prefixesOf } from "./lines.js";

/** A flag that the program must have. It ends a list of values that could otherwise go on. */
export const endOption = { end: { type: "count", long: "end-of-values", aliases: [] } };

/** Tells whether a sample cannot be taken for an option, `--` or a subcommand's name. */
const isPlain = ([word]) => /^(w|\d|tar|yes)/.test(word);

const isSplit = (word, { separator }) => separator && (word === "" || word.includes(separator));

/** What `--tags=` gives an option that has a separator. */
const noValues = Symbol("no values");

class LineWriter {
  words = [];
  /** The values that the result must have, by key. */
  expected = {};

  constructor(random, program, usesAliases) {
    this.random = random;
    this.program = program;
    this.usesAliases = usesAliases;
  }

  /** Lists the ways to start the option, each with what joins it to an attached value. */
  #spellingsOf(names, letters) {
    const { long } = prefixesOf(this.program);
    // In some spellings, a letter cannot have its value attached as GNU does it.
    const letterJoint = this.program.spelling ? undefined : "";
    const canUseLetters = !this.program.spelling || names.length === 0;
    // The program's own prefix is certain only before a name that is no cluster of letters.
    const distinct = names.filter((name) => long && name.length > 3 && !/color/i.test(name));
    return [
      ...names.map((name) => [`--${name}`, "="]),
      ...distinct.map((name) => [long + name, ":"]),
      ...(canUseLetters ? letters.map((letter) => [`-${letter}`, letterJoint]) : []),
    ];
  }

  #writeValues(option, [name, joint]) {
    const { random } = this;
    if (option.separator && !option.minCount && joint === "=" && random.oneIn(3)) {
      this.words.push(name + joint);
      return noValues;
    }
    const [min, max] = arityOf(option);
    const mustAttach = option.implied !== undefined;
    const most = mustAttach && joint === undefined ? 0 : Math.min(max, 3);
    const count = min + random.below(most - min + 1);
    const samples = random.list(count, count, (nth) => {
      const mayBeAnything = nth < min && !this.program.refuseOptionAsValue && joint === "=";
      const whole = samplesOf(option).filter(([word]) => !isSplit(word, option));
      return random.pick(whole.filter((sample) => mayBeAnything || isPlain(sample)));
    });
    const words = samples.map(([word]) => word);
    const isAttached = count > 0 && joint !== undefined && (mustAttach || random.oneIn(2));
    this.words.push(isAttached ? name + joint + words.shift() : name, ...words);
    if (count < max) this.words.push("--end-of-values");

    const values = samples.map(([, value]) => value);
    return option.arity ? values : (values[0] ?? option.implied);
  }

  #writeOption(key, option) {
    const { random } = this;
    const { longs, negations, letters } = namesOf(option);
    const isNeeded = option.required || option.minCount;
    if (!isNeeded && random.oneIn(3)) return;
    const times = option.once ? 1 : 1 + random.below(2);
    const values = random.list(times, times, () => {
      const isOff = negations.length > 0 && random.oneIn(2);
      const spelling = random.pick(
        isOff ? this.#spellingsOf(negations, []) : this.#spellingsOf(longs, letters),
      );
      if (takesValue(option)) return this.#writeValues(option, spelling);
      this.words.push(spelling[0]);
      return !isOff;
    });
    if (option.type === "count") this.expected[key] = times;
    else if (!option.multiple) this.expected[key] = values.at(-1);
    else this.expected[key] = values.filter((value) => value !== noValues);
  }

  #writeOperands(entries, mayBeAnything) {
    let isAfterMultiple = false;
    for (const [key, operand] of entries) {
      // The spare words go to the `multiple` operand, so an optional one after it gets none.
      if (isAfterMultiple && !operand.required) continue;
      isAfterMultiple ||= operand.multiple;
      const samples = this.random.list(1, operand.multiple ? 3 : 1, () =>
        this.random.pick(samplesOf(operand).filter((sample) => mayBeAnything || isPlain(sample))),
      );
      this.words.push(...samples.map(([word]) => word));
      const values = samples.map(([, value]) => value);
      this.expected[key] = operand.multiple ? values : values[0];
    }
  }

  /** Writes the command's options and operands, and gives the path of the subcommands under it. */
  writeCommand({ options, operands, commands }) {
    for (const [key, option] of Object.entries(options)) {
      if (key !== "end" && !showsText(option)) this.#writeOption(key, option);
    }
    const before = Object.entries(operands).filter(([, operand]) => !operand.afterDashes);
    const after = Object.entries(operands).filter(([, operand]) => operand.afterDashes);
    if (commands) {
      this.#writeOperands(before, false);
      const [name, subcommand] = this.random.pick(Object.entries(commands));
      this.words.push(this.usesAliases ? this.random.pick([name, ...subcommand.aliases]) : name);
      return [name, ...this.writeCommand(subcommand)];
    }
    if (after.length > 0) this.#writeOperands(before, false);
    this.words.push("--");
    this.#writeOperands(after.length > 0 ? after : before, true);
    return [];
  }
}

export function writeLine(random, program, { usesAliases = true } = {}) {
  const writer = new LineWriter(random, program, usesAliases);
  const command = writer.writeCommand(program).join(" ");
  return { words: writer.words, command, expected: writer.expected };
}
