// printf's formats. A simple one becomes a template literal, and any other a call of `sprintf`.
import { declarationOf, nodesIn, type CExpression, type IntegerType } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import { cannot, errno, helper, imported, libc, type Body } from "../model/index.js";
import {
  checked,
  converted,
  doubleCode,
  integerCode,
  passedAsItIs,
  presentCode,
  stringType,
  toInteger,
  toPointer,
  wrapped,
} from "../values/index.js";
import { characterPart, stringPart, textCode, type TextPart } from "./text.js";

const sprintf = imported("sprintf");

const firstLetters = helper("firstLetters", {
  about: 'What %.*s prints. A negative count is none, and glibc never cuts its "(null)".',
  parameters: { count: "number", text: "string | null" },
  returns: "string",
  body: [
    'if (count < 0) return text ?? "(null)";',
    'return text?.slice(0, count) ?? (count < 6 ? "" : "(null)");',
  ],
});

/** It splits a format, and keeps the conversions at the odd places. */
const conversions = /(%(?:\d+\$)?[-+ #0']*(?:\d+|\*)?(?:\.(?:\*|\d*))?(?:hh|ll|[hlzjt])?.?)/s;
const fields =
  /^%(?:(?<position>\d+)\$)?(?<layout>[^a-zA-Z]*)(?<length>hh|ll|[hlzjt])?(?<letter>[csdiuoxXfFeEgG])$/;

interface FormatConversion {
  position: string | undefined;
  /** The flags, the width and the precision. */
  layout: string;
  length: string | undefined;
  letter: string;
}

function conversionsIn(format: string): string[] {
  return format.split(conversions).filter((_, nth) => nth % 2 === 1);
}

function refuseConversion(text: string): never {
  return cannot(`sprintf has no ${text.trim()}; print this value in another way`);
}

function conversionOf(text: string): FormatConversion {
  const conversion = fields.exec(text)?.groups as FormatConversion | undefined;
  if (!conversion || (conversion.length && "cs".includes(conversion.letter)))
    refuseConversion(text);
  return conversion;
}

function integerArgument(body: Body, node: CExpression, { length = "", letter }: FormatConversion) {
  const type: IntegerType = {
    bits: { "": 32, h: 16, hh: 8 }[length] ?? 64,
    isUnsigned: !"di".includes(letter),
  };
  const given = toInteger(body.value(node, { kind: "integer", integer: type }));
  if (type.bits === 64 && given.type.bits < 64)
    cannot("printf would read more bits than the call passes; mend the format");
  return converted(given, type);
}

/** A value in a template literal. */
function simplePart(body: Body, node: CExpression, conversion: FormatConversion): TextPart {
  if (conversion.letter === "s") return stringPart(body, node);
  if (conversion.letter === "c") return characterPart(body, node);
  const { code, constant } = wrapped(integerArgument(body, node, conversion));
  return code.kind === "literal" ? String(constant) : code;
}

/** A value for `sprintf`, which wraps an integer itself. */
function sprintfArgument(
  body: Body,
  node: CExpression,
  conversion: FormatConversion,
): JsExpression {
  const { letter } = conversion;
  if (letter === "s") return toPointer(body.value(node, stringType), stringType).code;
  if (letter === "c") return textCode([characterPart(body, node)]);
  if (/[feg]/i.test(letter)) {
    const value = body.value(node, { kind: "double" });
    return value.kind === "double"
      ? doubleCode(value)
      : cannot("printf is given an integer for a double; mend the format");
  }
  return checked(integerArgument(body, node, conversion)).code;
}

/** A value that follows a format which is not known until the port runs. */
export function variadicArgument(body: Body, node: CExpression): JsExpression {
  const value = body.value(node);
  if (value.kind === "integer" && !value.isNull && value.type.bits === 64)
    return checked(value).code;
  const { code, type } = passedAsItIs(body.module, value);
  const canBePassed = ["integer", "double", "boolean", "string"].includes(type.kind);
  return canBePassed
    ? code
    : cannot("only numbers and strings are passed on through ...; pass this in another way");
}

/** `sprintf` would throw on some conversions, so no format with one may come to it unseen. */
export function checkFormatsIn(body: Body, node: CExpression): void {
  const literals = nodesIn(node).filter(({ kind }) => kind === "string");
  const texts = literals.map(
    (one) => toPointer(body.value(one as CExpression), stringType).text ?? "",
  );
  const fault = texts.flatMap(conversionsIn).find((one) => /[mnpaAL]$/.test(one));
  if (fault) refuseConversion(fault);
}

/** A format as its code, with its text if it is a literal or a variable that only ever holds one. */
function formatOf(body: Body, format: CExpression) {
  const variable = declarationOf(format);
  const first =
    variable && body.module.writers.isFixed(variable) ? variable.initialiser : undefined;
  return toPointer(body.value(first?.kind === "string" ? first : format, stringType), stringType);
}

/** The text that vprintf makes of a format and a `va_list`. */
export function formattedList(body: Body, format: CExpression, list: CExpression): JsExpression {
  checkFormatsIn(body, format);
  const values = body.value(list);
  if (values.kind !== "arguments")
    cannot("only a va_list that is passed on as it is can be translated");
  return js.call(sprintf, presentCode(formatOf(body, format)), js.prefix("...", values.code));
}

/** The text that printf makes of a format and the arguments after it. */
export function formatted(body: Body, format: CExpression, args: CExpression[]): JsExpression {
  const pointer = formatOf(body, format);
  if (pointer.text === undefined) {
    checkFormatsIn(body, format);
    const values = args.map((arg) => variadicArgument(body, arg));
    return js.call(sprintf, presentCode(pointer), ...values);
  }
  const asked = conversionsIn(pointer.text);
  const isSimple = asked.every((one) => /^%[hlzjt]*[%mcsdiu]$/.test(one));
  const isNumbered = asked.some((one) => one.includes("$"));
  const unused = new Set(args);
  function take(position?: string): CExpression {
    if (isNumbered !== (position !== undefined))
      cannot("a format must number all of its values, or none");
    const [next] = position ? args.slice(Number(position) - 1) : unused;
    unused.delete(next ?? cannot("the format asks for more values than the call gives"));
    return next!;
  }

  // These are the parts of the text if the format is simple, and otherwise of `sprintf`'s format.
  const parts: TextPart[] = [];
  const values: JsExpression[] = [];
  for (const [nth, piece] of pointer.text.split(conversions).entries()) {
    if (nth % 2 === 0) {
      parts.push(piece);
    } else if (piece === "%%") {
      parts.push(isSimple ? "%" : piece);
    } else if (piece === "%m" && !isNumbered) {
      const cause = js.call(libc.strerror, js.name(errno));
      parts.push(isSimple ? cause : "%s");
      values.push(cause);
    } else if (isSimple) {
      parts.push(simplePart(body, take(), conversionOf(piece)));
    } else if (piece.endsWith(".*s")) {
      // Such a precision is most often a length, which the port counts in letters and `sprintf` in bytes.
      if (piece.includes("*.")) values.push(integerCode(body.value(take())));
      const count = integerCode(body.value(take()));
      values.push(js.call(firstLetters, count, sprintfArgument(body, take(), conversionOf(piece))));
      parts.push(piece.replace(".*", ""));
    } else {
      const conversion = conversionOf(piece);
      for (const _ of conversion.layout.matchAll(/\*/g))
        values.push(integerCode(body.value(take())));
      const code = sprintfArgument(body, take(conversion.position), conversion);
      const at = conversion.position ? Number(conversion.position) - 1 : values.length;
      // `sprintf` gets a string for `%c`, which no other conversion could share.
      if (values[at] && asked.some((one) => one.startsWith(`%${at + 1}$`) && one.endsWith("c")))
        cannot("a format prints one character twice; pass it twice");
      values[at] = code;
      parts.push(piece);
    }
  }
  if (![...unused].every((arg) => body.module.touches.isPure(arg)))
    cannot(
      "an argument that the format does not print has effects; move it to a statement of its own",
    );
  // A lone `%s` needs no template around it.
  if (isSimple)
    return asked.length === 1 && asked[0]!.endsWith("s") ? textCode(parts) : js.template(parts);
  // A numbered format may pass over a value, which leaves a hole.
  return js.call(sprintf, js.template(parts), ...Array.from(values, (one) => one ?? js.literal(0)));
}
