// Collects the lines of code, and expands them in runs, since a macro's arguments may span lines.
import { gapAt, type CToken } from "../tokens.js";
import type { Branch } from "./branches.js";
import type { Expander } from "./expander.js";

/** Skipped code is only searched and shown, so a gap inside it is replaced by the gap's own code. */
function filledIn(token: CToken): CToken[] {
  return token.kind === "gap" ? (token.skipped ?? []) : [token];
}

export class Output {
  readonly #runs: CToken[][] = [];
  /** The code since the last change to the macros. */
  #waiting: CToken[] = [];
  /** The skipped branch whose gap is the last of the waiting tokens. */
  #openGap: Branch | undefined;

  constructor(private readonly expander: Expander) {}

  add(line: CToken[], branch: Branch): void {
    const { status, doubts, restsOnAbsence } = branch;
    if (status === "taken") {
      this.#openGap = undefined;
      const isChosen = doubts.length > 0 || restsOnAbsence;
      for (const token of line) {
        this.#waiting.push(isChosen ? { ...token, doubts, isChosenByBuild: true } : token);
      }
    } else if (status === "possible") {
      if (this.#openGap !== branch) this.addGap(gapAt(line[0]!, doubts, []));
      this.#openGap = branch;
      for (const token of line) this.#waiting.at(-1)!.skipped!.push(token);
    }
  }

  addGap(gap: CToken): void {
    this.#waiting.push(gap);
    this.#openGap = undefined;
  }

  /** Expands the waiting code. This must be done before any macro changes. */
  flush(): void {
    for (const token of this.#waiting) {
      if (!token.skipped) continue;
      token.end = token.skipped.at(-1)!.end;
      token.skipped = this.expander.expand(token.skipped).flatMap(filledIn);
    }
    this.#runs.push(this.expander.expand(this.#waiting));
    this.#waiting = [];
    this.#openGap = undefined;
  }

  finish(): CToken[] {
    this.flush();
    return this.#runs.flat();
  }
}
