// The type that `subcommand` returns: the declaration, in a form that `command` can check later.
import type { Completer, Ok } from "../types.js";
import type { ReturnsPromise } from "./promise.js";
import type { InheritedFrom, OwnResult, Result } from "./result.js";

/**
 * TypeScript infers nothing from a declaration that holds only handlers, or only subcommands that
 * hold only handlers. This type then stands in for the declaration.
 */
export interface HandlersOnly {
  readonly run?: unknown;
  readonly check?: unknown;
  readonly commands?: unknown;
}

/** Where `Decl` is only `HandlersOnly`, `Keys` still tells which of its fields were written. */
export type WrittenFields<Decl, Keys> = HandlersOnly extends Decl
  ? { readonly [Key in Keys & keyof Decl]-?: Decl[Key] }
  : Decl;

/** A function whose parameter has no annotation is inferred as `unknown`. This restores it. */
type WithFunctionsRestored<Param> = {
  [Key in keyof Param]: unknown extends Param[Key]
    ? Key extends "complete"
      ? Completer
      : Key extends "type"
        ? (text: string) => unknown
        : Param[Key]
    : Param[Key];
} & {};

/** The part of a result that a handler needs from the program, wherever it is mounted. */
type OptionsAndOperands<AnyResult> =
  AnyResult extends Ok<any, infer Options, infer Operands, any>
    ? { options: Options; operands: Operands }
    : never;

/** Where the subcommands' names could not be inferred, any name is possible. */
type NestedSubcommands<Written, Inherited, Promised> = unknown extends Written
  ? Record<string, {}>
  : {
      [Name in keyof Written]: Written[Name] extends () => infer Returned
        ? () => Subcommand<Returned, Inherited, Promised>
        : Subcommand<Written[Name], Inherited, Promised>;
    };

type HandlerReturn<Promised> = ReturnsPromise<Promised> extends true ? Promise<unknown> : void;

/** Its handlers ask for the inherited options, so a program that lacks those does not compile. */
// prettier-ignore
export type Subcommand<Decl, Inherited, Promised> = {
  [Key in keyof Decl]:
    Key extends "run"
      ? (result: OptionsAndOperands<OwnResult<Decl, Inherited, string>>) => HandlerReturn<Promised>
    : Key extends "check"
      ? (result: OptionsAndOperands<Result<Decl, Inherited, string>>) => string | undefined | void
    : Key extends "commands"
      ? NestedSubcommands<Decl[Key], InheritedFrom<Decl, Inherited>, Promised>
    : Key extends "options" | "operands"
      ? { [Name in keyof Decl[Key]]: WithFunctionsRestored<Decl[Key][Name]> } & {}
    : Decl[Key];
} & {};
