/** An executable was called wrongly. `runMain` prints the message, and points to `--help`. */
export class MisuseError extends Error {}

/** A misuse that a `GetOpt` found. Its message starts with the executable's name already. */
export class OptionMisuseError extends MisuseError {}
