// The stand-ins for functions whose source is not in view. What a prototype does not say of one is
// taken from its calls, so its own code is made last, when they have all been translated.
import {
  addressedBy,
  ancestorsOf,
  withoutCasts,
  exitingFunctions,
  holds,
  readable,
  type CNode,
  stringWriters,
  type CDeclaration,
  type CExpression,
  type NodeOf,
} from "../../c/index.js";
import {
  Identifiers,
  js,
  type JsDefinition,
  type JsExpression,
  type JsParameter,
  type JsStatement,
} from "../../js/index.js";
import { placeholderStatus } from "../../scan.js";
import {
  cannot,
  isPointerType,
  libc,
  NotTranslated,
  remembered,
  tried,
  type Body,
  type PortModule,
  type PortPlace,
  type PortType,
  type PortValue,
} from "../model/index.js";
import {
  intType,
  jsTypeOf,
  passedAsItIs,
  placeholderOf,
  valueIn,
  zeroOf,
} from "../values/index.js";
import { portTypeOf, storedValue } from "../variables/index.js";

/** The last statement of a stand-in, with which the port can go on until it is written. */
export function placeholderEnd(
  module: PortModule,
  parameters: PortPlace[],
  returns: PortType | "never",
  calls: CNode[],
): JsStatement[] {
  const firstOf = (kind: string) => parameters.find(({ type }) => type.kind === kind);
  const note = "This is a placeholder.";
  if (returns === "never") {
    const status =
      parameters[0]?.type.kind === "integer"
        ? parameters[0].code
        : js.literal(placeholderStatus.value);
    return [{ ...js.run(js.call(libc.exit, status)), neverEnds: true, note }];
  }
  if (returns.kind === "void") return [];
  // Most functions from a string to a string give much the same text, as `basename` and `quote` do.
  const text = returns.kind === "string" ? firstOf("string")?.code : undefined;
  // A null pointer would be taken for a failure. But a loop may need one in order to end.
  const isInLoop = (call: CNode) =>
    ancestorsOf(call).some(
      (one) => one.kind === "loop" && !holds(one.body, call) && !module.scans.loops.has(one),
    );
  const value = calls.some(isInLoop)
    ? zeroOf(module, returns)
    : (text ?? placeholderOf(module, returns));
  return [{ kind: "return", value, note }];
}

/** The variable or the field that an argument is, or points to. */
function nameIn(argument: CExpression): string | undefined {
  const node = withoutCasts(addressedBy(argument) ?? argument);
  const name = node.kind === "name" ? node.name : node.kind === "member" ? node.field : "";
  return /[a-z]/.test(name) ? name : undefined;
}

class StandIn {
  readonly definition: JsDefinition;
  /** It is undefined until a prototype or a call has said what it is. */
  returns: PortType | undefined;
  /** Whether a prototype gives the result's type. */
  isResultKnown = false;
  /** The type of each argument of each call. */
  readonly calls = new Map<NodeOf<"call">, PortType[]>();
  readonly prototype: { parameters: CDeclaration[] } | undefined;
  readonly neverReturns: boolean;

  /** `use` is the first place that names it. */
  constructor(
    private readonly module: PortModule,
    private readonly use: NodeOf<"name">,
  ) {
    const type = use.declaration?.type;
    this.definition = { name: module.claim(use.name), at: use.at };
    this.neverReturns =
      use.declaration?.isNoreturn === true ||
      exitingFunctions.has(use.name) ||
      use.name === "abort";
    if (type?.kind !== "function") return;
    this.prototype = type;
    const returns = tried(() => portTypeOf(module, type.returns));
    // A `void *` is whatever its callers take it for.
    const isVague =
      returns instanceof NotTranslated ||
      (type.returns.kind === "pointer" && type.returns.to.kind === "void");
    this.isResultKnown = !isVague;
    if (!isVague)
      this.returns = returns.kind === "integer" ? { ...returns, keepsSign: false } : returns;
  }

