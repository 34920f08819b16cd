// What a line comes to: a result, a text to show, or a failure.
import { checkWords } from "../core/index.js";
import {
  firstArgumentIndex,
  terminalColumns,
  environmentVariable,
  warnIfSliced,
} from "../host/index.js";
import { nearest, type CommandNode, type Shell } from "./model.js";
import { Line, type Environment, type Request } from "./parse/index.js";
import { completionScript } from "./complete/index.js";
import { helpOf } from "./show/index.js";
import { fill } from "./texts.js";
import type { Context, Failure, Ok, Shown } from "./types.js";
import { checkSynchronous } from "./values.js";

function environmentOf({ env }: Context): Environment {
  if (!env) return environmentVariable;
  return (name) => (typeof env[name] === "string" ? env[name] : undefined);
}

export function lineOf(argv: readonly string[], context: Context): Line {
  checkWords("argv", argv);
  warnIfSliced(argv, "-");
  return new Line(argv.slice(firstArgumentIndex(argv)), environmentOf(context));
}

export function help(node: CommandNode, { columns }: Context): string {
  return helpOf(node, columns || terminalColumns() || 80);
}

function textFor({ node, parameter, value }: Request, context: Context): string {
  const { text, type, key } = parameter ?? {};
  if (text !== undefined) {
    const own = typeof text === "string" ? text : checkSynchronous(`the text of ${key}`, text());
    return own.endsWith("\n") ? own : `${own}\n`;
  }
  if (type === "completion") return completionScript(node.program.name, value as Shell);
  if (type !== "version") return help(node, context);
  const { name, version } = nearest(node, "version")!;
  return `${fill(node.program.texts.version, { ...node.program, name, version })}\n`;
}

export function outcomeOf(root: CommandNode, line: Line, context: Context): Ok | Shown | Failure {
  try {
    const outcome = line.read(root);
    if (outcome.kind === "ok") return outcome;
    return {
      kind: outcome.parameter?.type === "version" ? "version" : "help",
      text: textFor(outcome, context),
    };
  } catch (error) {
    return line.report(error);
  }
}
