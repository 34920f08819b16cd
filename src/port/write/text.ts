// Text from the C program reaches the module only through this file, so none of it can become code.

/** The text with nothing in it that ends a line, or that an editor or a terminal would not show. */
export function visible(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

/** The `@` of a directive such as `@ts-nocheck` is escaped, since TypeScript would obey it. */
export function comment(text: string): string {
  return `// ${visible(text).replace(/@(?=ts-)/gi, "\\u{40}")}`;
}

export function literal(value: string | number): string {
  return visible(JSON.stringify(value));
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** JavaScript's reserved words, and the names that the module or its loader uses. */
const reserved = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof undefined var void while with yield NaN Infinity globalThis Object
  require exports module process console __proto__ __esModule
  GetOpt Opt LongOption mainArgv no_argument required_argument optional_argument
  argv c g fail inOrder longopts operands optstring`.split(/\s+/);

/** Hands out identifiers that are valid, and distinct from each other and from the module's own. */
export class Identifiers {
  readonly #taken = new Set(reserved);
  /** The last number that was tried after each name. */
  readonly #counts = new Map<string, number>();

  /** Makes an identifier of `wish`. If that is taken, a number of at least `firstNumber` is added. */
  claim(wish: string, firstNumber = 2): string {
    const base = wish
      .replace(/\W+$/, "")
      .replace(/\W+/g, "_")
      .replace(/^(?=\d|$)/, "_");
    let name = base;
    while (this.#taken.has(name)) {
      const count = Math.max(firstNumber, (this.#counts.get(base) ?? 0) + 1);
      this.#counts.set(base, count);
      name = base + count;
    }
    this.#taken.add(name);
    return name;
  }
}
