// Works out one step's expression as far as the facts allow, and notes what it changes or ends.
import { withoutBraces } from "../constants.js";
import { castTo, int, integerOf, operate, operateOnOne } from "../integers.js";
import { exitingFunctions, standardFunctions } from "../standard.js";
import type { CDeclarator, CExpression, CFunction, CNode, CType, NodeOf } from "../tree.js";
import type { CUnit } from "../unit.js";
import { childrenOf, holds, nodesIn } from "../walk.js";
import {
  either,
  estimate,
  isDoubtful,
  isStream,
  joinKnowledge,
  numberIn,
  truthOf,
  withFact,
  type Fact,
  type Knowledge,
} from "./facts.js";
import { mayOverlap, type Place, type Places } from "./places.js";
import type { FlowTrace } from "./trace.js";

/** What the steps of one trace share. */
export interface TraceContext {
  unit: CUnit;
  places: Places;
  trace: FlowTrace;
  /** The function that the steps are in. */
  owner: CFunction | undefined;
  /** Whether to assume that a function which cannot be seen never returns. */
  doUnseenCallsExit: boolean;
  /** What a call of the file's own function does. It is undefined if the call is not followed. */
  follow(callee: CFunction, args: Fact[]): FlowTrace | undefined;
}

/** A call that is taken as made, and its result. */
export interface GivenResult {
  call: NodeOf<"call">;
  fact: Fact;
}

const truth = (isTrue: boolean | undefined) =>
  isTrue === undefined ? "natural" : integerOf(Number(isTrue));

/** What the functions of ctype.h give for an ASCII character. A test gives any number but 0 for yes. */
const characterFunctions = new Map<string, (char: string) => Fact>([
  ["tolower", (char) => integerOf(char.toLowerCase().charCodeAt(0))],
  ["toupper", (char) => integerOf(char.toUpperCase().charCodeAt(0))],
  ...Object.entries({ isdigit: /\d/, isalpha: /[a-z]/i, isupper: /[A-Z]/, islower: /[a-z]/ }).map(
    ([name, pattern]) =>
      [name, (char: string) => (pattern.test(char) ? "positive" : integerOf(0))] as const,
  ),
]);

export class StepEffects {
  /** `knowledge` becomes undefined once the process has surely ended. */
  constructor(
    private readonly context: TraceContext,
    public knowledge: Knowledge | undefined,
    private readonly given?: GivenResult,
  ) {}

