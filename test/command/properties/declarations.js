// Draws valid declarations. The names are few and alike, so that they often abbreviate each other
// and a subcommand often takes one over.
import { z } from "zod";

const longNames = "al all alpha be beta Color color col del delete dryRun no help o v".split(" ");
const letters = [..."abcdovV1?é"];
const commandNames = ["add", "al", "ls", "rm", "go", "help"];

const spellings = [
  { longOnly: true },
  { style: "windows" },
  { style: "windows", strict: false },
  { style: "windows", ignoreCase: false, longOnly: true },
  { style: "powershell" },
  { style: "powershell", strict: false },
  { style: "equals" },
  { style: { short: "/", long: "//" } },
  { style: { long: "+" } },
];

function shout(text) {
  if (!text.startsWith("w")) throw new Error(`cannot shout ${text}`);
  return `${text}!`;
}

export const describedSchema = z.enum(["w", "wee"]).default("wee").describe("a wide choice");

/** The schemas that have a default, each with its value, or with `undefined` if that fails. */
export const schemaDefaults = new Map([
  [describedSchema, "wee"],
  [z.string().default("wow").transform(shout), "wow!"],
  [z.string().default("no").transform(shout), undefined],
  [z.string().regex(/^w/).prefault("no").transform(shout), undefined],
]);

const awkwardWords = [
  "w",
  "",
  " ",
  "\t",
  "a\nb",
  "a b",
  "-v",
  "--",
  "--all",
  "/v",
  "a=b",
  "=",
  ":x",
  "add",
  "-5",
];
const stringType = { type: "string", samples: awkwardWords.map((word) => [word, word]) };
/** Each type has samples: a word that it accepts, with the value that the word stands for. */
const valueTypes = [
  stringType,
  stringType,
  {
    type: "integer",
    samples: [
      ["7", 7],
      ["-5", -5],
      ["0x10", 16],
    ],
    isNumeric: true,
  },
  {
    type: "bigint",
    samples: [
      ["7", 7n],
      ["-20", -20n],
    ],
    isNumeric: true,
  },
  {
    type: "number",
    samples: [
      ["1.5", 1.5],
      ["-.5", -0.5],
    ],
    isNumeric: true,
  },
  {
    type: "boolean",
    samples: [
      ["yes", true],
      ["0", false],
    ],
  },
  {
    type: ["tar", "zip", "-v"],
    samples: [
      ["tar", "tar"],
      ["-v", "-v"],
    ],
  },
  { type: describedSchema, samples: [["w", "w"]] },
  { type: shout, samples: [["w", "w!"]] },
  { type: z.string().regex(/^w/).transform(shout), samples: [["w", "w!"]] },
  { type: z.union([z.literal("w"), z.coerce.boolean()]), samples: [["w", "w"]] },
  ...[...schemaDefaults.keys()]
    .filter((type) => type !== describedSchema)
    .map((type) => ({ type, samples: [["w", "w!"]] })),
];

export const schemas = valueTypes.map(({ type }) => type).filter((type) => type["~standard"]);

export function samplesOf({ type }) {
  return valueTypes.find((one) => one.type === type).samples;
}

export function takesValue({ type }) {
  return !["flag", "count", "help", "version"].includes(type);
}

export function showsText({ type }) {
  return ["help", "version", "completion"].includes(type);
}

export function arityOf({ arity = 1, implied }) {
  if (implied !== undefined) return [0, 1];
  return Array.isArray(arity) ? arity : [arity, arity];
}

/** Lists the option's long names and letters. Every option that is drawn here has `long`. */
export function namesOf({ short, long, aliases = [], negatable }) {
  const longs = [long, ...aliases.filter((name) => name.length > 1)].filter(Boolean);
  const prefix = negatable === true ? "no-" : negatable;
  return {
    longs,
    negations: prefix ? longs.map((name) => prefix + name) : [],
    letters: [short, ...aliases.filter((name) => name.length === 1)].filter(Boolean),
  };
}

/** What the values of `default` and `implied` are under `textOnly`. No line holds this word. */
export const declaredText = "declared";

