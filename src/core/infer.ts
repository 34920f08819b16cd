// Derives what a scan can return from a literal optstring and table. Types only.
import type { GetOptError, LongOption } from "./types.js";

export type Table = readonly LongOption[];

/** With no table there are no long results; a bare `GetOpt` stands for any parser. */
export type DefaultTable<Optstring> = string extends Optstring
  ? readonly LongOption[]
  : readonly [];

/** One call's outcome, as the iterator yields it. */
type Call<Value, Optarg, Problem = null> = {
  opt: Value;
  optarg: Optarg;
  longindex: number;
  error: Problem;
};

/** TypeScript before 7 splits text into UTF-16 units. These begin the emoji and the maths letters. */
type HighSurrogate = "\ud835" | "\ud83c" | "\ud83d" | "\ud83e";

type Letters<
  Text,
  Found = never,
  Half extends string = "",
> = Text extends `${infer Unit}${infer Rest}`
  ? Unit extends ":" | ";"
    ? Letters<Rest, Found>
    : Unit extends HighSurrogate
      ? Letters<Rest, Found, Unit>
      : Letters<Rest, Found | Call<`${Half}${Unit}`, LetterOptarg<Rest>>>
  : Text extends ""
    ? Found
    : Found | Call<string, string | null>;

type LetterOptarg<Rest> = Rest extends `::${string}`
  ? string | null
  : Rest extends `:${string}`
    ? string
    : null;

type ShortCall<Optstring> = Letters<
  Optstring extends `${"+" | "-"}${infer Rest}` ? Rest : Optstring
>;

type Field<Entry, Key> = Key extends keyof Entry ? Entry[Key] : undefined;
type Val<Given, Name> = Given extends undefined ? Name : Given;
type LongOpt<Flag, Value> = Flag extends object ? 0 : Value;
type LongOptarg<HasArg> = HasArg extends 0 | undefined
  ? null
  : HasArg extends 1
    ? string
    : string | null;

type LongCall<Entry> = Entry extends LongOption
  ? Call<
      LongOpt<Field<Entry, "flag">, Val<Field<Entry, "val">, Entry["name"]>>,
      LongOptarg<Field<Entry, "has_arg">>
    >
  : never;

type FixedCall = Call<0, never> | Call<1, string> | Call<"?" | ":", null, GetOptError>;

/**
 * Every outcome but the end, for this optstring and table. Being conditional, it leaves no name of
 * its own in a user's declarations, which could not import one.
 */
export type AnyCall<Optstring, Longopts> = Longopts extends Table
  ? ShortCall<Optstring> | LongCall<Longopts[number]> | FixedCall
  : ShortCall<Optstring> | FixedCall;

export type OptOf<Calls> = Calls extends { opt: infer Value } ? Value : never;

/**
 * What a parser's `getNextOpt()` returns: C's `int c`.
 *
 * @example
 * let c: Opt<typeof g>;
 */
export type Opt<Parser extends { getNextOpt(): unknown }> = ReturnType<Parser["getNextOpt"]>;
