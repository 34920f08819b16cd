// Calls: of getopt, of the library, and of the file's own functions.
import { declarationOf, type CFunction, type CUnit, type NodeOf } from "../c/index.js";
import type { Body } from "./body.js";
import { called } from "./code.js";
import { valueIn } from "./conversions.js";
import { storedValue } from "./initialisers.js";
import { libraryCall } from "./library.js";
import { checkOrder, isPure } from "./order.js";
import { nextResult } from "./scan-state.js";
import { wordParameters } from "./scans.js";
import { isWrittenBefore } from "./uses.js";
import { cannot, type PortValue } from "./values.js";

/** The only scan of a port reads the whole command line once, so that is what `main` must give it. */
function checkGivesWholeLine({ unit, owner }: Body, callee: CFunction, call: NodeOf<"call">): void {
  if (owner?.declaration.name !== "main" || unit.callsOf(callee).length > 1) cannot();
  const [ours, theirs] = [wordParameters(owner), wordParameters(callee)];
  for (const role of ["count", "words"] as const) {
    const parameter = theirs[role];
    const given = parameter && declarationOf(call.args[callee.parameters.indexOf(parameter)]);
    if (!given || given !== ours[role] || isWrittenBefore(unit, given, call.start)) cannot();
  }
}

function ownCall(body: Body, callee: CFunction, call: NodeOf<"call">): PortValue {
  const { module, program, unit } = body;
  if (program.scans.holders.has(callee) && !program.scans.areSeveral)
    checkGivesWholeLine(body, callee, call);
  const { piece, parameters, returns } = program.functionFor(callee);
  if (call.args.length < parameters.length) cannot();
  const args = call.args.flatMap((arg, nth) => {
    const type = parameters[nth];
    if (type) return storedValue(body, arg, type);
    return isPure(unit, arg) ? [] : cannot();
  });
  const result = valueIn({ code: called(module.pieces.use(piece), ...args), type: returns });
  return result.kind === "struct" ? { ...result, isFresh: true } : result;
}

/** A project that declares `warn` or `err`, but not BSD's `warnx` or `errx`, has one of its own. */
function isNamesake(unit: CUnit, name: string): boolean {
  const isDeclared = (one: string) => unit.globalNamed(one) !== undefined;
  return ["warn", "err"].includes(name) && isDeclared(name) && !isDeclared(`${name}x`);
}

export function callValue(body: Body, call: NodeOf<"call">): PortValue {
  const { unit, program } = body;
  if (program.scans.madeBy(call)) return nextResult(body, call);
  checkOrder(unit, call.args);
  const callee = unit.calleeOf(call);
  if (callee) return ownCall(body, callee, call);
  const name = unit.libraryName(call.callee) ?? cannot();
  return isNamesake(unit, name) ? cannot() : libraryCall(body, name, call.args);
}

/** Whether TypeScript knows that a call, which has been translated, never returns. */
export function neverReturns({ unit, program }: Body, call: NodeOf<"call">): boolean {
  const callee = unit.calleeOf(call);
  return callee
    ? program.functionFor(callee).neverReturns
    : ["exit", "err", "errx"].includes(unit.libraryName(call.callee) ?? "");
}
