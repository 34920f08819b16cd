// Draws one scan: its options, its loop, and the words that a command line may give it.
import { block, choose, indent, shuffled, some } from "../draw.js";
import { loopShapes } from "../loop-shapes.js";
import { idleStatements } from "./idle.js";
import { int } from "./integers.js";
import { readOnly } from "./scope.js";
import { exitStatement, statement, statements } from "./statements.js";

/** Arguments for options, most of them at the edge of what C reads as a number. The first is empty. */
const values = [
  "||0|1|7|42|-1|-129|+5| 7|7 |\t-3|- 3|12x|x|ab|010|08|0x1f|0x|1e3|2.75|-.5|nan|inf|1e999",
  "255|256|65536|2147483647|2147483648|-2147483649|4294967299|9223372036854775808",
  "-99999999999999999999|%s|`${x}`|--|-",
].flatMap((row) => row.split("|"));
const longNames = ["all", "almost", "color", "size", "dry-run", "constructor"];
const hasArgNames = ["no_argument", "required_argument", "optional_argument"];

export class RandomScan {
  /** A scan that `isQuiet` ignores bad options, as the first of two does. */
  constructor(program, isQuiet) {
    const { random, names } = program;
    this.random = random;
    this.isQuiet = isQuiet;
    this.shape = random.pick(loopShapes);
    this.prefix = random.pick(["", "", "", "", "+", ":", "-", "+:"]);
    const letters = shuffled(random, [..."abnv1$`"]).slice(0, 2 + random.below(2));
    this.options = letters.map((letter) => ({
      letter,
      label: `'${letter}'`,
      hasArg: this.#hasArg(),
    }));
    /** How the program takes a bad option: it "exits", "counts" it and fails later, or "goes on". */
    this.onError = isQuiet
      ? "goes on"
      : random.pick(["exits", "exits", "exits", "counts", "goes on"]);
    // One scan in four calls plain getopt, and so has no table of long options.
    if (random.oneIn(4)) return;
    [this.table, this.flagVariable, this.index] = [names.fresh(), names.fresh(), names.fresh()];
    this.options.push({
      label: random.pick(["CHAR_MAX + 1", "300", "'L'", "2"]),
      hasArg: this.#hasArg(),
    });
    if (random.oneIn(2)) this.options.push({ label: "0", hasArg: 0, setsFlag: true });
    for (const [nth, name] of shuffled(random, longNames).entries()) {
      const option = this.options[nth];
      if (option && !(option.letter && random.oneIn(3))) option.name = name;
    }
  }

