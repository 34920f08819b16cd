// Checks a whole declaration, and builds the tree of commands that ../model.ts describes. A fault
// is a TypeError that names its place: the path of keys that leads to it, such as `options.x.min`.
//
// program.ts starts at the top. fields.ts and rules.ts check each field alone, combinations.ts the
// fields of one parameter together, and options.ts and operands.ts those of one command.
// subcommands.ts puts off the check of a subcommand that is a function.
export { compileProgram } from "./program.js";
