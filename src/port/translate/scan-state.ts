// The C library's variables, and the words of the command line.
import {
  declarationOf,
  int,
  programNameVariables,
  withoutCasts,
  writeTo,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, infix, setterOf, suffixed, type JsCode } from "./code.js";
import { toInteger, valueIn } from "./conversions.js";
import { Arithmetic, countRange, integer } from "./integers.js";
import { indexVariableOf, wordParameters } from "./scans.js";
import { tableOf } from "./tables.js";
import { cannot, type PointerValue, type PortValue, type PortVariable } from "./values.js";
import { variableAt } from "./variables.js";

const intType = { kind: "integer", integer: int } as const;

/** One of the library's variables that the program may assign. */
export function libraryVariable({ module }: Body, name: string): PortVariable {
  switch (name) {
    case "optarg":
      return { code: atom("g.optarg"), type: { kind: "string", isNullable: true } };
    case "optind":
      return { code: atom("g.optind"), type: intType, range: countRange };
    case "opterr":
    case "optreset":
      return { code: atom(`g.${name}`), type: intType };
    case "errno":
      return { code: atom(module.helper("errno")), type: intType };
    default:
      return cannot();
  }
}

export function programName({ module }: Body): PointerValue {
  return { kind: "string", code: atom(module.helper("programName")), isNullable: false };
}

export function libraryValue(body: Body, node: CExpression, name: string): PortValue {
  const { module, program } = body;
  if (programNameVariables.has(name)) return programName(body);
  if (name === "stdout" || name === "stderr")
    return { kind: "stream", code: atom(module.helper(name)), isNullable: false };
  if (name === "optopt") return { kind: "character", code: atom("g.optopt"), origin: "optopt" };
  const variable = libraryVariable(body, name);
  // A `GetOpt` also takes a boolean for these two.
  if (name === "opterr" || name === "optreset")
    return integer(called("Number", variable.code), int);
  if (name !== "optarg" || !program.scans.hasOptargAt(node)) return valueIn(variable);
  return { kind: "string", code: suffixed(variable.code, module.typed("!")), isNullable: false };
}

/** The code for a call of getopt. */
export function nextResult(body: Body, call: NodeOf<"call">): PortValue {
  const { module, unit, program } = body;
  const found = program.scans.madeBy(call)!;
  const result = (code: JsCode): PortValue => ({ kind: "character", code, origin: "result" });
  if (body.madeCalls.has(call)) return result(atom("nextResult"));
  const { keepsOperands, settlesWords, remembersErrors, carriesOptopt } = module.facts;
  const index = indexVariableOf(unit, found);
  // If the index's variable is not ported, any code that reads it is a todo.
  const variable = index && module.pieces.attempt(() => variableAt(body, index));
  if (variable) return result(called(module.helper("nextOption"), setterOf(variable.code)));
  const isPlain = !keepsOperands && !settlesWords && !remembersErrors && !carriesOptopt;
  return result(isPlain ? atom("g.getNextOpt()") : called(module.helper("nextOption")));
}

/** While a scan is under way, only `g.argv` has its words in C's order. */
export function wordsCode(body: Body, node: CExpression, own: JsCode): JsCode {
  const found = body.program.scans.around(node);
  const isScanned =
    found &&
    body.program.scans.isSure(found) &&
    declarationOf(withoutCasts(found.call.args[1]!)) === declarationOf(node);
  return isScanned ? atom("g.argv") : own;
}

/** Whether `argv` may have been moved on from the program's name by the time that this code runs. */
function mayBeAdvanced({ unit, owner }: Body, words: CExpression): boolean {
  const variable = declarationOf(words);
  const isMoved = (use: CExpression) => use.start < words.start && writeTo(use);
  return !variable || owner?.declaration.name !== "main" || unit.usesOf(variable).some(isMoved);
}

/** Whether this is `argv[0]` or `*argv`, and so the program's name. */
export function isProgramName(body: Body, expression: CExpression): boolean {
  const node = withoutCasts(expression);
  const isFirst =
    node.kind === "index" && body.unit.constants.valueOrNone(node.index)?.value === 0n;
  const words = isFirst
    ? node.object
    : node.kind === "unary" && node.operator === "*" && node.operand;
  return Boolean(
    words &&
    body.owner &&
    declarationOf(words) === wordParameters(body.owner).words &&
    !mayBeAdvanced(body, words),
  );
}

/** `argv[index]`, where `node` is the `argv`. */
export function wordAt(
  body: Body,
  node: CExpression,
  words: JsCode,
  position: PortValue,
): PointerValue {
  const { module } = body;
  const index = new Arithmetic(module).wrapped(toInteger(module, position));
  const isAdvanced = mayBeAdvanced(body, node);
  let bare = suffixed(words, `[${index.code.text}]`);
  if (!isAdvanced && index.constant === 0n)
    return { kind: "string", code: suffixed(bare, module.typed("!")), isNullable: false };
  if (index.min < 0n && isAdvanced && !body.program.scans.around(node)) {
    // After `argv += optind`, C may still look back at the words before.
    bare = called(module.helper("wordAt"), words, index.code);
  }
  return { kind: "string", code: infix(bare, "??", atom("null")), bare, isNullable: true };
}

/** `table[index].name`, where `index` is the one that getopt_long sets. */
export function entryName(
  body: Body,
  { object, field, isArrow }: NodeOf<"member">,
): PointerValue | undefined {
  const { unit, module, program } = body;
  if (object.kind !== "index" || field !== "name" || isArrow) return undefined;
  const found = program.scans.all.find((one) => {
    const [table, index] = [one.call.args[3], indexVariableOf(unit, one)];
    const isSameTable =
      table && declarationOf(withoutCasts(table)) === declarationOf(object.object);
    return (
      isSameTable &&
      index &&
      declarationOf(index) === declarationOf(object.index) &&
      declarationOf(index)
    );
  });
  if (!found?.scan.longopts?.length || !program.scans.isSure(found)) return undefined;
  const index = variableAt(body, object.index).code.text;
  const entry = `${tableOf(program, found)}[${index}]`;
  return { kind: "string", code: atom(`${entry}${module.typed("!")}.name`), isNullable: false };
}
