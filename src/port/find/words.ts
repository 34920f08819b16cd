// Warns if the scan does not get the user's words as they were typed. Old programs change them, or
// look at them first, to accept such words as `-5`.
import {
  childrenOf,
  declarationOf,
  holds,
  isAddressTaken,
  isInOpaque,
  nodesIn,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CNode,
  type NodeOf,
} from "../c/index.js";
import { handedOn, isGivenToReader, selectionAround } from "./changes.js";
import type { ScanContext } from "./context.js";
import { isNull } from "./pointers.js";

/** What a use of argv does: it moves the pointer, changes or reads a word, or lets unseen code at them. */
type WordsUse = "moved" | "changed" | "read" | "hidden";

const consequences: Record<WordsUse, string> = {
  moved: "is changed here; the port scans the whole command line",
  changed: "is changed here; the port scans the words as they were typed",
  read: "is read here, before the scan; the port leaves all its words to getopt",
  hidden:
    "is given to code that cannot be seen, and may be changed; the port scans the words as they were typed",
};

const printingFunctions = [
  "printf",
  "fprintf",
  "puts",
  "fputs",
  "warn",
  "warnx",
  "err",
  "errx",
  "error",
];

/** How many callers or callees deep the words are followed. */
const deepestCall = 4;

/** The `argv[i]` or `*argv` that picks one word, if this use of argv is in one. */
function wordAround(use: CExpression): CExpression | undefined {
  const { parent } = handedOn(use);
  const isPicked =
    parent?.kind === "index" || (parent?.kind === "unary" && parent.operator === "*");
  return isPicked ? parent : undefined;
}

export class WordsCheck {
  /** The variables whose uses have been looked at, so that each is looked at once. */
  readonly #seen = new Set<CDeclaration>();

  /** With `isWholeLine`, the port scans the process's own words, and not those that its caller gives. */
  constructor(
    private readonly context: ScanContext,
    private readonly isWholeLine: boolean,
  ) {}

  /** Checks what happens to the count and the words before they are given to `call`. */
  check(call: CNode, count: CExpression | undefined, words: CExpression, depth = 0): void {
    const { context } = this;
    const { unit } = context;
    const variable = withoutCasts(words);
    const isPlain = (one: CExpression) => ["name", "member"].includes(withoutCasts(one).kind);
    const odd = [words, count].find((one) => one && !isPlain(one));
    if (odd && this.isWholeLine) {
      const text = `the scan is of ${unit.text.quote(odd)}${odd === words ? "" : " words"}`;
      context.warn(odd, `${text}; the port scans the whole command line`);
    }
    if (odd) return;

    const isEarlier = (use: CNode) =>
      use.start < call.start && holds(unit.functionAt(call.start)!, use);
    const counts = count ? this.#usesLike(count).filter(isEarlier) : [];
    const warnings = new Map<WordsUse, CExpression>();
    for (const use of this.#usesLike(variable).filter(isEarlier)) {
      const kind = this.#kindOf(use, isEarlier, depth);
      if (kind && !warnings.has(kind)) warnings.set(kind, use);
    }
    const recount = counts.find((use) => writeTo(use) ?? isAddressTaken(use));
    if (recount && !warnings.has("moved")) warnings.set("moved", recount);
    for (const [kind, use] of warnings)
      context.warn(use, `${unit.text.quote(use)} ${consequences[kind]}`);
    if (depth < deepestCall) this.#checkOrigin(count, variable, depth + 1);
  }

