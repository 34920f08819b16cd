// How the small functions are defined that a port has for itself, and those that many parts need.
// Each is printed only if the port uses it.
import {
  js,
  type JsDefinition,
  type JsExpression,
  type JsParameter,
  type JsStatement,
  type JsType,
} from "../../js/index.js";

/** The parts of a translated module. "start" has the todos that are said before `main` runs. */
export type Section =
  "process" | "constants" | "types" | "variables" | "tables" | "functions" | "helpers" | "start";

/** The names that a translated port keeps for itself. Each helper adds its own. */
export const ownNames = new Set(
  `g programName commandLine commandWords operands exitStatus nextResult newValue todo todosSaid roundsLeft
  giveUp endIfStuck Array Boolean BigInt Error Math Number ReturnType Set String Uint8Array`.split(
    /\s+/,
  ),
);

// Every port has these three.
export const programName = js.name("programName");
export const commandLine = js.name("commandLine");
export const parser = js.name("g");

/** A definition with no code. Every todo uses it, so `js.ifUsed` can ask whether the port has one. */
export const anyTodo: JsDefinition = { name: "todo" };

export function imported(name: string, from = "getopt-long/libc"): JsDefinition {
  ownNames.add(name);
  return { name, from };
}

export const libc = {
  exit: imported("exit"),
  errx: imported("errx"),
  fputs: imported("fputs"),
  setprogname: imported("setprogname"),
  strerror: imported("strerror"),
  warnx: imported("warnx"),
};

export function ownDefinition(
  name: string,
  section: Section,
  statements: JsStatement[],
): JsDefinition {
  ownNames.add(name);
  return { name, section, statements: () => statements };
}

interface HelperDescription {
  about?: string;
  typeParameters?: string;
  /** The type of each parameter, by its name. `optional` ones follow these. */
  parameters?: Record<string, string | JsType>;
  optional?: Record<string, string | JsType>;
  returns: string | JsType;
  /** A string is a line that is the same in TypeScript and in JavaScript. */
  body: (string | JsStatement)[];
  /** The definitions that those lines name. */
  uses?: JsDefinition[];
}

export function helperFunction(name: string, description: HelperDescription): JsStatement[] {
  const { about, typeParameters, parameters = {}, optional = {}, returns, body } = description;
  const listOf = (types: typeof parameters, isOptional: boolean): JsParameter[] =>
    Object.entries(types).map(([one, type]) => ({
      ...js.parameter(one, js.type(type)),
      isOptional,
    }));
  const declaration = js.declareFunction(
    name,
    [...listOf(parameters, false), ...listOf(optional, true)],
    js.type(returns),
    body.map((line) => (typeof line === "string" ? js.verbatim(line) : line)),
  );
  const generics = typeParameters ? js.type(typeParameters) : undefined;
  const whole = { ...declaration, typeParameters: generics, uses: description.uses };
  return [js.comment(about ? [about] : []), whole];
}

export function helper(name: string, description: HelperDescription): JsDefinition {
  return ownDefinition(name, "helpers", helperFunction(name, description));
}

/** A line that names `process`, or something else of Node's. */
export function nodeLine(line: string): JsStatement {
  return { ...js.verbatim(line), needsNodeTypes: true };
}

export const streamType = ownDefinition("Stream", "process", [
  js.verbatim("type Stream = { write(data: string | Uint8Array): unknown };"),
]);

function streamNamed(name: string): JsDefinition {
  const declaration = js.variable("const", name, js.member("process", name), js.type(streamType));
  return ownDefinition(name, "process", [{ ...declaration, needsNodeTypes: true }]);
}

export const [stdout, stderr] = [streamNamed("stdout"), streamNamed("stderr")];

export const errno = ownDefinition("errno", "process", [
  js.variable("let", "errno", js.literal(0)),
]);

const causesSaid = ownDefinition("causesSaid", "helpers", [
  js.variable("const", "causesSaid", { ...js.construct("Set"), typeArguments: js.type("string") }),
]);

/** For code that is right on most command lines. A todo would speak up on all of them. */
export const mayDiffer = helper("mayDiffer", {
  about: "Says that the port may differ from the C from here on.",
  parameters: { cause: "string" },
  returns: "void",
  body: [
    "if (!causesSaid.has(cause)) fputs(`${programName}: not ported yet: ${cause}\\n`, stderr);",
    "causesSaid.add(cause);",
  ],
  uses: [libc.fputs, stderr, causesSaid],
});

export const cellOf = helper("cellOf", {
  about: "A pointer to a field or an element.",
  typeParameters: "Owner, Key extends keyof Owner",
  parameters: { owner: "Owner", key: "Key" },
  returns: "{ value: Owner[Key] }",
  body: [
    "return {",
    "  get value() { return owner[key]; },",
    "  set value(newValue) { owner[key] = newValue; },",
    "};",
  ],
});

/** A function that stores its argument in `target`. It stands in for a pointer that the library writes through. */
export function setterOf(target: JsExpression): JsExpression {
  return js.arrow(["newValue"], js.assign(target, js.name("newValue")));
}

export const charCode = helper("charCode", {
  about: "The number that C has for a letter. A string's end is 0, and a number is itself.",
  parameters: { letter: "string | number | undefined" },
  returns: "number",
  body: ['return typeof letter === "string" ? letter.charCodeAt(0) : (letter ?? 0);'],
});
