// Checks of what a programmer passes in. Each mistake is a TypeError that names the argument.
import { isDialectName } from "./dialects.js";
import type { GetOptSettings, LongOption } from "./types.js";

/** Throws the TypeError "`name` must be `expected`". */
export function refuse(name: string, expected: string): never {
  throw new TypeError(`${name} must be ${expected}`);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== "object" || !value) refuse(name, "an object");
}

export function checkWords(name: string, words: readonly string[]): void {
  if (!Array.isArray(words)) refuse(name, "an array of strings");
  for (let index = 0; index < words.length; index++) {
    if (typeof words[index] !== "string") refuse(`${name}[${index}]`, "a string");
  }
}

function checkEntry(entry: LongOption | undefined, index: number): void {
  if (typeof entry?.name !== "string") refuse(`longopts[${index}].name`, "a string");
  const { has_arg = 0, flag, val = 0 } = entry;
  if (has_arg !== 0 && has_arg !== 1 && has_arg !== 2) {
    refuse(`longopts[${index}].has_arg`, "no_argument, required_argument or optional_argument");
  }
  // A table that was copied from C has 0 or null where an entry has no cell.
  const hasCell = flag !== undefined && flag !== null && flag !== 0;
  if (hasCell && !("value" in Object(flag))) {
    refuse(`longopts[${index}].flag`, "a { value } cell");
  }
  if (typeof val !== "string" && typeof val !== "number") {
    refuse(`longopts[${index}].val`, "a string or a number");
  }
}

/** Checks the arguments of GetOpt's constructor. */
export function checkArguments(
  argv: string[],
  optstring: string,
  longopts: readonly LongOption[] | undefined,
  settings: GetOptSettings,
): void {
  checkWords("argv", argv);
  if (Object.isFrozen(argv)) refuse("argv", "writable, not frozen: pass a copy");
  if (typeof optstring !== "string") refuse("optstring", "a string");
  if (longopts !== undefined) {
    if (!Array.isArray(longopts)) refuse("longopts", "an array");
    for (let index = 0; index < longopts.length; index++) checkEntry(longopts[index], index);
  }
  checkObject("settings", settings);
  const { dialect = "gnu", progname = "", stderr } = settings;
  if (!isDialectName(dialect)) refuse("settings.dialect", '"gnu" or "bsd"');
  if (typeof progname !== "string") refuse("settings.progname", "a string");
  if (stderr !== undefined && typeof stderr !== "function") refuse("settings.stderr", "a function");
}
