// A declaration once it is checked: what the scan, the rules and the help work on.
import { fill, type Texts } from "./texts.js";
import type { Failure, Level, Ok, OptionDeclaration, Program } from "./types.js";

/** An option or an operand. */
export interface Item extends OptionDeclaration {
  readonly key: string;
  readonly isOperand: boolean;
  /** What messages call it: `--key`, or an operand's `value`. */
  readonly name: string;
  readonly value: string;
  readonly letters: readonly string[];
  readonly longNames: readonly string[];
  /** What an automatic option shows. */
  readonly shows?: "help" | "version";
}

/** The program, or one of its subcommands. */
export interface Node extends Pick<Level, "description" | "footer" | "atLeastOne"> {
  readonly program: Program;
  readonly texts: Texts;
  readonly parent: Node | undefined;
  /** The subcommands' names, between spaces. */
  readonly path: string;
  /** The program's name and the path. */
  readonly name: string;
  /** Its parents' options, then its own. */
  readonly options: readonly Item[];
  /** `--help` and `--version`, unless their names are taken. */
  readonly automatic: readonly Item[];
  readonly operands: readonly Item[];
  readonly commands: Map<string, Node>;
  readonly check?: ((result: Ok) => unknown) | undefined;
  readonly run?: ((result: Ok) => unknown) | undefined;
}

/** The declared subcommands, and with them the automatic `help`. */
export function commandNames({ commands }: Node): string[] {
  return commands.size > 0 ? [...new Set(commands.keys()).add("help")] : [];
}

/** How many words an operand cannot do without. */
export function fewestWords({ required, minCount = 0, default: fallback }: Item): number {
  return fallback === undefined ? Math.max(required ? 1 : 0, minCount) : 0;
}

export function takesValue({ type }: OptionDeclaration): boolean {
  return type !== "flag" && type !== "count";
}

/** Ends a parse. `parse` catches it, and returns the failure. */
export class Mistake {
  constructor(readonly failure: Failure) {}
}

interface About {
  item?: Item | undefined;
  option?: string;
  suggestion?: string | undefined;
}

export function fail(
  node: Node,
  code: Failure["code"],
  text: string,
  { item, option, suggestion }: About = {},
): never {
  const hint = suggestion === undefined ? "" : `\n${fill(node.texts.suggestion, { suggestion })}`;
  throw new Mistake({
    kind: "error",
    code,
    message: `${node.name}: ${text}${hint}`,
    command: node.path,
    option: item && !item.isOperand ? item.name : (option ?? null),
    operand: item?.isOperand ? item.key : null,
    suggestion: suggestion ?? null,
  });
}
