// Derives the results and the handlers' parameters from a literal declaration. Types only.
import type {
  CommandFields,
  Completer,
  SubcommandDeclaration,
  Ok,
  OperandDeclaration,
  OptionDeclaration,
  ProgramFields,
  Schema,
} from "./types.js";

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
type Tuple<Each, Length, Made extends unknown[] = []> = number extends Length
  ? Each[]
  : Made["length"] extends Length
    ? Made
    : Tuple<Each, Length, [...Made, Each]>;

/** What one occurrence gives. */
type One<Item, Arity = Field<Item, "arity", undefined>> = Arity extends number
  ? Tuple<Converted<Field<Item, "type">>, Arity>
  : Converted<Field<Item, "type">>;

/** A default as it may be declared. */
type Fallback<Item, Each = "arity" extends keyof Item ? Readonly<One<Item>> : One<Item>> =
  (Field<Item, "multiple"> extends true ? readonly Each[] : Each) | undefined;

/** A schema whose input may be absent, and whose output is not. One that takes anything may only coerce. */
type HasDefault<Type> = Type extends {
  readonly "~standard": { readonly types?: { readonly input: infer Input } | undefined };
}
  ? unknown extends Input
    ? Type extends { _zod: { optin: "defaulted" } }
      ? true
      : never
    : undefined extends Input
      ? true
      : never
  : never;

type IsCertain<Item> =
  | (Field<Item, "required"> extends true ? true : never)
  | (undefined extends Field<Item, "default", undefined> ? never : true)
  | (Field<Item, "defaultFrom"> extends () => infer Made
      ? undefined extends Made
        ? never
        : true
      : never)
  | ("arity" extends keyof Item ? never : HasDefault<Field<Item, "type">>)
  | (Field<Item, "type"> extends "flag" | "count" ? true : never);

// By `Field`, because TypeScript 5.4 misjudges `Item extends { … }` while it infers `Item`.
type Value<Item, Multiple = Field<Item, "multiple", false>> = Multiple extends true
  ? One<Item>[]
  : true extends IsCertain<Item>
    ? One<Item>
    : One<Item> | undefined;

/** Without the options that show something and exit. */
type Kept<Items, Key extends keyof Items> = [Field<Items[Key], "type">] extends [
  "help" | "version" | "completion",
]
  ? never
  : Key;
type Values<Items> = { -readonly [Key in keyof Items as Kept<Items, Key>]: Value<Items[Key]> } & {};
type Occurrences<Items> = {
  [Key in keyof Items]-?: Kept<Items, Key> extends never
    ? never
    : { key: Key; value: Field<Items[Key], "type"> extends "count" ? true : One<Items[Key]> };
}[keyof Items];
type Join<Path extends string, Name> = Path extends "" ? Name & string : `${Path} ${Name & string}`;

/** The options and the operands of a command and of its parents. */
interface Scope<Options = {}, Operands = {}> {
  options: Options;
  operands: Operands;
}
type Declared<Decl, Outer, Key> = Field<Outer, Key> & NonNullable<Field<Decl, Key>>;
type ScopeAt<Decl, Outer> = Scope<
  Declared<Decl, Outer, "options">,
  Declared<Decl, Outer, "operands">
>;
type Commands<Decl> = NonNullable<Field<Decl, "commands">>;

/** Nothing can be inferred from JSON, nor from subcommands that hold only handlers. */
export type IsFromJson<Decl> = string extends keyof Commands<Decl> ? true : false;

type Own<Decl, Outer, Path> = Ok<
  Path,
  Values<Declared<Decl, Outer, "options">>,
  Values<Declared<Decl, Outer, "operands">>,
  Occurrences<Declared<Decl, Outer, "options">>
>;

type Under<Decl, Outer, Path extends string> = {
  [Name in keyof Commands<Decl>]: Result<
    Commands<Decl>[Name],
    ScopeAt<Decl, Outer>,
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

/** What `Promised` is where no `run` returns a promise. */
export type NoPromise = "no promise";
export type Awaits<Promised> = [Promised, NoPromise] extends [NoPromise, Promised]
  ? unknown extends Promised
    ? true
    : false
  : true;

/** With no parameter, it has no say in the type of a handler's. */
type Run<Promised> = () => PromiseLike<Promised>;

// Written out, because TypeScript stops inferring where a type meets itself again.
// prettier-ignore
type Handlers<Promised> = { run?: Run<Promised>; commands?: { [name: string]:
  { run?: Run<Promised>; commands?: { [name: string]:
    { run?: Run<Promised>; commands?: { [name: string]:
      { run?: Run<Promised>; commands?: { [name: string]: Handlers<Promised> } } } } } } } };

/** Always `never`. But TypeScript first infers `Promised` through it, as it cannot through `Declaration`. */
export type InferPromised<Decl, Promised> = Handlers<Promised> &
  (Decl extends never ? unknown : never);

// The rest restates a declaration field by field. TypeScript infers back through such mapped types,
// and so knows the options before it types a handler. That needs `Given` to reach a branch bare,
// and one branch to serve commands, options and operands alike.

interface Members {
  commands: SubcommandDeclaration;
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
  ? Each<Given, Members[Key], ScopeAt<Holder, Outer>, Path>
  : Key extends "run"
    ? (result: Own<Holder, Outer, Path>) => unknown
    : Key extends "check"
      ? (result: Result<Holder, Outer, Path>) => string | undefined | void
      : Key extends "type"
        ? Known<Given, Key, Fields> | ((text: string) => unknown)
        : Key extends "default"
          ? Fallback<Holder>
          : Key extends "defaultFrom"
            ? Given extends () => Fallback<Holder>
              ? Given
              : () => Fallback<Holder>
            : Key extends "implied"
              ? One<Holder>
              : Key extends "complete"
                ? "file" | "directory" | Completer
                : Known<Given, Key, Fields>;

export type Declaration<
  Decl,
  Fields = ProgramFields & CommandFields,
  Outer = {},
  Path extends string = "",
> = {
  [Key in keyof Decl]: Part<Decl[Key], Key, Decl, Fields, Outer, Path>;
};

/** A function with an unannotated parameter is inferred as `unknown`. */
type Restated<Item> = {
  [Key in keyof Item]: unknown extends Item[Key]
    ? Key extends "complete"
      ? Completer
      : Key extends "type"
        ? (text: string) => unknown
        : Item[Key]
    : Item[Key];
} & {};

type Parts<Each> =
  Each extends Ok<any, infer Options, infer Operands, any>
    ? { options: Options; operands: Operands }
    : never;

/** A declaration that stands apart, with a `run` that asks for its parents' options. */
export type Subcommand<Decl, Outer, Promised> = {
  [Key in keyof Decl]: Key extends "run"
    ? (
        result: Parts<Own<Decl, Outer, string>>,
      ) => Awaits<Promised> extends true ? Promise<unknown> : void
    : Key extends "check"
      ? (result: Parts<Result<Decl, Outer, string>>) => string | undefined | void
      : Key extends "commands"
        ? { [Name in keyof Decl[Key]]: Subcommand<Decl[Key][Name], ScopeAt<Decl, Outer>, Promised> }
        : Key extends "options" | "operands"
          ? { [Name in keyof Decl[Key]]: Restated<Decl[Key][Name]> } & {}
          : Decl[Key];
} & {};
