// JavaScript expressions as text, with as few parentheses as their meaning and their reader need.
import { literal } from "../write/index.js";

export interface JsCode {
  text: string;
  precedence: number;
  /** Whether TypeScript may know its exact value, and so refuse to compare it with another. */
  hasLiteralType?: boolean | undefined;
}

/** JavaScript's operators, from the loosest to the tightest. */
const levels = [
  ",",
  "=",
  "?:",
  "|| ??",
  "&&",
  "|",
  "^",
  "&",
  "=== !==",
  "< > <= >= as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
  "unary",
  "atom",
];
const precedences = new Map(
  levels.flatMap((level, nth) => level.split(" ").map((operator) => [operator, nth] as const)),
);
const precedenceOf = (operator: string) => precedences.get(operator)!;

/** Few readers know how these bind, so an operand of one is enclosed unless it is simple. */
const obscureOperators = ["|", "^", "&", "<<", ">>", ">>>", "??", "as", "**"];

function enclosed(code: JsCode, loosest: number): string {
  return code.precedence < loosest ? `(${code.text})` : code.text;
}

/** A name, or other text that never needs parentheses. */
export function atom(text: string): JsCode {
  return { text, precedence: precedenceOf("atom") };
}

export function constant(value: string | number | bigint | boolean | null): JsCode {
  const text = typeof value === "string" ? literal(value) : String(value);
  const isNegative = typeof value !== "string" && Number(value) < 0;
  return { text, precedence: precedenceOf(isNegative ? "unary" : "atom"), hasLiteralType: true };
}

/** The text as it must be in a list of arguments, or after `=`. */
export function asItem(code: JsCode): string {
  return enclosed(code, precedenceOf("="));
}

export function infix(left: JsCode, operator: string, right: JsCode): JsCode {
  const precedence = precedenceOf(operator);
  const side = (code: JsCode, loosest: number) => {
    if (obscureOperators.includes(operator) && code.precedence !== precedence)
      return enclosed(code, precedenceOf("unary"));
    const isAndInOr = operator === "||" && code.precedence === precedenceOf("&&");
    return enclosed(code, isAndInOr ? Infinity : loosest);
  };
  const separator = operator === "," ? ", " : ` ${operator} `;
  // `??` may not stand beside `||`, and `as` is easily misread, so these count as looser than they are.
  return {
    text: side(left, precedence) + separator + side(right, precedence + 1),
    precedence: operator === "??" || operator === "as" ? precedenceOf("?:") : precedence,
  };
}

export function prefixed(operator: string, operand: JsCode): JsCode {
  const isSigned = operator === "-" && operand.precedence === precedenceOf("unary");
  const text = operator + enclosed(operand, precedenceOf(isSigned ? "atom" : "unary"));
  return { text, precedence: precedenceOf("unary"), hasLiteralType: operand.hasLiteralType };
}

/** `rest` is such text as `.length`, `[0]`, `!` or `++`. */
export function suffixed(operand: JsCode, rest: string): JsCode {
  return atom(enclosed(operand, precedenceOf("atom")) + rest);
}

export function called(callee: string, ...args: JsCode[]): JsCode {
  // TypeScript would take the brackets in `f(a < b, c > (d))` for those of type arguments.
  const mayOpenBracket = (arg: JsCode, nth: number) =>
    nth < args.length - 1 && arg.text.includes(" < ");
  const items = args.map((arg, nth) =>
    mayOpenBracket(arg, nth) ? enclosed(arg, precedenceOf("unary")) : asItem(arg),
  );
  return atom(`${callee}(${items.join(", ")})`);
}

export function assigned(target: JsCode, operator: string, value: JsCode): JsCode {
  const text = `${target.text} ${operator} ${asItem(value)}`;
  return { text, precedence: precedenceOf("="), hasLiteralType: value.hasLiteralType };
}

export function chosen(condition: JsCode, ifTrue: JsCode, ifFalse: JsCode): JsCode {
  const precedence = precedenceOf("?:");
  const text = `${enclosed(condition, precedence + 1)} ? ${enclosed(ifTrue, precedence + 1)} : ${enclosed(ifFalse, precedence)}`;
  return { text, precedence, hasLiteralType: ifTrue.hasLiteralType || ifFalse.hasLiteralType };
}

/** A function that stores its argument in `target`. It stands in for a pointer that C writes through. */
export function setterOf(target: JsCode): JsCode {
  return { text: `(newValue) => (${target.text} = newValue)`, precedence: precedenceOf("=") };
}
