// Finds the unknown macros that a piece of C depends on through a declaration, as `v.size` does if that
// field's type is under `#ifdef LARGE`. A macro is unknown if the C's build may define it and we cannot
// tell. The names are for the port's comment "This depends on LARGE".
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

/**
 * The unknown macros in a declaration, from its first token up to the position `end`, and those at the
 * definition of each `typedef` name that stands before the declared name.
 */
function macrosOfType(unit: CUnit, nameAt: number, end: number): string[] {
  const { code } = unit;
  let start = nameAt;
  while (start > 0 && !";{}".includes(code.text(start - 1))) start--;
  const globals = code.slice({ start, end: nameAt }).map(({ text }) => unit.globalNamed(text));
  const typedefs = globals.flatMap((one): Span[] =>
    one?.kind === "type" ? [{ start: one.at, end: one.at + 1 }] : [],
  );
  return [{ start, end }, ...typedefs].flatMap((span) => unit.unknownMacrosIn(span));
}

/** The unknown macros in the declaration of a variable or a field, with its initialiser. */
function macrosOfDeclaration(unit: CUnit, { at, initialiser }: CDeclaration): string[] {
  let end = initialiser?.end ?? at + 1;
  while (!";,".includes(unit.code.text(end))) end = unit.code.after(end);
  return macrosOfType(unit, at, end);
}

/** The unknown macros in a function's head, which has its return type and its parameters. */
export function macrosOfHead(unit: CUnit, { declaration, start }: CFunction): string[] {
  return macrosOfType(unit, declaration.at, start);
}

/**
 * The unknown macros that these nodes depend on, though their own tokens do not show it: those in the
 * declaration of a field that they use, and those that decide a `sizeof` or the index in `[LAST] = 1`.
 * The port has such a size or index only as a number.
 */
export function indirectMacrosOf(unit: CUnit, nodes: CNode[]): string[] {
  // A string is a field's name in a designator, as in `.size = 1`.
  const ofConstant = (node: string | CExpression) =>
    typeof node === "string" ? [] : macrosOf(unit.constants.valueOrNone(node)?.doubts ?? []);
  return nodes.flatMap((node) => {
    if (node.kind === "sizeof") return ofConstant(node);
    if (node.kind === "list") return node.items.flatMap(({ path }) => path.flatMap(ofConstant));
    const field = node.kind === "member" ? slotOf(node) : undefined;
    return field && !field.isSystem ? macrosOfDeclaration(unit, field) : [];
  });
}

/** The unknown macros that could give a global another type or another first value. */
export function macrosOfGlobal(unit: CUnit, declaration: CDeclaration): string[] {
  const { name, initialiser, type } = declaration;
  const struct = targetTypeOf(type) ?? type;
  // An `#if` among a struct's fields changes which field gets which of the initialiser's values.
  const fields =
    struct.kind === "struct" && type.kind !== "pointer" ? struct.record.body : undefined;
  // After `int v;`, an `int v = 3;` in a gap, which is code that an `#if` skips, would give the value.
  const skippedDefinitions = unit.code
    .gaps(unit.code.whole, name)
    .filter(({ at, token }) => !unit.functionAt(at) && definesOutsideBraces(token.skipped!, name));
  return [
    ...macrosOfDeclaration(unit, declaration),
    ...(fields && initialiser ? unit.unknownMacrosIn(fields) : []),
    ...(initialiser
      ? indirectMacrosOf(unit, nodesIn(initialiser))
      : skippedDefinitions.flatMap(({ token }) => macrosOf(token.doubts))),
  ];
}

/** Whether skipped code has `name =` or `name[` outside all braces. */
function definesOutsideBraces(skipped: CToken[], name: string): boolean {
  let depth = 0;
  return skipped.some(({ text }, nth) => {
    if (text === "{") depth++;
    if (text === "}") depth--;
    return depth === 0 && text === name && /^[=[]$/.test(skipped[nth + 1]?.text ?? "");
  });
}
