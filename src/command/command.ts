import { variable, warnIfSliced, write } from "../host/index.js";
import { checkWords, refuse } from "../core/index.js";
import { compile } from "./compile.js";
import { helpOf } from "./help.js";
import type { Declaration, HasRun, IsFromJson, Result } from "./infer.js";
import { Mistake, type Node } from "./model.js";
import { resolve } from "./resolve.js";
import { scanLine } from "./scan.js";
import { fill } from "./texts.js";
import type { Context, Failure, Level, Ok, Program, Shown } from "./types.js";

/**
 * What `command` returns.
 *
 * @example
 * const { options, operands } = pack.main();
 */
export interface Command<Decl = any> {
  /** Reads `argv`, which starts with the program's name. It never prints or exits. */
  parse(argv?: readonly string[], context?: Context): Result<Decl> | Shown | Failure;
  /**
   * Returns the `ok` result, after calling the command's `run` if it has one; a promise if `run`
   * returns one. Otherwise it prints the help, the version or the error, and exits.
   */
  main(
    argv?: readonly string[],
    context?: Context,
  ): Result<Decl> | (true extends HasRun<Decl> ? Promise<Result<Decl>> : never);
  /** The help of the program, or of a subcommand such as `"remote add"`. */
  help(command?: string, context?: Context): string;
}

function nodeAt(root: Node, path: string): Node {
  const descend = (node: Node, name: string) =>
    node.commands.get(name) ?? refuse("command", `a declared command, not "${path}"`);
  return path.split(" ").filter(Boolean).reduce(descend, root);
}

function help(node: Node, { columns }: Context): string {
  return helpOf(node, columns || process.stdout.columns || 80);
}

function parse(root: Node, argv: readonly string[], context: Context): Ok | Shown | Failure {
  checkWords("argv", argv);
  warnIfSliced(argv, "-");
  const {
    env = new Proxy<Record<string, string>>({}, { get: (_, name) => variable(name as string) }),
  } = context;
  try {
    const scan = scanLine(root, argv, env.POSIXLY_CORRECT !== undefined);
    if (!scan.shows) return resolve(scan, env);
    if (scan.shows === "help") return { kind: "help", text: help(scan.node, context) };
    return { kind: "version", text: `${fill(root.texts.version, { ...root.program })}\n` };
  } catch (error) {
    if (error instanceof Mistake) return error.failure;
    throw error;
  }
}

function printAndExit(root: Node, outcome: Shown | Failure): never {
  const { name, texts } = root;
  if (outcome.kind === "error") {
    const advice = fill(texts.tryHelp, { command: nodeAt(root, outcome.command).name });
    write(process.stderr, `${outcome.message}\n${advice}\n`);
    process.exit(2);
  }
  write(process.stdout, outcome.text);
  // A reader that closes the pipe has read enough.
  const error: NodeJS.ErrnoException | null = process.stdout.errored;
  if (!error || error.code === "EPIPE") process.exit(0);
  write(process.stderr, `${name}: ${fill(texts.writeError, { reason: error.message })}\n`);
  process.exit(1);
}

function main(root: Node, argv: readonly string[], context: Context): Ok | Promise<Ok> {
  const outcome = parse(root, argv, context);
  if (outcome.kind !== "ok") printAndExit(root, outcome);
  const { run } = nodeAt(root, outcome.command);
  const returned = run?.(outcome) as PromiseLike<unknown> | undefined;
  return typeof returned?.then === "function"
    ? Promise.resolve(returned).then(() => outcome)
    : outcome;
}

/**
 * A parser, its result's type and its help, from one declaration.
 *
 * @throws {TypeError} If the declaration is faulty. The message names the key.
 * @example
 * const pack = command({
 *   name: "pack",
 *   options: { level: { short: "l", type: "integer", min: 1, max: 9, default: 6 } },
 *   operands: { files: { type: "string", multiple: true, required: true } },
 * });
 * const { options, operands } = pack.main(); // options.level: number
 */
export function command<
  const Decl extends Program & { [Key in keyof Level]?: unknown } = Program & Level,
>(declaration: Declaration<Decl>): Command<IsFromJson<Decl> extends true ? any : Decl> {
  const root = compile(declaration as Program & Level);
  const untyped = {
    parse: (argv = process.argv, context: Context = {}) => parse(root, argv, context),
    main: (argv = process.argv, context: Context = {}) => main(root, argv, context),
    help: (path = "", context: Context = {}) => help(nodeAt(root, path), context),
  };
  return untyped as never;
}
