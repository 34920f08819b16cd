// Enumerators, standard constants and macros that give an integer. Each keeps its name.
import { cached, macrosOf, type CInteger } from "../../c/index.js";
import { js, type JsDefinition } from "../../js/index.js";
import { isPrintable } from "../../letters.js";
import { charCode, remembered, type IntegerValue, type PortModule } from "../model/index.js";
import { integerConstant } from "../values/index.js";

const constantsNamed = remembered<PortModule, Map<bigint, JsDefinition>, string>(() => new Map());

export function namedConstant(
  module: PortModule,
  name: string,
  { value, type, doubts }: CInteger,
): IntegerValue {
  // getopt gives a printable result as a string, so that is what a name for one stands for.
  const isLetter = module.scans.letterNames.has(name) && isPrintable(value);
  const definition = cached(constantsNamed(module, name), value, () => {
    const literal = js.literal(isLetter ? String.fromCharCode(Number(value)) : value);
    return module.define(module.claim(name), "constants", (own) => [
      ...module.macroComment(macrosOf(doubts)),
      js.variable("const", own, literal),
    ]);
  });
  const code = js.name(definition);
  return isLetter
    ? { ...integerConstant(value, type, js.call(charCode, code)), letter: code }
    : integerConstant(value, type, code);
}
