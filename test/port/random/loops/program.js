// Draws a program around one random loop, and command lines for it. Each case may call `say`, which
// prints its number, and is the program's only standard output.
import { block, choose, indent, shuffled, some } from "../draw.js";
import { loopShapes } from "../loop-shapes.js";
import { withPrelude } from "./prelude.js";
import { breaks, computedExits, exits, goingOn, harmless, twists } from "./statements.js";

/** This shape tests for -1 in its `switch`, where `break` would not leave the loop. */
const loopLeftByGoto = {
  spell: (call, body) => block("for (;;)", [`c = ${call};`, ...body]),
  seesEnd: true,
  needsGoto: true,
};

const errorLabels = ["default", "'?'", "':'"];

class RandomLoop {
  #sayCount = 0;
  /** The label that getopt's `?` comes to, if it comes to the `switch`. */
  #badOptionLabel;

  constructor(random) {
    this.random = random;
    this.shape = random.pick([...loopShapes, loopLeftByGoto]);
    this.twist = random.oneIn(5) ? random.pick(twists) : {};
    if (this.twist.continues && (this.shape.skipsCall || this.shape.needsGoto)) this.twist = {};
    if (this.twist.subject && this.shape.needsGoto) this.twist = {};
    this.letters = ["a", "b", ...["A", "n:", "o::", "1"].filter(() => random.oneIn(3))];
    this.prefix = random.pick(["", "", "", "", "+", ":", "+:", "-"]);
    this.hasTable = random.oneIn(2);
    this.cases = this.#cases();
  }

