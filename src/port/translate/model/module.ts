// What the translations of all of a file's functions share.
import {
  cached,
  readable,
  Touches,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
  type LibraryEffect,
  type NodeOf,
  type Span,
  type Tracer,
  type Writers,
} from "../../c/index.js";
import type { SourceFindings } from "../../find/index.js";
import {
  Identifiers,
  js,
  type JsComment,
  type JsDefinition,
  type JsStatement,
} from "../../js/index.js";
import { anyTodo, ownNames, type Section } from "./helpers.js";
import { PortScans } from "./scans.js";
import {
  cannot,
  type NumberRange,
  type PortPlace,
  type PortType,
  type PortValue,
} from "./values.js";

/** A function of the file, as its callers see it. */
export interface PortFunction {
  definition: JsDefinition;
  /** The type of each of C's parameters. One with none is left out. */
  parameters: (PortType | undefined)[];
  returns: PortType;
  isVariadic: boolean;
  /** Whether its TypeScript type is `never`. */
  neverReturns: boolean;
}

/** What the analyses need to know of one of the library's functions. */
export interface LibraryFacts {
  effect: LibraryEffect;
  /** Whether it gives a pointer that is never null. */
  isNeverNull?: boolean;
  /** The range of the integer that it gives. */
  range?: NumberRange;
}

/**
 * The parts of the translator that lower folders call. They are handed in so that imports form no
 * cycle, though an expression may hold a call, and a function holds expressions.
 */
export interface Translator {
  valueOf(body: Body, expression: CExpression, wanted: PortType | undefined): PortValue;
  placeOf(body: Body, expression: CExpression): PortPlace;
  functionFor(module: PortModule, callee: CFunction): PortFunction;
  /** The stand-in for a function that is not in view. */
  standInFor(module: PortModule, use: NodeOf<"name">): JsDefinition;
  /** What a call of the file's function leaves to write: its todos, or itself if it gets a stand-in. */
  placesLeftIn(module: PortModule, callee: CFunction): ReadonlySet<unknown>;
  libraryFactsOf(name: string): LibraryFacts | undefined;
}

export class PortModule {
  readonly unit: CUnit;
  readonly tracer: Tracer;
  readonly writers: Writers;
  readonly touches: Touches;
  readonly scans: PortScans;
  /** The names at the top level. An invented one is none that the C has, so no local name hides it. */
  readonly identifiers: Identifiers;

  constructor(
    { unit, tracer, found }: SourceFindings,
    readonly translator: Translator,
  ) {
    this.unit = unit;
    this.tracer = tracer;
    this.writers = tracer.writers;
    this.touches = new Touches(
      unit,
      (name) => translator.libraryFactsOf(name)?.effect ?? "outside",
    );
    this.scans = new PortScans(unit, this.writers, found);
    this.identifiers = new Identifiers(ownNames, (name) => unit.code.mentions(name).length === 0);
  }

  /** A definition at the top level. Its statements are made once, when the port is known to use it. */
  define(
    name: string,
    section: Section,
    statements: (name: string) => JsStatement[],
  ): JsDefinition {
    let made: JsStatement[] | undefined;
    return { name, section, statements: () => (made ??= statements(name)) };
  }

  /** The name at the top level for one of C's. */
  claim(name: string): string {
    return this.identifiers.claim(readable(name));
  }

  /** The facts of the library function that a call calls, if it is one that ports have. */
  libraryFactsAt(node: CNode): LibraryFacts | undefined {
    const name = node.kind === "call" ? this.unit.libraryName(node.callee) : undefined;
    return name === undefined ? undefined : this.translator.libraryFactsOf(name);
  }

  /** Whether it calls a function that neither the file nor library/ has, and so needs a stand-in. */
  isUnseenCall(node: CNode): boolean {
    return node.kind === "call" && !this.unit.calleeOf(node) && !this.libraryFactsAt(node);
  }

  /** The value of an expression, if it is an integer constant. */
  constantIn(node: CExpression): bigint | undefined {
    return this.unit.constants.valueOrNone(node)?.value;
  }

  /** The place of some C, with its file's name but not its folder. */
  lineOf(span: Span): string {
    return this.unit.text.placeOf(span).replace(/^.*[/\\]/s, "");
  }

  /** The call that says that some C is not ported yet. */
  todo(span: Span, reason: string): JsStatement {
    const { start, end } = span;
    return { kind: "todo", place: this.lineOf(span), note: reason, start, end, uses: [anyTodo] };
  }

  /** What to do about a name that nothing declares. It ends a todo's reason. */
  get headerAdvice(): string {
    const { missingHeaders, hasSystemHeaders } = this.unit;
    const flags = `${missingHeaders.length > 0 ? "-I" : "-D"}${hasSystemHeaders ? "" : " or --cc"}`;
    const [first, ...others] = missingHeaders;
    if (!first) return `try ${flags}`;
    return `${first}${others.length > 0 ? " and other headers were" : " was"} not found, so try ${flags}`;
  }

  /** The comment that names the unknown macros on which the code below it depends, if there are any. */
  macroComment(macros: string[]): JsComment[] {
    if (macros.length === 0) return [];
    const names = [...new Set(macros)].map(readable);
    const text = `This depends on ${names.join(", ")}, which getopt-port cannot know.`;
    return [{ ...js.comment([text]), macros: names }];
  }

  /** It throws if one of the operands may change what another uses, since JavaScript has one order. */
  checkOrder(operands: CNode[]): void {
    if (this.touches.doesOrderMatter(operands))
      cannot("C leaves open which of these parts runs first; split them into statements");
  }
}

/** One function's body, or the initialiser of a static variable, as it is being translated. */
export class Body {
  /** The calls of getopt that have moved to the top of their loop. `nextResult` stands in their place. */
  readonly hoistedCalls = new Set<CNode>();

  constructor(
    readonly module: PortModule,
    readonly owner?: CFunction,
  ) {}

  get unit(): CUnit {
    return this.module.unit;
  }

  get scans(): PortScans {
    return this.module.scans;
  }

  /** It throws a `NotTranslated` if it cannot. `wanted` is a hint: the type that the value is needed in. */
  value(expression: CExpression, wanted?: PortType): PortValue {
    return this.module.translator.valueOf(this, expression, wanted);
  }

  /** The variable, field or element that an expression names. */
  place(expression: CExpression): PortPlace {
    return this.module.translator.placeOf(this, expression);
  }

  /** The C on one short line, for a todo's reason. */
  quote(span: Span): string {
    return this.unit.text.quote(span);
  }
}

/** Makes a function that works out its answer only once in each module or body, for each key if it takes one. */
export function remembered<Owner extends object, Answer, Key = void>(
  workOut: (owner: Owner, key: Key) => Answer,
): (owner: Owner, key: Key) => Answer {
  const all = new WeakMap<Owner, Map<Key, Answer>>();
  return (owner, key) => {
    if (!all.has(owner)) all.set(owner, new Map());
    return cached(all.get(owner)!, key, () => workOut(owner, key));
  };
}
