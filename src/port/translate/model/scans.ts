// What the translation needs to know of the file's scans.
import {
  addressedBy,
  cached,
  declarationOf,
  graphAround,
  holds,
  isPlainChar,
  rootOf,
  targetTypeOf,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
  type FlowStep,
  type Span,
  type Writers,
} from "../../c/index.js";
import type { FoundScan } from "../../find/index.js";
import { errorValues, isPrintable, optionLetters, optionValues } from "../../letters.js";

/** The parameters in which a function gets `argc` and `argv`. */
export function wordParameters({ parameters }: CFunction): {
  count: CDeclaration | undefined;
  words: CDeclaration | undefined;
} {
  const index = parameters.findIndex(({ type }) => isPlainChar(targetTypeOf(targetTypeOf(type))));
  const count = parameters[index - 1];
  return { count: count?.type.kind === "integer" ? count : undefined, words: parameters[index] };
}

/** With `int opterr = 0;` at the top level, C's getopt uses the file's variable. The port's does not. */
function definesScanVariable(unit: CUnit): boolean {
  return ["optarg", "optind", "opterr", "optopt"].some((name) => {
    const variable = unit.globalNamed(name);
    // One under an `#if` is a fallback, for a system with no getopt.
    return variable?.storage === "static" && unit.code.token(variable.at).doubts.length === 0;
  });
}

/** The steps of a loop that may run after a result which has no `optarg`. */
function stepsWithoutOptarg({ scan, passages }: FoundScan): Set<FlowStep> {
  const bare = [...optionValues(scan)].flatMap(([value, hasOptarg]) => (hasOptarg ? [] : value));
  const traces = [-1, ...errorValues(scan), ...bare].map((value) => passages.of(value).trace);
  // If a trace is incomplete, any step that an unknown result leads to counts.
  const whole = traces.some(({ isCutShort }) => isCutShort)
    ? [passages.of(undefined).trace]
    : traces;
  return new Set(whole.flatMap(({ visited }) => [...visited.keys()]));
}

export class PortScans {
  /** The variables that hold the tables' flags. */
  readonly flagVariables: Set<CDeclaration | undefined>;
  /** The functions that hold the scans' loops. */
  readonly holders: Set<CFunction>;
  /** The holders, `main`, and the functions through which `main` comes to a holder. */
  readonly leaders: Set<CFunction>;
  /** The scans' loops. Each has no more rounds than the command line has letters. */
  readonly loops: Set<CNode | undefined>;
  /** The names of the constants that stand for a printable result, as `enum { ALL = 'a' }` does. */
  readonly letterNames = new Set<string | undefined>();
  readonly #isOptargWritten: boolean;
  readonly #byCall = new Map<CNode, FoundScan>();
  readonly #doubts = new Map<FoundScan, string | undefined>();
  readonly #stepsWithoutOptarg = new Map<FoundScan, Set<FlowStep>>();

  constructor(
    private readonly unit: CUnit,
    private readonly writers: Writers,
    readonly all: FoundScan[],
  ) {
    this.flagVariables = new Set(
      all.flatMap(({ cellVariables }) => cellVariables.map((one) => rootOf(one)?.declaration)),
    );
    this.holders = new Set(all.map((found) => this.holderOf(found)));
    this.leaders = new Set([...this.holders, ...(this.main ? [this.main] : [])]);
    // The loop also visits the callers that it adds.
    for (const callee of this.leaders) {
      for (const { start } of unit.callsOf(callee))
        this.leaders.add(unit.functionAt(start) ?? callee);
    }
    this.loops = new Set(all.map(({ loop }) => loop.statement));
    this.#isOptargWritten = unit.namesSpelt("optarg").some(writeTo);
    for (const found of all) {
      for (const call of found.loop.calls) this.#byCall.set(call, found);
      this.#doubts.set(found, this.#findDoubt(found));
      const vals = found.scan.longopts?.filter(({ flag }) => flag === null).map(({ val }) => val);
      const labels = found.scan.source.loop.cases?.flatMap((one) => one.labels);
      for (const one of [...(vals ?? []), ...(labels ?? [])])
        if (one !== "default" && isPrintable(one.value ?? 0)) this.letterNames.add(one.name);
    }
  }