const bullets = `  * ${"a long bullet ".repeat(6)}\n  - a short one`;

class Drawing {
  #keyCount = 0;

  constructor(random, settings) {
    this.random = random;
    this.settings = settings;
  }

  #valueFields() {
    const { random } = this;
    const { textOnly } = this.settings;
    const { type, samples, isNumeric } = textOnly ? stringType : random.pick(valueTypes);
    const fields = {
      type,
      ...random.maybe(4, { help: random.pick(["some help", `one of:\n${bullets}`]) }),
      ...random.maybe(4, { value: "VALUE" }),
      ...random.maybe(6, { complete: random.pick(["directory", () => ["w1", "w2"]]) }),
      ...(isNumeric && random.maybe(3, { min: -20, max: 2000 })),
    };
    return { fields, sample: textOnly ? declaredText : random.pick(samples)[1] };
  }

  /** Draws how often a value may or must be given, and what stands in for it. */
  #countFields(occurrence, canRepeat) {
    const { random } = this;
    const multiple = canRepeat && random.oneIn(3);
    const value = multiple ? [occurrence] : occurrence;
    const absence = [{ required: true }, { default: value }, { default: null }];
    absence.push({ defaultFrom: () => value });
    const defaultHelp = random.pick(["it depends", false]);
    absence.push({ default: value, defaultHelp }, { defaultFrom: () => value, defaultHelp });
    return {
      ...(multiple && {
        multiple,
        ...random.maybe(8, { minCount: 1 }),
        ...random.maybe(4, { maxCount: 3 }),
      }),
      ...random.maybe(3, random.pick(absence)),
    };
  }

  #valueOption() {
    const { random } = this;
    const { fields, sample } = this.#valueFields();
    if (random.oneIn(4)) {
      fields.arity = random.pick([1, 2, [1, 2], [0, 2], [1, Infinity], [2, Infinity]]);
      const occurrence = Array(arityOf(fields)[0]).fill(sample);
      return { ...fields, ...this.#countFields(occurrence, true) };
    }
    const counts = this.#countFields(sample, true);
    return {
      ...fields,
      ...counts,
      ...random.maybe(3, { implied: sample }),
      ...random.maybe(5, { env: "VARIABLE" }),
      ...random.maybe(2, counts.multiple ? { separator: random.pick([",", ":"]) } : {}),
      ...random.maybe(4, counts.multiple ? {} : { once: true }),
    };
  }

  #option(freeLongs, freeLetters) {
    const { random } = this;
    const short = random.oneIn(3) ? undefined : random.take(freeLetters);
    const long = short && random.oneIn(6) ? false : random.take(freeLongs);
    const aliases = random.oneIn(4) ? [random.take(freeLetters)] : [];
    const longAlias = random.oneIn(4) ? random.take(freeLongs) : "";
    if (longAlias.length > 1) aliases.push(longAlias);
    const common = {
      short,
      long,
      aliases,
      ...random.maybe(8, { hidden: true }),
      ...random.maybe(8, { group: "Group" }),
    };

    if (!this.settings.textOnly && random.oneIn(15)) {
      const text = random.pick(["text", () => "text"]);
      return {
        ...common,
        ...random.pick([{ type: "help" }, { type: "version", text }, { type: "completion" }]),
      };
    }
    if (random.oneIn(2))
      return { ...common, ...this.#valueOption(), ...random.maybe(6, { secret: true }) };
    if (random.oneIn(3)) return { ...common, type: "count" };
    const negatable = long && random.pick([false, true, true, "without-"]);
    return { ...common, type: "flag", negatable, ...random.maybe(5, { env: "SWITCH" }) };
  }

  #options(inheritedKeys) {
    const { random } = this;
    const freeLongs = [...longNames];
    const freeLetters = [...letters];
    const entries = random.list(0, 5, () => [this.#newKey(), this.#option(freeLongs, freeLetters)]);
    const keys = [...inheritedKeys];
    for (const [key, option] of entries.filter(([, one]) => !showsText(one))) {
      if (this.settings.withRules && keys.length > 0 && random.oneIn(3)) {
        option[random.pick(["overrides", "conflicts", "requires"])] = [random.pick(keys)];
      }
      keys.push(key);
    }
    return { options: Object.fromEntries(entries), keys };
  }

  #operandsOnOneSide(most, side) {
    const repeating = this.random.below(most);
    return this.random.list(0, most, (nth) => {
      const { fields, sample } = this.#valueFields();
      return { ...fields, ...this.#countFields(sample, nth === repeating), ...side };
    });
  }

  #operands(isParent) {
    const { random } = this;
    const operands = [];
    if (isParent) {
      if (random.oneIn(5)) operands.push({ type: "string", required: true });
    } else {
      operands.push(...this.#operandsOnOneSide(2, {}));
      if (random.oneIn(2) && !operands.some(({ multiple }) => multiple)) {
        operands.push({ type: "string", multiple: true });
      }
      if (random.oneIn(4)) operands.push(...this.#operandsOnOneSide(2, { afterDashes: true }));
    }
    return Object.fromEntries(operands.map((operand) => [this.#newKey(), operand]));
  }

  #subcommands(depth, keys) {
    const { random } = this;
    const freeNames = [...commandNames];
    const entries = random.list(1, 3, () => [
      random.take(freeNames),
      {
        ...this.command(depth + 1, keys),
        aliases: random.list(0, 1, () => random.take(freeNames)),
        ...random.maybe(8, { hidden: true }),
        ...random.maybe(3, { group: random.pick(["First", "Second:"]) }),
      },
    ]);
    const [defaultCommand] = random.pick(entries);
    return {
      commands: Object.fromEntries(entries),
      ...random.pick([{}, { defaultCommand }, { run() {} }]),
    };
  }

  #newKey() {
    return `someKey${this.#keyCount++}`;
  }

  command(depth, inheritedKeys) {
    const { random } = this;
    const { options, keys } = this.#options(inheritedKeys);
    const isParent = depth < 2 && random.oneIn(2 + depth);
    const hasRules = this.settings.withRules && keys.length > 0;
    return {
      options,
      operands: this.#operands(isParent),
      ...(isParent && this.#subcommands(depth, keys)),
      ...random.maybe(5, { stopAtOperand: random.oneIn(2) }),
      ...random.maybe(3, { unknownOptions: random.pick(["operands", "operands", "error"]) }),
      ...random.maybe(4, {
        version: "1.0",
        description: "Do it,\nwell.",
        footer: `Bye.\n${bullets}`,
      }),
      ...random.maybe(8, { usage: "ANYTHING" }),
      ...(hasRules && random.maybe(8, { atLeastOne: [[random.pick(keys), random.pick(keys)]] })),
      ...(hasRules && random.maybe(6, { check: quoteEverything })),
    };
  }
}

/** A careless `check`, whose complaint quotes every value in the result. */
function quoteEverything({ options, operands }) {
  return [...Object.values(options), ...Object.values(operands)].flat(2).join(" ");
}

/**
 * @param settings `withRules` adds the rules between options, and `check`. Under `textOnly`, every
 *   value is a string, and no option shows a text.
 */
export function drawDeclaration(random, settings = {}) {
  return {
    name: "t",
    ...new Drawing(random, settings).command(0, []),
    ...random.maybe(2, { spelling: random.pick(spellings) }),
    ...random.maybe(4, { abbreviations: false }),
    ...random.maybe(4, { kebabCase: true }),
    ...random.maybe(3, { optionalFromNextWord: true }),
    ...random.maybe(3, { refuseOptionAsValue: true }),
    ...random.maybe(8, { errorStatus: 64, texts: { unknownOption: "what is {option}?" } }),
  };
}

export function allCommands(declaration) {
  return [declaration, ...Object.values(declaration.commands ?? {}).flatMap(allCommands)];
}

export function allOptions(declaration) {
  return allCommands(declaration).flatMap(({ options }) => Object.values(options));
}

/** Lists the commands from the program down to the one at a result's `command`. */
export function commandsAlong(declaration, path) {
  const commands = [declaration];
  for (const name of path.split(" ").filter(Boolean)) commands.push(commands.at(-1).commands[name]);
  return commands;
}
