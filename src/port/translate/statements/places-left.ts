// What a piece of C leaves for the port's owner to write. It decides where a port ends, and which
// functions are better written whole.
import {
  nodesIn,
  slotOf,
  targetTypeOf,
  type CExpression,
  type CNode,
  type CToken,
  type CUnit,
} from "../../c/index.js";
import type { JsStatement } from "../../js/index.js";
import type { PortModule } from "../model/index.js";
import { todosIn } from "./unported.js";

/**
 * The todos in the translation of some C, and those in all that it calls. A stand-in is in the set
 * once, however often it is called. A function that never returns is ported anyway, and adds nothing.
 */
export function placesLeftBy(
  module: PortModule,
  node: CNode,
  translated: JsStatement[],
): Set<unknown> {
  const todos = todosIn(translated);
  const places = new Set<unknown>(todos);
  const spans = new Set(todos.map(({ start, end }) => `${start} ${end}`));
  for (const one of nodesIn(node, ({ start, end }) => !spans.has(`${start} ${end}`))) {
    if (one.kind !== "call") continue;
    const callee = module.unit.calleeOf(one);
    if (callee) {
      for (const place of module.translator.placesLeftIn(module, callee)) places.add(place);
    } else if (module.isUnseenCall(one)) {
      places.add(module.unit.libraryName(one.callee));
    }
  }
  return places;
}

/** Whether the C has a macro, a constant or a type that only the system's headers define. */
export function needsSystemHeaders(unit: CUnit, node: CNode): boolean {
  if (!unit.hasSystemHeaders) return false;
  function isSystemWord({ text, use }: CToken): boolean {
    const declaration = unit.globalNamed(text);
    const macro = use && unit.preprocessed.macros.get(use.name)?.macro;
    return Boolean(
      macro?.body[0]?.file.isSystem || (declaration?.isSystem && declaration.kind !== "function"),
    );
  }
  /** Whether it is a variable or a field of a type that is the system's. */
  function hasSystemType(one: CNode): boolean {
    const slot = slotOf(one as CExpression);
    if (!slot || slot.kind === "function") return false;
    const type = one.parent?.kind === "member" ? (targetTypeOf(slot.type) ?? slot.type) : slot.type;
    const body = type.kind === "struct" ? type.record.body : undefined;
    // The tree does not keep a typedef's name, but that most often stands just before the variable's.
    return (
      isSystemWord(unit.code.token(slot.at - 1)) ||
      (!!body && unit.code.token(body.start).file.isSystem === true)
    );
  }
  return unit.code.slice(node).some(isSystemWord) || nodesIn(node).some(hasSystemType);
}
