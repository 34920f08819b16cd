// What a piece of code may read and change. C leaves open the order in which operands are worked
// out, and this tells whether that order could matter.
import { cached } from "../code.js";
import type { CDeclaration, CExpression, CFunction, CNode, NodeOf } from "../tree.js";
import { declaredTypeOf, isPlainChar, targetTypeOf } from "../types.js";
import type { CUnit } from "../unit.js";
import { accessAround, isAddressTaken, nodesIn, withoutCasts, writeTo } from "../walk.js";

interface Touch {
  /** A variable, or the name of a library's. It is undefined for what is reached through a pointer. */
  variable: CDeclaration | string | undefined;
  /** It is set if only this field of a struct is touched. */
  field?: string | undefined;
  isWrite: boolean;
}

/** This stands for the output, the exit, and all else that a call may change outside the program. */
const outside: Touch = { variable: "the outside", isWrite: true };

const errnoWrite: Touch = { variable: "errno", isWrite: true };

/**
 * What a library function changes beside what its arguments point to: nothing, or only `errno`, or
 * anything outside the program.
 */
export type LibraryEffect = "pure" | "errno" | "outside";

const changingKinds = new Set(["opaque", "statements", "assignment", "increment"]);

/** The variable that holds `name`, `name.field` or `name[i]` of an array. A pointer holds no such part. */
function holderOf(access: CExpression): NodeOf<"name"> | undefined {
  if (access.kind === "member") return access.isArrow ? undefined : holderOf(access.object);
  if (access.kind !== "index") return access.kind === "name" ? access : undefined;
  return declaredTypeOf(access.object)?.kind === "array" ? holderOf(access.object) : undefined;
}

export class Touches {
  readonly #ofFunctions = new Map<CFunction, Touch[]>();
  readonly #areReachable = new Map<CDeclaration, boolean>();

  constructor(
    private readonly unit: CUnit,
    private readonly effectOf: (libraryName: string) => LibraryEffect,
  ) {}

  /** Whether the code changes nothing, so that it can be left out or repeated. */
  isPure(root: CNode): boolean {
    return nodesIn(root).every((node) => {
      if (node.kind !== "call") return !changingKinds.has(node.kind);
      return this.effectOf(this.unit.libraryName(node.callee) ?? "") === "pure";
    });
  }

  /** Whether one of the operands may change what another uses. */
  doesOrderMatter(operands: CNode[]): boolean {
    if (operands.length < 2 || operands.every((one) => this.isPure(one))) return false;
    const all = operands.map((one) => this.#touchesIn(one));
    return all.some((own) => this.#changes(own, all.filter((other) => other !== own).flat()));
  }

  /** Whether the one piece of code may change what the other uses. */
  mayChange(changer: CNode, user: CNode): boolean {
    return !this.isPure(changer) && this.#changes(this.#touchesIn(changer), this.#touchesIn(user));
  }

  #changes(touches: Touch[], others: Touch[]): boolean {
    return touches.some(
      (one) => one.isWrite && others.some((other) => this.#mayOverlap(one, other)),
    );
  }

  #mayOverlap(one: Touch, other: Touch): boolean {
    // This assumes that it does not matter which of two library calls is the last to set `errno`.
    if (one === errnoWrite && other === errnoWrite) return false;
    // This assumes that the fields are not those of a union, which is never translated.
    if (one.field && other.field && one.field !== other.field) return false;
    if (one.variable && other.variable) return one.variable === other.variable;
    // One goes through a pointer, which is taken never to lead to a variable of the library's.
    const variable = one.variable ?? other.variable;
    return typeof variable === "object" ? this.#isReachable(variable) : variable === undefined;
  }

  /** Whether a pointer may lead to the variable, or into it. */
  #isReachable(variable: CDeclaration): boolean {
    const givesPointer = (access: CExpression) =>
      isAddressTaken(access) || declaredTypeOf(access)?.kind === "array";
    return cached(this.#areReachable, variable, () =>
      this.unit.usesOf(variable).map(accessAround).filter(holderOf).some(givesPointer),
    );
  }

  #touchOf(access: CExpression, isWrite: boolean): Touch {
    const holder = holderOf(access);
    const variable = holder && (this.unit.libraryName(holder) ?? holder.declaration);
    const isScalar = !["struct", "array"].includes(declaredTypeOf(access)?.kind ?? "");
    const field = access.kind === "member" && isScalar ? access.field : undefined;
    return { variable, field, isWrite };
  }

  #touchesIn(root: CNode): Touch[] {
    return nodesIn(root).flatMap((node) => this.#touchesOfNode(node));
  }

  #touchesOfNode(node: CNode): Touch[] {
    if (node.kind === "call") return this.#touchesOfCall(node);
    if (node.kind === "opaque") return [outside, { variable: undefined, isWrite: true }];
    const isAccess = node.kind === "name" || node.kind === "member" || node.kind === "index";
    if (!isAccess && (node.kind !== "unary" || node.operator !== "*")) return [];
    const type = declaredTypeOf(node);
    // In `a.b[i]` only the whole is touched, but in `p->b` the pointer is read too.
    const isOnlyNamed = accessAround(node) !== node && type?.kind !== "pointer";
    if (isOnlyNamed || isAddressTaken(node) || type?.kind === "function") return [];
    const isWrite = writeTo(node) !== undefined;
    // What a `char *` points to is a string in the port, so nothing can change it.
    const isInString = isPlainChar(type) && !holderOf(node) && node.kind !== "member";
    return isInString && !isWrite ? [] : [this.#touchOf(node, isWrite)];
  }

  #touchesOfCall(call: NodeOf<"call">): Touch[] {
    const callee = this.unit.calleeOf(call);
    if (callee) return this.#touchesOfFunction(callee);
    const name = this.unit.libraryName(call.callee) ?? "";
    const effect = this.effectOf(name);
    if (effect === "pure") return [];
    const throughArguments = call.args.map(withoutCasts).flatMap((arg) => {
      if (arg.kind === "unary" && arg.operator === "&") return this.#touchOf(arg.operand, true);
      const target = targetTypeOf(declaredTypeOf(arg));
      const mayChange =
        target && !target.isConst && !isPlainChar(target) && target.kind !== "unknown";
      return mayChange ? { variable: undefined, isWrite: true } : [];
    });
    const scanVariables = name.startsWith("getopt") ? ["optind", "optarg", "optopt"] : [];
    return [
      ...throughArguments,
      ...scanVariables.map((variable) => ({ variable, isWrite: true })),
      effect === "outside" ? outside : errnoWrite,
    ];
  }

  /** What a function and all that it calls touch, each once. Their automatic variables do not count. */
  #touchesOfFunction(first: CFunction): Touch[] {
    return cached(this.#ofFunctions, first, () => {
      const lasting = new Map<string, Touch>();
      function keep(touch: Touch): void {
        const { variable, field, isWrite } = touch;
        if (typeof variable === "object" && variable.storage === "automatic") return;
        const place = typeof variable === "object" ? variable.at : variable;
        lasting.set(`${place} ${field} ${isWrite}`, touch);
      }
      const reached = new Set([first]);
      // The loop also visits the callees that it adds. One whose touches are known need not be read again.
      for (const owner of reached) {
        for (const node of nodesIn(owner.body())) {
          const callee = node.kind === "call" ? this.unit.calleeOf(node) : undefined;
          if (callee && !this.#ofFunctions.has(callee)) reached.add(callee);
          else this.#touchesOfNode(node).forEach(keep);
        }
      }
      return [...lasting.values()];
    });
  }
}