  #hasArg() {
    return this.random.pick([0, 0, 1, 1, 1, 2]);
  }

  /** The declarations that stand outside any function. */
  declarations() {
    if (!this.table) return { line: "", things: [] };
    const rows = this.options.flatMap(({ name, hasArg, label, setsFlag }) => {
      const result = setsFlag
        ? `&${this.flagVariable}, ${this.random.pick(["1", "'x'", "-3"])}`
        : `NULL, ${label}`;
      return name ? [`{ "${name}", ${hasArgNames[hasArg]}, ${result} },`] : [];
    });
    const table = block(`static const struct option ${this.table}[] =`, [...rows, "{ 0 }"]);
    return {
      line: `static int ${this.flagVariable} = ${this.random.below(3)};\n${table.join("\n")};`,
      things: [{ kind: "integer", text: this.flagVariable, type: int }],
    };
  }

  #call() {
    const marked = this.options.map(({ letter, hasArg }) =>
      letter ? letter + ":".repeat(hasArg) : "",
    );
    const args = `argc, argv, "${this.prefix}${marked.join("")}"`;
    if (!this.table) return `getopt(${args})`;
    const name = this.random.oneIn(8) ? "getopt_long_only" : "getopt_long";
    return `${name}(${args}, ${this.table}, &${this.index})`;
  }

  #optionCases(scope) {
    const { random } = this;
    const operand = this.prefix === "-" ? [{ label: "1", hasArg: 1 }] : [];
    let isFallenInto = false;
    return shuffled(random, [...this.options, ...operand]).flatMap(({ label, hasArg }) => {
      if (random.oneIn(12)) return [];
      const hasValue = hasArg === 1 && !isFallenInto;
      const inner = scope.with(readOnly(hasValue ? "string" : "nullable", "optarg"));
      const body = statements(inner, 2);
      // After a value, the scan is between two words, so the program may take the next one.
      if (hasValue && random.oneIn(8)) body.push("if (optind < argc) puts(argv[optind++]);");
      isFallenInto = random.oneIn(6);
      if (!isFallenInto) body.push(random.oneIn(6) ? this.#jump(inner) : "break;");
      return [`case ${label}:`, ...indent(body)];
    });
  }

  #jump(scope) {
    return this.random.oneIn(3)
      ? `${exitStatement(scope, 0)} break;`
      : this.random.pick(scope.jumps);
  }

  #errorCases(scope) {
    const { random } = this;
    const notes = [
      'fprintf(stderr, "bad %d at %d\\n", optopt, optind);',
      'if (optopt > 32 && optopt < 127) fprintf(stderr, "%d -%c\\n", c, optopt);',
      'fprintf(stderr, "bad %s\\n", argv[optind - 1]);',
    ];
    const isElsewhere = scope.program.kind === "outside" && random.oneIn(5);
    const exit = isElsewhere
      ? "usage_elsewhere();"
      : exitStatement(scope, random.pick([1, 2, 64, -1]));
    const ending = { exits: exit, counts: "errors++;", "goes on": "break;" }[this.onError];
    const labels = random.pick([
      ["default:"],
      ["case '?':", "default:"],
      ["case ':':", "case '?':"],
    ]);
    return [...labels, ...indent([...(random.oneIn(2) ? [random.pick(notes)] : []), ending])];
  }

  /** The statements of the scan, in a function that has declared `c` and `errors`. */
  code(outer) {
    const { random, shape, table, index } = this;
    const known = [
      readOnly("integer", "c"),
      readOnly("integer", "optind"),
      readOnly("integer", "opterr"),
    ];
    if (table)
      known.push(readOnly("integer", index), readOnly("string", `${table}[${index}].name`));
    const scope = outer.with(
      ...known,
      ...idleStatements(outer.program),
      readOnly("string", "argv[optind - 1]"),
    );
    const inLoop = shape.skipsCall ? scope : scope.withJumps("continue;");
    const inSwitch = inLoop.withJumps("break;");
    const cases = [...this.#optionCases(inSwitch), ...this.#errorCases(inSwitch)];
    const withoutArgument = this.options.filter(({ hasArg }) => hasArg === 0);
    const body = [
      ...(withoutArgument.length > 0 && random.oneIn(6)
        ? [`if (c == ${this.options[0].label}) c = ${withoutArgument[0].label};`]
        : []),
      ...outer.program.unknownMacros.statement(),
      ...block("switch (c)", [...(shape.seesEnd ? ["case -1: break;"] : []), ...cases]),
      ...(random.oneIn(5) ? statement(inLoop, 0) : []),
    ];
    return [
      ...(table ? [`int ${index} = 0;`] : []),
      ...(this.isQuiet || random.oneIn(4)
        ? [`opterr = ${this.isQuiet ? 0 : random.below(2)};`]
        : []),
      ...shape.spell(this.#call(), body),
      ...(this.onError === "counts" ? [`if (errors) ${exitStatement(outer, 2)}`] : []),
    ];
  }

  #optionWords({ letter, name, hasArg }) {
    const { random } = this;
    const value = random.pick(values);
    const isLong = name && (!letter || random.oneIn(2));
    const word = isLong ? `--${random.oneIn(6) ? name.slice(0, 2) : name}` : `-${letter}`;
    if (hasArg === 0 || random.oneIn(hasArg === 1 ? 20 : 3)) return [word];
    if (hasArg === 1 && (value === "" || random.oneIn(2))) return [word, value];
    return [word + (isLong ? "=" : "") + value];
  }

  /** A command line for this scan. */
  line() {
    const { random, options } = this;
    const words = () =>
      choose(
        random,
        ...Array(16).fill(() => this.#optionWords(random.pick(options))),
        ...Array(3).fill(() => [random.pick(values.filter((value) => !/^-./.test(value)))]),
        () => [`-${options[0].letter}${options[1].letter}`],
        () => [random.pick(["-Z", "--nothing", "--all=", "--"])],
      );
    return some(random, 5, words).flat();
  }
}
