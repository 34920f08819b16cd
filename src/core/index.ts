// The scanner; start reading at getopt.ts. This index lists what the other folders may use, and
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
