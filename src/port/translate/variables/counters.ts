// Finds the range of an integer variable from all that is written to it. One that only counts or
// holds flags cannot overflow, so `verbose++` stays as it is.
import {
  ancestorsOf,
  declaredTypeOf,
  fitInto,
  holds,
  nodesIn,
  slotOf,
  withoutCasts,
  type CDeclaration,
  type CExpression,
  type IntegerType,
  type NodeOf,
  type Write,
} from "../../c/index.js";
import { remembered, type NumberRange, type PortInteger, type PortModule } from "../model/index.js";
import {
  countRange,
  exactRange,
  isWithin,
  rangeOf,
  rangeOfResult,
  rangeOver,
} from "../values/index.js";

/** A command line has too few options to take a counter this far, in steps of `largestStep`. */
const optionsLimit = 1n << 30n;
/** No loop runs long enough to take a counter this far. */
const loopsLimit = 1n << 52n;
const largestStep = 255n;

const point = (value: bigint): NumberRange => ({ min: value, max: value });

/** The range of an expression, as far as its form shows it. */
function rangeOfSource(module: PortModule, node: CExpression): NumberRange | undefined {
  const { unit } = module;
  const constant = unit.constants.valueOrNone(node);
  if (constant) return point(constant.value);
  if (unit.libraryName(node) === "optind") return countRange;
  if (node.kind === "assignment" && node.operator === "=") {
    // Any type holds 0, so it is the only value that is sure to pass through `a = b = 0`.
    const chained = rangeOfSource(module, node.value);
    if (chained && isWithin(chained, point(0n))) return chained;
  }
  if (node.kind === "conditional" || (node.kind === "binary" && "+-".includes(node.operator))) {
    const sides = node.kind === "binary" ? [node.left, node.right] : [node.ifTrue, node.ifFalse];
    const [one, other] = sides.map((side) => rangeOfSource(module, side));
    if (!one || !other) return undefined;
    const range =
      node.kind === "binary"
        ? rangeOfResult(one, node.operator, other)
        : rangeOver([one.min, one.max, other.min, other.max]);
    // The type in which C works is not known here, and every type holds such a result.
    return isWithin(range, { min: 0n, max: optionsLimit }) ? range : undefined;
  }
  const declared = declaredTypeOf(node);
  const type = declared && unit.constants.integerTypeOf(declared);
  const slot = slotOf(node);
  const own = slot && type ? countingOf(module, slot).range : module.libraryFactsAt(node)?.range;
  return own ?? (type && rangeOf(type));
}

function loopAround(write: Write): NodeOf<"loop"> | undefined {
  return ancestorsOf(write).find((node) => node.kind === "loop");
}

/** The `n` of `for (...; i < n; i++)`, if the write is that step and the loop has no other. */
function upperBoundOf({ writers }: PortModule, write: Write): CExpression | undefined {
  const [loop, slot] = [loopAround(write), slotOf(write.target)];
  if (!loop?.condition || !slot || loop.keyword === "do" || write.operator !== "++")
    return undefined;
  const { writes, isExposed } = writers.of(slot);
  const isInRound = (one: Write) => holds(loop, one) && !(loop.first && holds(loop.first, one));
  if (!slot.isLocal || isExposed || writes.some((one) => one !== write && isInRound(one)))
    return undefined;
  const conjuncts = nodesIn(
    loop.condition,
    (node) => node.kind === "binary" && node.operator === "&&",
  );
  const bound = conjuncts.find(
    (one) => one.kind === "binary" && one.operator === "<" && slotOf(one.left) === slot,
  );
  // A step that comes before the test, as in `while (i++ != 2 && i < n)`, is not held back by it.
  return bound?.kind === "binary" && bound.end <= write.start ? bound.right : undefined;
}

/**
 * Whether a `++` or `--` is one that its loop's condition watches. An unsigned one must stop below a
 * bound. For a signed one to overflow is undefined in C, and would take the loop past its end.
 */
export function isLoopStep(module: PortModule, write: Write, type: IntegerType): boolean {
  if (write.kind !== "increment" || type.bits < 32) return false;
  if (type.isUnsigned) {
    const bound = upperBoundOf(module, write);
    const range = bound && rangeOfSource(module, bound);
    return range !== undefined && isWithin(range, rangeOf(type));
  }
  const [condition, slot] = [loopAround(write)?.condition, slotOf(write.target)];
  return (
    !!slot &&
    !!condition &&
    nodesIn(condition).some((one) => one.kind === "name" && one.declaration === slot)
  );
}

/** What one write does: it gives a value in a range, steps toward a limit, or changes some bits. */
type Change =
  { kind: "value"; range: NumberRange } | { kind: "step"; limit: bigint } | { kind: "bits" };

function valueChange(
  module: PortModule,
  source: CExpression | undefined,
  type: IntegerType,
): Change | undefined {
  const range = source && rangeOfSource(module, source);
  if (range && range.min === range.max)
    return { kind: "value", range: point(fitInto(range.min, type)) };
  return range && isWithin(range, rangeOf(type)) ? { kind: "value", range } : undefined;
}

