// printf's formats: `%s`, `%c` and the integers, with their widths.
import { declarationOf, gettextFunctions, type CExpression, type IntegerType } from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, constant, infix, prefixed, suffixed } from "./code.js";
import { integerCode, isNullPointer, toInteger, toPointer } from "./conversions.js";
import { Arithmetic, isWithin } from "./integers.js";
import { isPure } from "./order.js";
import { textCode, type TextPart } from "./text.js";
import { isFixed } from "./uses.js";
import { cannot, type IntegerValue, type PortValue } from "./values.js";

const conversion = /(%(?:\d+\$)?[-0]*(?:\d{1,4}|\*)?(?:hh|h|ll|l|z|j|t)?.?)/s;
const fields =
  /^%(?:(?<position>[1-9])\$)?(?<flags>[-0]*)(?<width>\d+|\*)?(?<length>hh|h|ll|l|z|j|t)?(?<letter>[sciduxXo])$/;

/** glibc prints "(null)" for a null pointer. */
export function stringPart(value: PortValue): TextPart {
  if (isNullPointer(value)) return "(null)";
  const { code, bare, isNullable, constant: text } = toPointer(value, "string");
  return (
    text ?? {
      code: isNullable ? infix(bare ?? code, "??", constant("(null)")) : code,
      isString: true,
    }
  );
}

export function characterPart({ module }: Body, value: PortValue): TextPart {
  if (value.kind === "character" && value.origin === "string")
    return { code: infix(value.code, "??", constant("\0")), isString: true };
  const number = new Arithmetic(module).wrapped(toInteger(module, value));
  if (number.constant !== undefined && (number.constant & 255n) < 128n)
    return String.fromCharCode(Number(number.constant & 255n));
  const isCharacter = number.type.bits === 8 || isWithin(number, { min: 0n, max: 255n });
  const code = isCharacter ? number.code : infix(number.code, "&", atom("255"));
  return { code: called("String.fromCharCode", code), isString: true };
}

function integerArgument(
  { module }: Body,
  value: PortValue,
  length: string,
  letter: string,
): IntegerValue {
  const type: IntegerType = {
    bits: { "": 32, h: 16, hh: 8 }[length] ?? 64,
    isUnsigned: !"di".includes(letter),
  };
  const given = toInteger(module, value);
  // printf would read 32 bits that the call has not passed.
  if (type.bits === 64 && given.type.bits < 64) cannot();
  const arithmetic = new Arithmetic(module);
  return arithmetic.wrapped(arithmetic.converted(given, type));
}

function digitsPart(number: IntegerValue, letter: string): TextPart {
  const base = { x: 16, X: 16, o: 8 }[letter] ?? 10;
  const inCase = (digits: string) => (letter === "X" ? digits.toUpperCase() : digits);
  if (number.constant !== undefined) return inCase(number.constant.toString(base));
  if (base === 10) return { code: number.code, isString: false };
  // TypeScript may have narrowed the value to a type with no methods.
  return {
    code: suffixed(
      called("Number", number.code),
      `.toString(${base})${letter === "X" ? ".toUpperCase()" : ""}`,
    ),
    isString: true,
  };
}

/** `%*s`, with a width that only the running port knows. */
function paddedByValue(
  { module }: Body,
  part: TextPart,
  flags: string,
  width: PortValue,
): TextPart {
  const isLeft = flags.includes("-");
  if (flags.includes("0") && !isLeft) cannot();
  const count = integerCode(module, width);
  const signed = isLeft ? prefixed("-", called("Math.abs", count)) : count;
  return { code: called(module.helper("padded"), textCode([part]), signed), isString: true };
}

function padded({ module }: Body, part: TextPart, flags: string, width: number): TextPart {
  const isLeft = flags.includes("-");
  const hasZeros = flags.includes("0") && !isLeft;
  if (typeof part === "string") {
    if (!hasZeros) return isLeft ? part.padEnd(width) : part.padStart(width);
    return part.startsWith("-")
      ? `-${part.slice(1).padStart(width - 1, "0")}`
      : part.padStart(width, "0");
  }
  if (hasZeros && !part.isString) {
    const code = called(module.helper("zeroPadded"), part.code, constant(width));
    return { code, isString: true };
  }
  const method = isLeft ? `.padEnd(${width})` : `.padStart(${width}${hasZeros ? ', "0"' : ""})`;
  return { code: suffixed(called("String", part.code), method), isString: true };
}

/** Gives the next argument, or with a `position` the one that `%1$s` names. */
type ArgumentTaker = (position: string | undefined) => PortValue;

function converted(body: Body, text: string, take: ArgumentTaker): TextPart {
  if (text === "%%") return "%";
  const {
    position,
    flags = "",
    width,
    length = "",
    letter = "",
  } = fields.exec(text)?.groups ?? cannot();
  const isText = letter === "s" || letter === "c";
  if (isText && (length || flags.includes("0"))) cannot();
  const givenWidth = width === "*" ? take(undefined) : undefined;
  const value = take(position);
  let part;
  if (letter === "s") part = stringPart(value);
  else if (letter === "c") part = characterPart(body, value);
  else part = digitsPart(integerArgument(body, value, length, letter), letter);

  if (!givenWidth) return width === undefined ? part : padded(body, part, flags, Number(width));
  const known = givenWidth.kind === "integer" ? givenWidth.constant : undefined;
  return known !== undefined && known >= 0n && known < 10_000n
    ? padded(body, part, flags, Number(known))
    : paddedByValue(body, part, flags, givenWidth);
}

/** The text of a format: a literal, or a variable that keeps the literal which it starts as. */
function formatText(body: Body, format: CExpression): string {
  const { unit } = body;
  const isGettext =
    format.kind === "call" && gettextFunctions.has(unit.libraryName(format.callee) ?? "");
  if (isGettext && format.args.length === 1) return formatText(body, format.args[0]!);
  const variable = declarationOf(format);
  const first = variable && isFixed(unit, variable) ? variable.initialiser : undefined;
  const literal = first?.kind === "string" ? first : format;
  return toPointer(body.value(literal), "string").constant ?? cannot();
}

/** The text that printf makes of these arguments, the first of which is the format. */
export function formatted(body: Body, [format, ...args]: CExpression[]): TextPart[] {
  const pieces = formatText(body, format ?? cannot()).split(conversion);
  const isNumbered = /^%\d+\$/.test(pieces.find((piece) => /^%[^%]/.test(piece)) ?? "");
  const unused = [...args];
  function take(position: string | undefined): PortValue {
    // A format must number all of its arguments, or none.
    if (isNumbered !== (position !== undefined)) cannot();
    return body.value((position ? args[Number(position) - 1] : unused.shift()) ?? cannot());
  }
  const parts = pieces.map((piece, nth) => (nth % 2 === 1 ? converted(body, piece, take) : piece));
  // The port works out a numbered argument as often as it is shown, and an unused one not at all.
  return unused.every((arg) => isPure(body.unit, arg)) ? parts : cannot();
}
