// Draws expressions with side effects, in an order that C settles. outside.js has those where it does not.
import { block, choose } from "../draw.js";
import { argumentsFor, condition } from "./expressions.js";
import { printVariable } from "./output.js";

/** An expression that has a value, and either changes `variable` or calls a function with effects. */
function effect(scope, variable) {
  const { random } = scope;
  const { text } = variable;
  const callees = scope.all("effect").filter(({ type }) => type);
  const call = (callee) => `${callee.text}(${argumentsFor(scope, callee, 0)})`;
  return choose(
    random,
    () => random.pick([`${text}++`, `++${text}`]),
    () => `(${text} ${random.pick(["=", "+=", "^=", "&="])} ${random.pick([0, 1, 200])})`,
    callees.length > 0 && (() => call(random.pick(callees))),
  );
}

export function sideEffect(scope, variable) {
  const { random, program } = scope;
  const { text } = variable;
  const one = () => effect(scope, variable);
  const [list, at] = [program.names.fresh(), program.names.fresh()];
  const lines = choose(
    random,
    () => [`printf("%d\\n", ${one()} ${random.pick(["&&", "||"])} ${one()});`],
    () => [`printf("%d\\n", ${one()} ? (int) ${text} : (int) ${one()});`],
    () => [`${condition(scope, 0)} ? ${one()} : ${one()};`],
    () => [`${one()}, ${one()};`],
    () => [`switch (${one()} & 1) { case 0: puts("even"); break; case 1: puts("odd"); }`],
    // The effect must happen exactly once, even where the result is a constant or the port needs the
    // value twice.
    () => [`printf("%d\\n", (int) ${one()} ${random.pick(["* 0", "& 0", "% 1", "/ 2", "* 3"])});`],
    () => [`printf("%${random.pick(["5d", "x", "05d", "u"])}\\n", (int) ${one()});`],
    () => [`printf("%d\\n", isdigit(${one()} & 63) != 0);`],
    () =>
      block("", [
        `${random.pick(["int", "unsigned char", "bool"])} ${list}[2] = { 1, 0 }; int ${at} = 0;`,
        `${list}[${at}++]${random.pick([" += 255", "--", " /= 2", " = 7", " <<= 1"])};`,
        `printf("%d %d %d\\n", ${list}[0], ${list}[1], ${at});`,
      ]),
  );
  return [...lines, printVariable(variable)];
}
