// The stand-ins for functions whose source is not in view. What a prototype does not say of one is
// taken from its calls, so its own code is made last, when they have all been translated.
import {
  addressedBy,
  ancestorsOf,
  cached,
  exitingFunctions,
  holds,
  readable,
  withoutCasts,
  type CDeclaration,
  type CExpression,
  type CNode,
  type CType,
  type NodeOf,
} from "../../c/index.js";
import {
  Identifiers,
  js,
  type JsDefinition,
  type JsParameter,
  type JsStatement,
} from "../../js/index.js";
import { placeholderStatus } from "../../scan.js";
import {
  isPointerType,
  libc,
  remembered,
  triedOrNone,
  type PortModule,
  type PortPlace,
  type PortType,
} from "../model/index.js";
import { jsTypeOf, placeholderOf, zeroOf } from "../values/index.js";
import { portTypeOf } from "../variables/index.js";

/** The last statement of a stand-in, with which the port can go on until it is written. */
export function placeholderEnd(
  module: PortModule,
  parameters: PortPlace[],
  returns: PortType | "never",
  calls: CNode[],
): JsStatement[] {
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
  const text =
    returns.kind === "string"
      ? parameters.find(({ type }) => type.kind === "string")?.code
      : undefined;
  // A null pointer would be taken for a failure. But a loop may need one in order to end.
  const isInLoopHead = (call: CNode) =>
    ancestorsOf(call).some(
      (one) => one.kind === "loop" && !holds(one.body, call) && !module.scans.loops.has(one),
    );
  const value = calls.some(isInLoopHead)
    ? zeroOf(module, returns)
    : (text ?? placeholderOf(module, returns));
  return [{ kind: "return", value, note }];
}

/** The name of the variable or the field that an argument is, or points to, unless it looks like a macro. */
function nameIn(argument: CExpression): string | undefined {
  const node = withoutCasts(addressedBy(argument) ?? argument);
  const name = node.kind === "name" ? node.name : node.kind === "member" ? node.field : "";
  return /[a-z]/.test(name) ? name : undefined;
}

/** A type in a prototype. Whoever writes the stand-in gets and gives an `unsigned long` as C has it. */
export function prototypeTypeOf(module: PortModule, declared: CType): PortType | undefined {
  const type = triedOrNone(() => portTypeOf(module, declared));
  return type?.kind === "integer" ? { ...type, keepsSign: false } : type;
}

export class StandIn {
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
    // A `void *` is whatever its callers take it for.
    if (type.returns.kind === "pointer" && type.returns.to.kind === "void") return;
    this.returns = prototypeTypeOf(module, type.returns);
    this.isResultKnown = this.returns !== undefined;
  }

  /** Each has the types that the calls give it. It has a `place` if all give it one kind of value. */
  #parameters(): { head: JsParameter; place: PortPlace | undefined }[] {
    const calls = [...this.calls];
    const names = new Identifiers(["todo", "exit"]);
    const isNullable = (type: PortType) => isPointerType(type) && type.isNullable;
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
      // `string | null` takes in `string`.
      const isText = isAlike && types[0]!.kind === "string";
      const type = isText
        ? jsTypeOf(types.find(isNullable) ?? types[0]!)
        : js.union(...spellings.values());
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
    const guess = isGuessed ? ", and it is taken to return a signed integer" : "";
    const places = parameters.flatMap(({ place }) => place ?? []);
    const body = [
      module.todo(use, `write this function; its source was not read${guess}`),
      ...placeholderEnd(module, places, returns, [...this.calls.keys()]),
    ];
    const heads = parameters.map(({ head }) => head);
    const type = returns === "never" ? js.type(returns) : jsTypeOf(returns);
    return [js.declareFunction(this.definition.name, heads, type, body)];
  }
}

export const standInsOf = remembered<PortModule, Map<string, StandIn>>(() => new Map());

export function standInFor(module: PortModule, use: NodeOf<"name">): StandIn {
  return cached(standInsOf(module), use.name, () => new StandIn(module, use));
}
