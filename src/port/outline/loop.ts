// The outline of one scan: its constants, its optstring and table, its parser and its loop.
import { js, type JsExpression, type JsParameter, type JsStatement } from "../js/index.js";
import { returnsOperands } from "../letters.js";
import { mainEntry, operandsCode, settingsCode } from "../parser-code.js";
import { ScanResults } from "../results.js";
import { placeholderStatus, type CScan, type CSequel } from "../scan.js";
import { planCases, sourceCase, type PlannedCase } from "./cases.js";
import { madeCases } from "./made-cases.js";
import { bypassStatements, coursesOf, failCall, type ResultCourse } from "./sequels.js";
import { optstringDeclaration, tableDeclarations, valOf } from "./table.js";
import { ValueNames } from "./values.js";

/** The port's variables for the latest result, and for its `GetOpt`. */
const [c, g] = [js.name("c"), js.name("g")];

function exitFunction(name: string, parameters: JsParameter[], status: JsExpression): JsStatement {
  const exit = { ...js.run(js.method("process", "exit", status)), needsNodeTypes: true };
  return js.declareFunction(name, parameters, js.type("void"), [exit]);
}

export class ScanOutline {
  readonly #results: ScanResults;
  readonly #courses: ResultCourse[];
  /** It is undefined if the source has no `switch`. */
  readonly #planned: PlannedCase[] | undefined;
  readonly #names: ValueNames;

  /** `argv` gives the words to scan. */
  constructor(
    private readonly scan: CScan,
    private readonly program: string,
    private readonly argv: JsExpression,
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
  get operands(): JsExpression {
    return operandsCode(returnsOperands(this.scan) ? js.name("inOrder") : undefined);
  }

  /** The outline's parts, which are set apart by empty lines. */
  sections(): JsStatement[][] {
    const { scan } = this;
    const { setup = [], rest = [] } = scan.source?.loop ?? {};
    const status = js.parameter("status", js.type("number"));
    const failAtEnd = js.when(js.name("hasFailed"), [failCall]);
    return [
      this.#failFunction(),
      this.#has("exit") ? [exitFunction("exit", [status], js.name("status"))] : [],
      this.#names.declarations,
      [optstringDeclaration(scan), ...tableDeclarations(scan, this.#results, this.#names)],
      [js.comment(setup)],
      [
        ...this.#variables(),
        ...this.#loop(),
        ...(this.#has("failLater") ? [failAtEnd] : []),
        js.comment(rest),
      ],
    ];
  }

  #has(kind: CSequel["kind"]): boolean {
    return this.#courses.some(({ sequel }) => sequel.kind === kind);
  }

  #failFunction(): JsStatement[] {
    const { source } = this.scan;
    const { value, isSure } = source?.loop.failure ?? placeholderStatus;
    if (source && !this.#has("fail") && !this.#has("failLater")) {
      const goesOn =
        "The C goes on after a bad option, and so does the port. Its status, 0, is only a placeholder.";
      return isSure ? [] : [js.comment([goesOn])];
    }
    const note = isSure
      ? "Ends as the C program does after a bad option."
      : `TODO: end as the C program does after a bad option. The status ${value} is only a placeholder.`;
    return [js.comment([note]), exitFunction("fail", [], js.literal(value))];
  }

  /** The results that the C turns into others before its `switch`. */
  get #redirected(): ResultCourse[] {
    return this.#courses.filter(({ result, subject }) => subject !== null && subject !== result);
  }

  #subjectsDeclaration(): JsStatement[] {
    const items = this.#redirected.map(({ result, subject }) =>
      js.array([result, subject].map(js.literal)),
    );
    if (items.length === 0) return [];
    const map = js.construct("Map", { kind: "array", items, isTall: true });
    const typeArguments = js.type("string | number, string | number");
    return [
      js.comment(["The C turns these results into others before its switch."]),
      js.variable("const", "subjects", { ...map, typeArguments }),
    ];
  }

  #variables(): JsStatement[] {
    const { scan } = this;
    const table = scan.longopts ? js.name("longopts") : js.literal(null);
    const settings = settingsCode(scan, js.literal(this.program));
    const parser = js.construct(mainEntry.GetOpt, this.argv, js.name("optstring"), table, settings);
    const inOrder = js.variable("const", "inOrder", js.array([]), js.type("string[]"));
    const isAnyValue = scan.source?.loop.areSubjectsKnown === false;
    const result = isAnyValue ? js.type("string | number") : js.type(mainEntry.Opt, "<typeof g>");
    return [
      js.variable("const", "g", parser),
      ...(scan.opterr ? [] : [js.run(js.assign(js.member(g, "opterr"), js.literal(0)))]),
      ...this.#subjectsDeclaration(),
      ...(returnsOperands(scan) ? [inOrder] : []),
      ...(this.#has("failLater") ? [js.variable("let", "hasFailed", js.literal(false))] : []),
      js.variable("let", "c", undefined, result),
    ];
  }

  /** A long option whose `val` is 1 gives the same result as an operand, but sets `longindex`. */
  #keepOperand(): JsStatement[] {
    if (!returnsOperands(this.scan)) return [];
    const isOne = js.binary(c, "===", js.literal(1));
    const hasNoEntry = js.binary(js.member(g, "longindex"), "<", js.literal(0));
    const isShared = this.#results.spellings.get(1)!.length > 1;
    const keep = js.run(js.method("inOrder", "push", js.present(js.member(g, "optarg"))));
    return [js.when(isShared ? js.binary(isOne, "&&", hasNoEntry) : isOne, [keep])];
  }

  #loop(): JsStatement[] {
    const { scan } = this;
    const { head = [], before = [], after = [] } = scan.source?.loop ?? {};
    const cases =
      this.#planned?.map((one) => sourceCase(one, this.#results, this.#names)) ??
      madeCases(scan, this.#results, this.#names, this.#courses);
    const subject =
      this.#redirected.length > 0 ? js.binary(js.method("subjects", "get", c), "??", c) : c;
    return [
      js.comment(head),
      {
        kind: "loop",
        keyword: "while",
        label: this.#has("stop") ? "scan" : undefined,
        test: js.binary(js.assign(c, js.method(g, "getNextOpt")), "!==", js.literal(-1)),
        body: [
          ...this.#keepOperand(),
          js.comment(before),
          ...bypassStatements(this.#courses),
          { kind: "switch", subject, cases },
          js.comment(after),
        ],
      },
    ];
  }
}