  /** Follows the words back to the variable that they were copied from, or to the function's callers. */
  #checkOrigin(count: CExpression | undefined, words: CExpression, depth: number): void {
    const { unit } = this.context;
    const declaration = declarationOf(words);
    const owner = unit.functionAt(words.start)!;
    if (declaration?.initialiser && declaration.isLocal) {
      const origin = declarationOf(count)?.initialiser ?? count;
      this.check(declaration.initialiser, origin, declaration.initialiser, depth);
    } else if (declaration?.kind === "parameter" && this.isWholeLine) {
      const [countIndex, wordsIndex] = [declarationOf(count), declaration].map((one) => {
        return owner.parameters.indexOf(one!);
      });
      for (const call of unit.callsOf(owner).slice(0, deepestCall)) {
        const given = call.args[wordsIndex!];
        if (given && unit.functionAt(call.start))
          this.check(call, call.args[countIndex!], given, depth);
      }
    }
  }

  /** The uses of a variable, or of any struct's field of the same name in the same function. */
  #usesLike(expression: CExpression): CExpression[] {
    const { unit } = this.context;
    if (expression.kind === "name") {
      return expression.declaration
        ? unit.usesOf(expression.declaration)
        : unit.namesSpelt(expression.name);
    }
    if (expression.kind !== "member") return [];
    const isSame = (node: CNode): node is NodeOf<"member"> =>
      node.kind === "member" && node.field === expression.field;
    // To store the words in a field does not change them.
    const isStore = (use: CExpression) => writeTo(use)?.operator === "=";
    return nodesIn(unit.functionAt(expression.start)!.body())
      .filter(isSame)
      .filter((use) => !isStore(use));
  }

  /** `isRelevant` tells which uses of a copy of the pointer come before the scan. */
  #kindOf(
    use: CExpression,
    isRelevant: (use: CNode) => boolean,
    depth: number,
  ): WordsUse | undefined {
    const { unit } = this.context;
    if (writeTo(use) || isAddressTaken(use)) return "moved";
    if (isInOpaque(use)) return "hidden";
    const word = wordAround(use);
    if (word) return this.#kindOfWordUse(use, word);

    const pointer = handedOn(use);
    const { parent } = pointer;
    if (parent?.kind === "declarator")
      return this.#kindThrough(parent.declaration, isRelevant, depth);
    if (parent?.kind === "assignment") {
      const copy = declarationOf(parent.target);
      if (copy) return this.#kindThrough(copy, isRelevant, depth);
      return this.#gravest(this.#usesLike(parent.target).filter(isRelevant), isRelevant, depth + 1);
    }
    if (parent?.kind !== "call" || isGivenToReader(unit, pointer)) return undefined;
    const parameter = unit.calleeOf(parent)?.parameters[parent.args.indexOf(pointer)];
    return parameter ? this.#kindThrough(parameter, () => true, depth) : "hidden";
  }

  #kindOfWordUse(use: CExpression, word: CExpression): WordsUse | undefined {
    const { context } = this;
    const [, index] = childrenOf(word) as CExpression[];
    const isProgramName = word === use.parent && (!index || isNull(context, index));
    if (isProgramName) return undefined;
    if (writeTo(selectionAround(use))) return "changed";
    const { parent } = word;
    const callee = parent?.kind === "call" ? context.unit.libraryName(parent.callee) : undefined;
    return printingFunctions.includes(callee ?? "") ? undefined : "read";
  }

  /** What is done to the words through a copy of the pointer. */
  #kindThrough(
    copy: CDeclaration,
    isRelevant: (use: CNode) => boolean,
    depth: number,
  ): WordsUse | undefined {
    if (this.#seen.has(copy)) return undefined;
    this.#seen.add(copy);
    return this.#gravest(this.context.unit.usesOf(copy).filter(isRelevant), isRelevant, depth + 1);
  }

  /** To move a copy does nothing to the words, but after that even its `*copy` may be any of them. */
  #gravest(
    uses: CExpression[],
    isRelevant: (use: CNode) => boolean,
    depth: number,
  ): WordsUse | undefined {
    if (depth > deepestCall) return uses.length > 0 ? "hidden" : undefined;
    const isStart = (use: CExpression) => writeTo(use)?.operator === "=";
    const kinds = uses
      .filter((use) => !isStart(use))
      .map((use) => this.#kindOf(use, isRelevant, depth));
    if (kinds.includes("moved"))
      kinds.push(
        uses.some((use) => writeTo(selectionAround(use)) && wordAround(use)) ? "changed" : "read",
      );
    return (["changed", "hidden", "read"] as const).find((kind) => kinds.includes(kind));
  }
}
