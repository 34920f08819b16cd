export { command, type Command } from "./command.js";
export type { Failure, Ok, OperandDeclaration, OptionDeclaration, Shown } from "./types.js";
