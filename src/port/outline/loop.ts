// The outline of one scan: its constants, its optstring and table, its parser and its loop.
import { returnsOperands } from "../letters.js";
import { ScanResults } from "../results.js";
import { placeholderStatus, type CScan, type CSequel } from "../scan.js";
import { braces, comments, literal, settingsOf, type PortStatement } from "../write/index.js";
import { planCases, sourceCase, type PlannedCase } from "./cases.js";
import { madeCases } from "./made-cases.js";
import { bypassStatements, coursesOf, type ResultCourse } from "./sequels.js";
import { optstringLine, tableLines, valOf } from "./table.js";
import { ValueNames } from "./values.js";

interface ScanStyle {
  program: string;
  isTyped: boolean;
  /** The expression that gives the words to scan. */
  argv: string;
}

function exitFunction(head: string, status: string | number, isTyped: boolean): PortStatement {
  const ignore = "// @ts-ignore: process has a type only where @types/node is installed.";
  return braces(`${head}${isTyped ? ": void" : ""}`, [
    ...(isTyped ? [ignore] : []),
    `process.exit(${status});`,
  ]);
}

export class ScanOutline {
  readonly #results: ScanResults;
  readonly #courses: ResultCourse[];
  /** It is undefined if the source has no `switch`. */
  readonly #planned: PlannedCase[] | undefined;
  readonly #names: ValueNames;

  constructor(
    private readonly scan: CScan,
    private readonly style: ScanStyle,
  ) {
    this.#results = new ScanResults(scan);
    this.#courses = coursesOf(scan, this.#results);
    this.#planned = scan.source?.loop.cases
      ? planCases(scan, this.#results, this.#courses)
      : undefined;
    const vals = scan.longopts?.map((entry) => valOf(entry, this.#results)) ?? [];
    const labels = (this.#planned ?? [])
      .flatMap((one) => one.labels)
      .flatMap(({ isLive, value }) => (isLive && value !== "default" ? [value] : []));
    this.#names = new ValueNames(scan, [...vals, ...labels]);
  }

  /** The expression for the operands, once the statements have run. */
  get operands(): string {
    return returnsOperands(this.scan) ? "[...inOrder, ...g.operands]" : "g.operands";
  }

  /** The outline's parts, which are set apart by empty lines. */
  sections(): PortStatement[][] {
    const { scan, style } = this;
    const { setup = [], rest = [] } = scan.source?.loop ?? {};
    const exitHead = `function exit(status${style.isTyped ? ": number" : ""})`;
    return [
      this.#failFunction(),
      this.#has("exit") ? [exitFunction(exitHead, "status", style.isTyped)] : [],
      this.#names.declarations,
      [
        optstringLine(scan, style.isTyped),
        ...tableLines(scan, this.#results, this.#names, style.isTyped),
      ],
      [comments(setup)],
      [
        ...this.#variables(),
        ...this.#loop(),
        ...(this.#has("failLater") ? ["if (hasFailed) fail();"] : []),
        comments(rest),
      ],
    ];
  }

  #has(kind: CSequel["kind"]): boolean {
    return this.#courses.some(({ sequel }) => sequel.kind === kind);
  }

  #failFunction(): PortStatement[] {
    const { source } = this.scan;
    const { value, isSure } = source?.loop.failure ?? placeholderStatus;
    if (source && !this.#has("fail") && !this.#has("failLater")) {
      const goesOn =
        "The C goes on after a bad option, and so does the port. Its status, 0, is only a placeholder.";
      return isSure ? [] : [comments([goesOn])];
    }
    const note = isSure
      ? "Ends as the C program does after a bad option."
      : `TODO: end as the C program does after a bad option. The status ${value} is only a placeholder.`;
    return [comments([note]), exitFunction("function fail()", value, this.style.isTyped)];
  }

  /** The results that the C turns into others before its `switch`. */
  get #changed(): ResultCourse[] {
    return this.#courses.filter(({ result, subject }) => subject !== null && subject !== result);
  }

  #variables(): PortStatement[] {
    const { scan } = this;
    const { program, argv, isTyped } = this.style;
    const typed = (text: string) => (isTyped ? text : "");
    const settings = [`progname: ${literal(program)}`, ...settingsOf(scan)].join(", ");
    const changes = this.#changed.map(
      ({ result, subject }) => `  [${literal(result)}, ${literal(subject!)}],`,
    );
    const subjects = [
      comments(["The C turns these results into others before its switch."]),
      `const subjects = new Map${typed("<string | number, string | number>")}([`,
      ...changes,
      "]);",
    ];
    const isAnyValue = scan.source?.loop.areSubjectsKnown === false;
    return [
      `const g = new GetOpt(${argv}, optstring, ${scan.longopts ? "longopts" : "null"}, { ${settings} });`,
      ...(scan.opterr ? [] : ["g.opterr = 0;"]),
      ...(changes.length > 0 ? subjects : []),
      ...(returnsOperands(scan) ? [`const inOrder${typed(": string[]")} = [];`] : []),
      ...(this.#has("failLater") ? ["let hasFailed = false;"] : []),
      `let c${typed(isAnyValue ? ": string | number" : ": Opt<typeof g>")};`,
    ];
  }

  /** A long option whose `val` is 1 gives the same result as an operand, but sets `longindex`. */
  #keepOperand(): string[] {
    if (!returnsOperands(this.scan)) return [];
    const isShared = this.#results.spellings.get(1)!.length > 1;
    return [
      `if (c === 1${isShared ? " && g.longindex < 0" : ""}) inOrder.push(g.optarg${this.style.isTyped ? "!" : ""});`,
    ];
  }

  #loop(): PortStatement[] {
    const { scan } = this;
    const { head = [], before = [], after = [] } = scan.source?.loop ?? {};
    const cases =
      this.#planned?.map((one) => sourceCase(one, this.#results, this.#names)) ??
      madeCases(scan, this.#results, this.#names, this.#courses);
    return [
      comments(head),
      braces(`${this.#has("stop") ? "scan: " : ""}while ((c = g.getNextOpt()) !== -1)`, [
        ...this.#keepOperand(),
        comments(before),
        ...bypassStatements(this.#courses),
        { kind: "switch", subject: this.#changed.length > 0 ? "subjects.get(c) ?? c" : "c", cases },
        comments(after),
      ]),
    ];
  }
}
