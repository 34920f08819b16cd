// C's integer types, and the arithmetic of integer expressions.
//
// A port may round what it prints or compares past 2 ** 53, so an expression carries a bound: its
// magnitude is at most 2 ** `bits`. It also has its `text`, the precedence `level` of its outermost
// operator, whether it `mayBeNegative`, and its type after promotion, as `isWide` (64 bits) and
// `isUnsigned`. huge.js has the values past that bound.

export const typeOf = (name, size, isSigned) => ({ name, size, isSigned });
const family = (size, isSigned, ...names) => names.map((name) => typeOf(name, size, isSigned));

export const int = typeOf("int", 32, true);
export const unsigned = typeOf("unsigned", 32, false);
export const long = typeOf("long", 64, true);
export const unsignedLong = typeOf("unsigned long", 64, false);

export const integerTypes = [
  ...Array(4).fill(int),
  unsigned,
  unsigned,
  long,
  unsignedLong,
  ...family(1, false, "bool", "bool", "_Bool"),
  ...family(8, true, "char", "signed char", "int8_t"),
  ...family(8, false, "unsigned char", "uint8_t"),
  ...family(16, true, "short", "int16_t"),
  ...family(16, false, "unsigned short int", "uint16_t"),
  ...family(32, true, "signed", "int32_t", "pid_t"),
  ...family(32, false, "unsigned int", "uint32_t", "mode_t"),
  ...family(64, true, "long long", "int64_t", "ssize_t", "off_t", "intmax_t"),
  ...family(64, false, "long unsigned long", "uint64_t", "size_t", "uintmax_t"),
];

/** A wide variable is given at most `storedBits`. Additions then cannot take it past `readBits`. */
const storedBits = 34;
const readBits = 42;
/** No expression may need more bits than this, so that a JavaScript number holds it exactly. */
const safeBits = 52;

/** C's operators, from the loosest to the tightest. */
const levels = ["?:", "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %"];
const unaryLevel = levels.length;
const levelOf = (operator) => levels.findIndex((level) => level.split(" ").includes(operator));

/** The text, in brackets only if an operator of that level would pull it apart. */
const operand = ({ text, level }, least) => (level < least ? `(${text})` : text);

/** An expression that may have any value of the type. Its text must need no brackets. */
export function valueOf(text, { size, isSigned }) {
  const isWide = size === 64;
  const isUnsigned = size >= 32 && !isSigned;
  const bits = isWide ? readBits : size;
  return { text, level: unaryLevel, isWide, isUnsigned, bits, mayBeNegative: isSigned };
}

export function constant(text, value, type = int) {
  const bits = Math.ceil(Math.log2(Math.abs(value) + 1));
  return { ...valueOf(text, type), bits, mayBeNegative: value < 0 };
}

/** Narrows a value that would become huge as an unsigned long. */
function notNegative(value) {
  return value.mayBeNegative ? cast(unsigned, value) : value;
}

export function cast(type, value) {
  const from = type.size === 64 && !type.isSigned ? notNegative(value) : value;
  const result = valueOf(`(${type.name}) ${operand(from, unaryLevel)}`, type);
  return result.isWide ? { ...result, bits: from.bits } : result;
}

/** The value, narrowed if a variable of the type could not safely hold it. */
export function storable(type, value) {
  if (type.size < 64) return value;
  if (value.bits > storedBits) return cast(type.isSigned ? int : unsigned, value);
  return type.isSigned ? value : notNegative(value);
}

/** C's usual arithmetic conversions: the operands, and a result of their common type. */
function converted(left, right) {
  const isWide = left.isWide || right.isWide;
  const isUnsigned = [left, right].some((one) => one.isWide === isWide && one.isUnsigned);
  const operands = isWide && isUnsigned ? [left, right].map(notNegative) : [left, right];
  const bits = isWide ? Math.max(...operands.map((one) => one.bits)) : 32;
  return { operands, result: { isWide, isUnsigned, bits, mayBeNegative: !isUnsigned } };
}

function spell(operator, left, right) {
  const level = levelOf(operator);
  return { text: `${operand(left, level)} ${operator} ${operand(right, level + 1)}`, level };
}

/** A comparison, `&&` or `||`. These are exact even where -1 has become a huge unsigned long. */
export function booleanOperation(operator, left, right) {
  return { ...constant("", 1), ...spell(operator, left, right) };
}

/** A binary operation. If a 64-bit result could be too large, the operands are cast to int first. */
export function arithmetic(operator, left, right) {
  const { operands, result } = converted(left, right);
  if (!result.isWide) return { ...result, ...spell(operator, left, right) };
  const bits = operator === "*" ? operands[0].bits + operands[1].bits : result.bits + 1;
  const isUnsafe = bits > safeBits || (operator === "-" && result.isUnsigned);
  if (isUnsafe) return arithmetic(operator, cast(int, left), cast(int, right));
  return { ...result, bits, ...spell(operator, ...operands) };
}

/** `count` must be from 0 to `most`, which must be less than 32. */
export function shift(operator, value, count, most) {
  if (value.isWide && operator === "<<" && value.bits + most > safeBits) {
    return shift(operator, cast(unsigned, value), count, most);
  }
  const bits = value.isWide ? value.bits + (operator === "<<" ? most : 0) : 32;
  return { ...value, bits, mayBeNegative: !value.isUnsigned, ...spell(operator, value, count) };
}

export function unary(operator, value) {
  if (operator === "!") return constant(`!${operand(value, unaryLevel)}`, 1);
  const from = value.isWide && value.isUnsigned ? cast(long, value) : value;
  const text = `${operator} ${operand(from, unaryLevel)}`;
  const bits = from.isWide ? from.bits + 1 : 32;
  return { ...from, text, level: unaryLevel, bits, mayBeNegative: !from.isUnsigned };
}

export function conditional(condition, left, right) {
  const { operands, result } = converted(left, right);
  const text = `${operand(condition, 1)} ? ${operands[0].text} : ${operands[1].text}`;
  return { ...result, text, level: 0 };
}
