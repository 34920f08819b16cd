// Draws command lines for a declaration: mostly sense, with mistakes and junk mixed in.
import { allOptions, namesOf, takesValue } from "./declarations.js";

const junk = [
  ..."-- -- - --- --= -= -z --nope --nope=x -5 7 tar yes help --help --version".split(" "),
  ..."/ // /? /: /nope /usr/bin + -: __proto__ --__proto__ 😀 -😀 --no-".split(" "),
  "",
  " ",
  "a\nb",
];

/** Gives the prefixes of letters and of long names in the program's spelling, where it has them. */
export function prefixesOf({ spelling }) {
  const { style } = spelling ?? {};
  if (style === "windows") return { short: "/", long: "/" };
  if (style === "powershell") return { short: "-", long: "-" };
  if (style === "equals") return { short: "-" };
  return style ?? {};
}

/** Writes one of the option's names, perhaps abbreviated, in GNU's spelling or in the program's. */
function drawName(random, declaration, option) {
  const { longs, negations, letters } = namesOf(option);
  const prefixes = prefixesOf(declaration);
  if (longs.length === 0 || (letters.length > 0 && random.oneIn(2))) {
    const prefix = random.pick(["-", prefixes.short ?? "-"]);
    const others = allOptions(declaration).flatMap((one) => namesOf(one).letters);
    const cluster = random.oneIn(4) ? random.pick(others) : "";
    return { word: prefix + cluster + random.pick(letters), joints: ["", "", "=", ":"] };
  }
  const name = random.pick([...longs, ...negations]);
  const prefix = random.pick(["--", "--", "--", prefixes.long ?? "--", prefixes.long ?? "-"]);
  const length = random.oneIn(4) ? 1 + random.below(name.length) : name.length;
  return { word: prefix + name.slice(0, length), joints: prefix === "--" ? ["="] : ["=", ":"] };
}

function drawOption(random, declaration, option, drawValue) {
  const { word, joints } = drawName(random, declaration, option);
  const hasValue = takesValue(option) !== random.oneIn(12);
  if (!hasValue) return [word];
  const more = option.arity ? random.list(0, 2, drawValue) : [];
  if (random.oneIn(2)) return [word, drawValue(), ...more];
  return [word + random.pick(joints) + drawValue(), ...more];
}

/** Each word such as `w3` stands only once in its line, so that it can be followed to the result. */
export function drawLine(random, declaration) {
  let count = 0;
  const drawValue = () => (random.oneIn(5) ? random.pick(junk) : `w${count++}`);
  const words = [];
  const options = [];
  let current = declaration;
  while (current) {
    options.push(...Object.values(current.options));
    const drawGroup = () => {
      if (random.oneIn(12)) return ["--"];
      const candidates = random.oneIn(8) ? allOptions(declaration) : options;
      if (candidates.length === 0 || random.oneIn(4)) return [drawValue()];
      return drawOption(random, declaration, random.pick(candidates), drawValue);
    };
    words.push(...random.list(0, current.commands ? 2 : 4, drawGroup).flat());

    const [name, subcommand] = random.pick(Object.entries(current.commands ?? {})) ?? [];
    if (subcommand) words.push(...Object.keys(current.operands).map(drawValue));
    if (subcommand && !random.oneIn(5)) words.push(random.pick([name, ...subcommand.aliases]));
    current = subcommand;
  }
  return words;
}

export function drawEnvironment(random) {
  return {
    ...random.maybe(4, { VARIABLE: random.pick(["w", "7", "", "a,b"]) }),
    ...random.maybe(4, { SWITCH: random.pick(["1", "0", "maybe"]) }),
    ...random.maybe(10, { POSIXLY_CORRECT: "" }),
  };
}
