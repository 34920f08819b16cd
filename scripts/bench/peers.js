// Constructing a parser and reading a whole command line, beside other parsers.
import assert from "node:assert/strict";
import { buildGlibc, median, nanoseconds, takeTurns, verdict } from "./measure.js";
import { gnuTable, normalise, parsers } from "./parsers.js";

const operands = ["one.txt", "two.txt"];

const letters = {
  title: "3 letters; 5 options and 2 operands",
  flags: ["a", "b"],
  values: ["o"],
  words: ["-a", "-b", "-ab", "-o", "out", ...operands],
  expected: { a: true, b: true, o: "out", _: operands },
  options: 5,
};

/** Ten options, spread evenly over the table: flags, --name=value and --name value. */
function longLine(size) {
  const stems = [
    "add",
    "block",
    "color",
    "dry",
    "exclude",
    "force",
    "group",
    "help",
    "ignore",
    "keep",
  ];
  const tails = [
    "all",
    "by",
    "dir",
    "file",
    "from",
    "if",
    "list",
    "mode",
    "name",
    "only",
    "path",
    "size",
  ];
  const built = stems.flatMap((stem) =>
    Array.from(
      { length: size / 10 },
      (_, nth) => `${stem}-${tails[nth % 12]}${nth < 12 ? "" : "s"}`,
    ),
  );
  // As property keys they become interned strings, like the literals of a real table.
  const names = Object.keys(Object.fromEntries(built.map((name) => [name])));
  const flags = names.filter((_, nth) => nth % 2);
  const values = names.filter((name) => !flags.includes(name));
  const used = stems.map((_, nth) => names[(nth * size) / 10 + ((nth >> 1) % 5)]);
  const spell = (name, nth) => (nth % 2 ? [`--${name}`, "text"] : `--${name}=text`);
  const words = used.flatMap((name, nth) =>
    flags.includes(name) ? `--${name}` : spell(name, nth),
  );
  const found = used.map((name) => [name, flags.includes(name) || "text"]);
  return {
    title: `${size} long options; 10 options and 2 operands`,
    flags,
    values,
    words: [...words, "--", ...operands],
    expected: { ...Object.fromEntries(found), _: operands },
    options: 10,
    lead: 2,
  };
}

/** Checks the parser's reading, and gives a function that takes one sample of about 20 ms. */
function sampler(name, line) {
  const parse = parsers[name](line.flags, line.values);
  // Words from a real argv are not the interned strings of a table.
  const words = line.words.map((word) => Buffer.from(word).toString());
  const argv = ["prog", ...words];
  const found = normalise(parse(words, argv));
  // Some parsers collect a repeated flag into an array.
  for (const flag of line.flags) if (Array.isArray(found[flag])) found[flag] = found[flag].at(-1);
  assert.deepEqual(found, line.expected, `${name} misread the line`);

  let repeats = 100;
  return () => {
    const elapsed = nanoseconds(() => {
      for (let done = 0; done < repeats; done++) globalThis.kept = parse(words, argv);
    });
    const each = elapsed / repeats;
    repeats = Math.ceil(20e6 / each);
    return each;
  };
}

const glibc = buildGlibc();
for (const line of [letters, longLine(50), longLine(240)]) {
  const names = Object.keys(parsers);
  const times = takeTurns(
    names.map((name) => sampler(name, line)),
    41,
  ).map(median);
  const { optstring, long } = gnuTable(line.flags, line.values);
  const limit = glibc(
    100_000,
    optstring,
    long.map((entry) => entry.join("")),
    line.words,
  );
  assert.deepEqual([limit.options, limit.operands], [line.options, 2], "glibc misread the line");

  console.log(`\n${line.title}`);
  for (const [name, time] of [
    ...names.map((name, nth) => [name, times[nth]]),
    ["glibc, in C", limit.time],
  ]) {
    console.log(`  ${name.padEnd(16)}${(time / 1000).toFixed(2).padStart(8)} µs`);
  }
  const best = Math.min(...times.slice(2));
  const lead = best / times[0];
  const peer = names[times.indexOf(best)];
  const text = `${lead.toFixed(2)} times as fast as ${peer}; ${(best / times[1]).toFixed(2)} with the setting`;
  if (line.lead) verdict(`${text} (target ${line.lead})`, lead >= line.lead);
  else console.log(`  ${text}`);
}
