// Finds the attributes that change what a program does. One that a macro might give counts as given.
import { rangeIn, type CCode, type Span } from "../code.js";
import type { CToken } from "../tokens.js";

const attributePattern = /^_*(cleanup|constructor|destructor|packed|aligned|mode|vector_size)_*$/;

/** The usual names of macros for them, such as `PACKED`, whose header may be missing. */
const macroPatterns = Object.entries({
  cleanup: /^_+cleanup|^g_auto/,
  constructor: /^(__\w*constructor|\w*CONSTRUCTOR)_*$/,
  destructor: /^(__\w*destructor|\w*DESTRUCTOR)_*$/,
  packed: /^(_\w*packed|\w*PACKED)_*$/,
  aligned: /^(_\w*aligned|\w*ALIGNED|alignas|_Alignas)_*$/,
});
const anyMacroPattern = new RegExp(macroPatterns.map(([, { source }]) => source).join("|"));

/** Before one of these, a name such as `FORM_PACKED` is an enumerator or a value, and no attribute. */
const afterEnumerator = [",", "=", "}"];

interface Attribute {
  name: string;
  at: number;
}

/** Each `at` is an index in `tokens`. `following` is the text of the token after the last. */
export function attributesAmong(tokens: CToken[], following = ""): Attribute[] {
  const found: Attribute[] = [];
  /** How many brackets are open. The name is at depth 2 in both `__attribute__((x))` and `[[x]]`. */
  let depth = 0;
  for (const [at, { text, kind }] of tokens.entries()) {
    const next = tokens[at + 1]?.text ?? following;
    if (depth > 0) {
      if (text === "(" || text === "[") depth++;
      if (text === ")" || text === "]") depth--;
      const name = depth === 2 ? attributePattern.exec(text)?.[1] : undefined;
      if (name) found.push({ name, at });
    } else if (text === "[" || text === "(") {
      const opens = text === "[" ? next === "[" : tokens[at - 1]?.text.startsWith("__attribute");
      if (opens) depth = 1;
    } else if (kind === "name" && anyMacroPattern.test(text) && !afterEnumerator.includes(next)) {
      found.push({ name: macroPatterns.find(([, pattern]) => pattern.test(text))![0], at });
    }
  }
  return found;
}

/** Whether skipped code declares something itself, so that its attributes are its own. */
export function holdsDeclaration(skipped: CToken[]): boolean {
  return skipped.some(({ text }) => text === ";" || text === "{");
}

export class Attributes {
  /** An attribute in a gap stands half a position before the token that follows the gap. */
  readonly #all: Attribute[];

  constructor(code: CCode) {
    const inGaps = code.gaps(code.whole).flatMap(({ at, token: { skipped = [] } }) => {
      if (holdsDeclaration(skipped)) return [];
      return attributesAmong(skipped, code.text(at)).map(({ name }) => ({ name, at: at - 0.5 }));
    });
    this.#all = [...attributesAmong(code.tokens), ...inGaps].sort((a, b) => a.at - b.at);
  }

  /** Whether one of these stands in the span, or in a gap at its edges. */
  has({ start, end }: Span, ...names: string[]): boolean {
    const range = rangeIn(this.#all, ({ at }) => at, { start: start - 0.5, end });
    return this.#all.slice(...range).some(({ name }) => names.includes(name));
  }
}
