// What the outer layers may use. ../index.ts says what users may.
export { GetOpt, isOperand, nameOf } from "./getopt.js";
export { findLong, no_argument, optional_argument, required_argument, valOf } from "./longopts.js";
export { mainArgv } from "./main-argv.js";
export { lettersOf, orderingOf } from "./optstring.js";
export type { GetOptError, GetOptSettings, LongOption } from "./types.js";
export { checkArguments, checkObject, checkWords, refuse } from "./validate.js";