  run(node: CExpression | CDeclarator): Fact {
    if (!this.knowledge) return undefined;
    const { unit, places } = this.context;
    switch (node.kind) {
      case "number":
      case "character":
        return this.#constant(node);
      case "string":
        // Its address is not null, as in `assert(!"unreachable")`.
        return "positive";
      case "name":
      case "member":
        return this.#read(node);
      case "cast":
        return this.#convert(this.run(node.operand), node.type);
      case "unary":
        return this.#unary(node);
      case "binary":
        return this.#binary(node);
      case "conditional":
        return this.#conditional(node);
      case "assignment": {
        const value = this.run(node.value);
        const old = this.run(node.target);
        const result =
          node.operator === "=" ? value : operated(old, node.operator.slice(0, -1), value);
        return this.#write(places.of(node.target), result);
      }
      case "increment": {
        const old = this.run(node.target);
        const result = this.#write(
          places.of(node.target),
          operated(old, node.operator[0]!, integerOf(1)),
        );
        return node.isPrefix ? result : old;
      }
      case "declarator": {
        if (node.declaration.storage !== "automatic") return undefined;
        const value = node.initialiser && this.run(withoutBraces(node.initialiser));
        return this.#store(places.ofVariable(node.declaration), value);
      }
      case "call":
        return this.#call(node);
      case "opaque":
      case "statements":
        this.context.trace.unseenCalls.add(unit.text.placeOf(node));
        this.context.trace.written.add(undefined);
        this.#forgetAllIn(node);
        return this.#holdsGiven(node) ? this.#runGivenPart(node) : undefined;
      default:
        return this.#runParts(node);
    }
  }

  /** Works out the parts of an expression whose own value is not followed. */
  #runParts(node: CExpression): undefined {
    for (const child of childrenOf(node)) this.run(child as CExpression);
  }

  /** C++'s `while (int c = getopt(...))` is opaque, but the assignment in it is still made. */
  #runGivenPart(node: CNode): Fact {
    const { parent } = this.given!.call;
    if (parent !== node && (parent?.kind === "assignment" || parent?.kind === "declarator"))
      this.run(parent);
    return undefined;
  }

  #holdsGiven(node: CNode): boolean {
    return this.given !== undefined && holds(node, this.given.call);
  }

  #constant(node: CExpression): Fact {
    return this.context.unit.constants.valueOrNone(node);
  }

  #read(node: NodeOf<"name" | "member">): Fact {
    const { places, unit } = this.context;
    const name = unit.libraryName(node);
    if (isStream(name) && !places.writers.isAssigned(name)) return name;
    const place = places.of(node);
    if (!place) return this.#runParts(node);
    const known = this.knowledge!.get(place);
    if (known || node.kind === "member") return known;
    const { declaration } = node;
    const mayBeConstant =
      !declaration || declaration.kind === "enumerator" || declaration.type.isConst;
    return mayBeConstant ? this.#constant(node) : places.fixedValue(declaration);
  }

  /** A type that is not known is taken to hold the value. */
  #convert(fact: Fact, type: CType | undefined): Fact {
    if (!type || type.kind === "unknown" || (type.kind === "pointer" && isStream(fact)))
      return fact;
    const integerType = this.context.unit.constants.integerTypeOf(type);
    if (!integerType) return undefined;
    return typeof fact === "object" ? castTo(fact, integerType) : fact;
  }

  #forget(isForgotten: (place: Place) => boolean): void {
    const kept = [...(this.knowledge ?? [])].filter(([place]) => !isForgotten(place));
    if (this.knowledge && kept.length < this.knowledge.size) this.knowledge = new Map(kept);
  }

  /** Forgets what code in another function, or a write through a pointer, may have changed. */
  #forgetShared(): void {
    const { places, owner } = this.context;
    this.#forget((place) => !places.isPrivate(place, owner));
  }

  #forgetAllIn(node: CNode): void {
    const { places } = this.context;
    const named = new Set(nodesIn(node).map((one) => one.kind === "name" && places.of(one)));
    this.#forget((place) => named.has(place) || place.whole !== undefined);
    this.#forgetShared();
  }

  #store(place: Place, value: Fact): Fact {
    const fact = this.#convert(value, place.type);
    this.#forget((one) => mayOverlap(one, place));
    if (this.knowledge && fact) this.knowledge = withFact(this.knowledge, place, fact);
    return fact;
  }

  #write(place: Place | undefined, value: Fact): Fact {
    this.context.trace.written.add(place);
    if (!place || place.type?.kind === "reference") this.#forgetShared();
    return place && this.#store(place, value);
  }

  #unary({ operator, operand }: NodeOf<"unary">): Fact {
    const fact = this.run(operand);
    // Whoever gets the address may write to it.
    if (operator === "&") return this.#write(this.context.places.of(operand), undefined);
    if (typeof fact === "object") return operateOnOne(operator, fact, int);
    return operator === "!" ? truth(fact === "positive" ? false : undefined) : undefined;
  }

  /** Works out each side from the knowledge so far, and goes on with what holds after either. */
  #eitherWay(first: () => Fact, second: () => Fact): Fact {
    const before = this.knowledge;
    const one = first();
    const afterFirst = this.knowledge;
    this.knowledge = before;
    const other = second();
    if (!afterFirst) return other;
    const afterSecond = this.knowledge;
    this.knowledge = afterSecond ? joinKnowledge(afterFirst, afterSecond) : afterFirst;
    return afterSecond ? either(one, other) : one;
  }

  #binary({ operator, left, right }: NodeOf<"binary">): Fact {
    const first = this.run(left);
    if (operator === ",") return this.run(right);
    if (operator !== "&&" && operator !== "||") return operated(first, operator, this.run(right));
    const shortCut = operator === "||";
    const runRight = () => truth(truthOf(this.run(right)));
    if (this.#holdsGiven(right) || truthOf(first) === !shortCut) return runRight();
    return truthOf(first) === shortCut
      ? truth(shortCut)
      : this.#eitherWay(runRight, () => truth(shortCut));
  }

  #conditional({ condition, ifTrue, ifFalse }: NodeOf<"conditional">): Fact {
    const isTrue = truthOf(this.run(condition));
    const sides = [ifTrue, ifFalse];
    const chosen = sides.find((side) => this.#holdsGiven(side));
    if (chosen || isTrue !== undefined) return this.run(chosen ?? (isTrue ? ifTrue : ifFalse));
    return this.#eitherWay(
      () => this.run(ifTrue),
      () => this.run(ifFalse),
    );
  }

  #exit(status: Fact, call: CNode): undefined {
    const { trace, unit } = this.context;
    trace.addExit(status, call.start);
    if (unit.isInDoubtfulBranch(call)) trace.isDoubtful = true;
    this.knowledge = undefined;
  }

  #call(call: NodeOf<"call">): Fact {
    const { unit, trace } = this.context;
    if (call === this.given?.call) {
      this.#forgetShared();
      return this.given.fact;
    }
    const args = call.args.map((arg) => this.run(arg));
    if (!this.knowledge) return undefined;
    const name = unit.libraryName(call.callee);
    // Old programs have an `error` of their own, which starts with its format.
    const isOwnError = name === "error" && call.args[0]?.kind === "string";
    if (name !== undefined && !isOwnError && (standardFunctions.has(name) || name === "abort")) {
      return this.#callStandard(call, name, args);
    }
    const callee = unit.calleeOf(call);
    const inner = callee && this.context.follow(callee, args);
    const isNoreturn = call.callee.kind === "name" && call.callee.declaration?.isNoreturn;
    this.#forgetShared();
    if (inner) {
      trace.addExitsOf(inner, call.start);
      if (inner.written.size > 0) trace.written.add(undefined);
      const hasDoubt = unit.isInDoubtfulBranch(call) || args.some(isDoubtful);
      if (inner.statuses.size > 0 && hasDoubt) trace.isDoubtful = true;
    } else {
      trace.unseenCalls.add(`${unit.text.quote(call.callee)}(${args.map(numberIn).join()})`);
    }
    const mayReturn = inner ? inner.returned || inner.isLost : !this.context.doUnseenCallsExit;
    if (!mayReturn || isNoreturn) this.knowledge = undefined;
    return inner?.isLost ? undefined : inner?.returned?.fact;
  }

  #callStandard(call: CNode, name: string, [first]: Fact[]): Fact {
    if (name === "abort" || (name === "assert" && truthOf(first) === false))
      return this.#exit(undefined, call);
    if (exitingFunctions.has(name)) return this.#exit(first, call);
    // glibc's `error` exits unless its status is 0.
    if (name === "error" && truthOf(first)) return this.#exit(first, call);
    if (name === "error" && truthOf(first) === undefined)
      this.context.trace.addExit(undefined, call.start);
    const code = numberIn(first);
    if (code === undefined || !characterFunctions.has(name)) return undefined;
    // No code outside ASCII is a letter or a digit in C's locale.
    if (code < 0n || code > 127n) return name.startsWith("to") ? first : integerOf(0);
    return characterFunctions.get(name)!(String.fromCharCode(Number(code)));
  }
}

function operated(left: Fact, operator: string, right: Fact): Fact {
  if (typeof left === "object" && typeof right === "object")
    return operate(left, operator, right, int);
  const estimated = estimate(left, operator, right);
  return typeof estimated === "boolean" ? truth(estimated) : estimated;
}
