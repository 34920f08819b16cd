// C leaves open the order in which operands and arguments are worked out, and JavaScript does not.
// So an expression is translated only if the order cannot matter.
import {
  accessAround,
  declarationOf,
  gettextFunctions,
  isAddressTaken,
  nodesIn,
  rootOf,
  writeTo,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
} from "../c/index.js";
import { cannot } from "./values.js";

/** A variable's declaration, the name of a library's variable, or `outside`. */
type Touched = unknown;

/** This stands for the output, the exit, and all else that a call may change. */
const outside = Symbol("outside");

interface SideEffects {
  reads: Set<Touched>;
  writes: Set<Touched>;
}

const pureFunctions = new Set([
  ..."atoi atol atof strtol strtoul strtod strtonum strcmp strncmp strlen strdup getprogname".split(
    " ",
  ),
  ...gettextFunctions,
]);

const ofFunctions = new WeakMap<CFunction, SideEffects>();

/** A function's effects on what lasts beyond its call. */
function effectsOfCall(unit: CUnit, callee: CFunction): SideEffects {
  if (!ofFunctions.has(callee)) {
    ofFunctions.set(callee, { reads: new Set(), writes: new Set([outside]) });
    const { reads, writes } = effectsOf(unit, callee.body());
    const isLasting = (one: Touched) => (one as { storage?: string }).storage !== "automatic";
    ofFunctions.set(callee, {
      reads: new Set([...reads].filter(isLasting)),
      writes: new Set([...writes].filter(isLasting)),
    });
  }
  return ofFunctions.get(callee)!;
}

function effectsOf(unit: CUnit, root: CNode): SideEffects {
  const [reads, writes] = [new Set<Touched>(), new Set<Touched>()];
  for (const node of nodesIn(root)) {
    if (node.kind === "name") {
      const access = accessAround(node);
      const variable = unit.libraryName(node) ?? declarationOf(node);
      (writeTo(access) || isAddressTaken(access) ? writes : reads).add(variable);
    } else if (node.kind === "call" && unit.calleeOf(node)) {
      const inner = effectsOfCall(unit, unit.calleeOf(node)!);
      for (const one of inner.reads) reads.add(one);
      for (const one of inner.writes) writes.add(one);
    } else if (node.kind === "call" && !pureFunctions.has(unit.libraryName(node.callee) ?? "")) {
      writes.add(outside);
      if (unit.libraryName(node.callee)?.startsWith("getopt"))
        for (const name of ["optind", "optarg", "optopt"]) writes.add(name);
    } else if (
      ["opaque", "statements", "assignment", "increment"].includes(node.kind) &&
      !isOnVariable(node)
    ) {
      writes.add(outside);
    }
  }
  return { reads, writes };
}

/** Whether it is a write to a variable or a field, and not through a pointer. */
function isOnVariable(node: CNode): boolean {
  if (node.kind === "assignment" || node.kind === "increment") return isOnVariable(node.target);
  return (
    node.kind === "name" || (node.kind === "member" && !node.isArrow && isOnVariable(node.object))
  );
}

/** Whether the code changes nothing, so that it can be left out. To take an address changes nothing. */
export function isPure(unit: CUnit, root: CNode): boolean {
  return nodesIn(root).every((node) => {
    if (node.kind !== "call")
      return !["opaque", "statements", "assignment", "increment"].includes(node.kind);
    const name = unit.libraryName(node.callee) ?? "";
    // The functions that read numbers may set `errno`, and their last pointer.
    return pureFunctions.has(name) && !/^(ato|strto)/.test(name);
  });
}

/** It throws a `NotTranslated` if one of the operands changes what another uses. */
export function checkOrder(unit: CUnit, operands: CNode[]): void {
  if (operands.length < 2 || operands.every((one) => isPure(unit, one))) return;
  const all = operands.map((one) => effectsOf(unit, one));
  for (const { writes } of all) {
    const others = all.filter((other) => other.writes !== writes);
    if (
      [...writes].some((one) =>
        others.some((other) => other.reads.has(one) || other.writes.has(one)),
      )
    )
      cannot();
  }
}

/** It throws a `NotTranslated` if working out `value` changes the `target` of `target += value`. */
export function checkLeftAlone(unit: CUnit, target: CExpression, value: CExpression): void {
  const root = rootOf(target) ?? cannot();
  if (effectsOf(unit, value).writes.has(unit.libraryName(root) ?? root.declaration)) cannot();
}
