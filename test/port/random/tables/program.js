// Makes random scans, and writes each in random C spellings. A scan is one loop around getopt, with
// its optstring and its table of long options.
import { choose, shuffled } from "../draw.js";

const letters = [..."abcxyzAW019+#\"'\\@"];
const nameParts = [...'abc-_ "\\/*?\n%', "all", "é", "*/", "//", "${x}", "`", "\u2028", "😀"];

const octal = (byte) => `\\${byte.toString(8).padStart(3, "0")}`;

/** One scan, as a C function `scanN` with the declarations that it needs. */
class RandomScan {
  /** The lines that must stand before the function. */
  #top = [];
  #nameCount = 0;

  /** With `hasUnknowns`, parts depend on the macro KNOWN_TO_CC, which only the compiler is told. */
  constructor(random, number, hasUnknowns) {
    this.random = random;
    this.number = number;
    this.hasUnknowns = hasUnknowns;
    this.cells = random.upTo(2, () => this.#declareCell());
    this.letters = [...new Set(random.upTo(5, () => random.pick(letters)))];
    this.entries = random.upTo(6, () => this.#makeEntry());
    this.text = this.#spellScan();
  }

  #makeEntry() {
    const { random } = this;
    const name = [random.pick("abc"), ...random.upTo(2, () => random.pick(nameParts))].join("");
    const letter = random.pick([...this.letters, "q", "?"]).charCodeAt(0);
    const val = random.pick([
      ...Array(4).fill(letter),
      0,
      1,
      128 + random.below(200),
      -2 - random.below(200),
    ]);
    const flag = this.cells.length > 0 && random.oneIn(4) ? random.pick(this.cells) : undefined;
    return { name, has_arg: random.below(3), flag, val };
  }

  #choose(...ways) {
    return choose(this.random, ...ways);
  }

