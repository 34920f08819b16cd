// The input of a parse: all that comes from the user.

/** Looks a variable up. */
export type Environment = (name: string) => string | undefined;

export interface Line {
  /** The arguments, without the program's name. */
  words: readonly string[];
  env: Environment;
}

/** A piece of the user's input. It remembers its word, because that word may hold a secret. */
export interface UserText {
  text: string;
  /** The argument or the variable's value that `text` was cut from: `--port=80` for `80`. */
  word: string;
}

export function wholeWord(word: string): UserText {
  return { text: word, word };
}
