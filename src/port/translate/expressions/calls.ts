// Calls: of getopt, of the library, of the file's own functions, and of those that are not in view.
import {
  declarationOf,
  isPlainChar,
  targetTypeOf,
  type CFunction,
  type CUnit,
  type NodeOf,
} from "../../c/index.js";
import { scanners } from "../../find/index.js";
import { js } from "../../js/index.js";
import {
  checkFormatsIn,
  library,
  LibraryCall,
  variadicArgument,
  type LibraryRow,
} from "../library/index.js";
import {
  cannot,
  wordParameters,
  type Body,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { nextResult } from "../scan/index.js";
import { returnedValue } from "../values/index.js";
import { storedValue } from "../variables/index.js";
import { standInCall } from "./unseen-calls.js";

/** The only scan of a port reads the whole command line once, so that is what each caller must hand on. */
function checkGivesWholeLine(
  { module, unit, owner }: Body,
  callee: CFunction,
  call: NodeOf<"call">,
): void {
  const refuse = () =>
    cannot("the port's parser reads the whole command line, once; give it these words");
  if (!owner || unit.callsOf(callee).length > 1) refuse();
  const [ours, theirs] = [wordParameters(owner!), wordParameters(callee)];
  for (const role of ["count", "words"] as const) {
    const parameter = theirs[role];
    const given = parameter && declarationOf(call.args[callee.parameters.indexOf(parameter)]);
    if (!given || given !== ours[role] || module.writers.isWrittenBefore(given, call)) refuse();
  }
}

function ownCall(body: Body, callee: CFunction, call: NodeOf<"call">): PortValue {
  const { module, scans } = body;
  const isLeader = scans.leaders.has(callee);
  if (isLeader && !scans.areSeveral) checkGivesWholeLine(body, callee, call);
  const { definition, parameters, returns, isVariadic, neverReturns } =
    module.translator.functionFor(module, callee);
  if (call.args.length < parameters.length) cannot("the call has too few arguments");
  const args = call.args.flatMap((arg, nth) => {
    const [type, parameter] = [parameters[nth], callee.parameters[nth]];
    if (isVariadic && !parameter) return variadicArgument(body, arg);
    if (isVariadic && type?.kind === "string") checkFormatsIn(body, arg);
    if (type?.kind === "string" && !isLeader && module.writers.isTargetWritten(parameter!))
      cannot(
        `${definition.name} writes into this string, which a port cannot; let it return a new one`,
      );
    if (type) return storedValue(body, arg, type);
    // A parameter with no type in the port is left out, and so is its argument if it will not be missed.
    const isNeeded =
      parameter && !isLeader && !neverReturns && module.writers.of(parameter).uses.length > 0;
    if (isNeeded || !module.touches.isPure(arg))
      cannot(
        `the type of ${definition.name}'s parameter ${parameter?.name} is not translated; write the function and its calls`,
      );
    return [];
  });
  const code = js.call(definition, ...args);
  return neverReturns ? { kind: "void", code, neverEnds: true } : returnedValue(code, returns);
}

/** Whether the project declares a function of its own under the name of the library's. */
function isNamesake(unit: CUnit, name: string): boolean {
  const type = unit.globalNamed(name)?.type;
  if (type?.kind !== "function") return false;
  // BSD's `warn` and `err` come with `warnx` and `errx`, and glibc's `error` starts with a status.
  if (name === "error") return isPlainChar(targetTypeOf(type.parameters[0]?.type));
  return (name === "warn" || name === "err") && !unit.globalNamed(`${name}x`);
}

function rowFor({ unit }: Body, call: NodeOf<"call">): LibraryRow | undefined {
  const name = unit.libraryName(call.callee) ?? "";
  const row = isNamesake(unit, name) ? undefined : library.get(name);
  const fits =
    row && (row.isVariadic ? call.args.length >= row.count : call.args.length === row.count);
  return fits ? row : undefined;
}

/** Whether a call, as a statement, does nothing that a port would show. */
export function isIdleCall(body: Body, call: NodeOf<"call">): boolean {
  return rowFor(body, call)?.isIdle?.(new LibraryCall(body, call)) ?? false;
}

function translatedCall(
  body: Body,
  call: NodeOf<"call">,
  wanted: PortType | undefined,
  isValueUsed: boolean,
): PortValue {
  const { unit, module, owner } = body;
  if (!owner && !module.libraryFactsAt(call))
    cannot(
      `${body.quote(call.callee)} is called outside any function, and may be a macro; ${module.headerAdvice}`,
    );
  const callee = unit.calleeOf(call);
  if (callee) return ownCall(body, callee, call);
  const name = unit.libraryName(call.callee);
  const kind = declarationOf(call.callee)?.kind ?? "function";
  if (name === undefined || kind !== "function")
    cannot("a call through a pointer or of a method is not translated; call the function itself");
  if (scanners.has(name)) cannot("this call of getopt is not ported; give it a GetOpt of its own");
  return (
    rowFor(body, call)?.translate(new LibraryCall(body, call)) ??
    standInCall(body, call, wanted, isValueUsed)
  );
}

/** `isValueUsed` is false for a call that is a statement. */
export function callValue(
  body: Body,
  call: NodeOf<"call">,
  wanted: PortType | undefined,
  isValueUsed: boolean,
): PortValue {
  if (body.scans.madeBy(call)) return nextResult(body, call);
  const value = translatedCall(body, call, wanted, isValueUsed);
  // This comes last, since any other reason tells the port's owner more.
  body.module.checkOrder(call.args);
  return value;
}
