// What a declaration may hold, and what a parse may return.
//
// A type that the entry does not export ends in `& {}` if it can turn up in a user's own .d.ts file.
// infer/index.ts explains that.
import type { SpellingSettings } from "../argv/index.js";
import type { Texts } from "./texts.js";

/** The part of the Standard Schema interface that is needed here. */
export type Schema<Output = unknown> = {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
} & {};

type ValueType =
  | "string"
  | "integer"
  | "bigint"
  | "number"
  | "boolean"
  | readonly string[]
  | ((text: string) => unknown)
  | Schema;

/** Lists the values for Tab to offer, given the typed start of the value and the line so far. */
export type Completer = ((
  prefix: string,
  options: Record<string, unknown>,
  place: {
    /** The operands before the cursor, by key. */
    readonly operands: Record<string, unknown>;
    /** Which word of a `multiple` operand or of an `arity` is being typed, from 0. */
    readonly index: number;
  },
) => Iterable<string> | PromiseLike<Iterable<string>>) & {};

/**
 * One operand, or with `multiple` a run of them.
 *
 * @example
 * { type: "string", multiple: true, required: true }
 */
export interface OperandDeclaration {
  /** A name, a list of choices, a function that converts or throws, or a Standard Schema. */
  readonly type: ValueType;
  /** The text that describes it in the help. */
  readonly help?: string;
  /** The value's name in the help. Defaults to the key in capitals. */
  readonly value?: string;
  readonly required?: boolean;
  /**
   * The result when the option or operand is absent. It is not converted. Any type allows `null`,
   * and an integer or a number allows `Infinity` and `-Infinity`.
   */
  readonly default?: unknown;
  /** Gives the default, and is called only when that is needed. */
  readonly defaultFrom?: () => unknown;
  /** The words that the help shows for the default, or `false` to show none. */
  readonly defaultHelp?: string | false;
  /** Collects every value in an array. */
  readonly multiple?: boolean;
  /** The fewest values that a `multiple` one may have. Without a default, it is then required. */
  readonly minCount?: number;
  /** The most values that a `multiple` one may have. */
  readonly maxCount?: number;
  /** The smallest integer, bigint or number that is accepted. */
  readonly min?: number | bigint;
  /** The largest integer, bigint or number that is accepted. */
  readonly max?: number | bigint;
  /**
   * What Tab offers. A function gets the typed start of the value, the options so far, and
   * `{ operands, index }`. Without this, Tab offers the type's choices, or files for free text.
   * `() => []` offers nothing.
   */
  readonly complete?: "file" | "directory" | Completer;
  /** Takes just the words after `--`. */
  readonly afterDashes?: boolean;
}

/**
 * One option. Its key is its long name, unless `long` says otherwise.
 *
 * @example
 * { short: "o", type: "string", value: "FILE", env: "PACK_OUTPUT", help: "write to FILE" }
 */
export interface OptionDeclaration extends Omit<OperandDeclaration, "type" | "afterDashes"> {
  /**
   * `"flag"` and `"count"` take no value. `"help"`, `"version"` and `"completion"` show that and
   * exit. The other types are those of an operand.
   */
  readonly type: "flag" | "count" | "help" | "version" | "completion" | ValueType;
  /** What a `"help"` or a `"version"` shows in place of the usual text. */
  readonly text?: string | (() => string);
  /** The option's letter, without its dash. */
  readonly short?: string;
  /** The long name, where that is not the key. With `false`, the option has only a letter. */
  readonly long?: string | false;
  /** Further names, without dashes. A name of one character is a letter, as in `-V`. */
  readonly aliases?: readonly string[];
  /** The heading that the option stands under in the help. */
  readonly group?: string;
  /** Keeps the option out of the help, suggestions and completion. */
  readonly hidden?: boolean;
  /** Keeps its value and its default out of messages, help and completion. */
  readonly secret?: boolean;
  /**
   * Takes this many words, and gives them as an array. With `[min, max]`, it takes `min` words and
   * then more, up to an option, `--` or a subcommand's name. `max` may be `Infinity`.
   */
  readonly arity?: number | readonly [min: number, max: number];
  /** The variable that is read when the option is absent. An empty variable counts as unset. */
  readonly env?: string;
  /** Splits each value of a `multiple` option. An empty value is an empty list. */
  readonly separator?: string;
  /** Makes the value optional. A bare `--color` then gives this value. */
  readonly implied?: unknown;
  /** Refuses a repeat, where otherwise the last value is kept. */
  readonly once?: boolean;
  /** Adds `--no-NAME` to a flag; or another prefix, such as `"without-"`. */
  readonly negatable?: boolean | string;
  /** The keys of rival options. Of this option and its rivals, only the last one given counts. */
  readonly overrides?: readonly string[];
  /** The keys of options that may not be given with this one. */
  readonly conflicts?: readonly string[];
  /** The keys of options that must be given with this one. */
  readonly requires?: readonly string[];
}

