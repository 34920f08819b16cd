// Reads a command line against a checked declaration. Start with stages.ts, which names the steps.
// cursor.ts runs the first steps on a half-typed line, for Tab completion.
export { cursorAt, type Cursor, type Slot } from "./cursor.js";
export { failureFrom } from "./failure.js";
export type { Environment, Line } from "./line.js";
export { parseLine, type TextRequest } from "./stages.js";
export { UsageError } from "./usage-error.js";
