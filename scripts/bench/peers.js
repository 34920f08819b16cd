// Constructing a parser and reading a whole command line, beside other parsers.
import assert from "node:assert/strict";
import { buildGlibcTimer, mapValues, median, nanoseconds, report, takeTurns } from "./measure.js";
import { longOptionsOf, normalise, optstringOf, ours, peers } from "./parsers.js";

const operands = ["one.txt", "two.txt"];

const lineOfLetters = {
  title: "3 letters",
  options: [
    { name: "a", hasValue: false },
    { name: "b", hasValue: false },
    { name: "o", hasValue: true },
  ],
  words: ["-a", "-b", "-ab", "-o", "out", ...operands],
  expected: { a: true, b: true, o: "out", _: operands },
  optionsGiven: 5,
};

const stems = "add block color dry exclude force group help ignore keep".split(" ");
const singulars = "all by dir file from if list mode name only path size".split(" ");
const endings = [...singulars, ...singulars.map((word) => `${word}s`)];

/** Makes a string like a literal in a real table, which V8 interns and so compares faster. */
function interned(text) {
  return Object.keys({ [text]: true })[0];
}

/** Makes a string like a word of a real argv, which is not interned. */
function notInterned(text) {
  return Buffer.from(text).toString();
}

/** Ten options, spread evenly over a table of `size`: flags, --name=value and --name value. */
function lineOfLongOptions(size) {
  const perStem = size / stems.length;
  const names = stems.flatMap((stem) => endings.slice(0, perStem).map((end) => `${stem}-${end}`));
  const options = names.map((name, nth) => ({ name: interned(name), hasValue: nth % 2 === 0 }));
  const words = [];
  const expected = { _: operands };
  for (const nth of stems.keys()) {
    // One option from each stem. The offset within the stem varies, so that all three forms occur.
    const { name, hasValue } = options[nth * perStem + Math.floor(nth / 2)];
    expected[name] = hasValue ? "text" : true;
    if (!hasValue) words.push(`--${name}`);
    else if (nth % 2 === 0) words.push(`--${name}=text`);
    else words.push(`--${name}`, "text");
  }
  words.push("--", ...operands);
  return { title: `${size} long options`, options, words, expected, optionsGiven: stems.length };
}

/** Checks the parser's reading, and returns a function that times it for about 20 ms. */
function sampler(name, prepare, line) {
  const parse = prepare(line.options);
  const words = line.words.map(notInterned);
  const argv = ["prog", ...words];
  assert.deepEqual(normalise(parse(words, argv)), line.expected, `${name} misread the line`);

  let repeats = 100;
  return () => {
    const elapsed = nanoseconds(() => {
      // The result is stored, so that the compiler cannot drop the work.
      for (let done = 0; done < repeats; done++) globalThis.kept = parse(words, argv);
    });
    const each = elapsed / repeats;
    repeats = Math.ceil(20e6 / each);
    return each;
  };
}

const timeGlibc = buildGlibcTimer();

function glibcNanoseconds({ options, words, optionsGiven }) {
  const longNames = longOptionsOf(options).map(
    ({ name, hasValue }) => name + (hasValue ? ":" : ""),
  );
  const found = timeGlibc({ repeats: 100_000, optstring: optstringOf(options), longNames, words });
  assert.equal(found.options, optionsGiven, "glibc misread the options");
  assert.equal(found.operands, operands.length, "glibc misread the operands");
  return found.time;
}

/** Returns the line's title, and each parser's nanoseconds by its name. */
function measure(line) {
  const samplers = mapValues({ ...ours, ...peers }, (prepare, name) =>
    sampler(name, prepare, line),
  );
  const times = mapValues(takeTurns(samplers, 41), median);
  return { title: line.title, times: { ...times, "glibc, in C": glibcNanoseconds(line) } };
}

function noSlowerThanFastestPeer({ title, times }) {
  const fastest = Math.min(...Object.keys(peers).map((name) => times[name]));
  const name = `the loop on ${title}, over the fastest peer`;
  return { name, figure: times["getopt-long"] / fastest, ceiling: 1 };
}

const short = measure(lineOfLetters);
const long = [50, 240].map((size) => measure(lineOfLongOptions(size)));
const columns = [short, ...long];
const rows = Object.keys(short.times).map((name) => [
  name,
  ...columns.map(({ times }) => `${(times[name] / 1000).toFixed(2)} µs`),
]);
report(
  [["parser", ...columns.map(({ title }) => title)], ...rows],
  long.map(noSlowerThanFastestPeer),
);
