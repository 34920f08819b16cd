// What the translation needs to know of the file's scans.
import {
  declarationOf,
  graphAround,
  holds,
  isAddressTaken,
  isInOpaque,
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
import { errorValues, optionLetters, optionValues } from "../letters.js";
import { isWordsType } from "./types.js";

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
  const pointer = call.args[4] && withoutCasts(call.args[4]);
  const variable =
    pointer?.kind === "unary" && pointer.operator === "&" ? pointer.operand : undefined;
  const declaration = variable && rootOf(variable)?.declaration;
  const isRead =
    !declaration || unit.usesOf(declaration).some((use) => !isAddressTaken(use) && !writeTo(use));
  return isRead ? variable : undefined;
}

export class PortScans {
  /** The variables that hold the tables' flags. */
  readonly flagVariables: Set<CDeclaration | undefined>;
  /** The functions that hold the scans' loops. */
  readonly holders: Set<CFunction>;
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
    const { scan, call, loop, areOptionsSure } = found;
    const { count, words } = wordParameters(this.holderOf(found));
    const [givenCount, givenWords, , , index] = call.args.map(withoutCasts);
    const hasOwnWords =
      count && declarationOf(givenCount) === count && declarationOf(givenWords) === words;
    const hasPlainLetters = [...optionLetters(scan).keys()].every((letter) =>
      /^[ -~]$/.test(letter),
    );
    const hasPlainIndex =
      !index ||
      (index.kind === "unary" && index.operator === "&") ||
      this.unit.constants.valueOrNone(index)?.value === 0n;
    return Boolean(
      areOptionsSure &&
      hasOwnWords &&
      hasPlainLetters &&
      hasPlainIndex &&
      loop.calls.includes(call),
    );
  }

  /** Whether the loop may end before getopt has, which leaves the words half permuted. */
  mayEndEarly({ scan, passages }: FoundScan): boolean {
    return [...errorValues(scan), ...optionValues(scan).keys()].some(
      (value) => passages.of(value).mayLeave,
    );
  }

  /** Whether a variable is an `int` that only ever gets getopt's results. */
  holdsOnlyResults(variable: CDeclaration): boolean {
    const { type, initialiser, kind } = variable;
    if (
      kind !== "variable" ||
      type.kind !== "integer" ||
      type.integer.bits !== 32 ||
      type.integer.isUnsigned
    )
      return false;
    const uses = this.unit.usesOf(variable);
    const values = uses
      .flatMap((use) => writeTo(use) ?? [])
      .map((write) =>
        write.operator === "=" && write.kind === "assignment" ? write.value : undefined,
      );
    const startsAsNumber =
      initialiser && [0n, -1n].includes(this.unit.constants.valueOrNone(initialiser)?.value ?? 1n);
    if (initialiser && !startsAsNumber) values.push(initialiser);
    const isExposed = uses.some((use) => isAddressTaken(use) || isInOpaque(use));
    return !isExposed && values.length > 0 && values.every((value) => value && this.madeBy(value));
  }

  /** Whether `optarg` is sure to be a string here, because only options that require one lead here. */
  hasOptargAt(node: CNode): boolean {
    const found = this.around(node);
    const body = found?.loop.switchOn?.body;
    if (
      !found ||
      !body ||
      !holds(body, node) ||
      !this.isSure(found) ||
      this.unit.namesSpelt("optarg").some(writeTo)
    )
      return false;
    if (!this.#stepsWithoutOptarg.has(found)) {
      const bare = [...optionValues(found.scan)]
        .filter(([, hasOptarg]) => !hasOptarg)
        .map(([value]) => value);
      const traces = [-1, ...errorValues(found.scan), ...bare].map(
        (value) => found.passages.of(value).trace,
      );
      const all = traces.some(({ isCutShort }) => isCutShort)
        ? [found.passages.of(undefined).trace]
        : traces;
      this.#stepsWithoutOptarg.set(
        found,
        new Set(all.flatMap(({ visited }) => [...visited.keys()])),
      );
    }
    return !this.#stepsWithoutOptarg.get(found)!.has(graphAround(node).stepAt(node));
  }
}
