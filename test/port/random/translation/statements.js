// Draws statements, each as a list of lines.
import { block, choose, indent, shuffled, some } from "../draw.js";
import {
  argumentsFor,
  condition,
  divisor,
  double,
  integer,
  masked,
  string,
} from "./expressions.js";
import { valueFor } from "./expressions.js";
import { sideEffect } from "./effects.js";
import { hugeSteps } from "./huge.js";
import { cast, int, storable, valueOf } from "./integers.js";
import { loopStatement } from "./loops.js";
import { numberReadingBlock } from "./numbers.js";
import { comment, formatted, printStatement, printVariable } from "./output.js";
import { outsideStatement } from "./outside.js";
import { setterCall, indexBlock, pointerBlock } from "./pointers.js";
import { isVariable } from "./scope.js";
import { membersOf, localVariable } from "./variables.js";

/** The macros that statements and expressions use, by name. */
export const macros = {
  _: "#define _(text) gettext(text)",
  LARGER: "#define LARGER(a, b) ((a) > (b) ? (a) : (b))",
  SET: "#define SET(variable, to) do { (variable) = (to); } while (0)",
  // In a loop that runs once, `break` and `continue` leave only that loop.
  UNLESS: '#define UNLESS(test, jump) do { if (test) jump; puts("on"); } while (0)',
  TRACE: '#define TRACE(n) ({ bool _on = (n); if (_on) fputs("trace\\n", stderr); })',
};

function integerChange(scope, variable) {
  const { random } = scope;
  const { text, type } = variable;
  const isWide = type.size === 64;
  const mayFall = !isWide || type.isSigned;
  const step = mayFall ? random.pick(["++", "--"]) : "++";
  const stepped = random.pick([text + step, step + text]);
  const operators = ["+", "|", "&", "^", ...(mayFall ? ["-"] : []), ...(isWide ? [] : ["*"])];
  // A narrow operand keeps the calculation below 2 ** 53.
  const narrow = (value) => (value.isWide ? cast(int, value) : value);
  const operand = (value) => storable(type, narrow(value)).text;
  const value = () => valueFor(scope, variable);
  return choose(
    random,
    ...Array(3).fill(() => `${text} = ${value()};`),
    () => `${stepped};`,
    () => `${text} ${random.pick(operators)}= ${operand(integer(scope))};`,
    () => `${text} ${random.pick(operators)}= ${operand(integer(scope, 0))};`,
    () => `${text} ${random.pick("/%")}= ${operand(divisor(scope))};`,
    () => `${text} ${isWide ? ">>" : random.pick(["<<", ">>"])}= ${masked(scope, 31).text};`,
    () => `${text} = !${text};`,
    () => `SET(${text}, ${value()});`,
    () => `if (${stepped} > 1) puts("again");`,
    () => `if ((${text} = ${value()}) < 1) puts("low");`,
    () => `${condition(scope, 1)} ${random.pick(["&&", "||"])} ${stepped};`,
    () => `printf("%d\\n", (int) ${stepped});`,
    !isWide && (() => `{ long outer; outer = ${text} = ${value()}; printf("%ld\\n", outer); }`),
    // TypeScript would narrow the variable to one value, and call the test impossible.
    () => `${text} = 1; if (${text} == 0) puts("zero"); else if (${text} == 2) puts("two");`,
    type.size === 32 && (() => `${text} = 7; ${text} *= 1.5;`),
  );
}

function structCopy(scope, target) {
  const { text, tag, scalars } = target;
  const source = scope.random.pick(scope.all("struct").filter((one) => one.tag === tag));
  const [changed] = membersOf(source.text, [scope.random.pick(scalars)]);
  const change = `${changed.text} = ${valueFor(scope, changed, 1)};`;
  if (scope.random.oneIn(4)) return [`memset(&${text}, 0, sizeof ${text});`, change];
  if (scope.random.oneIn(2)) return [`${text} = ${source.text};`, change];
  const shown = membersOf("saved", scalars).map(printVariable);
  return block("", [`struct ${tag} saved = ${source.text};`, change, ...shown]);
}

export function assignment(scope) {
  const { random } = scope;
  const andShow = (variable, line) => (random.oneIn(2) ? [line] : [line, printVariable(variable)]);
  const integers = scope.changing("integer", (one) => andShow(one, integerChange(scope, one)));
  return choose(
    random,
    ...Array(8).fill(integers),
    ...["huge", "double", "string", "nullable", "stream"].map((kind) =>
      scope.changing(kind, (one) => andShow(one, `${one.text} = ${valueFor(scope, one)};`)),
    ),
    scope.changing("double", ({ text }) => [`${text} ${random.pick("+-*/")}= ${double(scope)};`]),
    scope.changing("huge", (one) => andShow(one, one.text + random.pick(hugeSteps))),
    scope.changing("string", (one) => andShow(one, `if (*${one.text}) ${one.text}++;`)),
    scope.changing("struct", (one) => structCopy(scope, one)),
    () => [printStatement(scope)],
  );
}

