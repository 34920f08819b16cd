// Ways to move through the tree, and the small questions that every part asks of a node.
import type { Span } from "./code.js";
import type { CDeclaration, CExpression, CLabel, CNode, CStatement, NodeOf } from "./tree.js";

function possibleChildren(node: CNode): (CNode | undefined)[] {
  switch (node.kind) {
    case "unary":
    case "cast":
      return [node.operand];
    case "increment":
      return [node.target];
    case "binary":
      return [node.left, node.right];
    case "assignment":
      return [node.target, node.value];
    case "conditional":
    case "if":
      return [node.condition, node.ifTrue, node.ifFalse];
    case "call":
      return [node.callee, ...node.args];
    case "member":
      return [node.object];
    case "index":
      return [node.object, node.index];
    case "list":
      return node.items.map(({ value }) => value);
    case "statements":
      return [node.body];
    case "opaque":
      return node.parts;
    case "declarator":
      return [node.initialiser];
    case "block":
      return node.statements;
    case "expression":
      return [node.expression];
    case "declaration":
      return node.declarators;
    case "loop":
      return [node.first, node.condition, node.step, node.body];
    case "switch":
      return [node.subject, node.body];
    case "case":
      return [node.value, node.high];
    case "return":
    case "throw":
      return [node.value];
    default:
      return [];
  }
}

export function childrenOf(node: CNode): CNode[] {
  return possibleChildren(node).filter((child) => child !== undefined);
}

/** The node and all that it holds, parents first. It passes over what `isEntered` refuses. */
export function nodesIn(root: CNode, isEntered: (node: CNode) => boolean = () => true): CNode[] {
  const nodes: CNode[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    if (!isEntered(node)) continue;
    for (const child of childrenOf(node).reverse()) waiting.push(child);
  }
  return nodes;
}

/** The nodes that hold this one, from the nearest. */
export function ancestorsOf(node: CNode): CNode[] {
  const ancestors: CNode[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

export function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

const statementKinds = new Set(
  `block expression declaration if loop switch case default label goto return throw break continue
  empty`.split(/\s+/),
);

export function isStatement(node: CNode): node is CStatement {
  return statementKinds.has(node.kind);
}

export function isLabel(node: CNode): node is CLabel {
  return node.kind === "case" || node.kind === "default";
}

/** The labels of a `switch`, at any depth, and not those of a `switch` inside it. */
export function labelsOf({ body }: NodeOf<"switch">): CLabel[] {
  return nodesIn(body, (node) => isStatement(node) && node.kind !== "switch").filter(isLabel);
}

export function withoutCasts(expression: CExpression): CExpression {
  return expression.kind === "cast" ? withoutCasts(expression.operand) : expression;
}

/** The name at the root of `name`, `name.field`, `name->field` or `name[i]`. */
export function rootOf(expression: CExpression): NodeOf<"name"> | undefined {
  if (expression.kind === "member" || expression.kind === "index") return rootOf(expression.object);
  return expression.kind === "name" ? expression : undefined;
}

/** The name that an expression starts with, as `ROW("a", 1)` does. */
export function leadingName(node: CNode): NodeOf<"name"> | undefined {
  if (node.kind === "name") return node;
  const [first] = node.kind === "call" || node.kind === "opaque" ? childrenOf(node) : [];
  return first && leadingName(first);
}

/** The whole of an expression such as `name[i].field`, given its root. */
export function accessAround(root: CExpression): CExpression {
  const { parent } = root;
  const isSelected =
    (parent?.kind === "member" || parent?.kind === "index") && parent.object === root;
  return isSelected ? accessAround(parent) : root;
}

/** The `=`, `+=` or `++` that gives this expression a new value, if it is the target of one. */
export function writeTo(target: CExpression): NodeOf<"assignment" | "increment"> | undefined {
  const { parent } = target;
  const isWrite = parent?.kind === "assignment" || parent?.kind === "increment";
  return isWrite && parent.target === target ? parent : undefined;
}

export function isAddressTaken({ parent }: CExpression): boolean {
  return parent?.kind === "unary" && parent.operator === "&";
}

/** Whether it stands in code that could not be read, which may do anything to it. */
export function isInOpaque({ parent }: CExpression): boolean {
  return parent?.kind === "opaque";
}

/** The declaration that a plain name stands for. */
export function declarationOf(expression: CNode | undefined): CDeclaration | undefined {
  return expression?.kind === "name" ? expression.declaration : undefined;
}

/** The `x` of `&x`. */
export function addressedBy(pointer: CExpression): CExpression | undefined {
  const inner = withoutCasts(pointer);
  return inner.kind === "unary" && inner.operator === "&" ? inner.operand : undefined;
}
