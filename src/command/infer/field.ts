/**
 * The type of one field of a declaration, or `Otherwise` if the field is not declared.
 *
 * This folder asks `FieldOf<Param, "multiple"> extends true`, and never
 * `Param extends { multiple: true }`, which TypeScript 5.4 misjudges while it infers `Param`.
 */
export type FieldOf<Holder, Key, Otherwise = {}> = Key extends keyof Holder
  ? Holder[Key]
  : Otherwise;

/** A subcommand's declaration, whether it is written as an object or as a function. */
export type Unwrapped<Written> = Written extends () => infer Returned ? Returned : Written;