/** A statement that ends the program. */
export function exitStatement(scope, status) {
  const { random, program } = scope;
  return choose(
    random,
    () => `exit(${status});`,
    scope.using("exit", ({ text }) => `${text}(${status});`),
    scope.using("exit", ({ text }) => `${text}(${status});`),
    !program.definesWarnAndError && (() => `errx(${status}, ${formatted(scope, "")});`),
    !program.definesWarnAndError && (() => `error(${status}, 0, ${formatted(scope, "")});`),
  );
}

function jump(scope) {
  const { random, jumps } = scope;
  if (jumps.length > 0 && !random.oneIn(4)) return random.pick(jumps);
  return exitStatement(scope, cast(int, integer(scope, 0)).text);
}

function switchStatement(scope, depth) {
  const { random } = scope;
  const inner = scope.withJumps("break;");
  const labels = shuffled(random, ["case 0:", "case 1:", "case 3:", "case 'a':", "default:"]);
  const cases = labels.slice(0, 3).flatMap((label) => {
    const ending = random.oneIn(3) ? [] : ["break;"];
    return [label, ...indent([...statement(inner, depth), ...ending])];
  });
  const subject = random.oneIn(2) ? masked(scope, 3) : integer(scope, 0);
  return block(`switch (${subject.text})`, [...cases, ";"]);
}

/** A block with a variable of its own, which may hide an outer one. */
function declarationBlock(scope, depth) {
  const { random, program } = scope;
  const outer = scope.all("integer").filter(isVariable);
  const name =
    outer.length > 0 && random.oneIn(2) ? random.pick(outer).text : program.names.fresh();
  const { line, things } = localVariable(scope, name);
  const inner = scope.without(name).with(...things);
  return block("", [line, ...statement(inner, depth), printVariable(things[0])]);
}

/** A variable under a name from the C library, which the port may need at the same place. */
function libraryNameBlock(scope) {
  const name = scope.random.pick(["exit", "stdout", "stderr", "fputs", "atoi", "optind", "argv"]);
  const start = integer(scope, 0).text;
  return `{ int first = ${start}; int ${name} = first; printf("%d\\n", ${name}); }`;
}

function callStatement(scope, callee) {
  const call = `${callee.text}(${argumentsFor(scope, callee)})`;
  if (!callee.type) return `${call};`;
  return `printf("%d\\n", ${cast(int, valueOf(call, callee.type)).text});`;
}

export function statement(scope, depth = 1) {
  const { random, program } = scope;
  if (program.kind === "outside" && random.oneIn(12)) return [outsideStatement(scope)];
  const idle = scope.using("idle", ({ text }) => [text]);
  if (idle && random.oneIn(5)) return idle();
  const inner = () => statements(scope, 2, depth - 1);
  const ifBlock = () => block(`if (${condition(scope)})`, inner());
  const oddity = () =>
    choose(
      random,
      () => `UNLESS(${condition(scope, 1)}, ${random.pick(["break", "continue"])});`,
      () => `TRACE(${condition(scope, 1)});`,
      () => `; ${comment(random)}`,
      () => libraryNameBlock(scope),
      () => `{ char *copy = strdup(${string(scope, 0)}); puts(copy); free(copy); }`,
      () => `assert(${condition(scope, 0)} || ${condition(scope, 1)});`,
      // The `else` belongs to the inner `if`.
      () => `if (${condition(scope, 0)}) if (${condition(scope, 0)}) puts("1"); else puts("2");`,
    );
  return choose(
    random,
    ...Array(6).fill(() => assignment(scope)),
    ...Array(3).fill(() => [printStatement(scope)]),
    () => [oddity()],
    () => numberReadingBlock(scope),
    () => [`if (${condition(scope, 1)} && ${condition(scope, 1)}) ${jump(scope)}`],
    scope.using("effect", (callee) => [callStatement(scope, callee)]),
    scope.using("setter", (callee) => setterCall(scope, callee)),
    scope.changing("integer", (variable) => sideEffect(scope, variable)),
    ...[loopStatement, loopStatement, pointerBlock, indexBlock].map(
      (draw) => depth > 0 && (() => draw(scope, depth - 1)),
    ),
    depth > 0 && (() => (random.oneIn(2) ? ifBlock() : [...ifBlock(), ...block("else", inner())])),
    depth > 0 && (() => (random.oneIn(2) ? switchStatement : declarationBlock)(scope, depth - 1)),
  );
}

export function statements(scope, most, depth = 1) {
  return some(scope.random, most, () => statement(scope, depth)).flat();
}
