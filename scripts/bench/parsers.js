// The parsers that peers.js times. Each takes the options, as `{ name, hasValue }`, and prepares its
// configuration. The function that it returns is what is timed: it builds a parser and reads every
// word. That function gets the words twice, alone and as an argv, so that no parser pays for a copy.
import { parseArgs } from "node:util";
import arg from "arg";
import { GetOpt } from "getopt-long";
import getopts from "getopts";
import minimist from "minimist";
import mri from "mri";
import posix from "posix-getopt";
import { withVersion } from "./measure.js";

const isLetter = ({ name }) => name.length === 1;
const colonOf = ({ hasValue }) => (hasValue ? ":" : "");

export function optstringOf(options) {
  const letters = options.filter(isLetter);
  return letters.map((option) => option.name + colonOf(option)).join("");
}

export function longOptionsOf(options) {
  return options.filter((option) => !isLetter(option));
}

function prepareOurs(options, settings) {
  const optstring = optstringOf(options);
  const table = longOptionsOf(options).map(({ name, hasValue }) => ({
    name,
    has_arg: Number(hasValue),
  }));
  // The operands come last, so the scan leaves argv as it is for the next repeat.
  return (words, argv) => {
    const g = new GetOpt(argv, optstring, table, settings);
    const found = {};
    let c;
    while ((c = g.getNextOpt()) !== -1) found[c] = g.optarg ?? true;
    found._ = g.operands;
    return found;
  };
}

function preparePosixGetopt(options) {
  // It needs a letter for each long name. There are too few in ASCII, so others are made up.
  const nameOfLetter = {};
  let optstring = "";
  for (const [nth, option] of options.entries()) {
    const letter = isLetter(option) ? option.name : String.fromCharCode(0x1000 + nth);
    nameOfLetter[letter] = option.name;
    optstring += letter + colonOf(option) + (isLetter(option) ? "" : `(${option.name})`);
  }
  const hasLongNames = !options.every(isLetter);
  return (words, argv) => {
    const parser = new posix.BasicParser(optstring, argv, 1);
    const found = {};
    let call;
    while ((call = parser.getopt()) !== undefined) {
      found[hasLongNames ? nameOfLetter[call.option] : call.option] = call.optarg ?? true;
    }
    found._ = argv.slice(parser.optind());
    return found;
  };
}

/** mri, getopts and minimist are all called alike. */
function prepareMinimistLike(parse, options) {
  const boolean = options.filter(({ hasValue }) => !hasValue).map(({ name }) => name);
  const string = options.filter(({ hasValue }) => hasValue).map(({ name }) => name);
  return (words) => parse(words, { boolean, string });
}

function prepareArg(options) {
  const spec = {};
  for (const option of options) {
    spec[(isLetter(option) ? "-" : "--") + option.name] = option.hasValue ? String : Boolean;
  }
  return (words) => arg(spec, { argv: words });
}

function prepareParseArgs(options) {
  const declared = {};
  for (const { name, hasValue } of options)
    declared[name] = { type: hasValue ? "string" : "boolean" };
  return (words) => parseArgs({ args: words, options: declared, allowPositionals: true });
}

export const ours = {
  "getopt-long": (options) => prepareOurs(options),
  // No peer reads POSIXLY_CORRECT, so this row shows what that costs.
  "the same, with `posixlyCorrect` given": (options) =>
    prepareOurs(options, { posixlyCorrect: false }),
};

export const peers = {
  [withVersion("mri")]: (options) => prepareMinimistLike(mri, options),
  [withVersion("posix-getopt")]: preparePosixGetopt,
  [withVersion("getopts")]: (options) => prepareMinimistLike(getopts, options),
  [withVersion("arg")]: prepareArg,
  [withVersion("minimist")]: (options) => prepareMinimistLike(minimist, options),
  "util.parseArgs": prepareParseArgs,
};

/** Any parser's result, as the options that were given and the operands under `_`. */
export function normalise(result) {
  const flat = result.values ? { ...result.values, _: result.positionals } : result;
  const given = {};
  for (const [key, value] of Object.entries(flat)) {
    // Some parsers collect a repeated flag into an array.
    const isRepeated = key !== "_" && Array.isArray(value);
    if (value) given[key.replace(/^-+/, "")] = isRepeated ? value.at(-1) : value;
  }
  return given;
}