  #parameters(): { head: JsParameter; place: PortPlace | undefined }[] {
    const calls = [...this.calls];
    const names = new Identifiers(["todo", "exit"]);
    const count = Math.max(0, ...calls.map(([, types]) => types.length));
    return Array.from({ length: count }, (_, nth) => {
      const types = calls.flatMap(([, given]) => given[nth] ?? []);
      const spellings = new Map(types.map(jsTypeOf).map((type) => [type.text, type]));
      const given = calls.map(([{ args }]) => args[nth] && nameIn(args[nth])).find(Boolean);
      const wish =
        this.prototype?.parameters[nth]?.name ||
        given ||
        (types[0]!.kind === "string" ? "text" : "value");
      const name = names.claim(readable(wish).replace(/^_+(?=.)/, ""));
      const isOptional = types.length < calls.length;
      const isAlike = !isOptional && types.every(({ kind }) => kind === types[0]!.kind);
      const widest = isAlike
        ? [...spellings.values()].sort((a, b) => b.text.length - a.text.length)
        : [];
      const type =
        isAlike && types[0]!.kind === "string" ? widest[0] : js.union(...spellings.values());
      return {
        head: { ...js.parameter(name, type), isOptional },
        place: isAlike ? { code: js.name(name), type: types[0]! } : undefined,
      };
    });
  }

  get statements(): JsStatement[] {
    const { module, use } = this;
    const parameters = this.#parameters();
    const returns = this.neverReturns ? "never" : (this.returns ?? { kind: "void" });
    const isGuessed = !this.isResultKnown && this.returns?.kind === "integer";
    const guess = isGuessed ? ", and it is taken to return an integer" : "";
    const places = parameters.flatMap(({ place }) => place ?? []);
    const body = [
      module.todo(use, `write this function; its source was not read${guess}`),
      ...placeholderEnd(module, places, returns, [...this.calls.keys()]),
    ];
    const heads = parameters.map(({ head }) => head);
    return [
      js.declareFunction(
        this.definition.name,
        heads,
        returns === "never" ? js.type(returns) : jsTypeOf(returns),
        body,
      ),
    ];
  }
}

export const standInsOf = remembered<PortModule, Map<string, StandIn>>(() => new Map());

export function standInFor(module: PortModule, use: NodeOf<"name">): StandIn {
  const all = standInsOf(module);
  if (!all.has(use.name)) all.set(use.name, new StandIn(module, use));
  return all.get(use.name)!;
}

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
  const type = parameter && tried(() => portTypeOf(module, parameter.type));
  if (!type || type instanceof NotTranslated) return passedAsItIs(module, body.value(node));
  if (!["integer", "boolean", "double"].includes(type.kind))
    return passedAsItIs(module, body.value(node, type));
  const plain = type.kind === "integer" ? { ...type, keepsSign: false } : type;
  return { code: storedValue(body, node, plain), type: plain };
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
  standIn.calls.set(
    call,
    args.map(({ type }) => type),
  );
  const code: JsExpression = {
    ...js.call(standIn.definition, ...args.map((arg) => arg.code)),
    uses: args.flatMap(({ type }) => fieldsBehind(type)),
  };
  if (standIn.neverReturns || !isValueUsed)
    return { kind: "void", code, neverEnds: standIn.neverReturns };
  const value = valueIn({
    code,
    type: standIn.isResultKnown ? standIn.returns! : guessedResult(body, standIn, call, wanted),
  });
  return value.kind === "aggregate" ? { ...value, isFresh: true } : value;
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
  if (type.kind === "integer" && type.integer.bits < 32) type = intType;
  else if (type.kind === "integer") type = { kind: "integer", integer: type.integer };
  else if (isPointerType(type)) type = { ...type, isNullable: true };
  standIn.returns ??= type;
  // In the port, every kind of number is one type.
  const isNumber = ({ kind }: PortType) => kind === "integer" || kind === "double";
  return isNumber(type) && isNumber(standIn.returns) ? type : standIn.returns;
}
