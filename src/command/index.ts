export { command, subcommand, type Command } from "./command.js";
export { UsageError } from "./parse/index.js";
export type { Failure, Ok, OperandDeclaration, OptionDeclaration, Shown } from "./types.js";
