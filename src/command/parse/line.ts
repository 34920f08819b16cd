// One command line: its words and variables, what they come to, and what may be said of them.
import { displayName, type Parameter, type CommandNode } from "../model.js";
import type { Failure, Ok } from "../types.js";
import { failureOf, isUsageError, Mistake } from "./mistake.js";
import { valueOf } from "./resolve.js";
import { resultOf } from "./result.js";
import { Scan } from "./scan.js";
import type { Environment } from "./supplies.js";

/** A line that asks for a text: by an option, with its value if it takes one, or by `help`. */
export interface Request {
  kind: "request";
  node: CommandNode;
  parameter?: Parameter;
  value?: unknown;
}

export class Line {
  #scan: Scan | undefined;

  constructor(
    readonly words: readonly string[],
    readonly env: Environment,
  ) {}

  /** Throws what `report` takes. */
  read(root: CommandNode): Ok | Request {
    const scan = (this.#scan = new Scan(root, this.words, { env: this.env }));
    const { node, shown } = scan;
    if (scan.wantsHelp) return { kind: "request", node };
    if (!shown) return resultOf(scan, this.env);
    const { parameter, words } = shown;
    const value =
      Array.isArray(words) && valueOf(node, { parameter, name: displayName(parameter) }, words[0]!);
    return { kind: "request", node, parameter, value };
  }

  /** The failure for a mistake or a UsageError. Anything else is thrown on. */
  report(error: unknown): Failure {
    const mistake = isUsageError(error)
      ? new Mistake(this.#scan!.node, "check", this.#mask(error.message))
      : error;
    if (!(mistake instanceof Mistake)) throw error;
    return failureOf(mistake, [...this.words, ...this.#variables(mistake.node.options)]);
  }

  #variables(options: readonly Parameter[]): string[] {
    return options.map(({ env }) => (env && this.env(env)) || "");
  }

  /** Takes the secrets out of a text that the programmer wrote. */
  #mask(text: string): string {
    const { node, occurrences } = this.#scan!;
    const secrets = node.options.filter(({ secret }) => secret);
    const values = [
      ...occurrences.flatMap(({ parameter, words }) =>
        parameter.secret && Array.isArray(words) ? words : [],
      ),
      ...this.#variables(secrets),
      ...secrets.flatMap((parameter) => parameter.default ?? []),
    ];
    return values
      .filter((value) => value && value !== true)
      .map(String)
      .sort((a, b) => b.length - a.length)
      .reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
  }
}
