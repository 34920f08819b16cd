// Derives what a scan can return from a literal optstring and table. Types only.
import type { GetOptError, LongOption } from "./types.js";

export type LongOptionTable = readonly LongOption[];

/**
 * The table's type when none is passed. Beside a literal optstring it is empty, so that the scan has
 * no long results. The plain type `GetOpt` must stand for any parser, so there it is any table.
 */
export type DefaultTable<Optstring> = string extends Optstring
  ? readonly LongOption[]
  : readonly [];

/** One call's outcome, as the iterator yields it. */
type CallRecord<Value, Optarg, Problem = null> = {
  opt: Value;
  optarg: Optarg;
  longindex: number;
  error: Problem;
};

/**
 * TypeScript before version 7 splits text into UTF-16 units, so a letter of two units must be put
 * together again. These are the first units of the emoji and of the mathematical letters.
 */
type HighSurrogate = "\ud835" | "\ud83c" | "\ud83d" | "\ud83e";

/**
 * One record for each letter in `Text`. Text that is not a literal can give any letter. As the type
 * recurses, `Found` collects the records, and `FirstHalf` holds a high surrogate just passed.
 */
type LetterCalls<
  Text,
  Found = never,
  FirstHalf extends string = "",
> = Text extends `${infer Unit}${infer Rest}`
  ? Unit extends ":" | ";"
    ? LetterCalls<Rest, Found>
    : Unit extends HighSurrogate
      ? LetterCalls<Rest, Found, Unit>
      : LetterCalls<Rest, Found | CallRecord<`${FirstHalf}${Unit}`, LetterOptarg<Rest>>>
  : Text extends ""
    ? Found
    : Found | CallRecord<string, string | null>;

/** The type of a letter's `optarg`, from the colons that follow it. */
type LetterOptarg<Rest> = Rest extends `::${string}`
  ? string | null
  : Rest extends `:${string}`
    ? string
    : null;

type ShortCall<Optstring> = LetterCalls<
  Optstring extends `${"+" | "-"}${infer Rest}` ? Rest : Optstring
>;

type EntryField<Entry, Key> = Key extends keyof Entry ? Entry[Key] : undefined;
type ValOrName<Given, Name> = Given extends undefined ? Name : Given;
type LongOpt<Flag, Value> = Flag extends object ? 0 : Value;
type LongOptarg<HasArg> = HasArg extends 0 | undefined
  ? null
  : HasArg extends 1
    ? string
    : string | null;

/** One record for each entry of the table. */
type LongCall<Entry> = Entry extends LongOption
  ? CallRecord<
      LongOpt<EntryField<Entry, "flag">, ValOrName<EntryField<Entry, "val">, Entry["name"]>>,
      LongOptarg<EntryField<Entry, "has_arg">>
    >
  : never;

/**
 * The records that every scan's type includes, whatever its optstring and table: 0 for a flag cell,
 * 1 for an operand, and the two errors. The `optarg` of 0 is `never`, so that it adds nothing to the
 * type that `LongCall` gives for the entries that have a cell.
 */
type FixedCall =
  CallRecord<0, never> | CallRecord<1, string> | CallRecord<"?" | ":", null, GetOptError>;

/**
 * Every record that a scan with this optstring and table can yield. This is a conditional type so
 * that TypeScript writes out the result in a user's .d.ts file, which could not import this name.
 */
export type AnyCall<Optstring, Longopts> = Longopts extends LongOptionTable
  ? ShortCall<Optstring> | LongCall<Longopts[number]> | FixedCall
  : ShortCall<Optstring> | FixedCall;

/** The union of the records' `opt` fields. */
export type OptOf<Calls> = Calls extends { opt: infer Value } ? Value : never;

/**
 * What a parser's `getNextOpt()` returns: C's `int c`.
 *
 * @example
 * let c: Opt<typeof g>;
 */
export type Opt<Parser extends { getNextOpt(): unknown }> = ReturnType<Parser["getNextOpt"]>;
