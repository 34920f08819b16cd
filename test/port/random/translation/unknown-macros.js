// Draws conditions on macros that getopt-port cannot know. The compiler has none of them defined.

/** Each gives the lines for the `top` of the file, and for a place that the port reaches. */
const significantUses = [
  (macro) => ({ lines: [`#ifdef ${macro}`, 'puts("with");', "#endif"] }),
  (macro) => ({ lines: [`#if ${macro} > 2`, 'puts("new");', "#else", 'puts("old");', "#endif"] }),
  (macro) => ({ lines: ['puts("a"', `#if !defined(${macro})`, '"b"', "#endif", ");"] }),
  (macro) => ({
    top: [`#ifndef ${macro}`, `#define ${macro} 4`, "#endif"],
    lines: [`printf("%d\\n", ${macro});`],
  }),
  (macro, name) => ({
    top: [
      `#ifdef ${macro}`,
      `#define ${macro}_TEXT "on"`,
      "#else",
      `#define ${macro}_TEXT "off"`,
      "#endif",
    ],
    lines: [`{ const char *${name} = ${macro}_TEXT; puts(${name}); }`],
  }),
  (macro, name) => ({
    top: [
      `#ifdef ${macro}`,
      `static int ${name} = 1;`,
      "#else",
      `static int ${name} = 2;`,
      "#endif",
    ],
    lines: [`printf("%d\\n", ${name}++);`],
  }),
];

/** These change nothing in the port, whatever the macro is. */
const idleUses = [
  (macro) => ({ top: [`#ifdef ${macro}`, `#define ${macro}_UNUSED 1`, "#endif"] }),
  (macro, name) => ({
    top: [`static void ${name}(void) {`, `#ifdef ${macro}`, 'puts("x");', "#endif", "}"],
  }),
  (macro) => ({ lines: [`#if 0 && defined(${macro})`, 'puts("never");', "#endif"] }),
  (macro) => ({ lines: ["#if 0", `#ifdef ${macro}`, 'puts("never");', "#endif", "#endif"] }),
];

/** A warning must name each macro that is `significant`, and none that is `idle`. */
export class UnknownMacros {
  significant = [];
  idle = [];
  /** The lines that the file must start with, and the names that they declare. */
  top = [];
  globals = [];

  constructor(random) {
    this.random = random;
  }

  /** The lines of a statement with a new macro, or more often none. */
  statement() {
    const { random, globals } = this;
    if (!random.oneIn(3)) return [];
    const [macro, name] = [`HAVE_PART${globals.length}`, `part${globals.length}`];
    const isIdle = random.oneIn(3);
    const { top = [], lines = [] } = random.pick(isIdle ? idleUses : significantUses)(macro, name);
    (isIdle ? this.idle : this.significant).push(macro);
    globals.push(name);
    this.top.push(...top);
    return lines;
  }
}
