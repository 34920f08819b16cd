import type { LongOption } from "../../index.js";

/** The scan that a script asks for: its words, the options that it declares, and how to print. */
export interface ScriptScan {
  words: string[];
  optstring: string;
  longopts: LongOption[];
  longOnly: boolean;
  /** The name that messages about the words start with. */
  progname: string;
  quoting: "sh" | "csh" | "none";
  printsErrors: boolean;
  printsOutput: boolean;
  /** Whether options that fail are printed in their place, as `-U` asks. */
  keepsUnknown: boolean;
}

/** All that one run of the command prints, and the status that it ends with. */
export interface Printout {
  status: number;
  stdout?: string;
  stderr?: string;
}