  get main(): CFunction | undefined {
    return this.unit.globalNamed("main")?.definition;
  }

  get areSeveral(): boolean {
    return this.all.length > 1;
  }

  get isBsd(): boolean {
    return this.all[0]!.scan.dialect === "bsd";
  }

  holderOf({ loop }: FoundScan): CFunction {
    return this.unit.functionAt(loop.call.start)!;
  }

  /** The scan whose next result this call gives. */
  madeBy(call: CNode): FoundScan | undefined {
    return this.#byCall.get(call);
  }

  /** The scan whose loop holds this node. */
  around(node: CNode): FoundScan | undefined {
    return this.all.find(({ loop }) => holds(loop.span, node));
  }

  /** Where a function scans: its loops, and its calls of other leaders. */
  spansIn(owner: CFunction | undefined): Span[] {
    const calls = [...this.leaders].flatMap((leader) => this.unit.callsOf(leader));
    const spans = [...this.all.map(({ loop }) => loop.span), ...calls];
    return spans.filter(({ start }) => this.unit.functionAt(start) === owner);
  }

  /** Whether it is the `argc` or the `argv` of a function on the way to a scan. */
  isWordParameter(slot: CDeclaration, role: "count" | "words"): boolean {
    return (
      slot.kind === "parameter" &&
      [...this.leaders].some((one) => wordParameters(one)[role] === slot)
    );
  }

  /** Whether this is the `&x` in which a call of getopt_long stores the entry's index. */
  isIndexArgument(pointer: CNode): boolean {
    return this.all.some(({ call }) => call.args[4] && withoutCasts(call.args[4]) === pointer);
  }

  /** Why the port's scan may not have the same words and options as the C's, if that is so. */
  doubtAbout(found: FoundScan): string | undefined {
    return this.#doubts.get(found);
  }

  #findDoubt(found: FoundScan): string | undefined {
    const { scan, call, loop, areOptionsSure } = found;
    const { count, words } = wordParameters(this.holderOf(found));
    const [givenCount, givenWords, , , index] = call.args.map(withoutCasts);
    if (!areOptionsSure)
      return "the options may not all be known; see the warnings, and compare the table with the C";
    if (!loop.calls.includes(call))
      return "the C calls getopt through a function of its own; add what else that does";
    if (definesScanVariable(this.unit))
      return "the file defines one of getopt's variables; set it on g";
    if (!count || declarationOf(givenCount) !== count || declarationOf(givenWords) !== words)
      return "the C may scan other words than the command line; give those to the parser";
    if (index && !addressedBy(index) && this.#constantIn(index) !== 0n)
      return "the C stores the entry's index through a pointer; read g.longindex";
    const isAscii = /^[ -~]*$/.test([...optionLetters(scan).keys()].join(""));
    return isAscii
      ? undefined
      : "an option's letter is not ASCII, so C reads it as several; check its case";
  }

  #constantIn(expression: CExpression): bigint | undefined {
    return this.unit.constants.valueOrNone(expression)?.value;
  }

  /** Whether a variable is an `int` that only ever gets getopt's results, and perhaps 0 or -1. */
  holdsOnlyResults(variable: CDeclaration): boolean {
    const { type, kind } = variable;
    const isInt = type.kind === "integer" && type.integer.bits === 32 && !type.integer.isUnsigned;
    if (kind !== "variable" || !isInt) return false;
    const sources = this.writers.sourcesOf(variable);
    const isResult = (value: CExpression | undefined) => value && this.madeBy(value);
    const isZeroOrEnd = (value: CExpression | undefined) =>
      value && [0n, -1n].includes(this.#constantIn(value)!);
    return (
      sources.some(isResult) && sources.every((value) => isResult(value) || isZeroOrEnd(value))
    );
  }

  /** Whether `optarg` is sure to be a string here, because only options that require one lead here. */
  hasOptargAt(node: CNode): boolean {
    const found = this.around(node);
    const cases = found?.loop.switchOn?.body;
    if (!cases || !holds(cases, node) || this.doubtAbout(found) || this.#isOptargWritten)
      return false;
    const steps = cached(this.#stepsWithoutOptarg, found, () => stepsWithoutOptarg(found));
    return !steps.has(graphAround(node).stepAt(node));
  }
}
