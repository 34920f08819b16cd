// One file with its headers, parsed, and the questions that can be asked of it as a whole.
import { addTo, cached, CCode, rangeIn, type Span } from "./code.js";
import { Constants } from "./constants.js";
import { parseFile, type ParsedFile } from "./parse/index.js";
import type { Preprocessed } from "./preprocess/index.js";
import { SourceText } from "./source-text.js";
import { isStandardName } from "./standard.js";
import type { CDeclaration, CExpression, CFunction, NodeOf } from "./tree.js";
import { UnknownMacros } from "./unknown-macros.js";
import { findUnseenRuns, type UnseenRun } from "./unseen-runs.js";

export class CUnit {
  readonly code: CCode;
  readonly text: SourceText;
  readonly constants: Constants;
  readonly unseenRuns: UnseenRun[];
  /** The headers in quotes that were not found. */
  readonly missingHeaders: string[];
  /** Whether the system's headers were read, as with `--cc`. */
  readonly hasSystemHeaders: boolean;
  readonly #unknownMacros: UnknownMacros;
  readonly #parsed: ParsedFile;
  readonly #namesByText = new Map<string, NodeOf<"name">[]>();
  readonly #uses = new Map<CDeclaration, NodeOf<"name">[]>();

  constructor(
    readonly preprocessed: Preprocessed,
    isCpp: boolean,
  ) {
    this.code = new CCode(preprocessed.tokens, isCpp);
    this.text = new SourceText(this.code);
    this.#parsed = parseFile(this.code);
    const { mayPack, headers, macros } = preprocessed;
    this.constants = new Constants(this.code, (at) => this.functionAt(at)?.start, mayPack);
    this.#unknownMacros = new UnknownMacros(this.code, this.globals);
    this.unseenRuns = findUnseenRuns(this.code, this.#parsed);
    const missing = headers.filter(({ isQuoted, isMissing }) => isQuoted && isMissing);
    this.missingHeaders = [...new Set(missing.map(({ name }) => name))];
    this.hasSystemHeaders = macros.knowsSystem;
  }

  /** The macros that the reader cannot know, and that could make this span read otherwise. */
  unknownMacrosIn(span: Span): string[] {
    const owner = this.functionAt(span.start);
    return this.#unknownMacros.namesIn(span, owner !== undefined && owner.start < span.start);
  }

  /** The function whose body holds this position. */
  functionAt(at: number): CFunction | undefined {
    const { functions } = this.#parsed;
    const [, count] = rangeIn(functions, ({ start }) => start, { start: 0, end: at + 1 });
    const last = functions[count - 1];
    return last && at < last.end ? last : undefined;
  }

  get globals(): CDeclaration[] {
    return [...this.#parsed.globals.values()];
  }

  /** What this name means outside all functions, classes and namespaces. */
  globalNamed(name: string): CDeclaration | undefined {
    return this.#parsed.globals.get(name);
  }

  #namesAt(positions: number[]): NodeOf<"name">[] {
    // The names in a body are recorded only when it is parsed.
    for (const at of positions) this.functionAt(at)?.body();
    return positions.flatMap((at) => this.#parsed.names.get(at) ?? []);
  }

  /** Every use of this name in an expression, whatever it is bound to, in the order of the source. */
  namesSpelt(name: string): NodeOf<"name">[] {
    return cached(this.#namesByText, name, () => this.#namesAt(this.code.mentions(name)));
  }

  /** The uses of one variable or function, in the order of the source. */
  usesOf(declaration: CDeclaration): NodeOf<"name">[] {
    if (!this.#uses.has(declaration)) {
      const mentions = this.code.mentions(declaration.name);
      const reach = this.#reachOf(declaration);
      const names = this.#namesAt(mentions.slice(...rangeIn(mentions, (at) => at, reach)));
      // The other locals of this name get their uses too, so that each mention is looked at once.
      const byMeaning = new Map<CDeclaration, NodeOf<"name">[]>([[declaration, []]]);
      for (const name of names) {
        const { declaration: meaning } = name;
        if (meaning === declaration || (meaning?.isLocal && meaning.at >= reach.start))
          addTo(byMeaning, meaning, name);
      }
      for (const [meaning, uses] of byMeaning) this.#uses.set(meaning, uses);
    }
    return this.#uses.get(declaration)!;
  }

  /** A local name is used only from its declaration to the end of the next body. */
  #reachOf({ isLocal, at }: CDeclaration): Span {
    if (!isLocal) return this.code.whole;
    const { functions } = this.#parsed;
    const [next] = rangeIn(functions, ({ end }) => end, { start: at + 1, end: Infinity });
    return { start: at, end: functions[next]?.end ?? Infinity };
  }

  /** Whether a node stands under an `#if` that the source does not settle, and its function does not. */
  isInDoubtfulBranch({ start }: Span): boolean {
    const excused = this.code.token(this.functionAt(start)?.start ?? start).doubts;
    return this.code.doubtsAt(start).some((doubt) => !excused.includes(doubt));
  }

  /** The calls of a function that this file defines. */
  callsOf({ declaration }: CFunction): NodeOf<"call">[] {
    return this.usesOf(declaration).flatMap((use) =>
      use.parent?.kind === "call" && use.parent.callee === use ? [use.parent] : [],
    );
  }

  /**
   * The name, if it stands for something of a library's. It does so unless the file defines it.
   * A standard name that is defined under an `#if` which the build settles counts as the library's
   * too, since that definition is a fallback for other systems.
   */
  libraryName(expression: CExpression): string | undefined {
    if (expression.kind !== "name") return undefined;
    const { name, declaration, problem } = expression;
    if (problem) return undefined;
    if (!declaration || declaration.storage === "elsewhere") return name;
    const isChosen = !declaration.isLocal && this.code.token(declaration.at).isChosenByBuild;
    return isChosen && isStandardName(name) ? name : undefined;
  }

  /** The definition of the function that a call calls, if it is the file's own. */
  calleeOf({ callee }: NodeOf<"call">): CFunction | undefined {
    const isOwn = callee.kind === "name" && this.libraryName(callee) === undefined;
    return isOwn ? callee.declaration?.definition : undefined;
  }
}
