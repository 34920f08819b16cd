// Chooses the names of a function's own variables. Each keeps C's name unless that would hide another.
import {
  ancestorsOf,
  cached,
  declarationOf,
  nodesIn,
  readable,
  type CDeclaration,
  type CNode,
  type Span,
} from "../../c/index.js";
import { Identifiers } from "../../js/index.js";
import { ownNames, remembered, type Body } from "../model/index.js";

/** Whether the port has it at the top level. A flag's variable is there, because its table is. */
export function isTopLevel({ scans }: Body, declaration: CDeclaration): boolean {
  return declaration.storage !== "automatic" || scans.flagVariables.has(declaration);
}

/** The code in which the port has a variable. One among cases is declared before its `switch`. */
function scopeOf(declarator: CNode): Span {
  const scopes = ancestorsOf(declarator).filter(({ kind }) => kind === "block" || kind === "loop");
  return scopes.find(({ parent }) => parent?.kind !== "switch") ?? declarator;
}

/** The names of a function's parameters and local variables. It lacks those that no statement declares. */
export const localNamesOf = remembered((body: Body) => {
  const { module, owner } = body;
  const nodes = owner ? nodesIn(owner.body()) : [];
  const outside = nodes
    .flatMap((node) => declarationOf(node) ?? [])
    .filter((one) => isTopLevel(body, one));
  const hidden = new Set(outside.map(({ name }) => name));
  const validNames = new Identifiers(ownNames);
  const claimed = new Map<string, string>();
  /** Whether JavaScript and the port allow the name. Each is claimed once, since scopes may share it. */
  const isAllowed = (wish: string) => cached(claimed, wish, () => validNames.claim(wish)) === wish;
  /** Where each of C's names is in use, as the name of a local variable. */
  const lastScopes = new Map<string, Span>();
  const names = new Map<CDeclaration, string>();

  function add(declaration: CDeclaration, scope: Span): void {
    const wish = readable(declaration.name) || "unused";
    const isFree = !hidden.has(declaration.name) && scope.start >= (lastScopes.get(wish)?.end ?? 0);
    const keepsName = declaration.name !== "" && isFree && isAllowed(wish);
    if (keepsName) lastScopes.set(wish, scope);
    names.set(declaration, keepsName ? wish : module.identifiers.invent(wish));
  }
  for (const parameter of owner?.parameters ?? []) add(parameter, owner!);
  for (const node of nodes) {
    if (node.kind !== "declarator" || node.parent?.kind !== "declaration") continue;
    if (!isTopLevel(body, node.declaration)) add(node.declaration, scopeOf(node));
  }
  return names;
});