  #exit() {
    return this.random.pick(exits(this.random.pick([0, 1, 1, 2, 3])));
  }

  /** The last statement of a case. It is "" for one that falls through. */
  #ending(label) {
    const { random, shape } = this;
    const isForErrors = errorLabels.includes(label);
    // A plain port follows the code after the loop, and doubts a call that it cannot see, only to find
    // the status after a bad option. So only that case gets the endings that need this.
    const getsBadOption = label === this.#badOptionLabel;
    if (getsBadOption && random.oneIn(10)) return "errors++; break;";
    if (getsBadOption && random.oneIn(20)) return random.pick(computedExits);
    if (random.oneIn(isForErrors ? 2 : 6)) return this.#exit();
    if (random.oneIn(4)) return "";
    if (random.oneIn(12)) return "goto done;";
    return !shape.skipsCall && random.oneIn(5) ? "continue;" : random.pick(breaks);
  }

  #case(label) {
    const { random } = this;
    const others = () => (random.oneIn(3) ? [random.pick(goingOn)] : []);
    const says = random.oneIn(5) ? [] : [`say(${this.#sayCount++});`];
    const ending = this.#ending(label);
    const body = [...others(), ...says, ...others(), ending].filter(Boolean);
    const spelled = random.oneIn(8) ? `CASE(${label}):` : `case ${label}:`;
    const heading = label === "default" ? "default:" : spelled;
    const lines = random.oneIn(6) ? block(heading, body) : [heading, ...indent(body)];
    const hasTest = body.some((line) => /\b(if|while|for)\b/.test(line));
    const mayBeForValid = hasTest && ending === "usage_elsewhere();";
    return { label, lines, fallsThrough: ending === "", mayBeForValid };
  }

  #cases() {
    const { random } = this;
    const own = this.letters.map(([letter]) => `'${letter}'`);
    if (this.hasTable) own.push("0", "200"); // These are the results of --flag and --long.
    const labels = [
      ...own.filter(() => !random.oneIn(6)),
      ...["'z'", "'?'", "':'", "1"].filter(() => random.oneIn(4)),
    ];
    const isHandledBeforeSwitch = this.twist.beforeSwitch?.includes("'?'");
    if (!isHandledBeforeSwitch) this.#badOptionLabel = labels.includes("'?'") ? "'?'" : "default";
    const inOrder = [...shuffled(random, labels), ...(random.oneIn(6) ? [] : ["default"])];
    const all = random.oneIn(4) ? shuffled(random, inOrder) : inOrder;
    return all.map((label) => this.#case(label));
  }

  /** Whether this result has no case, or runs into one that is there for bad options. */
  #isRejected(label) {
    const start = this.cases.findIndex((one) => one.label === label);
    if (start === -1) return true;
    const reached = this.cases
      .slice(start)
      .find((one) => !one.fallsThrough || errorLabels.includes(one.label));
    return errorLabels.includes(reached?.label);
  }

  /** A command line. `hasBadOption` says that getopt or the program may take a word for one. */
  line() {
    const { random } = this;
    const result = (words, label) => ({ words, isBad: this.#isRejected(label) });
    const letter = ([name, mark]) => result([`-${name}${mark ? "5" : ""}`], `'${name}'`);
    const parts = some(random, 4, () =>
      choose(
        random,
        ...Array(5).fill(() => letter(random.pick(this.letters))),
        () => ({ words: ["-ab"], isBad: ["'a'", "'b'"].some((one) => this.#isRejected(one)) }),
        () => ({ words: [random.pick(["-x", "-z", "-?", "--no"])], isBad: true }),
        () => (this.prefix === "-" ? result(["word"], "1") : { words: ["word"], isBad: false }),
        this.hasTable && (() => result(["--flag"], "0")),
        this.hasTable && (() => random.pick([result(["--all"], "'a'"), result(["--long"], "200")])),
      ),
    );
    if (random.oneIn(10)) parts.push({ words: ["-n"], isBad: true });
    const words = parts.flatMap((part) => part.words);
    return { words, hasBadOption: parts.some(({ isBad }) => isBad) };
  }

  #call() {
    const args = `argc, argv, "${this.prefix}${this.letters.join("")}"`;
    const call = this.hasTable ? `getopt_long(${args}, longopts, NULL)` : `getopt(${args})`;
    if (this.twist.call) return this.twist.call(call);
    return this.random.oneIn(20) ? `argc > 0 ? ${call} : -1` : call;
  }

  #body() {
    const { random, shape, twist } = this;
    const end = shape.needsGoto ? "case -1: goto done;" : "case -1: continue;";
    const cases = [...(shape.seesEnd ? [end] : []), ...this.cases.flatMap(({ lines }) => lines)];
    return [
      random.oneIn(4) && random.pick(harmless),
      twist.beforeSwitch,
      ...block(`switch (${twist.subject ?? "c"})`, [...cases, ";"]),
      twist.afterSwitch,
      // Some programs `continue` after a good option, and let the others reach the end of the body.
      random.oneIn(12) && random.pick(["count++;", "break;", this.#exit()]),
    ].filter(Boolean);
  }

  code() {
    const { random } = this;
    const loop = this.shape.spell(this.#call(), this.#body());
    const mentions = (word) => loop.some((line) => line.includes(word));
    const check = random.pick(["errors", "errors > 0", "errors != 0", "errors || argc > 99"]);
    const lines = [
      "int c, err = 0, errors = 0, status = 0;",
      random.oneIn(6) && "opterr = 0;",
      this.twist.beforeLoop,
      ...loop,
      mentions("goto done") && "done:",
      mentions("errors++") &&
        `if (${check}) { ${random.pick(["usage(3);", "return 1;", "die();"])} }`,
      ...(mentions("goto out") ? ["out:", "return status;"] : ["return 0;"]),
      mentions("goto failed") && `failed: ${random.pick(["return 12;", "usage(13);"])}`,
    ];
    const declared = mentions("usage_elsewhere") ? ["void usage_elsewhere(void);"] : [];
    return [...declared, ...block("int main(int argc, char **argv)", lines.filter(Boolean))].join(
      "\n",
    );
  }
}

/**
 * A program as run-c.js takes it. `badLines` has those of its `lines` with a bad option. `mayGoOn` says
 * that its `default` tests something and then calls an unseen function, as code for valid options does.
 */
export function loopProgram(random, name) {
  const loop = new RandomLoop(random);
  const drawn = Array.from({ length: 8 }, () => loop.line());
  return {
    name,
    ...withPrelude(loop.code()),
    lines: drawn.map(({ words }) => words),
    mayGoOn: loop.cases.some(({ mayBeForValid }) => mayBeForValid),
    badLines: new Set(drawn.filter((line) => line.hasBadOption).map(({ words }) => words)),
  };
}
