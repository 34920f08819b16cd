// Draws the blocks that reach a variable under a second name: through a pointer, or by an index.
import { block, some } from "../draw.js";
import { condition, masked, valueFor } from "./expressions.js";
import { printVariables } from "./output.js";
import { isVariable, Scope } from "./scope.js";
import { assignment, statement } from "./statements.js";
import { array, declarator, membersOf, isChar } from "./variables.js";

/** A pointer to something like `target`: how it is `declared`, and the `things` that it leads to. */
export function pointerTo(target, name) {
  const fields = target.kind === "struct" ? membersOf(name, target.scalars, "->") : [];
  return {
    declared: declarator({ ...target, text: `*${name}` }),
    things: [{ ...target, text: `(*${name})` }, ...fields],
  };
}

/** Statements that change `things` and the scope's variables in turn, and then print `things`. */
export function changesThrough(scope, things, depth) {
  const only = new Scope(scope.program, things);
  const turn = () => [...assignment(only), ...statement(scope.with(...things), depth)];
  return [...some(scope.random, 2, turn).flat(), ...printVariables(only)];
}

/**
 * What a pointer to the same type as `model` may lead to. A pointer to a scalar is translated only
 * if that is a whole variable, so fields and elements are left out unless they are structs.
 */
function targetsLike(scope, model) {
  const isAlike = (one) => one.tag === model.tag && one.type?.name === model.type?.name;
  return scope.all(model.kind).filter((one) => isAlike(one) && (one.tag || isVariable(one)));
}

function address(scope, targets) {
  const one = () => `&${scope.random.pick(targets).text}`;
  return scope.random.oneIn(3) ? `${condition(scope, 0)} ? ${one()} : ${one()}` : one();
}

export function pointerBlock(scope, depth) {
  const { random, program } = scope;
  const structs = scope.all("struct");
  const scalars = ["integer", "huge", "double", "string", "nullable"]
    .flatMap((kind) => scope.all(kind))
    .filter((one) => isVariable(one) && !isChar(one));
  const models = structs.length > 0 && !random.oneIn(3) ? structs : scalars;
  if (models.length === 0) return statement(scope, depth);
  const model = random.pick(models);
  const targets = targetsLike(scope, model);
  const pointers = some(random, 2, () => pointerTo(model, program.names.fresh()));
  return block("", [
    ...pointers.map(({ declared }) => `${declared} = ${address(scope, targets)};`),
    ...changesThrough(
      scope,
      pointers.flatMap(({ things }) => things),
      depth,
    ),
  ]);
}

export function indexBlock(outer, depth) {
  const { random, program } = outer;
  const isNew = outer.all("array").length === 0 || random.oneIn(3);
  const local = isNew ? array(outer, "") : { line: ";", things: [] };
  const scope = outer.with(...local.things);
  const index = program.names.fresh();
  return block("", [
    local.line,
    `int ${index} = ${masked(scope, 1).text};`,
    ...changesThrough(scope, random.pick(scope.all("array")).elementAt(index), depth),
    ...printVariables(new Scope(program, local.things)),
  ]);
}

/** A call of a function that takes two pointers. A scalar gets a new variable to point to. */
export function setterCall(outer, { text, target }) {
  const local = target.tag ? [] : [{ ...target, text: outer.program.names.fresh() }];
  const scope = outer.with(...local);
  const targets = targetsLike(scope, target);
  return block("", [
    ...local.map((one) => `${declarator(one)} = ${valueFor(outer, one, 1)};`),
    `${text}(${address(scope, targets)}, ${address(scope, targets)});`,
    ...printVariables(new Scope(scope.program, local)),
  ]);
}
