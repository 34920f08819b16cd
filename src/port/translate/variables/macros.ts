// The unknown macros on which some C depends through the declarations that it uses.
import {
  macrosOf,
  slotOf,
  targetTypeOf,
  nodesIn,
  type CDeclaration,
  type CExpression,
  type CFunction,
  type CNode,
  type CToken,
  type CUnit,
  type Span,
} from "../../c/index.js";

/** Those that could give a declaration another type. `end` is a position in its declarator. */
function macrosOfType(unit: CUnit, at: number, end: number): string[] {
  const { code } = unit;
  let start = at;
  while (start > 0 && !";{}".includes(code.text(start - 1))) start--;
  const used = code.slice({ start, end: at }).map(({ text }) => unit.globalNamed(text));
  const typedefs = used.flatMap((one): Span[] =>
    one?.kind === "type" ? [{ start: one.at, end: one.at + 1 }] : [],
  );
  return [{ start, end }, ...typedefs].flatMap((span) => unit.unknownMacrosIn(span));
}

function macrosOfSlot(unit: CUnit, { at, initialiser }: CDeclaration): string[] {
  let end = initialiser?.end ?? at + 1;
  while (!";,".includes(unit.code.text(end))) end = unit.code.after(end);
  return macrosOfType(unit, at, end);
}

/** Those of the types in a function's head. */
export function macrosOfHead(unit: CUnit, { declaration, start }: CFunction): string[] {
  return macrosOfType(unit, declaration.at, start);
}

/**
 * Those that the nodes' own tokens do not show: in the type of a field, and in a size or a designator,
 * which the port has only as a number.
 */
export function macrosBehind(unit: CUnit, nodes: CNode[]): string[] {
  const ofConstant = (node: string | CExpression) =>
    typeof node === "string" ? [] : macrosOf(unit.constants.valueOrNone(node)?.doubts ?? []);
  return nodes.flatMap((node) => {
    if (node.kind === "sizeof") return ofConstant(node);
    if (node.kind === "list") return node.items.flatMap(({ path }) => path.flatMap(ofConstant));
    const field = node.kind === "member" ? slotOf(node) : undefined;
    return field && !field.isSystem ? macrosOfSlot(unit, field) : [];
  });
}

/** Those that could give a global another type or another first value. */
export function macrosOfGlobal(unit: CUnit, declaration: CDeclaration): string[] {
  const { name, initialiser, type } = declaration;
  const struct = targetTypeOf(type) ?? type;
  const body = struct.kind === "struct" && type.kind !== "pointer" ? struct.record.body : undefined;
  // After `int v;`, a skipped `int v = 3;` would give the value.
  const otherDefinitions = unit.code
    .gaps(unit.code.whole, name)
    .filter(({ at, token }) => !unit.functionAt(at) && definesOutsideBraces(token.skipped!, name));
  return [
    ...macrosOfSlot(unit, declaration),
    ...(body && initialiser ? unit.unknownMacrosIn(body) : []),
    ...(initialiser
      ? macrosBehind(unit, nodesIn(initialiser))
      : otherDefinitions.flatMap(({ token }) => macrosOf(token.doubts))),
  ];
}

/** Whether skipped code has `name =` outside all braces. */
function definesOutsideBraces(skipped: CToken[], name: string): boolean {
  let depth = 0;
  return skipped.some(({ text }, nth) => {
    if (text === "{") depth++;
    if (text === "}") depth--;
    return depth === 0 && text === name && /^[=[]$/.test(skipped[nth + 1]?.text ?? "");
  });
}
