// Finds the variables that only count or hold flags. Those cannot overflow, so `verbose++` stays as it is.
import {
  fitInto,
  withoutBraces,
  type CDeclaration,
  type CExpression,
  type CUnit,
  type IntegerType,
} from "../c/index.js";
import { countRange, isWithin, rangeOver } from "./integers.js";
import { usesOf, type Write } from "./uses.js";
import type { NumberRange } from "./values.js";

/** A command line has too few options to take a counter out of this range, in steps of `largestStep`. */
const counterLimit = 1n << 30n;
const largestStep = 255n;

/** What one write does to a counter: it sets a value, moves it up or down, or changes its bits. */
type CounterChange = bigint | "up" | "down" | "bits";

function constantIn(unit: CUnit, value: CExpression): bigint | undefined {
  const isChain = value.kind === "assignment" && value.operator === "=";
  const chained = isChain ? constantIn(unit, value.value) : undefined;
  // Any type holds 0, so it is the only value that is sure to pass through `a = b = 0`.
  return chained === 0n ? chained : unit.constants.valueOrNone(value)?.value;
}

function changeOf(unit: CUnit, write: Write, isArgc: boolean): CounterChange | undefined {
  if (write.kind === "increment") return write.operator === "++" ? "up" : "down";
  const { operator } = write;
  if (isArgc && operator === "-=" && unit.libraryName(write.value) === "optind") return "down";
  const value = constantIn(unit, write.value);
  if (value === undefined || operator === "=") return value;
  if (operator === "&=") return "bits";
  if (operator === "|=" || operator === "^=")
    return value >= 0n && value < counterLimit ? "bits" : undefined;
  if (value < 0n || value > largestStep) return undefined;
  if (operator === "+=") return "up";
  return operator === "-=" ? "down" : undefined;
}

/** `isArgc` says that the variable is the parameter that counts the words. */
export function rangeOfVariable(
  unit: CUnit,
  variable: CDeclaration,
  type: IntegerType,
  isArgc = false,
): NumberRange | undefined {
  const { writes, isExposed } = usesOf(unit, variable);
  if (type.bits < 32 || isExposed || (variable.kind === "parameter" && !isArgc)) return undefined;
  const { initialiser } = variable;
  const first = initialiser ? constantIn(unit, withoutBraces(initialiser)) : 0n;
  const changes = [first, ...writes.map((write) => changeOf(unit, write, isArgc))];
  if (changes.includes(undefined)) return undefined;

  const values = changes
    .filter((change) => typeof change === "bigint")
    .map((value) => fitInto(value, type));
  const range = rangeOver([...values, ...(isArgc ? [countRange.max] : [])]);
  if (values.length === changes.length) return range;
  const mayBeNegative = range.min < 0n || changes.includes("down");
  const startsSmall = isWithin(range, { min: -countRange.max, max: countRange.max });
  if (!startsSmall || (mayBeNegative && type.isUnsigned)) return undefined;
  // A change of bits could take a counter to the edge of its range in one step.
  if (changes.includes("bits") && (mayBeNegative || changes.includes("up"))) return undefined;
  return { min: mayBeNegative ? -counterLimit : 0n, max: counterLimit };
}