  /** Adds the declaration that `spell` makes of a new name, and gives that name. */
  #declare(spell) {
    const name = `NAME_${this.number}_${this.#nameCount++}`;
    this.#top.push(spell(name));
    return name;
  }

  /** Declares an int that an entry's `flag` can point to, and gives the expression for it. */
  #declareCell() {
    const first = this.random.below(3);
    return this.#choose(
      () => this.#declare((name) => `static int ${name} = ${this.#int(first)};`),
      () => this.#declare((name) => `int ${name};`),
      () => `${this.#declare((name) => `static int ${name}[3];`)}[${first}]`,
      () => `${this.#declare((name) => `static struct { int a, b; } ${name};`)}.b`,
    );
  }

  /** `wanted` in the branch that the compiler takes, and `other` in one that it does not. */
  #conditional(wanted, other) {
    const conditions = ["1", "'a' == 97", "defined(YES) && YES > 1", "YES || NEVER_DEFINED"];
    const isUnknown = this.hasUnknowns && this.random.oneIn(3);
    const condition = isUnknown ? "KNOWN_TO_CC" : this.random.pick(conditions);
    return this.#choose(
      () => `\n#if ${condition}\n${wanted}\n#else\n${other}\n#endif\n`,
      () => `\n# if !(${condition})\n${other}\n# elif 1\n${wanted}\n# endif\n`,
    );
  }

  /** The same text, given by a macro. `other` is what another definition gives. */
  #macro(text, other) {
    const definition = (name, body) => `#define ${name} ${body}`;
    return this.#choose(
      () => this.#declare((name) => definition(name, text)),
      () => `${this.#declare((name) => definition(`${name}(...)`, "__VA_ARGS__"))}(${text})`,
      () =>
        this.#declare((name) => this.#conditional(definition(name, text), definition(name, other))),
    );
  }

  /** Declares an enum's member that gets this value by counting on from the one before. */
  #enumerator(value) {
    const earlier = this.#int(value - 1);
    return this.#declare((name) => {
      const skipped = this.random.oneIn(3) ? this.#conditional("", `${name}_NO,`) : "";
      return `enum { ${name}_BEFORE = ${earlier}, ${skipped} ${name} };`;
    });
  }

  /** A constant expression with this value. */
  #int(value) {
    const { random } = this;
    const part = random.below(50);
    const plain = [() => String(value)];
    if (value >= 0) {
      plain.push(() => random.pick([`0x${value.toString(16)}`, `0${value.toString(8)}L`]));
    }
    if (value >= 0 && value < 128) plain.push(() => this.#character(value));
    if (!random.oneIn(2)) return this.#choose(...plain);
    return this.#choose(
      () => this.#enumerator(value),
      () => this.#macro(this.#int(value), 999),
      () => `(${this.#int(value - part)} + ${part})`,
      () => `(${this.#int(value ^ part)} ^ ${part})`,
      () => `(CHAR_MAX + ${value - 127})`,
      () => `(${part} < 50 ? ${this.#int(value)} : 0)`,
      () => `(int) ${this.#int(value)}`,
    );
  }

  #character(code) {
    const char = String.fromCharCode(code);
    if (this.random.oneIn(4) || !/[ -~]/.test(char)) return `'${octal(code)}'`;
    return `'${char.replace(/['\\]/, "\\$&")}'`;
  }

  #string(text) {
    const chars = [...text];
    const cut = this.random.below(chars.length + 1);
    const quoted = JSON.stringify(text);
    return this.#choose(
      () => quoted,
      () => quoted,
      () => `"${[...Buffer.from(text)].map(octal).join("")}"`,
      () => (/^\w+$/.test(text) ? `TEXT(${text})` : quoted),
      () => this.#macro(this.#string(text), '"other"'),
      () =>
        [chars.slice(0, cut), chars.slice(cut)]
          .map((part) => this.#string(part.join("")))
          .join(" "),
    );
  }

  #row({ name, has_arg, flag, val }) {
    const { random } = this;
    const constant = ["no_argument", "required_argument", "optional_argument"][has_arg];
    const fields = Object.entries({
      name: this.#string(name),
      has_arg: random.oneIn(2) ? constant : this.#int(has_arg),
      flag: flag
        ? random.pick([`&${flag}`, `&(${flag})`])
        : random.pick(["0", "NULL", "(int *) 0"]),
      val: this.#int(val),
    });
    const comma = random.pick([", ", ",\t", ", /* , } */ ", ", \\\n"]);
    const values = fields.map(([, value]) => value).join(comma);
    const designated = shuffled(this.random, fields)
      .filter(([, value]) => value !== "0")
      .map(([field, value]) => `.${field} = ${value}`);
    const row = random.pick([`{ ${values} },`, `{ ${designated.join(comma)}, },`, `${values},`]);
    return this.#choose(
      () => row,
      () => `${row} // {"commented"},\n`,
      () => this.#macro(row, ""),
      () => this.#conditional(row, random.pick(["", '{"other", 0, 0, 0},'])),
    );
  }

  /**
   * Declares a variable, before the function or in its `locals`, and gives its name. The "@" in
   * `declarator` stands for the name.
   */
  #variable(declarator, initialiser, locals) {
    const storage = this.random.pick(["static const", "static", "const", ""]);
    const spell = (name) => `${storage} ${declarator.replace("@", name)} = ${initialiser};`;
    if (this.random.oneIn(2)) return this.#declare(spell);
    const name = `local${locals.length}`;
    locals.push(spell(name));
    return name;
  }

  /** Each case prints its number and the argument, and some fall through. */
  #switch() {
    const codes = this.letters.map((letter) => letter.charCodeAt(0));
    const values = new Set([...codes, ...this.entries.map(({ val }) => val), 0, 1]);
    const labels = [...values].map((value) => `case ${this.#int(value)}:`);
    const kept = [...labels, "default:"].filter(() => !this.random.oneIn(6));
    const cases = shuffled(this.random, kept).map((label, nth) => {
      return label + this.random.pick(["", `\nsay(${nth});`, `\nsay(${nth}); break;`, "\nbreak;"]);
    });
    return `switch (c) {\n${cases.join("\n")}\n; }`;
  }

  #spellScan() {
    const { random } = this;
    const locals = [];
    const marked = this.letters.map((letter) => letter + random.pick(["", ":", "::"]));
    const literal = this.#string(random.pick(["", "", "+", "-", ":"]) + marked.join(""));
    const declarator = random.pick(["char @[]", "char *@", "char *const @", "char @[40]"]);
    const optstring = random.oneIn(2) ? literal : this.#variable(declarator, literal, locals);
    const end = random.pick(["{0}", "{}", "{NULL, 0, NULL, 0},", "{ .name = 0 }"]);
    const rows = `{\n${this.entries.map((entry) => this.#row(entry)).join("\n")}\n${end} }`;
    const table = this.#variable("struct option @[]", rows, locals);
    const call = random.pick([
      `getopt_long(argc, argv, ${optstring}, ${table}, NULL)`,
      `getopt_long (argc, argv, (${optstring}), &${table}[0], 0)`,
      `getopt_long_only(argc, argv, ${optstring}, ${table}, 0)`,
      `getopt(argc, argv, ${optstring})`,
    ]);
    const cases = this.#switch();
    const loop = random.pick([
      `while ((c = ${call}) != -1) ${cases}`,
      `while (EOF != (c = ${call})) {\n${cases}\n}`,
      `for (;;) {\nc = ${call};\nif (c == -1) break;\n${cases}\n}`,
    ]);
    const heading = random.pick([
      `int scan${this.number}(int argc, char *argv[])`,
      `static int\nscan${this.number}(argc, argv)\nint argc;\nchar **argv;`,
    ]);
    const setOpterr = `opterr = ${this.#int(random.below(2))};`;
    return [...this.#top, heading, "{", "int c;", ...locals, setOpterr, loop, "}", ""].join("\n");
  }
}

const prelude = `#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#define YES 2
#define TEXT(word) #word
void say(int number) { printf("%d %s\\n", number, optarg ? optarg : "null"); }
`;

/**
 * A program whose first argument picks one of the scans, which then reads the other arguments.
 * Each scan gets `firstLine` and `lastLine`.
 */
export function randomProgram(random, count, hasUnknowns = false) {
  const scans = Array.from({ length: count }, (_, nth) => new RandomScan(random, nth, hasUnknowns));
  let text = prelude;
  for (const scan of scans) {
    scan.firstLine = text.split("\n").length;
    text += scan.text;
    scan.lastLine = text.split("\n").length - 1;
  }
  text += `int (*scans[])() = { ${scans.map(({ number }) => `scan${number}`).join(", ")} };
int main(int argc, char **argv) {
  scans[atoi(argv[1])](argc - 1, argv + 1);
  while (++optind < argc) puts(argv[optind]);
}
`;
  return { scans, text: random.oneIn(2) ? text : text.replaceAll("\n", "\r\n") };
}
