// The process: its environment, its name and its end. And the calls that a port has no need of.
import {
  addressedBy,
  declarationOf,
  declaredTypeOf,
  int,
  long,
  readable,
  slotOf,
  withoutCasts,
  type CExpression,
  type CType,
} from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  cannot,
  helper,
  libc,
  nodeLine,
  ownDefinition,
  type PortArray,
  type PortStruct,
  type PortValue,
} from "../model/index.js";
import { isOwnName, nameCode, renamingCode } from "../scan/index.js";
import {
  copiedInto,
  integer,
  stringValue,
  testCode,
  toIntegerType,
  zeroOf,
} from "../values/index.js";
import { outsideRow, pureRow, voidValue, type LibraryCall, type LibraryRow } from "./call.js";

const getenv = helper("getenv", {
  parameters: { name: "string" },
  returns: "string | null",
  body: [
    nodeLine("const value = process.env[name];"),
    'return typeof value === "string" ? value : null;',
  ],
});

const exitHandlers = ownDefinition("exitHandlers", "helpers", [
  js.variable("const", "exitHandlers", js.array([]), js.type("(() => unknown)[]")),
]);

const atexit = helper("atexit", {
  about: "As in C, the last handler runs first.",
  parameters: { handler: "() => unknown" },
  returns: "number",
  body: [
    "if (exitHandlers.push(handler) > 1) return 0;",
    nodeLine('process.on("exit", () => {'),
    "  while (exitHandlers.length > 0) exitHandlers.pop()?.();",
    "});",
    "return 0;",
  ],
  uses: [exitHandlers],
});

const assert = helper("assert", {
  about: "Ends as C's assert does, unless the condition holds.",
  parameters: { condition: "unknown", place: "string", text: "string" },
  returns: "void",
  body: [
    "if (condition) return;",
    "warnx(`${place}: Assertion \\`${text}' failed.`);",
    nodeLine('process.kill(process.pid, "SIGABRT");'),
  ],
  uses: [libc.warnx],
});

function atexitCall({ body, node }: LibraryCall): PortValue {
  const given = node.args[0]!;
  const name = withoutCasts(addressedBy(given) ?? given);
  const callee = declarationOf(name)?.definition;
  const { module } = body;
  if (name.kind !== "name" || (name.declaration && name.declaration.kind !== "function"))
    cannot("a pointer to a function is not translated; name the handler itself");
  const handler = callee
    ? module.translator.functionFor(module, callee).definition
    : module.translator.standInFor(module, name);
  return integer(js.call(atexit, js.name(handler)), int, { min: 0n, max: 0n });
}

function assertCall(call: LibraryCall): PortValue {
  const { unit, owner } = call.body;
  const [open, close] = [unit.code.token(call.node.callee.end), unit.code.token(call.node.end - 1)];
  // A token has a `use` if a macro gave it.
  if (open.use || close.use)
    cannot("the text of this assert is made by a macro; write the check by hand");
  const text = readable(open.file.text.slice(open.end, close.start)).replace(/\s+/g, " ").trim();
  const place = `${unit.text.placeOf(call.node)}: ${readable(owner?.declaration.name ?? "")}`;
  return voidValue(js.call(assert, testCode(call.value(0)), js.literal(place), js.literal(text)));
}

/** Whether `size` is a `sizeof` of the struct or array `named`, whose type is `whole`. */
function isSizeOf(size: CExpression, named: CExpression, whole: CType | undefined): boolean {
  if (size.kind !== "sizeof") return false;
  const measured = size.type ?? (size.operand && declaredTypeOf(size.operand));
  if (whole?.kind === "struct")
    return measured?.kind === "struct" && whole.record === measured.record;
  // Two rows of one array have no slot, but they have the same type.
  const isSameSlot = !!size.operand && slotOf(size.operand) === slotOf(named);
  return whole?.kind === "array" && measured === whole && isSameSlot;
}

/** `memset(&whole, 0, sizeof whole)`, for a struct or an array. */
function memsetCall(call: LibraryCall): PortValue {
  const { module } = call.body;
  const pointer = withoutCasts(call.argument(0));
  const named = addressedBy(pointer) ?? pointer;
  const own = declaredTypeOf(named);
  const whole = named === pointer && own?.kind === "pointer" ? own.to : own;
  const clear = (code: JsExpression, type: PortStruct | PortArray) =>
    voidValue(copiedInto(module, code, zeroOf(module, type), type));
  if (call.constant(1) === 0n && isSizeOf(call.argument(2), named, whole)) {
    const target = call.body.value(named);
    if (target.kind === "aggregate") return clear(target.code, target.type);
    if (
      target.kind === "pointer" &&
      target.type.kind === "object" &&
      target.type.to.fields.length > 0
    )
      return clear(js.present(target.code), target.type.to);
  }
  return cannot(
    "memset is translated only where it clears a whole struct or array; assign the parts",
  );
}

/** `__builtin_expect` is how `likely` and `unlikely` are defined. */
function expectCall(call: LibraryCall): PortValue {
  call.checkIsPure(1);
  return toIntegerType(call.value(0), long);
}

/** A function that a port leaves out, where its result is not used. */
function idleRow(count: number): LibraryRow {
  const refuse = () =>
    cannot(
      "the port has no need of this call; keep only its arguments' effects, and what uses its result",
    );
  return outsideRow(count, refuse, { isIdle: (call) => call.hasPureArguments });
}

function renamingRow(name: string): LibraryRow {
  return outsideRow(1, (call) => voidValue(renamingCode(name, call.string(0))), {
    isIdle: (call) => isOwnName(call.body, call.argument(0)),
  });
}

export const processRows: Record<string, LibraryRow> = {
  exit: outsideRow(1, (call) => voidValue(js.call(libc.exit, call.integer(0)), true)),
  atexit: outsideRow(1, atexitCall),
  assert: outsideRow(1, assertCall, {
    isIdle: ({ body }) => body.unit.preprocessed.macros.get("NDEBUG")?.macro !== undefined,
  }),
  getenv: pureRow(1, (call) => stringValue(js.call(getenv, call.string(0)), true)),
  getprogname: pureRow(0, () => stringValue(nameCode("__progname")!), { isNeverNull: true }),
  setprogname: renamingRow("setprogname"),
  set_program_name: renamingRow("set_program_name"),
  memset: outsideRow(3, memsetCall),
  __builtin_expect: pureRow(2, expectCall),
  free: idleRow(1),
  // The locale is C's.
  setlocale: idleRow(2),
  bindtextdomain: idleRow(2),
  textdomain: idleRow(1),
  // Every `va_list` of a function is the array that it is given.
  va_start: idleRow(2),
  va_copy: idleRow(2),
  va_end: idleRow(1),
};
