// What a line comes to: a result, a text to show, or a failure. Nothing here prints or exits.
import { checkWords } from "../core/index.js";
import {
  environmentVariable,
  firstArgumentIndex,
  terminalColumns,
  warnIfSliced,
} from "../host/index.js";
import { completionScript } from "./complete/index.js";
import { checkSynchronous } from "./fault.js";
import { versionOwner, type CommandNode, type Shell } from "./model.js";
import {
  failureFrom,
  parseLine,
  type Environment,
  type Line,
  type TextRequest,
} from "./parse/index.js";
import { helpOf } from "./show/index.js";
import { fill } from "./texts.js";
import type { Context, Failure, Ok, Shown } from "./types.js";

function environmentOf({ env }: Context): Environment {
  if (!env) return environmentVariable;
  // The check keeps out what every object inherits, such as `toString`.
  return (name) => (typeof env[name] === "string" ? env[name] : undefined);
}

/** Gathers the user's input from the arguments of `parse` or `main`. */
export function lineOf(argv: readonly string[], context: Context): Line {
  checkWords("argv", argv);
  warnIfSliced(argv, "-");
  return { words: argv.slice(firstArgumentIndex(argv)), env: environmentOf(context) };
}

/** Lays the help out for the context's width, or else for the terminal's. */
export function helpFor(node: CommandNode, { columns }: Context): string {
  return helpOf(node, columns || terminalColumns() || 80);
}

function versionText(node: CommandNode): string {
  const { name, version } = versionOwner(node)!;
  return `${fill(node.program.texts.version, { ...node.program, name, version })}\n`;
}

function requestedText({ node, option, value }: TextRequest, context: Context): string {
  if (option?.text !== undefined) {
    const { key, text } = option;
    const custom = typeof text === "string" ? text : checkSynchronous(`the text of ${key}`, text());
    return custom.endsWith("\n") ? custom : `${custom}\n`;
  }
  if (option?.type === "completion") return completionScript(node.program.name, value as Shell);
  if (option?.type === "version") return versionText(node);
  return helpFor(node, context);
}

export function outcomeOf(root: CommandNode, line: Line, context: Context): Ok | Shown | Failure {
  const parsed = parseLine(root, line);
  if (parsed.kind !== "request") return parsed;
  try {
    const kind = parsed.option?.type === "version" ? "version" : "help";
    return { kind, text: requestedText(parsed, context) };
  } catch (error) {
    // An option's `text` function may throw a UsageError.
    return failureFrom(error, parsed.node, line);
  }
}
