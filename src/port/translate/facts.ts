// What must be known of a whole port before any of its code is written.
import type { Span } from "../c/index.js";

export interface PortFacts {
  program: string;
  isBsd: boolean;
  /** Whether the port reads `errno`, so that the functions which set it must do so. */
  tracksErrno: boolean;
  /** The C that is not translated. */
  todos: Span[];
  /** The status after a bad option, if a `todo` might keep the port from ending with it. */
  unportedFailure: number | undefined;

  // The rest say what a call of getopt must do beside giving its result.
  /** It stores the entry's index in a variable. */
  setsIndex: boolean;
  /** It keeps the operands that it returns in order, for the module to export. */
  keepsOperands: boolean;
  /** It permutes the words at once, since the loop may end before the scan has. */
  settlesWords: boolean;
  /** It notes a bad option, since the program fails only after its loop. */
  remembersErrors: boolean;
  /** It hands `optopt` on from one scan to the next. */
  carriesOptopt: boolean;
}
