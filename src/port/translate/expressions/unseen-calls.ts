// Calls of functions whose source is not in view. Each tells its stand-in the types that it passes.
import {
  long,
  readable,
  stringWriters,
  type CDeclaration,
  type CExpression,
  type NodeOf,
} from "../../c/index.js";
import { js, type JsDefinition, type JsExpression } from "../../js/index.js";
import {
  cannot,
  isPointerType,
  type Body,
  type PortPlace,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { intType, passedAsItIs, returnedValue } from "../values/index.js";
import { storedValue } from "../variables/index.js";
import { prototypeTypeOf, standInFor, type StandIn } from "./stand-ins.js";

/** It throws for a call that no JavaScript function could stand in for. */
function checkIsFunction({ module }: Body, { name, declaration }: NodeOf<"name">): void {
  if (stringWriters.has(name))
    cannot(`${name} writes into memory, which a port's strings are not; build a new string`);
  if (/^(x?[mc]alloc|x?realloc|alloca)$/.test(name))
    cannot("allocation is not translated; use a string, an object or an array");
  if (name === "va_arg") cannot("va_arg is not translated; read the array of arguments");
  // A macro may assign to its arguments, or jump.
  if (!declaration && !/[a-z]/.test(name.slice(1)) && /[A-Z]/.test(name))
    cannot(`${readable(name)} is not defined here, and may be a macro; ${module.headerAdvice}`);
}

function argumentFor(
  body: Body,
  node: CExpression,
  parameter: CDeclaration | undefined,
): PortPlace {
  const { module } = body;
  const type = parameter && prototypeTypeOf(module, parameter.type);
  // A number is converted to the prototype's type. A pointer's kind is known only from the argument.
  return type && ["integer", "boolean", "double"].includes(type.kind)
    ? { code: storedValue(body, node, type), type }
    : passedAsItIs(module, body.value(node, type));
}

/** The fields that a stand-in can reach through an argument. It may read any of them. */
function fieldsBehind(type: PortType): JsDefinition[] {
  if (type.kind === "struct") return type.fields.map(({ mark }) => mark);
  return type.kind === "object" ? fieldsBehind(type.to) : "of" in type ? fieldsBehind(type.of) : [];
}

/** `isValueUsed` is false for a call that is a statement. */
export function standInCall(
  body: Body,
  call: NodeOf<"call">,
  wanted: PortType | undefined,
  isValueUsed: boolean,
): PortValue {
  const callee = call.callee as NodeOf<"name">;
  checkIsFunction(body, callee);
  const standIn = standInFor(body.module, callee);
  const args = call.args.map((arg, nth) =>
    argumentFor(body, arg, standIn.prototype?.parameters[nth]),
  );
  const types = args.map(({ type }) => type);
  standIn.calls.set(call, types);
  const code: JsExpression = {
    ...js.call(standIn.definition, ...args.map((arg) => arg.code)),
    uses: types.flatMap(fieldsBehind),
  };
  if (standIn.neverReturns || !isValueUsed)
    return { kind: "void", code, neverEnds: standIn.neverReturns };
  const type = standIn.isResultKnown
    ? standIn.returns!
    : guessedResult(body, standIn, call, wanted);
  return returnedValue(code, type);
}

/** What a call is taken to give where no prototype says so: the type in which its result is needed. */
function guessedResult(
  body: Body,
  standIn: StandIn,
  { parent, callee }: NodeOf<"call">,
  wanted: PortType | undefined,
): PortType {
  const isOperand =
    (parent?.kind === "binary" || parent?.kind === "unary") &&
    /^([-+*/%|^~]|<<|>>)$/.test(parent.operator);
  if (isOperand)
    cannot(
      `the type that ${body.quote(callee)} returns is not known here, and it counts; ${body.module.headerAdvice}`,
    );
  let type = !wanted || wanted.kind === "result" ? intType : wanted;
  // It may give -1 though its result is stored without a sign, so that store must wrap.
  if (type.kind === "integer")
    type = type.integer.bits < 64 ? intType : { kind: "integer", integer: long };
  else if (isPointerType(type)) type = { ...type, isNullable: true };
  standIn.returns ??= type;
  // In the port, every kind of number is one type.
  const isNumber = ({ kind }: PortType) => kind === "integer" || kind === "double";
  return isNumber(type) && isNumber(standIn.returns) ? type : standIn.returns;
}
