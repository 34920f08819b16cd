// Every fixed text, which a program may replace through `texts`. A {name} in braces is filled in.
// Each comment repeats its text, because an editor shows users the comment and not the value.

export const english = {
  /** `Usage:` */
  usage: "Usage:",
  /** `  or: ` */
  usageOr: "  or: ",
  /** `[OPTION]...` */
  usageOptions: "[OPTION]...",
  /** `COMMAND` */
  usageCommand: "COMMAND",
  /** `Commands:` */
  commands: "Commands:",
  /** `Operands:` */
  operands: "Operands:",
  /** `Options:` */
  options: "Options:",
  /** `Global options:` */
  globalOptions: "Global options:",
  /** `show this help and exit` */
  helpOption: "show this help and exit",
  /** `show the version and exit` */
  versionOption: "show the version and exit",
  /** `show a shell's completion script and exit` */
  completionOption: "show a shell's completion script and exit",
  /** `default` */
  defaultCommand: "default",
  /** `show a command's help` */
  helpCommand: "show a command's help",
  /** `required` */
  required: "required",
  /** `repeatable` */
  repeatable: "repeatable",
  /** `default: {value}` */
  default: "default: {value}",
  /** `alone: {value}` */
  implied: "alone: {value}",
  /** `env: {name}` */
  env: "env: {name}",
  /** `{name} {version}` */
  version: "{name} {version}",

  /** `one of {choices}` */
  choices: "one of {choices}",
  /** `an integer` */
  integer: "an integer",
  /** `a number` */
  number: "a number",
  /** `true or false, yes or no, on or off, 1 or 0` */
  boolean: "true or false, yes or no, on or off, 1 or 0",
  /** `{what} from {min} to {max}` */
  between: "{what} from {min} to {max}",
  /** `{what} of at least {min}` */
  atLeast: "{what} of at least {min}",
  /** `{what} of at most {max}` */
  atMost: "{what} of at most {max}",
  /** `expected {what}` */
  expected: "expected {what}",

  /** Left empty, it is GNU's message. A replacement may use `{option}` */
  unknownOption: "",
  /** Left empty, it is GNU's message. A replacement may use `{option}` and `{candidates}` */
  ambiguousOption: "",
  /** Left empty, it is GNU's message. A replacement may use `{option}` */
  missingArgument: "",
  /** Left empty, it is GNU's message. A replacement may use `{option}` */
  unexpectedArgument: "",

  /** `option '{option}' requires an argument, but '{value}' is an option` */
  optionAsValue: "option '{option}' requires an argument, but '{value}' is an option",
  /** `option '{option}' requires {count} arguments` */
  missingArguments: "option '{option}' requires {count} arguments",
  /** `invalid value for '{name}'` */
  invalidSecret: "invalid value for '{name}'",
  /** `invalid value '{value}' for '{name}': {reason}` */
  invalidValue: "invalid value '{value}' for '{name}': {reason}",
  /** `invalid default for '{name}'` */
  invalidDefault: "invalid default for '{name}'",
  /** `option '{name}' is required` */
  missingOption: "option '{name}' is required",
  /** `option '{name}' may be given only once` */
  repeatedOption: "option '{name}' may be given only once",
  /** `too few values for '{name}': expected at least {count}` */
  tooFewValues: "too few values for '{name}': expected at least {count}",
  /** `too many values for '{name}': expected at most {count}` */
  tooManyValues: "too many values for '{name}': expected at most {count}",
  /** `missing operand {name}` */
  missingOperand: "missing operand {name}",
  /** `extra operand '{value}'` */
  extraOperand: "extra operand '{value}'",
  /** `'{name}' cannot be used with '{other}'` */
  conflict: "'{name}' cannot be used with '{other}'",
  /** `'{name}' requires '{other}'` */
  requires: "'{name}' requires '{other}'",
  /** `at least one of {names} is required` */
  atLeastOne: "at least one of {names} is required",
  /** `unknown command '{value}'` */
  unknownCommand: "unknown command '{value}'",
  /** `missing command: expected one of {names}` */
  missingCommand: "missing command: expected one of {names}",
  /** `Did you mean '{suggestion}'?` */
  suggestion: "Did you mean '{suggestion}'?",
  /** `Try '{command} {option}' for more information.` */
  tryHelp: "Try '{command} {option}' for more information.",
  /** `write error: {reason}` */
  writeError: "write error: {reason}",

  /** `NAME` */
  manName: "NAME",
  /** `SYNOPSIS` */
  manSynopsis: "SYNOPSIS",
  /** `DESCRIPTION` */
  manDescription: "DESCRIPTION",
  /** `OPTIONS` */
  manOptions: "OPTIONS",
  /** `COMMANDS` */
  manCommands: "COMMANDS",
  /** `ENVIRONMENT` */
  manEnvironment: "ENVIRONMENT",
  /** `EXIT STATUS` */
  manStatus: "EXIT STATUS",
  /** `stands in for {option}` */
  manVariable: "stands in for {option}",
  /** `success` */
  manSuccess: "success",
  /** `a mistake on the command line` */
  manMistake: "a mistake on the command line",
};

export type Texts = typeof english;

/** Replaces each {name} that `values` has. Text that comes from `values` is not looked at again. */
export function fill(template: string, values: Record<string, unknown>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

export function quoteAll(names: Iterable<string>): string {
  return Array.from(names, (name) => `'${name}'`).join(", ");
}

const shortEscapes: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** Writes a character that cannot be seen as `\t`, `\x1b` or `\u200b`. */
export function backslashed(character: string): string {
  const hex = character.charCodeAt(0).toString(16).padStart(2, "0");
  return shortEscapes[character] ?? (hex.length === 2 ? `\\x${hex}` : `\\u${hex.padStart(4, "0")}`);
}
