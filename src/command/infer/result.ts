// The type of an `ok` result. `Decl` is one command's declaration, `Inherited` has the options and
// operands of its parents, and `Path` is its name in the result, such as "remote add".
import type { Ok } from "../types.js";
import type { FieldOf, Unwrapped } from "./field.js";
import type { OccurrenceValue, ResultValue } from "./value.js";

/** `Key`, unless that option only shows a text, as `--help` does. Then it is `never`. */
type KeyInResult<Params, Key extends keyof Params> = [FieldOf<Params[Key], "type">] extends [
  "help" | "version" | "completion",
]
  ? never
  : Key;

/** A result's `options` or `operands`. */
type ResultValues<Params> = {
  -readonly [Key in keyof Params as KeyInResult<Params, Key>]: ResultValue<Params[Key]>;
} & {};

/** An element of a result's `given`. */
type GivenOption<Params> = {
  [Key in keyof Params]-?: KeyInResult<Params, Key> extends never
    ? never
    : {
        key: Key;
        value: FieldOf<Params[Key], "type"> extends "count" ? true : OccurrenceValue<Params[Key]>;
      };
}[keyof Params];

/** `SubcommandPath<"remote", "add">` is `"remote add"`. */
export type SubcommandPath<Path extends string, Name> = Path extends ""
  ? Name & string
  : `${Path} ${Name & string}`;

/** The command's options or operands, together with those of its parents. */
type WithInherited<Decl, Inherited, Kind> = FieldOf<Inherited, Kind> &
  NonNullable<FieldOf<Decl, Kind>>;

/** What the command's subcommands inherit. */
export interface InheritedFrom<Decl, Inherited> {
  options: WithInherited<Decl, Inherited, "options">;
  operands: WithInherited<Decl, Inherited, "operands">;
}

type SubcommandsOf<Decl> = NonNullable<FieldOf<Decl, "commands">>;

/** Whether any name could be a subcommand's, as in a declaration from `JSON.parse`. */
export type HasUnknownCommands<Decl> = string extends keyof SubcommandsOf<Decl> ? true : false;

/** The result of a line that ends at this command. */
export type OwnResult<Decl, Inherited, Path> = Ok<
  Path,
  ResultValues<WithInherited<Decl, Inherited, "options">>,
  ResultValues<WithInherited<Decl, Inherited, "operands">>,
  GivenOption<WithInherited<Decl, Inherited, "options">>
> & {};

/** The union of the results of the command's subcommands. */
type SubcommandResult<Decl, Inherited, Path extends string> = {
  [Name in keyof SubcommandsOf<Decl>]: Result<
    Unwrapped<SubcommandsOf<Decl>[Name]>,
    InheritedFrom<Decl, Inherited>,
    SubcommandPath<Path, Name>
  >;
}[keyof SubcommandsOf<Decl>];

/**
 * Every `ok` result of this command and of those under it.
 *
 * TypeScript infers `commands` as `unknown` when the subcommands hold nothing but handlers. Their
 * names are then lost, so the result's `command` is any string.
 */
export type Result<Decl, Inherited = {}, Path extends string = ""> =
  HasUnknownCommands<Decl> extends true
    ? Ok
    : unknown extends FieldOf<Decl, "commands">
      ? OwnResult<Decl, Inherited, string>
      : [keyof SubcommandsOf<Decl>] extends [never]
        ? OwnResult<Decl, Inherited, Path>
        : | SubcommandResult<Decl, Inherited, Path>
          | ("run" extends keyof Decl ? OwnResult<Decl, Inherited, Path> : never);
