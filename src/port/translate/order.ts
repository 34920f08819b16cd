// C leaves open the order in which operands and arguments are worked out, and JavaScript does not.
// So an expression is translated only if the order cannot matter.
import {
  accessAround,
  gettextFunctions,
  isAddressTaken,
  nodesIn,
  rootOf,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
} from "../c/index.js";
import { cannot } from "./values.js";

/** This stands for the output, the exit, and all else that a call may change. */
const outside = Symbol("outside");

/** A variable's declaration, the name of a library's variable, or `outside`. */
type Touched = CDeclaration | string | typeof outside;

interface SideEffects {
  reads: Set<Touched>;
  writes: Set<Touched>;
}

/** These may set `errno` and their last pointer, and do nothing else. */
const numberReaders = new Set(["atoi", "atol", "atof", "strtol", "strtoul", "strtod", "strtonum"]);
const pureFunctions = new Set([
  "strcmp",
  "strncmp",
  "strlen",
  "strdup",
  "getprogname",
  ...gettextFunctions,
]);

/** The nodes other than calls that may change something. */
const changingKinds = new Set(["opaque", "statements", "assignment", "increment"]);

const ofFunctions = new WeakMap<CFunction, SideEffects>();

/** A function's effects on what lasts beyond its call. */
function effectsOfCall(unit: CUnit, callee: CFunction): SideEffects {
  if (!ofFunctions.has(callee)) {
    ofFunctions.set(callee, { reads: new Set(), writes: new Set([outside]) });
    const { reads, writes } = sideEffectsOf(unit, callee.body());
    const isLasting = (one: Touched) => typeof one !== "object" || one.storage !== "automatic";
    ofFunctions.set(callee, {
      reads: new Set([...reads].filter(isLasting)),
      writes: new Set([...writes].filter(isLasting)),
    });
  }
  return ofFunctions.get(callee)!;
}

function changedByLibrary(name: string): Touched[] {
  if (pureFunctions.has(name) || numberReaders.has(name)) return [];
  return name.startsWith("getopt") ? [outside, "optind", "optarg", "optopt"] : [outside];
}

function sideEffectsOf(unit: CUnit, root: CNode): SideEffects {
  const [reads, writes] = [new Set<Touched>(), new Set<Touched>()];
  for (const node of nodesIn(root)) {
    if (node.kind === "name") {
      const access = accessAround(node);
      const variable = unit.libraryName(node) ?? node.declaration ?? outside;
      const mayChange = writeTo(access) || isAddressTaken(access);
      (mayChange ? writes : reads).add(variable);
    } else if (node.kind === "call" && unit.calleeOf(node)) {
      const inner = effectsOfCall(unit, unit.calleeOf(node)!);
      for (const one of inner.reads) reads.add(one);
      for (const one of inner.writes) writes.add(one);
    } else if (node.kind === "call") {
      for (const one of changedByLibrary(unit.libraryName(node.callee) ?? "")) writes.add(one);
    } else if (changingKinds.has(node.kind) && !isOnVariable(node)) {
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
    if (node.kind !== "call") return !changingKinds.has(node.kind);
    return pureFunctions.has(unit.libraryName(node.callee) ?? "");
  });
}

/** It throws a `NotTranslated` if one of the operands changes what another uses. */
export function checkOrder(unit: CUnit, operands: CNode[]): void {
  if (operands.length < 2 || operands.every((one) => isPure(unit, one))) return;
  const all = operands.map((one) => sideEffectsOf(unit, one));
  for (const own of all) {
    const isShared = (one: Touched) =>
      all.some((other) => other !== own && (other.reads.has(one) || other.writes.has(one)));
    if ([...own.writes].some(isShared)) cannot();
  }
}

/** It throws a `NotTranslated` if working out `value` changes the `target` of `target += value`. */
export function checkLeftAlone(unit: CUnit, target: CExpression, value: CExpression): void {
  const root = rootOf(target) ?? cannot();
  const variable = unit.libraryName(root) ?? root.declaration ?? cannot();
  if (sideEffectsOf(unit, value).writes.has(variable)) cannot();
}

const depthOf = (access: CExpression): number =>
  access.kind === "member" ? 1 + depthOf(access.object) : 0;

/**
 * In `s.field = f()`, JavaScript picks the object before the call. So this throws a `NotTranslated`
 * if the call might put another struct in its place.
 */
export function checkStructStays(unit: CUnit, target: CExpression, value: CExpression): void {
  const variable = target.kind === "member" ? rootOf(target)?.declaration : undefined;
  const hasOwnCall = nodesIn(value).some((node) => node.kind === "call" && unit.calleeOf(node));
  if (!variable || !hasOwnCall || !sideEffectsOf(unit, value).writes.has(variable)) return;
  const written = unit.usesOf(variable).map(accessAround).filter(writeTo);
  if (written.some((access) => depthOf(access) < depthOf(target))) cannot();
}
