// printf's formats: `%s`, `%c` and the integers, with their widths.
import { int, type CExpression, type IntegerType } from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, constant, infix, prefixed, suffixed, type JsCode } from "./code.js";
import { integerCode, isNullPointer, toInteger, toPointer } from "./conversions.js";
import { Arithmetic, isWithin } from "./integers.js";
import { isPure } from "./order.js";
import { textCode, type TextPart } from "./text.js";
import { cannot, type IntegerValue, type PortValue } from "./values.js";

const conversion = /(%[-0]*(?:\d{1,4}|\*)?(?:hh|h|ll|l|z|j|t)?.?)/s;
const fields =
  /^%(?<flags>[-0]*)(?<width>\d+|\*)?(?<length>hh|h|ll|l|z|j|t)?(?<letter>[sciduxXo%])$/;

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

/** The part as an expression on which a string's methods can be called. */
function receiverOf(part: TextPart): JsCode {
  return typeof part === "string" ? constant(part) : called("String", part.code);
}

function paddedPart(
  { module }: Body,
  part: TextPart,
  flags: string,
  width: PortValue | number,
): TextPart {
  const isLeft = flags.includes("-");
  const fill = flags.includes("0") && !isLeft ? "0" : " ";
  if (typeof width !== "number") {
    const count = integerCode(module, width, int);
    if (fill === "0") cannot();
    const signed = isLeft ? prefixed("-", called("Math.abs", count)) : count;
    return { code: called(module.helper("padded"), textCode([part]), signed), isString: true };
  }
  if (typeof part === "string" && (fill === " " || !part.startsWith("-")))
    return isLeft ? part.padEnd(width) : part.padStart(width, fill);
  if (fill === "0" && (typeof part === "string" || !part.isString)) {
    return {
      code: called(
        module.helper("zeroPadded"),
        typeof part === "string" ? atom(part) : part.code,
        constant(width),
      ),
      isString: true,
    };
  }
  const method = isLeft ? `.padEnd(${width})` : `.padStart(${width}${fill === "0" ? ', "0"' : ""})`;
  return { code: suffixed(receiverOf(part), method), isString: true };
}

/** One conversion, which takes its arguments from `next`. */
function convert(body: Body, text: string, next: () => PortValue): TextPart {
  const { flags = "", width, length = "", letter = "" } = fields.exec(text)?.groups ?? cannot();
  if (letter === "%") return text === "%%" ? "%" : cannot();
  const given = width === "*" ? next() : undefined;
  const isText = letter === "s" || letter === "c";
  if (isText && (length || flags.includes("0"))) cannot();
  let part;
  if (isText) part = letter === "s" ? stringPart(next()) : characterPart(body, next());
  else part = digitsPart(integerArgument(body, next(), length, letter), letter);
  if (width === undefined) return part;
  const isKnown =
    given?.kind === "integer" &&
    given.constant !== undefined &&
    given.constant >= 0n &&
    given.constant < 10_000n;
  return paddedPart(body, part, flags, isKnown ? Number(given.constant) : (given ?? Number(width)));
}

/** The text that printf makes of these arguments, the first of which is the format. */
export function formatted(body: Body, [format, ...args]: CExpression[]): TextPart[] {
  const text = toPointer(body.value(format ?? cannot()), "string").constant ?? cannot();
  const next = () => body.value(args.shift() ?? cannot());
  const parts = text
    .split(conversion)
    .map((piece, nth) => (nth % 2 === 1 ? convert(body, piece, next) : piece));
  return args.every((unused) => isPure(body.unit, unused)) ? parts : cannot();
}
