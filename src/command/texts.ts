// Every fixed text. A {name} is filled in.

export const english = {
  usage: "Usage:",
  usageOptions: "[OPTION]...",
  usageCommand: "COMMAND",
  commands: "Commands:",
  operands: "Operands:",
  options: "Options:",
  globalOptions: "Global options:",
  helpOption: "show this help and exit",
  versionOption: "show the version and exit",
  helpCommand: "show a command's help",
  required: "required",
  repeatable: "repeatable",
  default: "default: {value}",
  implied: "alone: {value}",
  env: "env: {name}",
  version: "{name} {version}",

  choices: "one of {choices}",
  integer: "an integer",
  number: "a number",
  boolean: "true or false, yes or no, on or off, 1 or 0",
  between: "{what} from {min} to {max}",
  atLeast: "{what} of at least {min}",
  atMost: "{what} of at most {max}",
  expected: "expected {what}",

  // Empty, these stand for GNU's messages. Each has {option}, and the second {candidates}.
  unknownOption: "",
  ambiguousOption: "",
  missingArgument: "",
  unexpectedArgument: "",

  optionAsValue: "option '{option}' requires an argument, but '{value}' is an option",
  invalidValue: "invalid value '{value}' for '{name}': {reason}",
  missingOption: "option '{name}' is required",
  repeatedOption: "option '{name}' may be given only once",
  tooFewValues: "too few values for '{name}': expected at least {count}",
  tooManyValues: "too many values for '{name}': expected at most {count}",
  missingOperand: "missing operand {name}",
  extraOperand: "extra operand '{value}'",
  conflict: "'{name}' cannot be used with '{other}'",
  requires: "'{name}' requires '{other}'",
  atLeastOne: "at least one of {names} is required",
  unknownCommand: "unknown command '{value}'",
  missingCommand: "missing command: expected one of {names}",
  suggestion: "Did you mean '{suggestion}'?",
  tryHelp: "Try '{command} --help' for more information.",
  writeError: "write error: {reason}",
};

export type Texts = typeof english;

export function fill(template: string, values: Record<string, unknown>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

export function quoteAll(names: Iterable<string>): string {
  return Array.from(names, (name) => `'${name}'`).join(", ");
}
