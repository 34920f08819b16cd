// Makes identifiers of C's names.

/** JavaScript's reserved words, and the names that every module or its loader uses. */
const reserved = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof undefined var void while with yield NaN Infinity globalThis Object Map
  require exports module process console __proto__ __esModule
  GetOpt Opt LongOption mainArgv no_argument required_argument optional_argument`.split(/\s+/);

/** Hands out identifiers that are valid, and distinct from each other and from the module's own. */
export class Identifiers {
  readonly #taken: Set<string>;
  /** The last number that was tried after each name. */
  readonly #counts = new Map<string, number>();

  /** `mayInvent` may refuse a name that is made up here, as when a C variable would hide it. */
  constructor(
    ownNames: Iterable<string>,
    private readonly mayInvent: (name: string) => boolean = () => true,
  ) {
    this.#taken = new Set([...reserved, ...ownNames]);
  }

  /** Makes an identifier of a name from the C. If that is taken, a number of at least `firstNumber` is added. */
  claim(wish: string, firstNumber = 2): string {
    return this.#take(wish, firstNumber, wish);
  }

  /** As `claim`, for a name that the C does not have. So `mayInvent` may refuse `wish` itself too. */
  invent(wish: string): string {
    return this.#take(wish, 2, undefined);
  }

  #take(wish: string, firstNumber: number, ownName: string | undefined): string {
    const base = wish
      .replace(/\W+$/, "")
      .replace(/\W+/g, "_")
      .replace(/^(?=\d|$)/, "_");
    let name = base;
    while (this.#taken.has(name) || (name !== ownName && !this.mayInvent(name))) {
      const count = Math.max(firstNumber, (this.#counts.get(base) ?? 0) + 1);
      this.#counts.set(base, count);
      name = base + count;
    }
    this.#taken.add(name);
    return name;
  }
}
