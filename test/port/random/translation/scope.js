// What a place in a random program can use.
import { int } from "./integers.js";

/** Names that C leaves free, but that JavaScript or a port has a use for. */
const awkwardNames = `process g todo fail operands longopts optstring inOrder GetOpt Opt mainArgv
  Math Number String BigInt Object JSON Boolean console require module exports globalThis undefined NaN
  Infinity null this new class function let var in of delete await yield arguments eval import
  export try catch throw with super interface type any as constructor __proto__ toString value rest
  length $ $x main2 g2 process2 todo2 exit2`.split(/\s+/);
const plainNames = "verbose width count mode level size quiet limit depth total".split(" ");

/** A thing that a program may read, but must not assign. `Scope` describes things. */
export const readOnly = (kind, text) => ({ kind, text, type: int, isReadOnly: true });

/** Whether a thing is a variable that may be assigned, and not a part of one. */
export const isVariable = ({ text, isReadOnly }) => !isReadOnly && /^[\w$]+$/.test(text);

/** Hands out names, none of them twice. */
export class Names {
  all = [];

  constructor(random) {
    this.random = random;
  }

  fresh() {
    const wish = this.random.pick(this.random.oneIn(2) ? awkwardNames : plainNames);
    const name = this.all.includes(wish) ? `${wish}_${this.all.length}` : wish;
    this.all.push(name);
    return name;
  }
}

/**
 * `things` are the variables, functions and types that a place can use.
 * Each has a `kind` and a `text`, which names it. A variable's kind is "integer",
 * "huge", "double", "string" (never null), "nullable", "stream", "struct" or "array". One that
 * `isReadOnly` is only read. A function is "pure", "effect", "setter", "exit" or "handler", as
 * functions.js describes. An enum is a "type". A statement that is not translated and changes
 * nothing is "idle".
 *
 * `jumps` has the statements that can leave this place, such as `break;`. `program` is what the
 * whole file shares: `random`, `names`, its `kind`, its `scans`, its `unknownMacros`, the C for its
 * `ownName`, and `definesWarnAndError`, which says that those two are not the library's.
 */
export class Scope {
  constructor(program, things = [], jumps = []) {
    this.program = program;
    this.random = program.random;
    this.things = things;
    this.jumps = jumps;
  }

  with(...things) {
    return new Scope(this.program, [...this.things, ...things], this.jumps);
  }

  /** The scope in which a name, and the members under it, are hidden. */
  without(name) {
    const things = this.things.filter(({ text }) => text.match(/^[\w$]*/)[0] !== name);
    return new Scope(this.program, things, this.jumps);
  }

  withJumps(...jumps) {
    return new Scope(this.program, this.things, [...this.jumps, ...jumps]);
  }

  all(kind) {
    return this.things.filter((thing) => thing.kind === kind);
  }

  /** A way for `choose`, which calls `use` with a thing of this kind. It is false if there is none. */
  using(kind, use) {
    const things = this.all(kind);
    return things.length > 0 && (() => use(this.random.pick(things)));
  }

  /** As `using`, for a variable that may be assigned. */
  changing(kind, use) {
    const things = this.all(kind).filter(({ isReadOnly }) => !isReadOnly);
    return things.length > 0 && (() => use(this.random.pick(things)));
  }
}
