// The type of one value in a result. `Param` is the declaration of an option or an operand.
import type { Schema } from "../types.js";
import type { FieldOf } from "./field.js";

interface ValuesByTypeName {
  flag: boolean;
  count: number;
  string: string;
  integer: number;
  bigint: bigint;
  number: number;
  boolean: boolean;
}

/** What one word becomes. Schemas are tried before functions, since some schemas can be called. */
type WordValue<Type> = Type extends keyof ValuesByTypeName
  ? ValuesByTypeName[Type]
  : Type extends readonly (infer Choice)[]
    ? Choice
    : Type extends Schema<infer Output>
      ? Output
      : Type extends (text: string) => infer Output
        ? Output
        : unknown;

/** `Tuple<string, 2>` is `[string, string]`. A length that is not a literal gives an array. */
type Tuple<Element, Length, SoFar extends unknown[] = []> = number extends Length
  ? Element[]
  : SoFar["length"] extends Length
    ? SoFar
    : Tuple<Element, Length, [...SoFar, Element]>;

/** What one occurrence gives: a value, a tuple for a fixed `arity`, or an array for a range. */
export type OccurrenceValue<
  Param,
  Arity = FieldOf<Param, "arity", undefined>,
> = Arity extends number
  ? Tuple<WordValue<FieldOf<Param, "type">>, Arity>
  : Arity extends readonly unknown[]
    ? WordValue<FieldOf<Param, "type">>[]
    : WordValue<FieldOf<Param, "type">>;

/** One occurrence's value as it may be declared: a tuple may be written `as const`. */
type DeclaredValue<Param, Value = OccurrenceValue<Param>> = Value extends unknown[]
  ? "arity" extends keyof Param
    ? Readonly<Value>
    : Value
  : Value;

/** What `default` may be, and what `defaultFrom` may return. */
export type AllowedDefault<Param> =
  | (FieldOf<Param, "multiple"> extends true
      ? readonly DeclaredValue<Param>[]
      : DeclaredValue<Param>)
  | null
  | undefined;

/** The input that a schema declares. It is `never` for any other type. */
export type SchemaInput<Type> = Type extends {
  readonly "~standard": { readonly types?: { readonly input: infer Input } | undefined };
}
  ? Input
  : never;

/**
 * A schema has a default if it accepts `undefined`. But one that accepts any input may only be
 * coercing it, so that kind counts only where zod marks it as having a default.
 */
type SchemaHasDefault<Type> =
  unknown extends SchemaInput<Type>
    ? Type extends { _zod: { optin: "defaulted" } }
      ? true
      : never
    : undefined extends SchemaInput<Type>
      ? true
      : never;

/** What `defaultFrom` returns, or `undefined` if there is no such function. */
type ComputedDefault<Param> =
  FieldOf<Param, "defaultFrom"> extends () => infer Returned ? Returned : undefined;

/** `true` if every result has a value for the parameter, for any of these reasons; else `never`. */
type IsAlwaysPresent<Param> =
  | (FieldOf<Param, "required"> extends true ? true : never)
  | (undefined extends FieldOf<Param, "default", undefined> ? never : true)
  | (undefined extends ComputedDefault<Param> ? never : true)
  | ("arity" extends keyof Param ? never : SchemaHasDefault<FieldOf<Param, "type">>)
  | (FieldOf<Param, "type"> extends "flag" | "count" ? true : never);

/** `null` if the default can be `null`, and else `never`. A default of `unknown` adds nothing. */
type NullDefault<Param> = Extract<
  FieldOf<Param, "default", undefined> | ComputedDefault<Param>,
  null
>;

/** The parameter's value in a result. */
export type ResultValue<Param, Multiple = FieldOf<Param, "multiple", false>> = Multiple extends true
  ? OccurrenceValue<Param>[] | NullDefault<Param>
  : true extends IsAlwaysPresent<Param>
    ? OccurrenceValue<Param> | NullDefault<Param>
    : OccurrenceValue<Param> | NullDefault<Param> | undefined;
