// Generated cases: every short sequence of awkward words, and seeded random ones.
import type { DialectName } from "../src/core/index.js";
import { emptyCase, type CallerEdit, type Case, type CaseEntry } from "./case.js";
import { judges } from "./judges.js";
import { parseCase } from "./notation.js";
import { traceOurs } from "./ours.js";
import { Random } from "./random.js";

// prettier-ignore
const awkwardWords = [
  "", "x", "-", "--", "---", "-a", "-ab", "-ba", "-b", "-c", "-cx", "-z", "-:", "-W", "-Wal",
  "--all", "--al", "--all=", "--bee", "--co", "--col=x", "--=", "--zz", "-al", "-be=x",
];

/**
 * A case without words for every way to scan: each of the three functions, with each start of the
 * optstring, and with POSIXLY_CORRECT where it can matter.
 */
export function modes(): Case[] {
  const table = ["-l", "all=a,alt=1@0,bee:=b,color::=c,colour::=c"];
  const functions = [[], table, [...table, "-a"]];
  const usual = ["", "+", "-", ":", "+:", "-:"].map((start) => ["-o", `${start}ab:c::W;`]);
  const posix = ["", "-"].map((start) => ["--posix", "-o", `${start}ab:c::W;`]);
  return functions.flatMap((functionArgs) =>
    [...usual, ...posix].map((optstringArgs) => parseCase([...functionArgs, ...optstringArgs])),
  );
}

/**
 * Every sequence of up to `length` awkward words, scanned in one of the `modes()`. Each level of the
 * recursion adds one word to `mode`.
 */
export function* exhaustiveCases(mode: Case, length: number): Generator<Case> {
  yield mode;
  if (mode.words.length === length) return;
  for (const word of awkwardWords) {
    yield* exhaustiveCases({ ...mode, words: [...mode.words, word] }, length);
  }
}

// In the lists from here on, a choice that stands twice is twice as likely.
const names = ["a", "ab", "abc", "abd", "all", "b", "bar", "baz", "c-d", "W", "1", "-x"];
const letters = "aaabbbccdW1-+:;?= ";

function randomEntry(random: Random): CaseEntry {
  const entry: CaseEntry = { name: random.pick(names), has_arg: random.pick([0, 0, 1, 2]) };
  if (!random.oneIn(3)) entry.val = random.pick(["a", "a", "b", "?", ":", 0, 1, 256]);
  if (random.oneIn(4)) entry.cell = random.below(2);
  return entry;
}

function randomCluster(random: Random): string {
  const first = random.pick(letters);
  const others = random.upTo(2, () => random.pick(letters));
  return `-${first}${others.join("")}`;
}

/** A long option that is usually in the table, whole or abbreviated, with or without a value. */
function randomLongOption(random: Random, table: CaseEntry[]): string {
  const isDeclared = table.length > 0 && !random.oneIn(4);
  const name = isDeclared ? random.pick(table).name : random.pick(names);
  const dashes = random.pick(["--", "--", "--", "-", "-W"]);
  const typedName = random.oneIn(2) ? name : name.slice(0, random.below(3));
  return dashes + typedName + random.pick(["", "", "", "=", "=v", "=v=w"]);
}

function randomWord(random: Random, table: CaseEntry[]): string {
  const roll = random.below(10);
  if (roll < 3) return `f${random.below(100)}`;
  if (roll < 4) return random.pick(["", "-", "--", "--", "-W", "all", "a=1"]);
  return roll < 7 ? randomCluster(random) : randomLongOption(random, table);
}

function randomEdit(random: Random): CallerEdit {
  const kind = random.pick(["=", "=", "+", "+", "+", "reset"] as const);
  const amounts = { "=": [0, 0, 1, 1, 2, 3, 5], "+": [-3, -2, -1, -1, 0, 1, 1, 2], reset: [0] };
  return { call: 1 + random.below(6), kind, amount: random.pick(amounts[kind]) };
}

/** False if an edit puts optind at argc in the middle of a cluster, where glibc reads past argv. */
function isDefinedInC(scan: Case): boolean {
  let isDefined = true;
  traceOurs(scan, {
    afterEdit(g) {
      if (g.nextchar && g.optind > scan.words.length) isDefined = false;
    },
  });
  return isDefined;
}

export function randomCase(random: Random, dialect: DialectName = "gnu"): Case {
  const scan: Case = { ...emptyCase(), dialect };
  const declared = random.upTo(6, () => random.pick(letters) + random.pick(["", "", ":", "::"]));
  if (random.oneIn(4)) declared.unshift("W;");
  scan.optstring = random.pick(["", "", "", "", "+", "-", ":", "+:", "-:"]) + declared.join("");
  if (!random.oneIn(5)) scan.table = random.upTo(6, () => randomEntry(random));
  scan.longOnly = scan.table !== null && random.oneIn(3);
  scan.posixlyCorrect = random.oneIn(8);
  scan.opterr = !random.oneIn(8);
  scan.words = random.upTo(9, () => randomWord(random, scan.table ?? []));
  if (random.oneIn(2)) scan.edits = random.upTo(4, () => randomEdit(random));
  const comparable = judges[dialect].avoidDepartures(scan);
  return isDefinedInC(comparable) ? comparable : { ...comparable, edits: [] };
}

export function* randomCases(
  count: number,
  seed: number,
  dialect: DialectName = "gnu",
): Generator<Case> {
  const random = new Random(seed);
  for (let made = 0; made < count; made++) yield randomCase(random, dialect);
}
