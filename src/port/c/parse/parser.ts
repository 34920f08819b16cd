// The parser's state: where it stands, and which names are in sight. It never goes back, so its
// time is linear whatever the source holds.
import type { CCode, Span } from "../code.js";
import type {
  CBlock,
  CDeclaration,
  CDeclarator,
  CExpression,
  CFunction,
  CNode,
  NodeOf,
} from "../tree.js";
import { childrenOf } from "../walk.js";
import { Attributes } from "./attributes.js";
import { CScope } from "./scope.js";

/**
 * The rules that others reach through the parser. C's grammar is circular, as a type may hold an
 * expression and an expression a block, but imports must not be.
 */
export interface Grammar {
  item(parser: Parser): CExpression;
  block(parser: Parser): CBlock;
  members(parser: Parser): CDeclarator[];
}

type WithoutSpan<Node> = Node extends unknown ? Omit<Node, "start" | "end"> : never;

export class Parser {
  at = 0;
  /** The end of the code, or of the brackets that are being read. Nothing past it is seen. */
  end: number;
  scope = new CScope("file");
  /** Whether the code being read is in a function's body. */
  isInFunction = false;
  readonly functions: CFunction[] = [];
  /** The names in expressions, by their positions. */
  readonly names = new Map<number, NodeOf<"name">>();
  /** What may run before `main` or after it: functions with such an attribute, and C++'s globals. */
  readonly runCandidates: {
    declaration: CDeclaration;
    kind: "constructor" | "destructor" | "initialiser";
  }[] = [];
  readonly #attributes: Attributes;

  constructor(
    readonly code: CCode,
    readonly grammar: Grammar,
  ) {
    this.end = code.tokens.length;
    this.#attributes = new Attributes(code);
  }

  /** Whether one of these attributes has been read since `start`. */
  hasAttribute(start: number, names: string[], end = this.at): boolean {
    return this.#attributes.has({ start, end }, ...names);
  }

  get isAtEnd(): boolean {
    return this.at >= this.end;
  }

  /** The text at a position. It is empty past the end. */
  text(at = this.at): string {
    return at < this.end ? this.code.text(at) : "";
  }

  is(...texts: string[]): boolean {
    return texts.includes(this.text());
  }

  isNameAt(at: number): boolean {
    return at < this.end && this.code.token(at).kind === "name";
  }

  startsLine(at: number): boolean {
    return this.code.token(at).line !== this.code.token(at - 1).line;
  }

  /** Steps over the token if it has this text, and tells whether it did. */
  take(text: string): boolean {
    const isHere = this.text() === text;
    if (isHere) this.at++;
    return isHere;
  }

  /** Steps over one token, or over the whole of the brackets that it opens. Gives the token's text. */
  skip(): string {
    const text = this.text();
    this.at = Math.min(this.code.after(this.at), this.end);
    return text;
  }

  /** Reads what the brackets here hold, and steps past them however much of it `read` takes. */
  inside<Result>(read: () => Result): Result {
    const outerEnd = this.end;
    const after = this.code.after(this.at);
    this.end = Math.min(after - 1, outerEnd);
    this.at++;
    const result = read();
    this.end = outerEnd;
    this.at = Math.min(after, outerEnd);
    return result;
  }

  /** Reads the items between the commas in the brackets here. What `read` leaves of one is skipped. */
  list<Item>(read: () => Item): Item[] {
    return this.inside(() => {
      const items: Item[] = [];
      while (!this.isAtEnd) {
        items.push(read());
        while (!this.isAtEnd && !this.take(",")) this.skip();
      }
      return items;
    });
  }

  within<Result>(scope: CScope, read: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    const result = read();
    this.scope = outer;
    return result;
  }

  /** Reads in a new local scope. */
  locally<Result>(read: () => Result): Result {
    return this.within(new CScope("local", this.scope), read);
  }

  /** Makes a node that reaches from `start` to here, and becomes its children's parent. */
  node<Fields extends WithoutSpan<CNode>>(start: number, fields: Fields): Fields & Span {
    const node = Object.assign(fields, { start, end: this.at });
    for (const child of childrenOf(node as CNode)) child.parent = node as CNode;
    return node;
  }
}
