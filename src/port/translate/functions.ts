// Decides which of the file's functions are ported, and translates them.
import {
  declarationOf,
  holds,
  int,
  nodesIn,
  readable,
  type CDeclaration,
  type CFunction,
} from "../c/index.js";
import { placeholderStatus } from "../scan.js";
import { alwaysJumps, braces, comments, jump, type PortStatement } from "../write/index.js";
import { Body, type PortFunction, type PortProgram } from "./body.js";
import { atom } from "./code.js";
import { Narrowings } from "./narrowing.js";
import { isNeverNull } from "./nullness.js";
import { rangeOfVariable } from "./ranges.js";
import { wordParameters } from "./scans.js";
import { StatementTranslator, type Reach } from "./statements.js";
import { isWordsType, portTypeOf, typeText } from "./types.js";
import { emptyReturn } from "./unported.js";
import { includesMissingFile } from "./unseen.js";
import { cannot, type PortType } from "./values.js";

/** How many calls deep the file's functions are ported. */
const deepestCall = 20;

export class PortFunctions {
  /** A function that cannot be ported, or that is being translated, is undefined. */
  readonly #ported = new Map<CFunction, PortFunction | undefined>();
  #depth = 0;

  constructor(private readonly program: PortProgram) {}

  /** It throws a `NotTranslated` if the function is not ported. */
  get(callee: CFunction): PortFunction {
    if (!this.#ported.has(callee) && this.#depth < deepestCall) {
      this.#ported.set(callee, undefined);
      this.#depth++;
      this.#ported.set(
        callee,
        this.program.module.pieces.attempt(() => this.#translate(callee)),
      );
      this.#depth--;
    }
    return this.#ported.get(callee) ?? cannot();
  }

  /** `main` and the functions with scans are ported up to their own work. Others must be whole, or never return. */
  #reachOf(callee: CFunction, neverReturns: boolean): Reach {
    const { module, scans } = this.program;
    const own = scans.all.filter((found) => scans.holderOf(found) === callee);
    const isMain = callee.declaration.name === "main";
    // Of several scans, those in other functions are reached only through their calls.
    const calls =
      isMain && scans.areSeveral
        ? [...scans.holders].flatMap((one) => module.unit.callsOf(one))
        : [];
    const ends = [
      ...own.map(({ loop }) => loop.span),
      ...calls.filter((call) => holds(callee, call)),
    ].map(({ end }) => end);
    if (isMain || own.length > 0)
      return { todosUntil: Math.max(callee.start + 1, ...ends), mayStop: true };
    return { todosUntil: neverReturns ? Infinity : 0, mayStop: false };
  }

  /** A local name must not hide a name from outside that the function uses. */
  #newBody(callee: CFunction): Body {
    const { module, scans } = this.program;
    const nodes = nodesIn(callee.body());
    const isOutside = (one: CDeclaration) =>
      one.storage !== "automatic" || scans.flagVariables.has(one);
    const outside = nodes.flatMap((node) => declarationOf(node) ?? []).filter(isOutside);
    const identifiers = module.newIdentifiers(outside.map(({ name }) => name));
    return new Body(this.program, callee, identifiers, new Narrowings(module.unit, callee));
  }

  /** A function with a scan may be called without its caller, so it takes only `argc` and `argv`. */
  #parameterType(body: Body, callee: CFunction, parameter: CDeclaration): PortType | undefined {
    const { count, words } = wordParameters(callee);
    if (this.#isEntry(callee) && parameter !== count && parameter !== words) return undefined;
    if (isWordsType(parameter.type)) return { kind: "words" };
    const type = portTypeOf(body.module, parameter.type);
    if (!type || !("isNullable" in type)) return type;
    const nth = callee.parameters.indexOf(parameter);
    const given = body.unit.callsOf(callee).map(({ args }) => args[nth]);
    return { ...type, isNullable: !isNeverNull(body, parameter, given) };
  }

  /** Whether the module may start with it. */
  #isEntry(callee: CFunction): boolean {
    return callee.declaration.name === "main" || this.program.scans.holders.has(callee);
  }

  #returnType(callee: CFunction, neverReturns: boolean): PortType {
    const { name, type } = callee.declaration;
    if (name === "main") return { kind: "integer", integer: int };
    const declared = type.kind === "function" && portTypeOf(this.program.module, type.returns);
    if (declared) return declared;
    return this.#isEntry(callee) || neverReturns ? { kind: "void" } : cannot();
  }

  /** Makes a parameter one of the body's variables, and gives its text for the function's head. */
  #declareParameter(body: Body, callee: CFunction, parameter: CDeclaration, type: PortType) {
    const { module, unit } = body;
    const name = body.nameOf(parameter);
    const isArgc = this.#isEntry(callee) && parameter === wordParameters(callee).count;
    const range =
      isArgc && type.kind === "integer"
        ? rangeOfVariable(unit, parameter, type.integer, true)
        : undefined;
    body.locals.set(parameter, { code: atom(name), type, range });
    return name + module.typed(`: ${typeText(module, type)}`);
  }

  #translate(callee: CFunction): PortFunction {
    const { module } = this.program;
    const neverReturns = !this.#isEntry(callee) && module.tracer.neverReturns(callee);
    const returns = this.#returnType(callee, neverReturns);
    // TypeScript allows no `return` in a function of type `never`, even one that cannot be reached.
    const isNever = neverReturns && !nodesIn(callee.body()).some(({ kind }) => kind === "return");

    const body = this.#newBody(callee);
    const parameters = callee.parameters.map((one) => this.#parameterType(body, callee, one));
    const name = module.identifiers.claim(readable(callee.declaration.name));
    const piece = module.pieces.make("function", name, () => {
      const heads = callee.parameters.flatMap((parameter, nth) => {
        const type = parameters[nth];
        return type ? this.#declareParameter(body, callee, parameter, type) : [];
      });
      const statements = this.#statements(body, callee, neverReturns, returns);
      const result = module.typed(`: ${isNever ? "never" : typeText(module, returns)}`);
      return [braces(`function ${name}(${heads.join(", ")})${result}`, statements)];
    });
    return { piece, parameters, returns, neverReturns: isNever };
  }

  #statements(
    body: Body,
    callee: CFunction,
    neverReturns: boolean,
    returns: PortType,
  ): PortStatement[] {
    const { module, unit } = body;
    const reach = this.#reachOf(callee, neverReturns);
    const statements = new StatementTranslator(body, returns, reach).block(callee.body());
    if (includesMissingFile(unit, callee)) {
      if (reach.todosUntil === 0) cannot();
      const note = comments(["This function includes a file that is not found."]);
      statements.unshift(note, `${module.todo(callee)};`);
    }
    if (alwaysJumps(statements)) return statements;
    if (!neverReturns) {
      return returns.kind === "void" ? statements : [...statements, emptyReturn(body, returns)];
    }
    const status = module.tracer.traceCall(callee, [])?.likelyStatus ?? placeholderStatus.value;
    return [
      ...statements,
      jump(`${module.libc("exit")}(${status}); // The C has ended before this.`),
    ];
  }
}
