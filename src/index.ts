export { GetOpt } from "./getopt.js";
export { no_argument, optional_argument, required_argument } from "./longopts.js";
export type { GetOptError, GetOptSettings, LongOption } from "./types.js";
