// Follows `#if`, `#elif`, `#else` and `#endif` through one file.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";

/** The answer to one condition. */
export interface Verdict {
  isTrue: boolean;
  doubts: Doubts;
  restsOnAbsence?: boolean;
  probesSystem?: boolean;
}

export interface Branch {
  /** A "possible" branch is skipped in this reading, but another choice of macros might take it. */
  status: "taken" | "possible" | "dead";
  /** The doubts of its own conditional and of those around it. */
  doubts: Doubts;
  /** Whether one of those tests a name that `Macros.isAbsent`: it is no doubt, but a build may define it. */
  restsOnAbsence?: boolean;
  /** Whether one of those asks what the system has, as `#ifndef HAVE_ERR_H` and `#ifndef errx` do. */
  probesSystem?: boolean;
}

interface Conditional {
  outer: Branch;
  branch: Branch;
  /** The doubts of the conditions so far. */
  doubts: Doubts;
  restsOnAbsence: boolean;
  probesSystem: boolean;
  /** Whether an earlier condition was true. */
  hasMatched: boolean;
  /** Whether all further branches are dead: a condition was true beyond doubt, or `outer` is dead. */
  isSettled: boolean;
}

const dead: Branch = { status: "dead", doubts: noDoubts };

export class Branches {
  readonly #open: Conditional[] = [];

  /** `base` is the branch in which the file is included. */
  constructor(private readonly base: Branch) {}

  get current(): Branch {
    return this.#open.at(-1)?.branch ?? this.base;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** Starts a conditional. A call of `enter` then starts each of its branches. */
  open(): void {
    const outer = this.current;
    const isSettled = outer.status === "dead";
    const { doubts, restsOnAbsence = false, probesSystem = false } = outer;
    this.#open.push({
      outer,
      branch: dead,
      doubts,
      restsOnAbsence,
      probesSystem,
      hasMatched: false,
      isSettled,
    });
  }

  /** As in C, the condition is not looked at if the branch cannot be reached. */
  enter(judgeCondition: () => Verdict): void {
    const conditional = this.#open.at(-1)!;
    conditional.branch = dead;
    if (conditional.isSettled) return;
    const { isTrue, doubts, restsOnAbsence = false, probesSystem = false } = judgeCondition();
    conditional.probesSystem ||= probesSystem;
    conditional.restsOnAbsence ||= restsOnAbsence;
    if (!isTrue && doubts.length === 0) return;
    const isTaken = isTrue && !conditional.hasMatched && conditional.outer.status === "taken";
    conditional.doubts = joinDoubts(conditional.doubts, doubts);
    conditional.branch = {
      status: isTaken ? "taken" : "possible",
      doubts: conditional.doubts,
      restsOnAbsence: conditional.restsOnAbsence,
      probesSystem: conditional.probesSystem,
    };
    conditional.hasMatched ||= isTrue;
    conditional.isSettled = isTrue && doubts.length === 0;
  }

  close(): void {
    this.#open.pop();
  }
}
