// The two functions that users call, with their types.
import { processArgv } from "../host/index.js";
import { completionScript, replyToAnyTab } from "./complete/index.js";
import { compileProgram } from "./declare/index.js";
import { blamingCaller, refuseField, takeFault } from "./fault.js";
import type {
  ReturnsPromise,
  Declaration,
  HandlersOnly,
  InferPromised,
  HasUnknownCommands,
  NoPromise,
  Result,
  Subcommand,
  WrittenFields,
} from "./infer/index.js";
import { commandAt, main } from "./main.js";
import { shells, type CommandNode, type Shell } from "./model.js";
import { helpFor, lineOf, outcomeOf } from "./outcome.js";
import { manPage } from "./show/index.js";
import type {
  Context,
  Failure,
  SubcommandDeclaration,
  OptionDeclaration,
  ProgramFields,
  Shown,
  CommandFields,
} from "./types.js";

/**
 * What `command` returns. `IsAsync` says whether a `run` returns a promise.
 *
 * @example
 * const { options, operands } = pack.main();
 */
export interface Command<Decl = any, IsAsync = any> {
  /**
   * Reads `argv`, which starts with the program's name. It never exits or calls `run`. When a shell
   * is asking at a Tab, the result has the kind "help", and its text is the reply to print.
   */
  parse(argv?: readonly string[], context?: Context): Result<Decl> | Shown | Failure;
  /**
   * Returns the `ok` result, after calling the command's `run` if it has one; a promise if `run`
   * returns one. Otherwise it prints the help, the version or the error, and exits.
   */
  main(
    argv?: readonly string[],
    context?: Context,
  ):
    | Result<Decl>
    | (unknown extends IsAsync ? never : IsAsync extends true ? Promise<Result<Decl>> : never);
  /** The help of the program, or of a subcommand such as `"remote add"`. */
  help(command?: string, context?: Context): string;
  /** A manual page for section 1, in roff. It checks every subcommand that is a function. */
  manPage(): string;
  /** The script that sets up Tab completion in a shell. */
  completionScript(shell: "bash" | "zsh" | "fish"): string;
}

/**
 * Makes a parser, its result's type and its help from one declaration.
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
  const Decl extends ProgramFields & { [Key in keyof SubcommandDeclaration]?: unknown } =
    ProgramFields & CommandFields,
  Promised = NoPromise,
>(
  declaration: Declaration<Decl> | InferPromised<Decl, Promised>,
): HasUnknownCommands<Decl> extends true ? Command : Command<Decl, ReturnsPromise<Promised>> {
  try {
    // The methods work on any declaration. Only their types depend on this one.
    return methodsOf(compileProgram(declaration)) as never;
  } catch (error) {
    if (takeFault(error)) Error.captureStackTrace?.(error, command);
    throw error;
  }
}

function parse(root: CommandNode, argv: readonly string[], context: Context) {
  const line = lineOf(argv, context);
  const reply = replyToAnyTab(root, line);
  // A program prints a "help" result and stops, which is just what a shell needs at a Tab.
  return reply === undefined ? outcomeOf(root, line, context) : { kind: "help", text: reply };
}

function methodsOf(root: CommandNode) {
  return {
    parse: blamingCaller((argv: readonly string[] = processArgv(), context: Context = {}) =>
      parse(root, argv, context),
    ),
    main: blamingCaller((argv: readonly string[] = processArgv(), context: Context = {}) =>
      main(root, argv, context),
    ),
    help: blamingCaller((path: string = "", context: Context = {}) =>
      helpFor(commandAt(root, path), context),
    ),
    manPage: blamingCaller(() => manPage(root)),
    completionScript: blamingCaller((shell: Shell) => {
      if (!shells.includes(shell)) refuseField("shell", '"bash", "zsh" or "fish"');
      return completionScript(root.name, shell);
    }),
  };
}

/**
 * Keeps the types of a subcommand that is declared apart from its program, or in a function. It
 * returns the declaration as it is, and `command` checks it.
 *
 * @param inherited Its parents' options, for the types of its handlers.
 * @example
 * export const add = subcommand({ run: ({ options }) => console.log(options.file) }, globalOptions);
 */
export function subcommand<
  const Decl extends { [Key in keyof SubcommandDeclaration]?: unknown } = HandlersOnly,
  const Inherited extends Readonly<Record<string, OptionDeclaration>> = {},
  Promised = NoPromise,
  Keys extends PropertyKey = keyof Decl,
>(
  declaration:
    | Declaration<Decl, SubcommandDeclaration, { options: Inherited }, string>
    | (InferPromised<Decl, Promised> & Record<Keys, unknown>),
  inherited?: Inherited,
): Subcommand<WrittenFields<Decl, Keys>, { options: Inherited }, Promised>;
export function subcommand(declaration: unknown): unknown {
  return declaration;
}
