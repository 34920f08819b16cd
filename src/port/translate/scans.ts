// What the translation needs to know of the file's scans.
import {
  declarationOf,
  graphAround,
  holds,
  rootOf,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
  type FlowStep,
} from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import { isPrintable, errorValues, optionLetters, optionValues } from "../letters.js";
import { isWordsType } from "./types.js";
import { addressedBy, assignedValue, usesOf } from "./uses.js";

/** The parameters in which a function gets `argc` and `argv`. */
export function wordParameters({ parameters }: CFunction): {
  count?: CDeclaration | undefined;
  words?: CDeclaration | undefined;
} {
  const index = parameters.findIndex(({ type }) => isWordsType(type));
  const count = parameters[index - 1];
  return { count: count?.type.kind === "integer" ? count : undefined, words: parameters[index] };
}

/** The variable in which getopt_long stores the entry's index, if any code reads it. */
export function indexVariableOf(unit: CUnit, { call }: FoundScan): CExpression | undefined {
  const variable = call.args[4] && addressedBy(call.args[4]);
  const declaration = variable && rootOf(variable)?.declaration;
  return !declaration || usesOf(unit, declaration).isRead ? variable : undefined;
}

/** Whether the loop may end before getopt has, which leaves the words half permuted. */
export function mayEndEarly({ scan, passages }: FoundScan): boolean {
  const results = [...errorValues(scan), ...optionValues(scan).keys()];
  return results.some((value) => passages.of(value).mayLeave);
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
  /** Whether a flag's `val` is a printable character. The port's `optopt` has that as a number. */
  readonly hasPrintableFlag: boolean;
  readonly #sure: Set<FoundScan>;
  readonly #isOptargWritten: boolean;
  readonly #byCall = new Map<CNode, FoundScan>();
  readonly #stepsWithoutOptarg = new Map<FoundScan, Set<FlowStep>>();

  constructor(
    private readonly unit: CUnit,
    readonly all: FoundScan[],
  ) {
    this.flagVariables = new Set(
      all.flatMap(({ cellVariables }) => cellVariables.map((one) => rootOf(one)?.declaration)),
    );
    this.holders = new Set(all.map((found) => this.holderOf(found)));
    const entries = all.flatMap(({ scan }) => scan.longopts ?? []);
    this.hasPrintableFlag = entries.some(
      ({ flag, val }) => flag !== null && isPrintable(val.value ?? 0),
    );
    this.#sure = new Set(all.filter((found) => this.#matchesC(found)));
    this.#isOptargWritten = unit.namesSpelt("optarg").some(writeTo);
    for (const found of all) for (const call of found.loop.calls) this.#byCall.set(call, found);
  }

  get areSeveral(): boolean {
    return this.all.length > 1;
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

  /** Whether the port's scan is sure to have the same words and options as the C's. */
  isSure(found: FoundScan): boolean {
    return this.#sure.has(found);
  }

  #matchesC(found: FoundScan): boolean {
    const { scan, call, loop, areOptionsSure } = found;
    const { count, words } = wordParameters(this.holderOf(found));
    const [givenCount, givenWords, , , index] = call.args.map(withoutCasts);
    const isWrapped = !loop.calls.includes(call);
    if (!areOptionsSure || isWrapped || !count || definesScanVariable(this.unit)) return false;
    if (declarationOf(givenCount) !== count || declarationOf(givenWords) !== words) return false;
    if (index && !addressedBy(index) && this.#constantIn(index) !== 0n) return false;
    const letters = [...optionLetters(scan).keys()].join("");
    return /^[ -~]*$/.test(letters);
  }

  #constantIn(expression: CExpression): bigint | undefined {
    return this.unit.constants.valueOrNone(expression)?.value;
  }

  /** Whether a variable is an `int` that only ever gets getopt's results. It may start as 0 or -1. */
  holdsOnlyResults(variable: CDeclaration): boolean {
    const { type, initialiser, kind } = variable;
    const isInt = type.kind === "integer" && type.integer.bits === 32 && !type.integer.isUnsigned;
    if (kind !== "variable" || !isInt) return false;
    const { writes, isExposed } = usesOf(this.unit, variable);
    const values = writes.map(assignedValue);
    const first = initialiser ? this.#constantIn(initialiser) : 0n;
    if (first !== 0n && first !== -1n) values.push(initialiser);
    return !isExposed && values.length > 0 && values.every((value) => value && this.madeBy(value));
  }

  /** Whether `optarg` is sure to be a string here, because only options that require one lead here. */
  hasOptargAt(node: CNode): boolean {
    const found = this.around(node);
    const cases = found?.loop.switchOn?.body;
    if (!cases || !holds(cases, node) || !this.isSure(found) || this.#isOptargWritten) return false;
    if (!this.#stepsWithoutOptarg.has(found)) {
      this.#stepsWithoutOptarg.set(found, stepsWithoutOptarg(found));
    }
    return !this.#stepsWithoutOptarg.get(found)!.has(graphAround(node).stepAt(node));
  }
}
