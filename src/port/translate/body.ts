// The state in which one function's body, or one static variable's initialiser, is translated.
import type { CDeclaration, CExpression, CFunction, CUnit, NodeOf } from "../c/index.js";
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

  /** Outside a function there is no `owner`, and there are no `identifiers` or `narrowings`. */
  constructor(
    readonly program: PortProgram,
    readonly owner?: CFunction,
    readonly identifiers?: Identifiers,
    readonly narrowings?: Narrowings,
  ) {}

  get module(): PortModule {
    return this.program.module;
  }

  get unit(): CUnit {
    return this.module.unit;
  }

  value(expression: CExpression): PortValue {
    return this.program.valueOf(this, expression);
  }
}
