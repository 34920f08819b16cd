// glibc's messages in the C locale. GetOpt puts the program's name in front.
import type { GetOptError } from "./types.js";

function error(
  kind: GetOptError["kind"],
  option: string,
  message: string,
  candidates: string[] = [],
): GetOptError {
  return { kind, option, message, candidates };
}

export function unknownLetter(letter: string): GetOptError {
  return error("unknown", `-${letter}`, `invalid option -- '${letter}'`);
}

export function letterNeedsArgument(letter: string): GetOptError {
  return error("missing-argument", `-${letter}`, `option requires an argument -- '${letter}'`);
}

/** `typed` includes any `=value`, which glibc quotes too. */
export function unknownLong(option: string, typed: string): GetOptError {
  return error("unknown", option, `unrecognized option '${typed}'`);
}

export function ambiguousLong(option: string, typed: string, candidates: string[]): GetOptError {
  const message = `option '${typed}' is ambiguous; possibilities: '${candidates.join("' '")}'`;
  return error("ambiguous", option, message, candidates);
}

export function longNeedsArgument(option: string): GetOptError {
  return error("missing-argument", option, `option '${option}' requires an argument`);
}

export function longRefusesArgument(option: string): GetOptError {
  return error("unexpected-argument", option, `option '${option}' doesn't allow an argument`);
}
