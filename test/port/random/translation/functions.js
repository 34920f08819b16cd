// Draws the functions that a scan calls. Each gives its `line` and `things`, as in variables.js.
import { block } from "../draw.js";
import { condition, valueFor } from "./expressions.js";
import { int, integerTypes } from "./integers.js";
import { printStatement, printVariable, printVariables } from "./output.js";
import { outsideStatement } from "./outside.js";
import { changesThrough, pointerTo } from "./pointers.js";
import { statements } from "./statements.js";
import { nonCharScalar, declarator, scalar, staticVariable } from "./variables.js";

function signature(scope, kind, type) {
  const { names } = scope.program;
  const text = names.fresh();
  const parameters = scope.random.upTo(2, () => scalar(scope, names.fresh()));
  const list = parameters.map(declarator).join(", ") || "void";
  const heading = `static ${type?.name ?? "void"} ${text}(${list})`;
  return { heading, inner: scope.with(...parameters), thing: { kind, text, type, parameters } };
}

/** A function with no side effect, so an expression may call it. */
export function pureFunction(scope) {
  const type = scope.random.pick(integerTypes);
  const { heading, inner, thing } = signature(scope, "pure", type);
  const result = () => `return ${valueFor(inner, { kind: "integer", type }, 1)};`;
  const body = [`if (${condition(inner, 1)}) ${result()}`, result()];
  return { line: block(heading, body).join("\n"), things: [thing] };
}

/** A function that prints, and changes its parameters, the globals and a static variable of its own. */
export function effectFunction(scope) {
  const { random } = scope;
  const type = random.oneIn(2) ? random.pick(integerTypes) : undefined;
  const { heading, inner, thing } = signature(scope, "effect", type);
  const ownStatic = staticVariable(inner);
  const result = (from) =>
    type ? `return ${valueFor(from, { kind: "integer", type }, 0)};` : "return;";
  const bodyScope = inner.with(...ownStatic.things).withJumps(type ? "return 1;" : "return;");
  const body = [
    ownStatic.line,
    "static int calls;",
    'printf("call %d\\n", ++calls);',
    ...statements(bodyScope, 2, 0),
    printVariable(ownStatic.things[0]),
    result(bodyScope),
  ];
  return { line: block(heading, body).join("\n"), things: [thing] };
}

/** A function that takes two pointers to the same type, which may be equal, and writes through them. */
export function setterFunction(scope) {
  const { random, program } = scope;
  const struct = !random.oneIn(3) && scope.using("struct", (one) => one);
  const target = struct ? struct() : nonCharScalar(scope, "");
  const text = program.names.fresh();
  const pointers = [0, 1].map(() => pointerTo(target, program.names.fresh()));
  const heading = `static void ${text}(${pointers.map(({ declared }) => declared).join(", ")})`;
  const things = pointers.flatMap((pointer) => pointer.things);
  const line = block(heading, changesThrough(scope, things, 0)).join("\n");
  return { line, things: [{ kind: "setter", text, target }] };
}

/** A function for `atexit`, which prints the globals. */
export function exitHandler(scope) {
  const text = scope.program.names.fresh();
  const body = [printStatement(scope), ...printVariables(scope).slice(0, 3)];
  return {
    line: block(`static void ${text}(void)`, body).join("\n"),
    things: [{ kind: "handler", text }],
  };
}

/** A function that takes a status and never returns. It exits with 0 only if it is given 0. */
export function usageFunction(scope) {
  const { random, program } = scope;
  const text = program.names.fresh();
  const inner = scope.with({ kind: "integer", text: "status", type: int, isReadOnly: true });
  const body = [
    "FILE *out = status ? stderr : stdout;",
    `fprintf(out, _("Usage: %s [OPTION]...\\n"), ${program.ownName});`,
    program.kind === "outside" && random.oneIn(2) ? outsideStatement(inner) : printStatement(inner),
    random.pick(["exit(status);", "exit(out == stderr ? EXIT_FAILURE : EXIT_SUCCESS);"]),
  ];
  const attribute = random.pick(["", "_Noreturn ", "__attribute__((__noreturn__)) "]);
  const line = block(`static ${attribute}void ${text}(int status)`, body).join("\n");
  return { line, things: [{ kind: "exit", text }] };
}
