// The type of the argument of `command` and `subcommand`.
//
// It restates the declaration field by field, as a mapped type. TypeScript infers backwards through
// a mapped type, and so knows the options before it types the parameter of `run` or `check`. That
// works on two conditions: some branch of `AllowedField` must give `Written` unchanged, and one
// mapped type must serve commands, options and operands alike.
import type {
  CommandFields,
  Completer,
  OperandDeclaration,
  OptionDeclaration,
  ProgramFields,
  SubcommandDeclaration,
} from "../types.js";
import type { Unwrapped } from "./field.js";
import type { InheritedFrom, OwnResult, Result, SubcommandPath } from "./result.js";
import type { AllowedDefault, OccurrenceValue, SchemaInput } from "./value.js";

/** The fields that hold further declarations, each with the fields that those may have. */
interface NestedFields {
  commands: SubcommandDeclaration;
  options: OptionDeclaration;
  operands: OperandDeclaration;
}

// prettier-ignore
type NestedDeclarations<Written, Fields, Inherited, Path extends string, Whole> = {
  [Name in keyof Written]:
    | (Declaration<Written[Name], Fields, Inherited, SubcommandPath<Path, Name>, Whole> & NoFunction<Written[Name]>)
    | ("commands" extends keyof Fields
        ? SubcommandFunction<Written[Name], Inherited, SubcommandPath<Path, Name>, Whole>
        : never);
};

/** A function has no fields, and so would pass for any declaration. */
type NoFunction<Written> = Written extends () => unknown ? never : unknown;

/**
 * A subcommand that is written as a function. No value has the last two of its result types. With
 * `Written` there, TypeScript infers it from the result. With `Whole`, which is a `const` type
 * parameter, it keeps the result's literals at any depth.
 *
 * TypeScript cannot infer backwards through a function's result. So if that holds a handler whose
 * parameter has no annotation, `Written` is `unknown`, and the program needs `subcommand` there.
 */
type SubcommandFunction<Written, Inherited, Path extends string, Whole> = () =>
  | (Declaration<Unwrapped<Written>, SubcommandDeclaration, Inherited, Path, Whole> & object)
  | (Written & { impossible: never })
  | (Whole[keyof Whole] & { impossible: never });

/** Nothing is assignable to this type. It exists so that the compiler's error shows `Message`. */
interface CompileError<Message> {
  error: Message & { impossible: never };
}

/** `Written` if the field allows that, and otherwise the type for the compiler's error to name. */
type PlainField<Written, Key, Fields> = Key extends keyof Fields
  ? [Written] extends [Fields[Key]]
    ? Written
    : Fields[Key]
  : CompileError<`${Key & string} is not a known field`>;

/** Every word is a string, so a schema that accepts no string would refuse every word. */
type RefusesStrings<Type, Input = SchemaInput<Type>> = [Input] extends [never]
  ? false
  : string extends Input
    ? false
    : [Extract<Input, string>] extends [never]
      ? true
      : false;

/** The function in the union gives an unannotated converter's parameter its type. */
type TypeField<Written, Fields> =
  RefusesStrings<Written> extends true
    ? CompileError<"the schema's input must be a string">
    : PlainField<Written, "type", Fields> | ((text: string) => unknown);

/**
 * TypeScript types `defaultFrom` before it knows the option's type, and would widen `"tar"` to
 * `string` and `[1, 2]` to `number[]`. It does not where a literal or a tuple is among the expected
 * results. No value has this type, so it allows nothing more.
 */
type KeepLiterals = ("" | readonly [KeepLiterals, ...KeepLiterals[]]) & { impossible: never };

/** What the field `Key` of `Holder` may be. `Written` is what the programmer wrote there. */
// prettier-ignore
type AllowedField<Written, Key, Holder, Fields, Inherited, Path extends string, Whole> =
  Key extends keyof NestedFields
    ? NestedDeclarations<Written, NestedFields[Key], InheritedFrom<Holder, Inherited>, Path, Whole>
  : Key extends "run" ? (result: OwnResult<Holder, Inherited, Path>) => unknown
  : Key extends "check" ? (result: Result<Holder, Inherited, Path>) => string | undefined | void
  : Key extends "type" ? TypeField<Written, Fields>
  : Key extends "default" ? AllowedDefault<Holder>
  : Key extends "defaultFrom" ? () => AllowedDefault<Holder> | KeepLiterals
  : Key extends "implied" ? OccurrenceValue<Holder>
  : Key extends "complete" ? "file" | "directory" | Completer
  : PlainField<Written, Key, Fields>;

/**
 * The declaration of a command, an option or an operand, which may have the fields in `Fields`.
 * `Whole` is the outermost declaration that it is a part of.
 */
export type Declaration<
  Decl,
  Fields = ProgramFields & CommandFields,
  Inherited = {},
  Path extends string = "",
  Whole = Decl,
> = {
  [Key in keyof Decl]: AllowedField<Decl[Key], Key, Decl, Fields, Inherited, Path, Whole>;
};
