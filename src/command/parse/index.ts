export { cursorAt, type Cursor } from "./cursor.js";
export { Line, type Request } from "./line.js";
export { UsageError } from "./mistake.js";
export type { Environment } from "./supplies.js";
