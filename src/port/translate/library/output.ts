// stdio.h and err.h, and glibc's `error`.
import { int } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  errno,
  helper,
  imported,
  libc,
  stderr,
  stdout,
  type PortPointer,
  type PortValue,
} from "../model/index.js";
import { anyRenaming, nameCode } from "../scan/index.js";
import { integerConstant, isNullPointer, presentCode, toPointer } from "../values/index.js";
import { outsideRow, pureRow, voidValue, type LibraryCall, type LibraryRow } from "./call.js";
import { formatted, formattedList } from "./formats.js";
import { asMessage, asOutput, characterPart, stringPart, textCode } from "./text.js";

const [warn, err] = [imported("warn"), imported("err")];

const perror = helper("perror", {
  parameters: { text: "string | null" },
  returns: "void",
  body: ['fputs(`${text ? `${text}: ` : ""}${strerror(errno)}\\n`, stderr);'],
  uses: [libc.fputs, libc.strerror, errno, stderr],
});

const glibcError = helper("glibcError", {
  about: "glibc's error: prints a message, and exits unless the status is 0.",
  parameters: { status: "number", cause: "number", message: "string" },
  returns: "void",
  body: [
    js.variable("const", "name", nameCode("program_invocation_name")),
    'fputs(`${name}: ${message}${cause ? `: ${strerror(cause)}` : ""}\\n`, stderr);',
    "if (status !== 0) exit(status);",
  ],
  uses: [libc.fputs, libc.strerror, libc.exit, stderr],
});

const stream: PortPointer = { kind: "stream", isNullable: true };

/** The stream in an argument, as the last argument of the port's `fputs`. With no index it is stdout. */
function streamAt(call: LibraryCall, index: number | undefined): JsExpression[] {
  if (index === undefined) return [];
  const code = presentCode(toPointer(call.value(index, stream), stream));
  return code.uses?.includes(stdout) ? [] : [code];
}

function print(call: LibraryCall, text: JsExpression, streamIndex?: number): PortValue {
  return voidValue(js.call(libc.fputs, asOutput(text), ...streamAt(call, streamIndex)));
}

function printCharacter(call: LibraryCall, streamIndex?: number): PortValue {
  return print(call, textCode([characterPart(call.body, call.argument(0))]), streamIndex);
}

/** Gives the text of the format in an argument, with the values that follow it. */
type TextReader = (call: LibraryCall, index: number) => JsExpression;

const fromArguments: TextReader = (call, index) =>
  formatted(call.body, call.argument(index), call.node.args.slice(index + 1));
const fromList: TextReader = (call, index) =>
  formattedList(call.body, call.argument(index), call.argument(index + 1));

/** The rows of `printf` and its relatives, or with a `prefix` of "v" those that take a `va_list`. */
function formatRows(prefix: string, textAt: TextReader): Record<string, LibraryRow> {
  /** The format of `warn` and its like may be a null pointer. */
  const message = (call: LibraryCall, index: number) =>
    call.constant(index) === 0n && call.hasPureArguments
      ? js.literal(null)
      : asMessage(textAt(call, index));
  const rows: Record<string, LibraryRow["translate"]> = {
    printf: (call) => print(call, textAt(call, 0)),
    fprintf: (call) => print(call, textAt(call, 1), 0),
    warnx: (call) => voidValue(js.call(libc.warnx, message(call, 0))),
    warn: (call) => voidValue(js.call(warn, message(call, 0), js.name(errno))),
    errx: (call) => voidValue(js.call(libc.errx, call.integer(0), message(call, 1)), true),
    err: (call) => voidValue(js.call(err, call.integer(0), message(call, 1), js.name(errno)), true),
  };
  const entries = Object.entries(rows).map(([name, translate]) => [
    prefix + name,
    outsideRow(1, translate, { isVariadic: true }),
  ]);
  return Object.fromEntries(entries);
}

function error(call: LibraryCall): PortValue {
  const [status, message] = [call.integer(0), asMessage(fromArguments(call, 2))];
  const whole = js.call(glibcError, status, call.integer(1), message);
  if (call.constant(1) !== 0n || call.constant(0) === undefined) return voidValue(whole);
  // With no cause, `warnx` and `errx` print the same, unless the program has given itself two names.
  const usual =
    call.constant(0) === 0n ? js.call(libc.warnx, message) : js.call(libc.errx, status, message);
  return voidValue(js.ifUsed(anyRenaming, whole, usual));
}

/** A port holds no output back, and a write that fails ends it. So this always gives 0. */
function fflush(call: LibraryCall): PortValue {
  call.checkIsPure(0);
  // It throws for a stream that the port does not have.
  if (!isNullPointer(call.value(0))) streamAt(call, 0);
  return integerConstant(0n, int);
}

export const outputRows: Record<string, LibraryRow> = {
  ...formatRows("", fromArguments),
  ...formatRows("v", fromList),
  error: outsideRow(3, error, { isVariadic: true }),
  puts: outsideRow(1, (call) =>
    print(call, textCode([stringPart(call.body, call.argument(0)), "\n"])),
  ),
  fputs: outsideRow(2, (call) => print(call, call.string(0), 1)),
  putchar: outsideRow(1, (call) => printCharacter(call)),
  fputc: outsideRow(2, (call) => printCharacter(call, 1)),
  putc: outsideRow(2, (call) => printCharacter(call, 1)),
  perror: outsideRow(1, (call) => voidValue(js.call(perror, call.nullableString(0).code))),
  fflush: pureRow(1, fflush, { isIdle: (call) => call.hasPureArguments }),
};