function changeOf(
  module: PortModule,
  write: Write,
  type: IntegerType,
  isArgc: boolean,
): Change | undefined {
  const { unit, writers, scans } = module;
  const { operator } = write;
  const given = write.kind === "assignment" ? write.value : undefined;
  if (operator === "=") return valueChange(module, given, type);
  if (isArgc && operator === "-=" && unit.libraryName(given!) === "optind")
    return { kind: "step", limit: -optionsLimit };
  const size = given ? module.constantIn(given) : 1n;
  if (size === undefined) return undefined;
  if (operator === "&=") return { kind: "bits" };
  if (operator === "|=" || operator === "^=")
    return size >= 0n && size < optionsLimit ? { kind: "bits" } : undefined;
  if (size < 0n || size > largestStep || !"+-".includes(operator[0]!)) return undefined;

  const sign = operator[0] === "+" ? 1n : -1n;
  if (type.bits === 64) return { kind: "step", limit: sign * loopsLimit };
  if (!writers.mayRepeat(write, scans.loops)) return { kind: "step", limit: sign * optionsLimit };
  const bound = upperBoundOf(module, write);
  const range = bound && rangeOfSource(module, bound);
  return range && isWithin(range, { min: -optionsLimit, max: optionsLimit })
    ? { kind: "step", limit: optionsLimit }
    : undefined;
}

function rangeOfSlot(
  module: PortModule,
  slot: CDeclaration,
  type: IntegerType,
): NumberRange | undefined {
  const { writes, starts, isExposed } = module.writers.of(slot);
  const isArgc = module.scans.isWordParameter(slot, "count");
  if (type.bits < 32 || isExposed) return undefined;
  const changes = [
    // The port starts a variable at 0, even one that has no initialiser.
    { kind: "value", range: isArgc ? countRange : point(0n) } as const,
    ...(isArgc ? [] : starts.map((source) => valueChange(module, source, type))),
    ...writes.map((write) => changeOf(module, write, type, isArgc)),
  ];
  if (!changes.every((change) => change !== undefined)) return undefined;

  const given = rangeOver(
    changes.flatMap((one) => (one.kind === "value" ? [one.range.min, one.range.max] : [])),
  );
  const limits = changes.flatMap((one) => (one.kind === "step" ? one.limit : []));
  const changesBits = changes.some(({ kind }) => kind === "bits");
  if (limits.length === 0 && !changesBits) return given;
  // The values that it is given must leave room for the steps, or the bits, that come on top.
  const room = type.bits === 64 ? 1n << 32n : countRange.max * 2n;
  if (!isWithin(given, { min: -room, max: room })) return undefined;
  // A change of bits could take a counter to the edge of its range in one step.
  if (changesBits)
    return limits.length > 0 || given.min < 0n ? undefined : { min: 0n, max: room * 2n };
  const range = rangeOver([given.min, given.max, ...limits]);
  return isWithin(range, rangeOf(type)) ? range : undefined;
}

/** Whether the low bits of an `unsigned long` may count, and it may be given a negative number. */
function needsSign(module: PortModule, slot: CDeclaration): boolean {
  const { writers } = module;
  const isNatural = (source: CExpression | undefined) =>
    source && (module.isUnseenCall(withoutCasts(source)) || module.constantIn(source) === 0n);
  // Beside SIZE_MAX, the low bits tell -1 from -2.
  const isHuge = (side: CExpression) => (module.constantIn(side) ?? 0n) > exactRange.max;
  const ignoresLowBits = (use: CExpression) => {
    const { parent } = use;
    if (parent?.kind === "assignment")
      return (
        parent.operator === "=" && parent.target === use && parent.parent?.kind === "expression"
      );
    if (parent?.kind === "binary")
      return (
        /^([<>!=]=|[<>]|&&|\|\|)$/.test(parent.operator) &&
        ![parent.left, parent.right].some(isHuge)
      );
    return parent?.kind === "if" || (!!parent && module.isUnseenCall(parent));
  };
  const { uses, isExposed } = writers.of(slot);
  return isExposed || !(writers.sourcesOf(slot).every(isNatural) || uses.every(ignoresLowBits));
}

type Counting = Pick<PortInteger, "range" | "isCounter" | "keepsSign">;

/** An answer is empty while it is worked out, so a variable that is made from itself gets no range. */
const answerFor = remembered<PortModule, { counting?: Counting }, CDeclaration>(() => ({}));

export function countingOf(module: PortModule, slot: CDeclaration): Counting {
  const answer = answerFor(module, slot);
  if (answer.counting) return answer.counting;
  answer.counting = {};
  const type = module.unit.constants.integerTypeOf(slot.type)!;
  const range = rangeOfSlot(module, slot, type);
  // A stand-in, once it is written, may store any value in a field or in an exported variable.
  const isShared = slot.kind === "field" || slot.isExported;
  const isWide = type.bits === 64 && type.isUnsigned;
  const isSmall = range && isWithin(range, { min: 0n, max: loopsLimit });
  const keepsSign = isWide && !isSmall && needsSign(module, slot);
  return (answer.counting = {
    range: isShared || keepsSign ? undefined : range,
    // For a signed integer to overflow is undefined in C, whoever has set it.
    isCounter: range !== undefined && !(isShared && type.isUnsigned && type.bits < 64),
    keepsSign,
  });
}
