// The C library's functions that a port has.
import {
  gettextFunctions,
  idleFunctions,
  int,
  long,
  type CExpression,
  type IntegerType,
} from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, constant, setterOf, suffixed, type JsCode } from "./code.js";
import { integerCode, isNullPointer, toInteger, toPointer } from "./conversions.js";
import { characterPart, formatted, stringPart } from "./format.js";
import type { HelperName } from "./helpers.js";
import { countRange, integer, isWithin, rangeOver } from "./integers.js";
import { isPure } from "./order.js";
import { textCode, type TextPart } from "./text.js";
import { addressedBy } from "./uses.js";
import { cannot, type IntegerValue, type PortValue } from "./values.js";
import { variableAt } from "./variables.js";
import { isProgramName, programName } from "./words.js";

const unsignedLong: IntegerType = { bits: 64, isUnsigned: true };

/** The translation of a call with these arguments. One that is missing makes it throw. */
type LibraryFunction = (call: LibraryCall) => PortValue;

class LibraryCall {
  constructor(
    readonly body: Body,
    readonly args: CExpression[],
  ) {}

  node(index: number): CExpression {
    return this.args[index] ?? cannot();
  }

  value(index: number): PortValue {
    return this.body.value(this.node(index));
  }

  string(index: number): JsCode {
    return this.body.module.present(toPointer(this.value(index), "string"));
  }

  integer(index: number, type = int): JsCode {
    return integerCode(this.body.module, this.value(index), type);
  }

  constant(index: number): bigint | undefined {
    return this.body.unit.constants.valueOrNone(this.node(index))?.value;
  }

  /** A string that the call stores, as in `&end`. There is none for a null pointer. */
  setter(index: number): JsCode[] {
    const target = addressedBy(this.node(index));
    if (!target) return isNullPointer(this.value(index)) ? [] : cannot();
    const { code, type } = variableAt(this.body, target);
    return type.kind === "string" ? [setterOf(code)] : cannot();
  }

  libc(name: string, ...args: JsCode[]): JsCode {
    return called(this.body.module.libc(name), ...args);
  }

  helper(name: HelperName, ...args: JsCode[]): JsCode {
    return called(this.body.module.helper(name), ...args);
  }

  /** Prints to the stream in an argument, or with no index to standard output. */
  print(parts: TextPart[], streamIndex?: number): PortValue {
    const { module, unit } = this.body;
    const isStdout =
      streamIndex === undefined || unit.libraryName(this.node(streamIndex)) === "stdout";
    const stream = isStdout ? [] : [module.present(toPointer(this.value(streamIndex), "stream"))];
    return effect(this.libc("fputs", textCode(parts), ...stream));
  }

  /** The message of `warn` and its like, whose format may be a null pointer. */
  message(index: number): JsCode {
    const hasNone = this.args.length === index + 1 && isNullPointer(this.value(index));
    return hasNone ? constant(null) : textCode(formatted(this.body, this.args.slice(index)));
  }

  get errno(): JsCode {
    return atom(this.body.module.helper("errno"));
  }

  /** The value that `strtol` or its like has read. Any `&end` is the argument at `endIndex`. */
  numberFrom(read: JsCode, endIndex?: number): JsCode {
    const { module } = this.body;
    const setter = endIndex === undefined ? [] : this.setter(endIndex);
    const isPlain = setter.length === 0 && !module.facts.tracksErrno;
    return isPlain ? suffixed(read, ".value") : this.helper("numberIn", read, ...setter);
  }
}

/** What these functions return is not translated, so they can only be called for their effect. */
const effect = (code: JsCode): PortValue => ({ kind: "void", code });

function atoi(call: LibraryCall): PortValue {
  const { tracksErrno } = call.body.module.facts;
  const text = call.string(0);
  return integer(tracksErrno ? call.helper("atoiWithErrno", text) : call.libc("atoi", text), int);
}

function readInteger(call: LibraryCall, name: string, type: IntegerType): IntegerValue {
  const base = toInteger(call.body.module, call.value(2));
  // libc's function throws on a base for which C's only sets `errno`.
  if (base.constant !== 0n && !isWithin(base, { min: 2n, max: 36n })) cannot();
  return integer(call.numberFrom(call.libc(name, call.string(0), base.code), 1), type);
}

