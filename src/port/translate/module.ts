// What the translations of all of a file's functions share.
import { readable, type CDeclaration, type CUnit, type Span, type Tracer } from "../c/index.js";
import { Identifiers, literal } from "../write/index.js";
import { atom, constant, infix, suffixed, type JsCode } from "./code.js";
import type { PortFacts } from "./facts.js";
import { helperTexts, libcNames, type HelperName } from "./helpers.js";
import { Pieces, type Piece } from "./pieces.js";
import type { PointerValue, PortVariable } from "./values.js";

/** The names that a translated port has for itself, beside those of its helpers and of libc. */
const ownNames =
  `g operands exitStatus exitProcess todosSaid ordering newValue nextResult existsSync realpathSync
  Boolean BigInt Math Number ReturnType Set String URL`.split(/\s+/);

export class PortModule {
  readonly pieces = new Pieces();
  /** The names at the top level. */
  readonly identifiers: Identifiers;
  /** The variables at the top level. One that cannot be translated is undefined. */
  readonly variables = new Map<
    CDeclaration,
    { variable: PortVariable; piece: Piece } | undefined
  >();
  readonly helperNames: string[];
  readonly #helperTexts: Record<HelperName, string>;
  /** The helpers, libc's functions and the constants, by their names. A constant's key has its value too. */
  readonly #named = new Map<string, Piece>();

  constructor(
    readonly unit: CUnit,
    readonly tracer: Tracer,
    readonly facts: PortFacts,
    readonly isTyped: boolean,
  ) {
    this.#helperTexts = helperTexts(facts);
    this.helperNames = Object.keys(this.#helperTexts);
    this.identifiers = this.newIdentifiers([]);
  }

  /** Identifiers for one scope. An invented name is none that the C has, so it can hide nothing. */
  newIdentifiers(taken: string[]): Identifiers {
    const isFree = (name: string) => this.unit.code.mentions(name).length === 0;
    return new Identifiers([...ownNames, ...libcNames, ...this.helperNames, ...taken], isFree);
  }

  /** The text in TypeScript, and nothing in JavaScript. */
  typed(text: string): string {
    return this.isTyped ? text : "";
  }

  /** In TypeScript, `code as type`. */
  widened(code: JsCode, type: string): JsCode {
    return this.isTyped ? infix(code, "as", atom(type)) : code;
  }

  /**
   * The code for a string or a stream in a place where C allows no null pointer. A `todo` may have
   * left one there all the same, and the port must go on.
   */
  present({ kind, code, bare = code, isNullable }: PointerValue): JsCode {
    if (!isNullable) return bare;
    if (this.facts.todos.length === 0 || code.text === "null")
      return suffixed(bare, this.typed("!"));
    return infix(bare, "??", kind === "string" ? constant("") : atom(this.helper("stderr")));
  }

  #once(key: string, make: () => Piece): string {
    if (!this.#named.has(key)) this.#named.set(key, make());
    return this.pieces.use(this.#named.get(key)!);
  }

  /** Includes one of libc's functions, and gives its name. */
  libc(name: string): string {
    if (name === "exit" && this.facts.unportedFailure) {
      this.helper("guardedExit");
      return name;
    }
    const imported = name === "exitProcess" ? "exit as exitProcess" : name;
    this.#once(name, () => this.pieces.make("libc", imported, () => []));
    return name;
  }

  /** Includes a helper, and gives its name. */
  helper(name: HelperName): string {
    return this.#once(name, () => this.pieces.make("helper", name, () => [this.#spelledOut(name)]));
  }

  /** A helper's text, with the marks that helpers.ts describes obeyed. */
  #spelledOut(name: HelperName): string {
    const include = (other: string) =>
      other in this.#helperTexts ? this.helper(other as HelperName) : this.libc(other);
    const text = this.#helperTexts[name].replace(/«([^»]*)»/g, (_, types) => this.typed(types));
    return text.replace(/@(?!ts-|types\/)(\w+)/g, (_, other) => include(other));
  }

  /** Includes an enumerator or a macro as a constant. */
  namedConstant(name: string, value: bigint): JsCode {
    const identifier = this.#once(`${name} ${value}`, () => {
      const claimed = this.identifiers.claim(readable(name));
      return this.pieces.make("constant", claimed, () => [
        `const ${claimed} = ${constant(value).text};`,
      ]);
    });
    return { ...atom(identifier), hasLiteralType: true };
  }

  /** The place of some C as a `todo` names it, with its file's name but not its folder. */
  placeOf(span: Span): string {
    return literal(this.unit.text.placeOf(span).replace(/^.*[/\\]/s, ""));
  }

  /** The call that says that some C is not ported yet. */
  todo(span: Span): string {
    this.pieces.use({ kind: "todo", name: "", statements: [], needs: [], unported: span });
    return `${this.helper("todo")}(${this.placeOf(span)})`;
  }
}
