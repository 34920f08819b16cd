// The state in which one function's body, or one static variable's initialiser, is translated.
import {
  readable,
  type CDeclaration,
  type CExpression,
  type CFunction,
  type CUnit,
  type NodeOf,
} from "../c/index.js";
import type { Identifiers } from "../write/index.js";
import type { PortModule } from "./module.js";
import type { Narrowings } from "./narrowing.js";
import type { Piece } from "./pieces.js";
import type { PortScans } from "./scans.js";
import type { PortType, PortValue, PortVariable } from "./values.js";

/** A function of the file, as the port has it. */
export interface PortFunction {
  piece: Piece;
  /** The type of each of C's parameters. One with none is left out. */
  parameters: (PortType | undefined)[];
  returns: PortType;
  neverReturns: boolean;
}

/**
 * What all bodies share. The two functions let the files of this folder call each other without a
 * cycle of imports: an expression may hold a call, and a function's body holds expressions.
 */
export interface PortProgram {
  module: PortModule;
  scans: PortScans;
  /** Each of these throws a `NotTranslated` if it cannot. */
  valueOf(body: Body, expression: CExpression): PortValue;
  functionFor(callee: CFunction): PortFunction;
}

export class Body {
  /** The parameters and the local variables that are translated. */
  readonly locals = new Map<CDeclaration, PortVariable>();
  /** The calls of getopt that have been made already, where the port has a loop of its own. */
  readonly madeCalls = new Set<NodeOf<"call">>();
  readonly #names = new Map<CDeclaration, string>();

  /** Outside a function there is no `owner`, and there are no `identifiers` or `narrowings`. */
  constructor(
    readonly program: PortProgram,
    readonly owner?: CFunction,
    private readonly identifiers?: Identifiers,
    readonly narrowings?: Narrowings,
  ) {}

  get module(): PortModule {
    return this.program.module;
  }

  get unit(): CUnit {
    return this.module.unit;
  }

  /** A local variable's identifier. It is the same each time that its declaration is translated. */
  nameOf(local: CDeclaration): string {
    if (!this.#names.has(local))
      this.#names.set(local, this.identifiers!.claim(readable(local.name)));
    return this.#names.get(local)!;
  }

  value(expression: CExpression): PortValue {
    return this.program.valueOf(this, expression);
  }
}