function strtonum(call: LibraryCall): PortValue {
  const { module } = call.body;
  const read = call.libc("strtonum", call.string(0), call.integer(1, long), call.integer(2, long));
  const setter = call.setter(3);
  const isPlain = setter.length === 0 && !(module.facts.tracksErrno && module.facts.isBsd);
  const [min, max] = [call.constant(1), call.constant(2)];
  // A number outside the bounds gives 0.
  const isBounded = min !== undefined && max !== undefined && max < 2n ** 63n;
  const range = isBounded ? rangeOver([min, max, 0n]) : undefined;
  const code = isPlain ? suffixed(read, ".value") : call.helper("boundedNumberIn", read, ...setter);
  return integer(code, long, range);
}

function error(call: LibraryCall): PortValue {
  const message = textCode(formatted(call.body, call.args.slice(2)));
  const status = call.constant(0);
  if (call.constant(1) !== 0n || status === undefined) {
    return effect(call.helper("glibcError", call.integer(0), call.integer(1), message));
  }
  return effect(
    status === 0n ? call.libc("warnx", message) : call.libc("errx", call.integer(0), message),
  );
}

const compared = (call: LibraryCall, ...length: JsCode[]) =>
  integer(call.helper("strncmp", call.string(0), call.string(1), ...length), int, {
    min: -65535n,
    max: 65535n,
  });

/** Each function has the number of its arguments, unless it takes a format. */
const functions: Record<string, [count: number | "format", LibraryFunction]> = {
  puts: [1, (call) => call.print([stringPart(call.value(0)), "\n"])],
  fputs: [2, (call) => call.print([stringPart(call.value(0))], 1)],
  putchar: [1, (call) => call.print([characterPart(call.body, call.value(0))])],
  fputc: [2, (call) => call.print([characterPart(call.body, call.value(0))], 1)],
  printf: ["format", (call) => call.print(formatted(call.body, call.args))],
  fprintf: ["format", (call) => call.print(formatted(call.body, call.args.slice(1)), 0)],
  warnx: ["format", (call) => effect(call.libc("warnx", call.message(0)))],
  warn: ["format", (call) => effect(call.libc("warn", call.message(0), call.errno))],
  errx: ["format", (call) => effect(call.libc("errx", call.integer(0), call.message(1)))],
  err: ["format", (call) => effect(call.libc("err", call.integer(0), call.message(1), call.errno))],
  error: ["format", error],
  exit: [1, (call) => effect(call.libc("exit", call.integer(0)))],
  getprogname: [0, (call) => programName(call.body)],
  strdup: [1, (call) => ({ kind: "string", code: call.string(0), isNullable: false })],
  strlen: [1, (call) => integer(call.helper("strlen", call.string(0)), unsignedLong, countRange)],
  strcmp: [2, (call) => compared(call)],
  strncmp: [3, (call) => compared(call, call.integer(2, unsignedLong))],
  atoi: [1, atoi],
  atol: [1, (call) => integer(call.numberFrom(call.libc("strtol", call.string(0))), long)],
  atof: [
    1,
    (call) => ({ kind: "double", code: call.numberFrom(call.libc("strtod", call.string(0))) }),
  ],
  strtod: [
    2,
    (call) => ({ kind: "double", code: call.numberFrom(call.libc("strtod", call.string(0)), 1) }),
  ],
  strtol: [3, (call) => readInteger(call, "strtol", long)],
  // "-1" gives a number too near 2 ** 64 to be held. Where only its low bits count, `strtol` has them.
  strtoul: [
    3,
    (call) => ({
      ...readInteger(call, "strtoul", unsignedLong),
      asSigned: () => readInteger(call, "strtol", long),
    }),
  ],
  strtonum: [4, strtonum],
};

export function libraryCall(body: Body, name: string, args: CExpression[]): PortValue {
  const call = new LibraryCall(body, args);
  // The locale is C's, in which a message is its own translation.
  if (gettextFunctions.has(name) && args.length === 1) return toPointer(call.value(0), "string");
  const [count, translate] = Object.hasOwn(functions, name) ? functions[name]! : cannot();
  return count === "format" || count === args.length ? translate(call) : cannot();
}

/** Whether a call as a statement does nothing that a port would show. */
export function isIdleCall(body: Body, name: string, args: CExpression[]): boolean {
  if (!idleFunctions.has(name) || !args.every((arg) => isPure(body.unit, arg))) return false;
  const setsName = name === "setprogname" || name === "set_program_name";
  return !setsName || (args.length === 1 && isProgramName(body, args[0]!));
}
