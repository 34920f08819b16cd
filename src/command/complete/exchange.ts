// What a shell's script and the program say to each other at a Tab.
//
// The script starts the program with `tabWord` as its only argument, and puts the line in the
// environment, where Node cannot take a word such as --env-file for its own. The reply is a list of
// fields that each end in a NUL. The script drops the first field, which holds whatever the program
// printed before. bash.ts, zsh.ts and fish.ts describe the other fields.
//
// Users save these scripts, so every version must be answered for good:
//   1. The reply holds words only, and the program lists files itself.
//   2. The words may come after a request that the shell complete a path. A reply of version 1 is
//      therefore also one of version 2, and a new script can drive an older program.
//   3. zsh and fish get all the words that could stand at the cursor, and match them with what is
//      typed by their own rules. These scripts too can read the replies of earlier versions.
import { environmentVariable, mayReadVariable } from "../../host/index.js";
import { shells, type Shell } from "../model.js";
import type { Environment } from "../parse/index.js";

/**
 * This word marks a Tab only if the variables below are set too. It looks like an option so that a
 * program with no completion refuses it, and does not run.
 */
export const tabWord = "--getopt-long-tab";

/**
 * The script writes this field itself once the program has exited, and reads no further. The end of
 * the stream could come much later, because a child of the program may keep it open.
 */
export const endMark = "--getopt-long-end";

/** The version of the scripts that are printed now. */
export const scriptVersion = 3;

export const variables = {
  shell: "GETOPT_LONG_SHELL",
  /** The current command, up to the cursor. */
  line: "GETOPT_LONG_LINE",
  /** A script of version 1 does not set this. */
  version: "GETOPT_LONG_VERSION",
  /** In bash, the second argument of the completion function. It is used only if `wordBreaks` is unset. */
  piece: "GETOPT_LONG_PIECE",
  /** In bash, the value of COMP_WORDBREAKS. A script of version 1 does not set this. */
  wordBreaks: "GETOPT_LONG_BREAKS",
  /** In bash, the value of BASHOPTS. A script of version 1 does not set this. */
  bashOptions: "GETOPT_LONG_BASHOPTS",
} as const;

/** What a script asks. The fields hold the variables above. */
export interface TabQuestion {
  shell: Shell;
  line: string;
  /** Whether the script can hand a path to its shell, as it can from version 2 on. */
  completesPaths: boolean;
  /** Whether the shell picks the words that match the typed one. bash would insert any word. */
  matchesWords: boolean;
  piece: string;
  wordBreaks: string | undefined;
  bashOptions: string[];
}

function questionFrom(env: Environment): TabQuestion | undefined {
  const shell = shells.find((name) => name === env(variables.shell));
  if (!shell) return undefined;
  const version = Number(env(variables.version));
  return {
    shell,
    line: env(variables.line) ?? "",
    completesPaths: version >= 2,
    matchesWords: version >= 3 && shell !== "bash",
    piece: env(variables.piece) ?? "",
    wordBreaks: env(variables.wordBreaks),
    bashOptions: env(variables.bashOptions)?.split(":") ?? [],
  };
}

/**
 * A Tab is "unreadable" if its word is there and the variables may not be read, as under Deno
 * without `--allow-env`. There is nothing to reply then, but the program must not do its work.
 */
export type Tab = TabQuestion | "unreadable";

/**
 * Gives the Tab, if these are the words of one. The process's own variables come first, because a
 * program may pass an `env` that leaves them out.
 */
export function tabIn(words: readonly string[], env: Environment): Tab | undefined {
  if (!words.includes(tabWord)) return undefined;
  const question = questionFrom(environmentVariable) ?? questionFrom(env);
  return question ?? (mayReadVariable(variables.shell) ? undefined : "unreadable");
}

/** The empty first field ends whatever the program has printed so far, which the script drops. */
export function encodeReply(fields: string[]): string {
  return ["", ...fields].map((field) => `${field}\0`).join("");
}
