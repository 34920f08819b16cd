/** An executable was called wrongly. `runMain` prints the message, and points to `--help`. */
export class MisuseError extends Error {}
