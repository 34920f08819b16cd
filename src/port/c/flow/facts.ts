// What is known of a value, and of all the variables, at one step.
import type { CInteger } from "../integers.js";
import type { Place } from "./places.js";

const streams = ["stdin", "stdout", "stderr"] as const;
type Stream = (typeof streams)[number];

/** "positive" and "natural", which is 0 or more, are for counters such as `errors++`. Undefined is unknown. */
export type Fact = CInteger | "positive" | "natural" | Stream | undefined;

export function isStream(fact: Fact | string): fact is Stream {
  return streams.includes(fact as Stream);
}

/** It is never changed, so that steps can share it. A place that is not in it is unknown. */
export type Knowledge = ReadonlyMap<Place, Fact>;

export function numberIn(fact: Fact): bigint | undefined {
  return typeof fact === "object" ? fact.value : undefined;
}

export function isDoubtful(fact: Fact): boolean {
  return typeof fact === "object" && fact.doubts.length > 0;
}

export function truthOf(fact: Fact): boolean | undefined {
  if (typeof fact === "object") return fact.value !== 0n;
  return fact === "positive" || isStream(fact) ? true : undefined;
}

/** The least value that the fact allows, if that is 0 or more. */
function leastOf(fact: Fact): bigint | undefined {
  if (isStream(fact)) return undefined;
  if (typeof fact === "string") return fact === "positive" ? 1n : 0n;
  return fact && fact.value >= 0n ? fact.value : undefined;
}

/** What holds of a value that is either of these. */
export function either(first: Fact, second: Fact): Fact {
  if (first === second || (typeof first === "object" && first.value === numberIn(second)))
    return first;
  const [one, other] = [leastOf(first), leastOf(second)];
  if (one === undefined || other === undefined) return undefined;
  return one > 0n && other > 0n ? "positive" : "natural";
}

/** What can be said of `left operator right` when a side is not known exactly. */
export function estimate(left: Fact, operator: string, right: Fact): Fact | boolean {
  if (isStream(left) && isStream(right) && /^[=!]=$/.test(operator))
    return (left === right) === (operator === "==");
  const [one, other] = [leastOf(left), leastOf(right)];
  if (one === undefined || other === undefined) return undefined;
  if (operator === "+" || operator === "|") return one + other > 0n ? "positive" : "natural";
  if (typeof right !== "object") return undefined;
  if (one > other && ["!=", ">", ">=", "==", "<", "<="].includes(operator)) {
    return operator === "!=" || operator.startsWith(">");
  }
  return one === other && (operator === ">=" || operator === "<") ? operator === ">=" : undefined;
}

/** Each step copies what is known, so with no bound the time would grow with the number of variables. */
const mostFacts = 64;

/** The knowledge with one more fact. If that makes too many, the oldest are forgotten. */
export function withFact(knowledge: Knowledge, place: Place, fact: Fact): Knowledge {
  return new Map([...knowledge].slice(1 - mostFacts)).set(place, fact);
}

/** What holds on either way to a step. It is `first` itself if `second` takes nothing from it. */
export function joinKnowledge(first: Knowledge, second: Knowledge): Knowledge {
  if (first === second) return first;
  const joined = new Map<Place, Fact>();
  let isSame = true;
  for (const [place, fact] of first) {
    const common = either(fact, second.get(place));
    if (common !== undefined) joined.set(place, common);
    if (common !== fact) isSame = false;
  }
  return isSame ? first : joined;
}
