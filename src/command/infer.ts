// Derives the results and the handlers' parameters from a literal declaration. Types only.
import type { Level, Ok, OperandDeclaration, OptionDeclaration, Program, Schema } from "./types.js";

interface Named {
  flag: boolean;
  count: number;
  string: string;
  integer: number;
  bigint: bigint;
  number: number;
  boolean: boolean;
}

// A schema comes before a function, because some schemas can be called.
type Converted<Type> = Type extends keyof Named
  ? Named[Type]
  : Type extends readonly (infer Choice)[]
    ? Choice
    : Type extends Schema<infer Output>
      ? Output
      : Type extends (text: string) => infer Output
        ? Output
        : unknown;

type Field<Holder, Key, Otherwise = {}> = Key extends keyof Holder ? Holder[Key] : Otherwise;
type One<Item> = Converted<Field<Item, "type">>;

type IsCertain<Item> =
  | (Field<Item, "required"> extends true ? true : never)
  | (undefined extends Field<Item, "default", undefined> ? never : true)
  | (Field<Item, "type"> extends "flag" | "count" ? true : never);

// By `Field`, because TypeScript 5.4 misjudges `Item extends { … }` while it infers `Item`.
type Value<Item, Multiple = Field<Item, "multiple", false>> = Multiple extends true
  ? One<Item>[]
  : true extends IsCertain<Item>
    ? One<Item>
    : One<Item> | undefined;

type Values<Items> = { -readonly [Key in keyof Items]: Value<Items[Key]> } & {};
type Join<Path extends string, Name> = Path extends "" ? Name & string : `${Path} ${Name & string}`;
type OptionsAt<Decl, Outer> = Outer & NonNullable<Field<Decl, "options">>;
type Commands<Decl> = NonNullable<Field<Decl, "commands">>;

/** Nothing can be inferred from JSON, nor from subcommands that hold only handlers. */
export type IsFromJson<Decl> = string extends keyof Commands<Decl> ? true : false;
type HasOnlyHandlers<Decl> = unknown extends Decl | Field<Decl, "commands"> ? true : false;

type Own<Decl, Outer, Path> = Ok<
  Path,
  Values<OptionsAt<Decl, Outer>>,
  Values<NonNullable<Field<Decl, "operands">>>
>;

type Under<Decl, Outer, Path extends string> = {
  [Name in keyof Commands<Decl>]: Result<
    Commands<Decl>[Name],
    OptionsAt<Decl, Outer>,
    Join<Path, Name>
  >;
}[keyof Commands<Decl>];

/** Every `ok` result of this command and of those under it. */
export type Result<Decl, Outer = {}, Path extends string = ""> =
  IsFromJson<Decl> extends true
    ? Ok
    : unknown extends Field<Decl, "commands">
      ? Own<Decl, Outer, string>
      : [keyof Commands<Decl>] extends [never]
        ? Own<Decl, Outer, Path>
        : Under<Decl, Outer, Path> | ("run" extends keyof Decl ? Own<Decl, Outer, Path> : never);

/** `true` is in it if a handler could make `main` return a promise. */
export type HasRun<Decl> =
  IsFromJson<Decl> extends true
    ? false
    : HasOnlyHandlers<Decl> extends true
      ? true
      : "run" extends keyof Decl
        ? true
        : { [Name in keyof Commands<Decl>]: HasRun<Commands<Decl>[Name]> }[keyof Commands<Decl>];

// The rest restates a declaration field by field. TypeScript infers back through such mapped types,
// and so knows the options before it types a handler. That needs `Given` to reach a branch bare,
// and one branch to serve commands, options and operands alike.

interface Members {
  commands: Level;
  options: OptionDeclaration;
  operands: OperandDeclaration;
}

type Known<Given, Key, Fields> = Key extends keyof Fields
  ? [Given] extends [Fields[Key]]
    ? Given
    : Fields[Key]
  : never;

type Each<Given, Fields, Outer, Path extends string> = {
  [Name in keyof Given]: Declaration<Given[Name], Fields, Outer, Join<Path, Name>>;
};

type Part<Given, Key, Holder, Fields, Outer, Path extends string> = Key extends keyof Members
  ? Each<Given, Members[Key], OptionsAt<Holder, Outer>, Path>
  : Key extends "run"
    ? (result: Own<Holder, Outer, Path>) => unknown
    : Key extends "check"
      ? (result: Result<Holder, Outer, Path>) => string | undefined | void
      : Key extends "type"
        ? Known<Given, Key, Fields> | ((text: string) => unknown)
        : Key extends "default"
          ? Field<Holder, "multiple"> extends true
            ? readonly One<Holder>[]
            : One<Holder>
          : Key extends "implied"
            ? One<Holder>
            : Known<Given, Key, Fields>;

export type Declaration<Decl, Fields = Program & Level, Outer = {}, Path extends string = ""> = {
  [Key in keyof Decl]: Part<Decl[Key], Key, Decl, Fields, Outer, Path>;
};
