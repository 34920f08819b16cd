// Generated cases: every short sequence of awkward words, and seeded random ones.
import { withinBsd } from "./bsd.js";
import { emptyCase, parseCase, type Case, type Edit, type Entry } from "./case.js";
import { traceOurs } from "./ours.js";

// prettier-ignore
const awkwardWords = [
  "", "x", "-", "--", "---", "-a", "-ab", "-ba", "-b", "-c", "-cx", "-z", "-:", "-W", "-Wal",
  "--all", "--al", "--all=", "--bee", "--co", "--col=x", "--=", "--zz", "-al", "-be=x",
];

/** Every way to scan: each function, with each start of the optstring, and POSIXLY_CORRECT. */
export function modes(): Case[] {
  const table = ["-l", "all=a,alt=1@0,bee:=b,color::=c,colour::=c"];
  const starts = ["", "+", "-", ":", "+:", "-:"].map((start) => ["-o", `${start}ab:c::W;`]);
  const posix = ["", "-"].map((start) => ["--posix", "-o", `${start}ab:c::W;`]);
  return [[], table, [...table, "-a"]].flatMap((scanner) =>
    [...starts, ...posix].map((start) => parseCase([...scanner, ...start])),
  );
}

/** Every sequence of up to `length` awkward words, scanned in one mode. */
export function* exhaustiveCases(mode: Case, length: number): Generator<Case> {
  yield mode;
  if (mode.words.length === length) return;
  for (const word of awkwardWords) {
    yield* exhaustiveCases({ ...mode, words: [...mode.words, word] }, length);
  }
}

/** A 32-bit linear congruential generator, of which only the high bits are used. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)]!;
  }

  upTo<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }
}

const names = ["a", "ab", "abc", "abd", "all", "b", "bar", "baz", "c-d", "W", "1", "-x"];
const letters = "aaabbbccdW1-+:;?= ";

function randomEntry(random: Random): Entry {
  const entry: Entry = { name: random.pick(names), has_arg: random.pick([0, 0, 1, 2]) };
  if (!random.oneIn(3)) entry.val = random.pick(["a", "a", "b", "?", ":", 0, 1, 256]);
  if (random.oneIn(4)) entry.cell = random.below(2);
  return entry;
}

function randomWord(random: Random, table: Entry[]): string {
  const kind = random.below(10);
  if (kind < 3) return `f${random.below(100)}`;
  if (kind < 4) return random.pick(["", "-", "--", "--", "-W", "all", "a=1"]);
  if (kind < 7)
    return `-${random.pick(letters)}${random.upTo(2, () => random.pick(letters)).join("")}`;
  const name = table.length > 0 && !random.oneIn(4) ? random.pick(table).name : random.pick(names);
  return (
    random.pick(["--", "--", "--", "-", "-W"]) +
    (random.oneIn(2) ? name : name.slice(0, random.below(3))) +
    random.pick(["", "", "", "=", "=v", "=v=w"])
  );
}

function randomEdit(random: Random): Edit {
  const kind = random.pick(["=", "=", "+", "+", "+", "reset"] as const);
  const amounts = { "=": [0, 0, 1, 1, 2, 3, 5], "+": [-3, -2, -1, -1, 0, 1, 1, 2], reset: [0] };
  return { call: 1 + random.below(6), kind, amount: random.pick(amounts[kind]) };
}

/** Finishing a cluster with optind at argc makes glibc read beyond argv. */
function isDefinedInC(scan: Case): boolean {
  let isDefined = true;
  traceOurs(scan, {
    afterEdit: (g) => (isDefined &&= !g.nextchar || g.optind <= scan.words.length),
  });
  return isDefined;
}

export function randomCase(random: Random, dialect?: Case["dialect"]): Case {
  const scan = emptyCase();
  const declared = random.upTo(6, () => random.pick(letters) + random.pick(["", "", ":", "::"]));
  if (random.oneIn(4)) declared.unshift("W;");
  scan.optstring = random.pick(["", "", "", "", "+", "-", ":", "+:", "-:"]) + declared.join("");
  if (!random.oneIn(5)) scan.table = random.upTo(6, () => randomEntry(random));
  scan.longOnly = scan.table !== null && random.oneIn(3);
  scan.posixlyCorrect = random.oneIn(8);
  scan.opterr = !random.oneIn(8);
  scan.words = random.upTo(9, () => randomWord(random, scan.table ?? []));
  if (random.oneIn(2)) scan.edits = random.upTo(4, () => randomEdit(random));
  const made = dialect ? withinBsd(scan) : scan;
  return isDefinedInC(made) ? made : { ...made, edits: [] };
}

export function* randomCases(
  count: number,
  seed: number,
  dialect?: Case["dialect"],
): Generator<Case> {
  const random = new Random(seed);
  for (let made = 0; made < count; made++) yield randomCase(random, dialect);
}
