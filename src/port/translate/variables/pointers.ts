// What the file does with a pointer: whether it may be null, and whether it is one into an array.
import {
  addressedBy,
  assignedValue,
  declaredTypeOf,
  isPlainChar,
  nodesIn,
  pointerAround,
  slotOf,
  withoutCasts,
  type CDeclaration,
  type CExpression,
  type CType,
} from "../../c/index.js";
import { remembered, type PortModule } from "../model/index.js";

function isSurelyPresent(
  module: PortModule,
  source: CExpression,
  seen: Set<CDeclaration>,
): boolean {
  const node = withoutCasts(source);
  const isPresent = (part: CExpression) => isSurelyPresent(module, part, seen);
  if (node.kind === "string" || addressedBy(node) || declaredTypeOf(node)?.kind === "array")
    return true;
  if (node.kind === "conditional") return isPresent(node.ifTrue) && isPresent(node.ifFalse);
  if (node.kind === "binary") return node.operator === "+";
  if (node.kind === "call") return module.libraryFactsAt(node)?.isNeverNull === true;
  const name = module.unit.libraryName(node);
  if (name !== undefined)
    return (
      name === "stdout" ||
      name === "stderr" ||
      (name === "optarg" && module.scans.hasOptargAt(node))
    );
  const slot = slotOf(node);
  return slot !== undefined && isNeverNull(module, slot, seen);
}

/** A longer chain of copies is not followed. */
const mostCopies = 50;

/** `seen` has the slots that this search has come to. A circle of copies brings in no null by itself. */
export function isNeverNull(
  module: PortModule,
  slot: CDeclaration,
  seen = new Set<CDeclaration>(),
): boolean {
  if (seen.has(slot) || module.scans.isWordParameter(slot, "words")) return true;
  if (slot.kind === "field" || slot.type.kind !== "pointer") return false;
  seen.add(slot);
  if (seen.size > mostCopies) return false;
  const { starts, writes, isExposed } = module.writers.of(slot);
  // To move a pointer leaves it as present as it was.
  const sources = [...starts, ...writes.flatMap((write) => assignedValue(write) ?? [])];
  if (isExposed || starts.length === 0) return false;
  // A function with a scan that the file never calls is called by the port, with a struct of zeros.
  const owner = slot.kind === "parameter" ? module.writers.ownerOf(slot) : undefined;
  const isGivenZeros =
    owner && module.scans.holders.has(owner) && module.unit.callsOf(owner).length === 0;
  // The first source then stands for that unknown caller.
  if (isGivenZeros && slot.type.to.kind === "struct") sources.shift();
  return sources.every((source) => source && isSurelyPresent(module, source, seen));
}

function isIndexed(module: PortModule, slot: CDeclaration, seen: Set<CDeclaration>): boolean {
  if (seen.has(slot)) return false;
  seen.add(slot);
  if (seen.size > mostCopies) return false;
  const isHandedToList = (copy: CDeclaration | undefined) =>
    !!copy && isIndexed(module, copy, seen);
  return module.writers.of(slot).uses.some((use) => {
    const { parent } = use;
    if (parent?.kind === "index" || parent?.kind === "increment") return true;
    if (parent?.kind === "binary") return /^([-+]|[<>]=?)$/.test(parent.operator);
    if (parent?.kind === "assignment" && parent.target === use) return parent.operator === "+=";
    const whole = pointerAround(use);
    const holder = whole.parent;
    if (holder?.kind === "call")
      return isHandedToList(module.unit.calleeOf(holder)?.parameters[holder.args.indexOf(whole)]);
    if (holder?.kind === "declarator") return isHandedToList(holder.declaration);
    return holder?.kind === "assignment" && isHandedToList(slotOf(holder.target));
  });
}

/** Whether a pointer is indexed, moved or measured, by itself or by a copy, or is only ever given arrays. */
export const isList = remembered((module: PortModule, slot: CDeclaration) => {
  const isArray = (source: CExpression | undefined) =>
    source && declaredTypeOf(source)?.kind === "array";
  return isIndexed(module, slot, new Set()) || module.writers.sourcesOf(slot).some(isArray);
});

/** Whether a pointer may be past the start of its string or array, so that C could look back from it. */
export function mayBeInterior(module: PortModule, pointer: CExpression): boolean {
  const { writers, unit } = module;
  const isWhole = (source: CExpression | undefined) => {
    const node = source && withoutCasts(source);
    if (!node) return false;
    // What a stand-in returns is for its writer to see to.
    if (node.kind === "call") return module.isUnseenCall(node);
    const isArray = declaredTypeOf(node)?.kind === "array";
    return (
      isArray ||
      node.kind === "string" ||
      node.kind === "index" ||
      unit.libraryName(node) !== undefined
    );
  };
  const slot = slotOf(withoutCasts(pointer));
  return !isWhole(pointer) && !(slot && writers.sourcesOf(slot).every(isWhole));
}

/** The variables, parameters and fields that a pointer may have been copied from, with its own. */
function originsOf({ writers }: PortModule, pointer: CExpression): CDeclaration[] {
  const slotsIn = (node: CExpression | undefined) =>
    (node ? nodesIn(node) : []).flatMap((one) => slotOf(one as CExpression) ?? []);
  const slots = new Set(slotsIn(pointer));
  for (const slot of slots) {
    if (slot.type.kind === "pointer")
      for (const one of writers.sourcesOf(slot).flatMap(slotsIn)) slots.add(one);
  }
  return [...slots];
}

export function mayLeadIntoWords(module: PortModule, pointer: CExpression): boolean {
  return originsOf(module, pointer).some((slot) => module.scans.isWordParameter(slot, "words"));
}

/** Whether a pointer may lead into an array or a string that is written. A copy of that would go stale. */
export function mayLeadToWritten(module: PortModule, pointer: CExpression): boolean {
  // Of `argv`, only the first word is ever written.
  const isWritten = (slot: CDeclaration) =>
    !module.scans.isWordParameter(slot, "words") && module.writers.isTargetWritten(slot);
  return originsOf(module, pointer).some(isWritten);
}

/** Whether a pointer may lead into an array of `char` that has a length of its own, past its text. */
export function mayLeadToPadded(module: PortModule, pointer: CExpression): boolean {
  const isPadded = (type: CType): boolean =>
    type.kind === "array" && (isPlainChar(type.of) ? type.length !== undefined : isPadded(type.of));
  return originsOf(module, pointer).some(({ type }) => isPadded(type));
}
