// What a piece of code may read and change. C leaves open the order in which operands are worked
// out, and this tells whether that order could matter.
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
    // Each call that sets `errno` sets it to the same.
    if (one === errnoWrite && other === errnoWrite) return false;
    if (one.field && other.field && one.field !== other.field) return false;
    if (one.variable && other.variable) return one.variable === other.variable;
    const variable = one.variable ?? other.variable;
    return typeof variable === "object" ? this.#isReachable(variable) : variable === undefined;
  }

  /** Whether a pointer may lead to the variable, or into it. */
  #isReachable(variable: CDeclaration): boolean {
    if (!this.#areReachable.has(variable)) {
      const givesPointer = (access: CExpression) =>
        isAddressTaken(access) || declaredTypeOf(access)?.kind === "array";
      const accesses = this.unit.usesOf(variable).map(accessAround);
      this.#areReachable.set(variable, accesses.filter(holderOf).some(givesPointer));
    }
    return this.#areReachable.get(variable)!;
  }

  #touchOf(access: CExpression, isWrite: boolean): Touch {
    const holder = holderOf(access);
    const variable = holder && (this.unit.libraryName(holder) ?? holder.declaration);
    const isScalar = !["struct", "array"].includes(declaredTypeOf(access)?.kind ?? "");
    return {
      variable,
      field: access.kind === "member" && isScalar ? access.field : undefined,
      isWrite,
    };
  }

  #touchesIn(root: CNode): Touch[] {
    return nodesIn(root).flatMap((node): Touch[] => {
      if (node.kind === "call") return this.#touchesOfCall(node);
      if (node.kind === "opaque") return [outside, { variable: undefined, isWrite: true }];
      const isAccess = ["name", "member", "index"].includes(node.kind);
      if (!isAccess && (node.kind !== "unary" || node.operator !== "*")) return [];
      const access = node as CExpression;
      const type = declaredTypeOf(access);
      const isOnlyNamed = accessAround(access) !== access && type?.kind !== "pointer";
      const isLetter = isPlainChar(type) && !holderOf(access) && access.kind !== "member";
      const isWrite = writeTo(access) !== undefined;
      if (isOnlyNamed || isAddressTaken(access) || type?.kind === "function") return [];
      return isLetter && !isWrite ? [] : [this.#touchOf(access, isWrite)];
    });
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

  /** A function's touches of what lasts beyond its call, each once. */
  #touchesOfFunction(callee: CFunction): Touch[] {
    if (!this.#ofFunctions.has(callee)) {
      this.#ofFunctions.set(callee, []);
      const lasting = new Map<string, Touch>();
      for (const touch of this.#touchesIn(callee.body())) {
        const { variable, field, isWrite } = touch;
        if (typeof variable === "object" && variable.storage === "automatic") continue;
        const place = typeof variable === "object" ? variable.at : variable;
        lasting.set(`${place} ${field} ${isWrite}`, touch);
      }
      this.#ofFunctions.set(callee, [...lasting.values()]);
    }
    return this.#ofFunctions.get(callee)!;
  }
}
