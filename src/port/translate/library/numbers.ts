// The functions that read numbers. What C passes back through `errno` is kept only if the port reads it.
import { addressedBy, int, long, type IntegerType } from "../../c/index.js";
import { js, type JsDefinition, type JsExpression } from "../../js/index.js";
import {
  cannot,
  errno,
  helper,
  imported,
  setterOf,
  type IntegerValue,
  type PortValue,
} from "../model/index.js";
import {
  int32,
  integer,
  isNullPointer,
  isWithin,
  presentCode,
  rangeOver,
  stringType,
  toInteger,
  toPointer,
} from "../values/index.js";
import { errnoRow, sizeType, type LibraryCall, type LibraryRow } from "./call.js";

const atoi = imported("atoi");
const strtod = imported("strtod");
const strtol = imported("strtol");
const strtonum = imported("strtonum");
const strtoul = imported("strtoul");

const readingType = "{ value: number; rest: string; isOutOfRange: boolean }";

const numberIn = helper("numberIn", {
  about: "Gives the value that strtol has read, and stores what C passes back beside it.",
  parameters: { read: readingType },
  optional: { setEnd: "(rest: string) => void" },
  returns: "number",
  body: [
    js.ifUsed(errno, [js.verbatim("if (read.isOutOfRange) errno = 34; // ERANGE")], []),
    "setEnd?.(read.rest);",
    "return read.value;",
  ],
});

/** The BSDs' strtonum sets errno, and libbsd's does not. A call uses this to ask for the first. */
const bsdErrno: JsDefinition = { name: "" };
const setsErrno =
  'if (read.errstr) errno = read.errstr === "invalid" ? 22 : 34; // EINVAL or ERANGE';

const boundedNumberIn = helper("boundedNumberIn", {
  about: "Gives the value that strtonum has read, and stores what C passes back beside it.",
  parameters: { read: "{ value: number; errstr: string | null }" },
  optional: { setErrstr: "(errstr: string | null) => void" },
  returns: "number",
  body: [
    js.ifUsed(bsdErrno, [js.verbatim(setsErrno)], []),
    "setErrstr?.(read.errstr);",
    "return read.value;",
  ],
});

const atoiWithErrno = helper("atoiWithErrno", {
  about: "As in glibc, atoi sets errno for a number that not even a long can hold.",
  parameters: { text: "string" },
  returns: "number",
  body: ["if (strtol(text).isOutOfRange) errno = 34; // ERANGE", "return atoi(text);"],
  uses: [atoi, strtol],
});

const strtoulSigned = helper("strtoulSigned", {
  about:
    "As strtoul, but a value near 2 ** 64 is the negative number with the same bits, which is exact.",
  parameters: { text: "string", base: "number" },
  returns: readingType,
  body: [
    "const read = strtoul(text, base);",
    "if (read.isOutOfRange) return { ...read, value: -1 };",
    "const { value } = strtol(text, base);",
    "return value < 0 && value > -(2 ** 53) ? { ...read, value } : read;",
  ],
  uses: [strtol, strtoul],
});

/** The function that stores a string where an argument points, as for `&end`. There is none for NULL. */
function setterAt(call: LibraryCall, index: number): JsExpression[] {
  const target = addressedBy(call.argument(index));
  if (target) {
    const { code, type } = call.body.place(target);
    return type.kind === "string"
      ? [setterOf(code)]
      : cannot("the end of the number must go to a char *");
  }
  const value = call.value(index);
  if (isNullPointer(value)) return [];
  const pointer = toPointer(value, { kind: "cell", to: stringType, isNullable: true });
  for (const nth of call.node.args.keys()) call.checkIsPure(nth);
  // A null pointer gets a cell that nothing reads.
  const cell = pointer.type.isNullable
    ? js.binary(pointer.code, "??", js.object([["value", js.literal("")]]))
    : presentCode(pointer);
  return [setterOf(js.member(cell, "value"))];
}

/** The value that `strtol` or its like has read. */
function numberRead(read: JsExpression, setter: JsExpression[] = []): JsExpression {
  const whole = js.call(numberIn, read, ...setter);
  return setter.length > 0 ? whole : js.ifUsed(errno, whole, js.member(read, "value"));
}

function readLong(call: LibraryCall, type: IntegerType): IntegerValue {
  const [text, setter, base] = [call.string(0), setterAt(call, 1), toInteger(call.value(2))];
  if (base.constant !== 0n && !isWithin(base, { min: 2n, max: 36n }))
    cannot("the port's strtol throws on a base that C's refuses; check the base, and call it");
  const readBy = (reader: JsDefinition) => numberRead(js.call(reader, text, base.code), setter);
  if (!type.isUnsigned) return integer(readBy(strtol), type);
  return { ...integer(readBy(strtoul), type), signedCode: readBy(strtoulSigned) };
}

function readInt(call: LibraryCall): IntegerValue {
  const text = call.string(0);
  return integer(js.ifUsed(errno, js.call(atoiWithErrno, text), js.call(atoi, text)), int);
}

function readBounded(call: LibraryCall): PortValue {
  const read = js.call(strtonum, call.string(0), call.integer(1, long), call.integer(2, long));
  const setter = setterAt(call, 3);
  const whole = js.call(boundedNumberIn, read, ...setter);
  const usual = setter.length > 0 ? whole : js.member(read, "value");
  const code = call.body.scans.isBsd
    ? js.ifUsed(errno, { ...whole, uses: [bsdErrno] }, usual)
    : usual;
  const [min, max] = [call.constant(1), call.constant(2)];
  // A number outside the bounds gives 0.
  const isBounded = min !== undefined && max !== undefined && max < 2n ** 63n;
  return integer(code, long, isBounded ? rangeOver([min, max, 0n]) : undefined);
}

const atol = errnoRow(1, (call) => integer(numberRead(js.call(strtol, call.string(0))), long));
const signed = errnoRow(3, (call) => readLong(call, long));
const unsigned = errnoRow(3, (call) => readLong(call, sizeType));

export const numberRows: Record<string, LibraryRow> = {
  atoi: errnoRow(1, readInt, { range: int32 }),
  atol,
  atoll: atol,
  atof: errnoRow(1, (call) => ({
    kind: "double",
    code: numberRead(js.call(strtod, call.string(0))),
  })),
  strtod: errnoRow(2, (call) => ({
    kind: "double",
    code: numberRead(js.call(strtod, call.string(0)), setterAt(call, 1)),
  })),
  strtol: signed,
  strtoll: signed,
  strtoul: unsigned,
  strtoull: unsigned,
  strtonum: errnoRow(4, readBounded),
};
