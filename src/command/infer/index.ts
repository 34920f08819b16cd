// Derives types from a literal declaration. This folder has no code that runs.
//
// value.ts gives the type of one option or operand, and result.ts the type of a whole result.
// declaration.ts is the parameter of `command`, and subcommand.ts is what `subcommand` returns.
// promise.ts finds out whether any `run` is asynchronous.
//
// A type that ends in `& {}` loses its name when it is used. Editors then show its fields, and a
// user's own .d.ts file does not have to import it, which the package would not allow.
export type { Declaration } from "./declaration.js";
export type { InferPromised, NoPromise, ReturnsPromise } from "./promise.js";
export type { HasUnknownCommands, Result } from "./result.js";
export type { HandlersOnly, Subcommand, WrittenFields } from "./subcommand.js";
