// The public entry "getopt-long". It loads no node: module, so that it also runs in a browser.
export {
  GetOpt,
  mainArgv,
  no_argument,
  optional_argument,
  required_argument,
} from "./core/index.js";
export type { GetOptError, GetOptSettings, LongOption, Opt } from "./core/index.js";
