export { command, type Command } from "./command.js";
export type { OperandDeclaration, OptionDeclaration } from "./types.js";