/** What any command may have. infer/ derives the types of `check` and `run` from the rest. */
export interface CommandFields {
  /** A line or lines to show after the name, in place of the derived one. */
  readonly usage?: string | readonly string[];
  /** Adds `--version`. */
  readonly version?: string;
  /** Ends the options at the first operand. Subcommands inherit it. */
  readonly stopAtOperand?: boolean;
  /** `"operands"` makes operands of unknown options, and forbids abbreviations. It is inherited. */
  readonly unknownOptions?: "error" | "operands";
  /** The subcommand when none is named. */
  readonly defaultCommand?: string;
  /** The text under the usage line. Its first line, with the rest of that sentence, is the summary. */
  readonly description?: string;
  /** The text at the end of the help. An indented line is wrapped only if it is a bullet. */
  readonly footer?: string;
  readonly options?: Readonly<Record<string, OptionDeclaration>>;
  readonly operands?: Readonly<Record<string, OperandDeclaration>>;
  /** Lists of keys. From each list, one option or more must be given. */
  readonly atLeastOne?: readonly (readonly string[])[];
  /**
   * A subcommand that is a function is called and checked only when it is needed. To type its
   * handlers, write `() => subcommand({ ... })`.
   */
  readonly commands?: Readonly<
    Record<string, SubcommandDeclaration | (() => SubcommandDeclaration)>
  >;
  readonly check?: unknown;
  readonly run?: unknown;
}

/** A subcommand's declaration. */
export interface SubcommandDeclaration extends CommandFields {
  readonly aliases?: readonly string[];
  /** The heading that it stands under in its parent's help. */
  readonly group?: string;
  /** Keeps it out of the help, suggestions and completion. */
  readonly hidden?: boolean;
}

/** What only the top of a declaration holds. */
export interface ProgramFields {
  /** The name in messages and in the help. */
  readonly name: string;
  /** The status for a mistake on the line. Defaults to 2. */
  readonly errorStatus?: number;
  /** With `false`, long names must be typed in full. */
  readonly abbreviations?: boolean;
  /** Makes the key `dryRun` give `--dry-run`, and the value name `DRY_RUN`. */
  readonly kebabCase?: boolean;
  /** Other spellings, as for `toGnu` but strict by default; or just `{ longOnly: true }`. */
  readonly spelling?: Partial<SpellingSettings>;
  /** Lets an optional value be the next word, as in `--color never`. */
  readonly optionalFromNextWord?: boolean;
  /** Refuses a next word that is a declared option as a value, as in `-o -v`. */
  readonly refuseOptionAsValue?: boolean;
  /** Replacements for the fixed texts. */
  readonly texts?: Partial<Texts>;
}

/** Settings for one call, in place of those that would be taken from the process. */
export type Context = {
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The width of the help. Defaults to the terminal's, or else to 80. */
  readonly columns?: number;
} & {};

/** Where a value in a result came from. */
export type ValueSource = "argv" | "env" | "default" | "absent";

/**
 * A line that was understood.
 *
 * @example
 * if (result.kind === "ok") console.log(result.options);
 */
export interface Ok<
  Path = string,
  Options = Record<string, unknown>,
  Operands = Record<string, unknown>,
  Given = { key: string; value: unknown },
> {
  kind: "ok";
  /** The subcommands' names, between spaces; `""` for the program itself. */
  command: Path;
  options: Options;
  operands: Operands;
  /** The command line's options, in order. It is not enumerable. */
  readonly given: Given[];
  /** Where each option's value came from. It is not enumerable. */
  readonly sources: { [Key in keyof Options]: "argv" | "env" | "default" | "absent" };
}

/**
 * A line that asks for the version, or for the help or any other text.
 *
 * @example
 * if (result.kind === "help") process.stdout.write(result.text);
 */
export interface Shown {
  kind: "help" | "version";
  text: string;
}

/**
 * A line with a mistake in it.
 *
 * @example
 * if (result.kind === "error") console.error(result.message);
 */
export interface Failure {
  kind: "error";
  code:
    | "unknown-option"
    | "ambiguous-option"
    | "missing-argument"
    | "unexpected-argument"
    | "invalid-value"
    | "missing-option"
    | "repeated-option"
    | "too-few-values"
    | "too-many-values"
    | "missing-operand"
    | "extra-operand"
    | "conflict"
    | "requires"
    | "at-least-one"
    | "check"
    | "unknown-command"
    | "missing-command";
  /** The text to print. It starts with the program's name, and has no final newline. */
  message: string;
  /** The subcommand that was reached. */
  command: string;
  /** The option concerned, with its dashes: its declared name, or as typed if it is unknown. */
  option: string | null;
  /** The key of the operand concerned. */
  operand: string | null;
  /** What was probably meant. */
  suggestion: string | null;
}
