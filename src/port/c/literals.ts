// The values of number, character and string literals.
import { noDoubts } from "./doubts.js";
import { quote } from "./excerpt.js";
import type { CToken } from "./tokens.js";
import { Unreadable } from "./unreadable.js";
import { fitInto, int, type CInteger, type IntegerType } from "./integers.js";

const controls: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  E: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

function badLiteral(token: CToken): Unreadable {
  return new Unreadable(token, `the literal ${quote([token])} cannot be read`);
}

function unescape(token: CToken, body: string): string {
  const escapes = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))/g;
  return body.replace(escapes, (_, octal, hex, short, wide, other) => {
    // These letters start an escape that is malformed, or in braces as in C++23.
    if (other && /[xuUoN]/.test(other)) throw badLiteral(token);
    if (other) return controls[other] ?? other;
    const isByte = Boolean(octal ?? hex);
    const code = octal ? parseInt(octal, 8) : parseInt(hex ?? short ?? wide, 16);
    if (code > (isByte ? 0xff : 0x10ffff)) throw badLiteral(token);
    if (isByte) return String.fromCharCode(code);
    return Buffer.from(String.fromCodePoint(code)).toString("latin1");
  });
}

/** The bytes of a string literal, as Latin-1 text. */
export function bytesOf(token: CToken): string {
  const raw = /^(?:u8)?R"([^(]*)\(([^]*)\)\1"$/.exec(token.text);
  if (raw) return raw[2]!;
  const plain = /^(?:u8)?"((?:[^\\]|\\.)*)"$/.exec(token.text);
  if (!plain) throw badLiteral(token);
  return unescape(token, plain[1]!);
}

export function characterOf(token: CToken): CInteger {
  const [, prefix, body] = /^(\w*)'((?:[^\\]|\\.)+)'$/.exec(token.text) ?? [];
  if (!body) throw badLiteral(token);
  const bytes = Buffer.from(unescape(token, body), "latin1");
  const isAscii = bytes.length === 1 && bytes[0]! < 128;
  if (bytes.length > 4 || (prefix && !isAscii)) throw badLiteral(token);
  // GCC and Clang pack several characters into an int, with the first one highest.
  const value = bytes.length === 1 ? bytes.readInt8() : bytes.readUIntBE(0, bytes.length) | 0;
  // `u'a'` and `U'a'` are unsigned, and `L'a'` is an int.
  const type =
    { u: { bits: 16, isUnsigned: true }, U: { bits: 32, isUnsigned: true } }[prefix!] ?? int;
  return { value: BigInt(value), type, doubts: noDoubts, isCharacter: true };
}

/** The number has the first type that holds it, and is at least as wide as `narrowest`. */
export function numberOf(token: CToken, narrowest: IntegerType): CInteger {
  const text = token.text.replaceAll("'", "").toLowerCase();
  const form = /^(0x[\da-f]{1,32}|0b[01]{1,64}|0[0-7]{0,32}|[1-9]\d{0,32})(u?l{0,2}|l{1,2}u)$/;
  const [, digits, suffix = ""] = form.exec(text) ?? [];
  if (!digits) throw badLiteral(token);
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const sizes = suffix.includes("l") ? [64] : [narrowest.bits, 64];
  // The values of `isUnsigned` to try. With no suffix, only a decimal number is never unsigned.
  let unsignedChoices = digits.startsWith("0") ? [false, true] : [false];
  if (suffix.includes("u")) unsignedChoices = [true];
  const type = sizes
    .flatMap((bits) => unsignedChoices.map((isUnsigned) => ({ bits, isUnsigned })))
    .find((candidate) => fitInto(value, candidate) === value);
  if (!type) throw badLiteral(token);
  return { value, type, doubts: noDoubts };
}

/** The value of a decimal `double` such as `1.5` or `1e3`, if the token is one. */
export function doubleOf({ text }: CToken): number | undefined {
  const isDouble = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && /[.e]/i.test(text);
  return isDouble ? Number(text) : undefined;
}
