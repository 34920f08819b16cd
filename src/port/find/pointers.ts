// Follows a pointer, such as an optstring or a table, through casts and variables to its initialiser.
import {
  attempt,
  firstChangeOf,
  isConstant,
  readable,
  Unreadable,
  withoutCasts,
  type CDeclaration,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import { scanners } from "./calls.js";
import type { ScanContext } from "./context.js";
import type { ScanPart } from "./notes.js";

export interface Pointee {
  /** An expression that is no variable: literals, a list in braces, or something unreadable. */
  value: CExpression;
  /** The variable that it initialises. */
  declaration: CDeclaration | undefined;
  /** Whether a `?:` on the way may choose another at run time. */
  hasRival: boolean;
}

export function isNull({ unit }: ScanContext, expression: CExpression): boolean {
  const inner = withoutCasts(expression);
  if (inner.kind === "list") return inner.items.length === 0;
  const isPointer = inner.kind === "string" || (inner.kind === "unary" && inner.operator === "&");
  return !isPointer && unit.constants.valueOrNone(inner)?.value === 0n;
}

/** The `x` of `x`, `&x[0]`, `x.data()` or `x.c_str()`. */
export function variableIn(context: ScanContext, pointer: CExpression): NodeOf<"name"> | undefined {
  let inner = withoutCasts(pointer);
  if (inner.kind === "unary" && inner.operator === "&" && inner.operand.kind === "index") {
    if (isNull(context, inner.operand.index)) inner = inner.operand.object;
  } else if (inner.kind === "call" && inner.callee.kind === "member") {
    if (["data", "c_str"].includes(inner.callee.field)) inner = inner.callee.object;
  }
  return inner.kind === "name" ? inner : undefined;
}

function initialiserOf(
  { unit }: ScanContext,
  use: NodeOf<"name">,
  declaration: CDeclaration,
): CExpression {
  const { kind, storage, initialiser } = declaration;
  let problem;
  if (kind === "parameter") problem = "is a parameter, and only known at run time";
  else if (kind === "field") problem = "is a member, and only known at run time";
  else if (initialiser) return initialiser;
  else if (storage === "elsewhere") problem = "is defined in another file";
  else problem = "gets its value at run time";
  throw new Unreadable(unit.code.token(use.at), `${readable(use.name)} ${problem}`);
}

/** Notes if the variable that gives this part of the scan may no longer hold its initialiser. */
function checkUnchanged(context: ScanContext, variable: CDeclaration, part: ScanPart): void {
  const { unit } = context;
  const { name, isLocal, externAt, at } = variable;
  if (isConstant(variable)) return;
  const facts = { kind: "mayBeChanged", name: readable(name), part } as const;
  const change = firstChangeOf(unit, variable, scanners);
  if (change) context.noteUnsureOptions({ start: change.at }, { ...facts, isByOtherFiles: false });
  if (externAt !== undefined)
    context.noteUnsureOptions({ start: externAt }, { ...facts, isByOtherFiles: true });
  const reach = (isLocal ? unit.functionAt(at) : undefined) ?? unit.code.whole;
  for (const { token } of unit.code.gaps(reach, name)) context.doubt(token.doubts, part);
}

/** Follows one pointer. `part` says what its pointee is. */
class PointerFollower {
  readonly #seen = new Set<CDeclaration>();

  constructor(
    private readonly context: ScanContext,
    private readonly part: ScanPart,
  ) {}

  follow(pointer: CExpression, declaration?: CDeclaration): Pointee {
    const { context, part } = this;
    const { code, constants } = context.unit;
    context.doubt(code.doubtsIn(pointer), part);
    const value = withoutCasts(pointer);
    if (value.kind === "conditional") return this.#choose(value);
    const use = variableIn(context, value);
    if (!use || isNull(context, value)) return { value, declaration, hasRival: false };

    const variable = constants.declarationOf(use);
    if (this.#seen.has(variable)) throw context.unreadable(value);
    this.#seen.add(variable);
    context.doubt(constants.shadowingDoubts(use), part);
    const initialiser = initialiserOf(context, use, variable);
    context.doubt(code.doubtsIn({ start: variable.at + 1, end: initialiser.start }), part);
    checkUnchanged(context, variable, part);
    return this.follow(initialiser, variable);
  }

  /** Unless the condition is a constant, this takes the longer side, as it should have more options. */
  #choose(choice: NodeOf<"conditional">): Pointee {
    const { context, part } = this;
    const { text, constants } = context.unit;
    const condition = constants.valueOrNone(choice.condition);
    if (condition) return this.follow(condition.value === 0n ? choice.ifFalse : choice.ifTrue);

    const sides = [choice.ifTrue, choice.ifFalse].map((side) => {
      const pointee = attempt(() => this.follow(side));
      const size = pointee instanceof Unreadable ? -1 : text.sizeOf(pointee.value);
      return { side, pointee, size };
    });
    const [larger, smaller] = sides.sort((a, b) => b.size - a.size);
    if (larger!.pointee instanceof Unreadable) throw larger!.pointee;
    const [taken, left] = [text.quote(larger!.side), text.quote(smaller!.side)];
    const problem = context.unreadable(choice);
    context.noteProblem({ kind: "unreadChoice", problem, part, taken, left });
    return { ...larger!.pointee, hasRival: true };
  }
}

/**
 * Follows an expression from variable to initialiser until it is no variable. It notes whatever
 * may change one of those variables.
 */
export function follow(context: ScanContext, pointer: CExpression, part: ScanPart): Pointee {
  return new PointerFollower(context, part).follow(pointer);
}
