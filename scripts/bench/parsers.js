// Each parser takes the names of the flags and of the options with values, and prepares its
// configuration. The function that it returns is timed: it builds a parser and reads every word.
import { parseArgs } from "node:util";
import arg from "arg";
import { GetOpt } from "getopt-long";
import getopts from "getopts";
import minimist from "minimist";
import mri from "mri";
import posix from "posix-getopt";

const isLetter = (name) => name.length === 1;
const typed = (flags, values, flag, value) => [
  ...flags.map((name) => [name, flag]),
  ...values.map((name) => [name, value]),
];

export function gnuTable(flags, values) {
  const all = typed(flags, values, "", ":");
  const optstring = all
    .filter(([name]) => isLetter(name))
    .flat()
    .join("");
  return { optstring, long: all.filter(([name]) => !isLetter(name)) };
}

const ours = (settings) => (flags, values) => {
  const { optstring, long } = gnuTable(flags, values);
  const table = long.map(([name, colon]) => ({ name, has_arg: colon.length }));
  // It and posix-getopt take a whole argv, and neither changes one whose operands come last.
  return (words, argv) => {
    const g = new GetOpt(argv, optstring, table, settings);
    const found = {};
    for (let c; (c = g.getNextOpt()) !== -1;) found[c] = g.optarg ?? true;
    found._ = g.operands;
    return found;
  };
};

export const parsers = {
  "getopt-long": ours(undefined),
  // No peer reads POSIXLY_CORRECT.
  "with the setting": ours({ posixlyCorrect: false }),

  "posix-getopt"(flags, values) {
    // A long name needs a letter, and there are too few, so it is given the code points that it allows.
    const all = typed(flags, values, "", ":").map(([name, colon], nth) =>
      isLetter(name)
        ? [name, name, colon]
        : [String.fromCharCode(0x1000 + nth), name, `${colon}(${name})`],
    );
    const optstring = all.map(([letter, , tail]) => letter + tail).join("");
    const names = Object.fromEntries(all);
    const hasLong = optstring.includes("(");
    return (words, argv) => {
      const parser = new posix.BasicParser(optstring, argv, 1);
      const found = {};
      for (let o; (o = parser.getopt()) !== undefined;) {
        found[hasLong ? names[o.option] : o.option] = o.optarg ?? true;
      }
      found._ = argv.slice(parser.optind());
      return found;
    };
  },

  mri: (boolean, string) => (words) => mri(words, { boolean, string }),
  getopts: (boolean, string) => (words) => getopts(words, { boolean, string }),
  minimist: (boolean, string) => (words) => minimist(words, { boolean, string }),

  arg(flags, values) {
    const all = typed(flags, values, Boolean, String);
    const spec = Object.fromEntries(
      all.map(([name, type]) => [(isLetter(name) ? "-" : "--") + name, type]),
    );
    return (argv) => arg(spec, { argv });
  },

  "util.parseArgs"(flags, values) {
    const all = typed(flags, values, "boolean", "string");
    const options = Object.fromEntries(all.map(([name, type]) => [name, { type }]));
    return (args) => parseArgs({ args, options, allowPositionals: true });
  },
};

/** Any parser's result as the options that were given, and the operands under `_`. */
export function normalise(result) {
  const flat = result.values ? { ...result.values, _: result.positionals } : result;
  const given = Object.entries(flat).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name.replace(/^-+/, ""), value]));
}
