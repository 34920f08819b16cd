// Notes if the scan does not get the user's words as they were typed. Old programs change them, or
// look at them first, to accept such words as `-5`.
import {
  assignedValue,
  declarationOf,
  isAddressTaken,
  isGivenToReader,
  isInOpaque,
  pointerAround,
  selectionAround,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import { scanners } from "./calls.js";
import type { ScanContext } from "./context.js";
import type { NoteFacts, WordsUse } from "./notes.js";
import { isNull } from "./pointers.js";
import type { Prelude } from "./prelude.js";

const printingFunctions = "printf fprintf puts fputs warn warnx err errx error".split(" ");

/** What keeps the words or their count: a variable, or by its name a field of any struct. */
type Holder = CDeclaration | string;

function holderOf(expression: CExpression): Holder | undefined {
  return expression.kind === "member" ? expression.field : declarationOf(expression);
}

/** The field that gets a value in a struct's initialiser. */
function fieldOf({ items, type, parent }: NodeOf<"list">, value: CExpression): string | undefined {
  const index = items.findIndex((item) => item.value === value);
  const designator = items[index]!.path.at(-1);
  if (designator) return typeof designator === "string" ? designator : undefined;
  const struct = parent?.kind === "declarator" ? parent.declaration.type : type;
  return struct?.kind === "struct" ? struct.record.fields?.[index]?.name : undefined;
}

/** The value that a plain `=` gives to this use. */
function storedIn(use: CExpression): CExpression | undefined {
  const write = writeTo(use);
  return write && assignedValue(write);
}

function kindOfMove(use: CExpression): "moved" | undefined {
  return writeTo(use) || isAddressTaken(use) ? "moved" : undefined;
}

/** The `argv[i]` or `*argv` that picks one word, if this use of argv is in one. */
function wordAround(use: CExpression): CExpression | undefined {
  const { parent } = pointerAround(use);
  const isPicked =
    parent?.kind === "index" || (parent?.kind === "unary" && parent.operator === "*");
  return isPicked ? parent : undefined;
}

export class WordsCheck {
  /** The holders whose uses have been looked at, so that each is looked at once. */
  readonly #seen = new Set<Holder>();
  /** What has been noted. One note of each kind is enough. */
  readonly #noted = new Set<WordsUse | "replaced">();

  /** With `isWholeLine`, the port scans the process's own words, and not those that its caller gives. */
  constructor(
    private readonly context: ScanContext,
    private readonly prelude: Prelude,
    private readonly isWholeLine: boolean,
  ) {}

  check(): void {
    const [count, words] = this.context.call.args;
    this.#followBack(words!, "words");
    // Once the words are known to be others, their count is no news.
    if (!this.#noted.has("moved")) this.#followBack(count!, "count");
  }

  #note(kind: WordsUse | "replaced", place: CExpression, facts: NoteFacts): void {
    if (!this.#noted.has(kind)) this.context.note(place, facts);
    this.#noted.add(kind);
  }

  /** Checks what is done to an argument of getopt, and to all that it is copied from. */
  #followBack(argument: CExpression, role: "words" | "count"): void {
    const { text } = this.context.unit;
    const value = withoutCasts(argument);
    if (value.kind !== "name" && value.kind !== "member") {
      const [code, isCount] = [text.quote(argument), role === "count"];
      if (this.isWholeLine) this.#note("replaced", argument, { kind: "otherWords", code, isCount });
      return;
    }
    const holder = holderOf(value);
    if (!holder || this.#seen.has(holder)) return;
    this.#seen.add(holder);

    const origins = this.#firstValuesOf(holder);
    const isLocal = typeof holder !== "string" && holder.isLocal;
    for (const use of this.#usesOf(holder)) {
      // A global or a field has no other way to get the words than by an assignment.
      const stored = isLocal ? undefined : storedIn(use);
      const kind = role === "words" ? this.#kindOf(use) : kindOfMove(use);
      if (stored) origins.push(stored);
      else if (kind) this.#note(kind, use, { kind: "wordsUsed", use: kind, code: text.quote(use) });
    }
    for (const origin of origins) {
      if (!isNull(this.context, origin)) this.#followBack(origin, role);
    }
  }

  /** A variable's initialiser, or what the callers give for a parameter. */
  #firstValuesOf(holder: Holder): CExpression[] {
    if (typeof holder === "string") return [];
    if (holder.initialiser) return [holder.initialiser];
    if (holder.kind !== "parameter" || !this.isWholeLine) return [];
    return this.context.tracer.writers.of(holder).starts.filter((start) => start !== undefined);
  }

  /** The uses that may come before the scan. */
  #usesOf(holder: Holder): CExpression[] {
    const { prelude, context } = this;
    if (typeof holder === "string") return prelude.usesOfField(holder);
    return context.unit.usesOf(holder).filter((use) => prelude.has(use));
  }

  #kindOf(use: CExpression): WordsUse | undefined {
    if (isInOpaque(use)) return "hidden";
    const word = wordAround(use);
    return kindOfMove(use) ?? (word ? this.#kindOfWordUse(use, word) : this.#kindOfHandover(use));
  }

  #kindOfWordUse(use: CExpression, word: CExpression): WordsUse | undefined {
    const { context } = this;
    const { parent } = word;
    const isFirst = word === use.parent && (word.kind !== "index" || isNull(context, word.index));
    // The first word is the program's name, but `&argv[0]` is argv itself.
    if (isFirst) return isAddressTaken(word) ? this.#kindOf(parent as CExpression) : undefined;
    if (writeTo(selectionAround(use))) return "changed";
    const callee = parent?.kind === "call" ? context.unit.libraryName(parent.callee) : undefined;
    return printingFunctions.includes(callee ?? "") ? undefined : "read";
  }

  /** What is done to the words by whatever gets the pointer to them. */
  #kindOfHandover(use: CExpression): WordsUse | undefined {
    const { unit } = this.context;
    const pointer = pointerAround(use);
    const { parent } = pointer;
    switch (parent?.kind) {
      case "declarator":
        return this.#kindThrough(parent.declaration);
      case "assignment": {
        // A variable from a missing header only keeps the words, as far as anyone can tell.
        const copy = holderOf(parent.target);
        return copy ? this.#kindThrough(copy) : undefined;
      }
      case "list":
        return this.#kindThrough(fieldOf(parent, pointer));
      case "call":
        if (isGivenToReader(unit, pointer, scanners)) return undefined;
        return this.#kindThrough(unit.calleeOf(parent)?.parameters[parent.args.indexOf(pointer)]);
      default:
        return parent?.kind === "return" ? "hidden" : undefined;
    }
  }

  /** The gravest thing that is done to the words through a copy of the pointer, if that can be seen. */
  #kindThrough(copy: Holder | undefined): WordsUse | undefined {
    if (!copy) return "hidden";
    if (this.#seen.has(copy)) return undefined;
    this.#seen.add(copy);
    const uses = this.#usesOf(copy).filter((use) => !storedIn(use));
    const kinds = uses.map((use) => this.#kindOf(use));
    // To move a copy does nothing to the words, but after that even its `*copy` may be any of them.
    const writesWord = (use: CExpression) => wordAround(use) && writeTo(selectionAround(use));
    if (kinds.includes("moved")) kinds.push(uses.some(writesWord) ? "changed" : "read");
    return (["changed", "hidden", "read"] as const).find((kind) => kinds.includes(kind));
  }
}
