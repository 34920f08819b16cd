// The scanner. Start reading at getopt.ts, which holds the state and uses these parts:
//
//   optstring.ts, longopts.ts  look up a letter, and a long name
//   permutation.ts             moves the operands behind the options
//   dialects.ts, messages.ts   hold what differs between glibc and NetBSD
//   validate.ts                checks the constructor's arguments
//   types.ts, infer.ts         give the types of what goes in, and of what comes out
//
// main-argv.ts makes a C-style argv to scan. This index lists what the other folders may use, and
// ../index.ts lists the part of it that is public.
export { isDialectName, orderingOf, type DialectName } from "./dialects.js";
export type { Opt } from "./infer.js";
export { GetOpt, isOperand } from "./getopt.js";
export {
  findLongOptions,
  longNameOf,
  no_argument,
  optional_argument,
  required_argument,
  valOf,
} from "./longopts.js";
export { mainArgv } from "./main-argv.js";
export { glibcMessage, type MessageFacts } from "./messages.js";
export { lettersOf } from "./optstring.js";
export type { GetOptError, GetOptSettings, LongOption } from "./types.js";
export { checkArguments, checkObject, checkWords, refuse } from "./validate.js";
