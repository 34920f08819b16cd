// Decides which of the file's functions are ported, and translates them.
import {
  declarationOf,
  holds,
  nodesIn,
  readable,
  type CDeclaration,
  type CFunction,
  int,
} from "../c/index.js";
import { placeholderStatus } from "../scan.js";
import { alwaysJumps, braces, jump, type PortStatement } from "../write/index.js";
import { Body, type PortFunction, type PortProgram } from "./body.js";
import { atom } from "./code.js";
import { Narrowings } from "./narrowing.js";
import { isNeverNull } from "./nullness.js";
import { rangeOfVariable } from "./ranges.js";
import { wordParameters } from "./scans.js";
import { StatementTranslator, type Reach } from "./statements.js";
import { isWordsType, portTypeOf, typeText } from "./types.js";
import { emptyReturn } from "./unported.js";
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
  #parameterType(
    body: Body,
    callee: CFunction,
    parameter: CDeclaration,
    isEntry: boolean,
  ): PortType | undefined {
    const { count, words } = wordParameters(callee);
    if (isEntry && parameter !== count && parameter !== words) return undefined;
    if (isWordsType(parameter.type)) return { kind: "words" };
    const type = portTypeOf(body.module, parameter.type);
    if (!type || !("isNullable" in type)) return type;
    const given = body.unit
      .callsOf(callee)
      .map(({ args }) => args[callee.parameters.indexOf(parameter)]);
    return { ...type, isNullable: !isNeverNull(body, parameter, given) };
  }

  #translate(callee: CFunction): PortFunction {
    const { module, scans } = this.program;
    const { declaration } = callee;
    const isMain = declaration.name === "main";
    const isEntry = isMain || scans.holders.has(callee);
    const neverReturns = !isEntry && module.tracer.neverReturns(callee);
    const declared =
      declaration.type.kind === "function"
        ? portTypeOf(module, declaration.type.returns)
        : undefined;
    let returns: PortType = declared ?? (isEntry || neverReturns ? { kind: "void" } : cannot());
    if (isMain) returns = { kind: "integer", integer: int };

    // TypeScript allows no `return` in a function of type `never`, even one that cannot be reached.
    const isNever = neverReturns && !nodesIn(callee.body()).some(({ kind }) => kind === "return");

    const body = this.#newBody(callee);
    const parameters = callee.parameters.map((one) =>
      this.#parameterType(body, callee, one, isEntry),
    );
    const name = module.identifiers.claim(readable(declaration.name));
    const piece = module.pieces.make("function", name, () => {
      const heads = callee.parameters.flatMap((parameter, nth) => {
        const type = parameters[nth];
        if (!type) return [];
        const own = body.nameOf(parameter);
        const isArgc = isEntry && parameter === wordParameters(callee).count;
        const range =
          type.kind === "integer" && isArgc
            ? rangeOfVariable(module.unit, parameter, type.integer, true)
            : undefined;
        body.locals.set(parameter, { code: atom(own), type, range });
        return own + module.typed(`: ${typeText(module, type)}`);
      });
      const translator = new StatementTranslator(
        body,
        returns,
        this.#reachOf(callee, neverReturns),
      );
      const statements = translator.block(callee.body());
      if (!alwaysJumps(statements))
        statements.push(...this.#ending(body, callee, neverReturns, returns));
      const head = `function ${name}(${heads.join(", ")})${module.typed(`: ${isNever ? "never" : typeText(module, returns)}`)}`;
      return [braces(head, statements)];
    });
    return { piece, parameters, returns, neverReturns: isNever };
  }

  /** What ends a function whose last statement may let it go on. */
  #ending(
    body: Body,
    callee: CFunction,
    neverReturns: boolean,
    returns: PortType,
  ): PortStatement[] {
    const { module } = body;
    if (!neverReturns) return returns.kind === "void" ? [] : [emptyReturn(body, returns)];
    const status = module.tracer.traceCall(callee, [])?.likelyStatus ?? placeholderStatus.value;
    return [jump(`${module.libc("exit")}(${status}); // The C has ended before this.`)];
  }
}
