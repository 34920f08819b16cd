// What every part of a scan needs: the tree, the call of getopt, and the notes so far.
import {
  asInt,
  Unreadable,
  type CExpression,
  type CFunction,
  type CUnit,
  type Doubts,
  type NodeOf,
  type Span,
  type Tracer,
} from "../c/index.js";
import type { Note, NoteFacts, ScanPart } from "./notes.js";

export class ScanContext {
  /** Whether a note has said that the optstring or the table may not be the program's. */
  hasUnsureOptions = false;

  constructor(
    readonly unit: CUnit,
    readonly tracer: Tracer,
    private readonly notes: Note[],
    /** The first call of `getopt`, `getopt_long` or `getopt_long_only` in the scan. */
    readonly call: NodeOf<"call">,
  ) {}

  /** The function that holds the call. */
  get owner(): CFunction {
    return this.unit.functionAt(this.call.start)!;
  }

  get scanner(): string {
    return (this.call.callee as NodeOf<"name">).name;
  }

  note({ start }: Pick<Span, "start">, facts: NoteFacts): void {
    this.notes.push({ ...facts, place: this.unit.text.placeOf({ start, end: start }) });
  }

  /** Notes why the optstring or the table may not be the program's. */
  noteUnsureOptions(place: Pick<Span, "start">, facts: NoteFacts): void {
    this.hasUnsureOptions = true;
    this.note(place, facts);
  }

  noteProblem(facts: NoteFacts & { problem: Unreadable }): void {
    this.notes.push({ ...facts, place: facts.problem.place });
  }

  /**
   * Notes that each doubt affects `part`. The doubts of an `#if` around the call itself are left
   * out, since with the other choice there would be no scan at all.
   */
  doubt(doubts: Doubts, part: ScanPart): void {
    const excused = this.unit.code.token(this.call.start).doubts;
    for (const doubt of doubts.filter((one) => !excused.includes(one))) {
      this.notes.push({ kind: "doubt", doubt, part, place: doubt.place });
      if (!doubt.isAboutMacro) this.hasUnsureOptions = true;
    }
  }

  /** The value of a constant as an `int`. The doubts about it become notes about `part`. */
  intOf(expression: CExpression, part: ScanPart): number {
    const integer = this.unit.constants.valueOf(expression);
    this.doubt(integer.doubts, part);
    return asInt(integer);
  }

  /** The error for an expression of a form that the reader does not follow. */
  unreadable(span: Span): Unreadable {
    const text = this.unit.text.quote(span) || "an empty expression";
    const reason = `${text} cannot be worked out from the source`;
    return new Unreadable(this.unit.code.token(span.start), reason);
  }
}
