// The C library's variables, and the calls of getopt that change them.
import {
  declarationOf,
  int,
  programNameVariables,
  withoutCasts,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, setterOf, suffixed, type JsCode } from "./code.js";
import { toInteger, valueIn } from "./conversions.js";
import { countRange, integer } from "./integers.js";
import { indexVariableOf } from "./scans.js";
import { tableOf } from "./tables.js";
import { cannot, type PointerValue, type PortValue, type PortVariable } from "./values.js";
import { variableAt } from "./variables.js";
import { programName } from "./words.js";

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

export function libraryValue(body: Body, node: CExpression, name: string): PortValue {
  const { module, program } = body;
  if (programNameVariables.has(name)) return programName(body);
  if (name === "stdout" || name === "stderr")
    return { kind: "stream", code: atom(module.helper(name)), isNullable: false };
  if (name === "optopt") {
    const optopt: PortValue = { kind: "character", code: atom("g.optopt"), origin: "optopt" };
    return program.scans.hasPrintableFlag ? toInteger(module, optopt) : optopt;
  }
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

/** `table[index].name`, where `index` is the one that getopt_long sets. */
export function entryName(
  body: Body,
  { object, field, isArrow }: NodeOf<"member">,
): PointerValue | undefined {
  const { unit, module, program } = body;
  if (object.kind !== "index" || field !== "name" || isArrow) return undefined;
  const [table, position] = [declarationOf(object.object), declarationOf(object.index)];
  if (!table || !position) return undefined;
  const found = program.scans.all.find((one) => {
    const [, , , givenTable] = one.call.args.map(withoutCasts);
    const givenIndex = indexVariableOf(unit, one);
    return declarationOf(givenTable) === table && declarationOf(givenIndex) === position;
  });
  if (!found?.scan.longopts?.length || !program.scans.isSure(found)) return undefined;
  const index = variableAt(body, object.index).code.text;
  const entry = `${tableOf(program, found)}[${index}]`;
  return { kind: "string", code: atom(`${entry}${module.typed("!")}.name`), isNullable: false };
}
