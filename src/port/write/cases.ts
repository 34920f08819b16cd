// Writes the cases of the `switch`: the source's own where it has them, and else one for each result.
import type { CCase, CScan } from "../scan.js";
import { returnsOperands, spellEntry, type CaseLabel, type ScanResults } from "./results.js";
import { comment, indent, literal } from "./text.js";
import type { ValueNames } from "./values.js";

const endings = {
  jump: "break;",
  call: "// falls through, unless that call exits",
  open: "// falls through",
};

export class CaseWriter {
  /** The labels that have a `case` so far. */
  readonly #written = new Set<CaseLabel>();
  #hasDefault = false;

  constructor(
    private readonly scan: CScan,
    private readonly results: ScanResults,
    private readonly names: ValueNames,
    private readonly isTyped: boolean,
  ) {}

  lines(): string[] {
    const cases = this.scan.source?.loop.cases;
    return cases ? this.#sourceCases(cases) : this.#generatedCases();
  }

  #labelLine(label: CaseLabel, spelled = literal(label)): string {
    this.#written.add(label);
    const spellings = this.results.spellings.get(label);
    return `case ${spelled}:${spellings ? ` ${comment(spellings.join(", "))}` : ""}`;
  }

  /** The statement that keeps an operand. `isAlone` says that only the result 1 reaches it. */
  #keepOperand(isAlone: boolean): string {
    const push = `inOrder.push(g.optarg${this.isTyped ? "!" : ""});`;
    // A long option whose `val` is 1 gives the same result as an operand, but sets `longindex`.
    const isShared = this.results.spellings.get(1)!.length > 1;
    const conditions = [...(isAlone ? [] : ["c === 1"]), ...(isShared ? ["g.longindex < 0"] : [])];
    return conditions.length > 0 ? `if (${conditions.join(" && ")}) ${push}` : push;
  }

  #isOperand(label: CaseLabel | "default"): boolean {
    return label === 1 && returnsOperands(this.scan);
  }

  #defaultLine(): string {
    const { opterr, optstring } = this.scan;
    const isQuiet = !opterr || /^[+-]?:/.test(optstring);
    return isQuiet
      ? "default: // nothing has been printed: g.error says what is wrong"
      : "default: // the message is already on stderr";
  }

  /** The scan returns 0 for an option that sets a flag, and for one whose `val` is 0. */
  #zeroCase(): string[] {
    const flagged = this.scan.longopts!.filter(({ flag }) => flag !== null);
    const notes = flagged.map((entry) => comment(`${spellEntry(entry)} has set its flag`));
    const seen = new Set<string>();
    const inner: string[] = [];
    for (const entry of this.results.indexed) {
      if (!seen.has(entry.name)) {
        inner.push(`case ${literal(entry.name)}: ${comment(spellEntry(entry))}`, "  break;");
      }
      seen.add(entry.name);
    }
    const byName =
      inner.length > 0 ? ["switch (longopts[g.longindex]?.name) {", ...indent(inner), "}"] : [];
    return ["case 0:", ...indent([...notes, ...byName, "break;"])];
  }

  #generatedCase(label: CaseLabel): string[] {
    const entry = this.results.firstEntries.get(label);
    const spelled = entry && this.names.spell(entry.val, label);
    const body = [];
    if (this.#isOperand(label)) body.push(this.#keepOperand(true));
    if (label === "?" || label === ":") body.push("if (g.error) fail();");
    return [this.#labelLine(label, spelled), ...indent([...body, "break;"])];
  }

  #generatedCases(): string[] {
    const labels = [...this.results.spellings.keys()].filter((label) =>
      this.results.isPossible(label),
    );
    return [
      ...labels.filter((label) => label !== 0).flatMap((label) => this.#generatedCase(label)),
      ...(labels.includes(0) ? this.#zeroCase() : []),
      this.#defaultLine(),
      "  fail();",
    ];
  }

  #sourceLabelLine(constant: Exclude<CCase["labels"][number], "default">): string {
    const label = this.results.labelOf(constant);
    if (this.results.isPossible(label) && !this.#written.has(label)) {
      return this.#labelLine(label, this.names.spell(constant, label));
    }
    return comment(`case ${constant.name ?? literal(label)}: (no option of this scan leads here)`);
  }

  /**
   * `unhandled` are the results with no `case` in the source. C's `default` gets them, so their
   * labels are written above it. `isFallenInto` says that the previous case runs on into this one.
   */
  #sourceCase(
    { labels, lines, ending, doesNothing }: CCase,
    unhandled: CaseLabel[],
    isFallenInto: boolean,
  ): string[] {
    const results = labels.flatMap((label) =>
      label === "default" ? [...unhandled, "?"] : [this.results.labelOf(label)],
    );
    const head = labels.flatMap((label) => {
      if (label !== "default") return [this.#sourceLabelLine(label)];
      // Damaged source may have two `default` labels, and the module must still load.
      if (this.#hasDefault) return [comment("default:")];
      this.#hasDefault = true;
      return [...unhandled.map((result) => this.#labelLine(result)), "default:"];
    });
    // A label that the scan cannot return has been written as a comment.
    const isReached = isFallenInto || head.some((line) => !line.startsWith("//"));
    const body = lines.map(comment);
    if (results.some((label) => this.#isOperand(label))) {
      body.push(this.#keepOperand(results.length === 1 && !isFallenInto));
    }
    const getsErrors = results.includes("?") || results.includes(":");
    if (getsErrors && !doesNothing) body.push("if (g.error) fail();");
    if (isReached && (ending === "jump" || lines.length > 0)) body.push(endings[ending]);
    return [...head, ...indent(body)];
  }

  #sourceCases(cases: CCase[]): string[] {
    const labels = cases.flatMap((one) => one.labels);
    const handled = new Set(
      labels.map((label) => label !== "default" && this.results.labelOf(label)),
    );
    const unhandled = [...this.results.spellings.keys()].filter(
      (label) => !handled.has(label) && this.results.isPossible(label),
    );
    const all = [...cases];
    if (!labels.includes("default")) {
      all.push({
        labels: ["default"],
        lines: ["The C has no default case."],
        ending: "jump",
        doesNothing: true,
      });
    }
    let isFallenInto = false;
    return all.flatMap((one) => {
      const lines = this.#sourceCase(one, unhandled, isFallenInto);
      const isReached = isFallenInto || lines.some((line) => /^(case|default)/.test(line));
      isFallenInto = isReached && one.ending !== "jump";
      return lines;
    });
  }
}
