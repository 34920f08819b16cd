// What every part of a scan needs: the code, the position of the call, and a way to warn.
import type { Doubts } from "../doubts.js";
import { quote } from "../excerpt.js";
import { asInt } from "../numbers/index.js";
import type { CCode, CDeclaration, Constants, Names, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { Warnings } from "../warnings.js";

export class ScanContext {
  constructor(
    readonly code: CCode,
    readonly names: Names,
    readonly constants: Constants,
    readonly warnings: Warnings,
    /** The position of the name `getopt`, `getopt_long` or `getopt_long_only`. */
    readonly call: number,
  ) {}

  /** The body of the function that holds the call. */
  get body(): Span {
    return this.bodyAround(this.call);
  }

  get functionName(): string {
    return this.names.scopeAt(this.call).function!.name;
  }

  bodyAround(at: number): Span {
    return this.names.scopeAt(at).function!.span;
  }

  /** The declaration of the name at this position, if there is exactly one. */
  declarationOrNone(at: number): CDeclaration | undefined {
    const declaration = attempt(() => this.names.lookUp(at));
    return declaration instanceof Unreadable ? undefined : declaration;
  }

  warn(at: number, text: string): void {
    this.warnings.at(this.code.token(at), text);
  }

  /**
   * Warns that each doubt affects `part`, such as "the table". The doubts of an `#if` around the
   * call itself are left out, since with the other choice there would be no scan at all.
   */
  doubt(doubts: Doubts, part: string): void {
    const excused = this.code.token(this.call).doubts;
    for (const doubt of doubts) {
      if (!excused.includes(doubt)) this.warnings.doubt(doubt, part);
    }
  }

  /** The value of a constant as an `int`. The doubts about it become warnings about `part`. */
  intOf(span: Span, part: string): number {
    const integer = this.constants.valueOf(span);
    this.doubt(integer.doubts, part);
    return asInt(integer);
  }

  /** The error for an expression of a form that the reader does not follow. */
  unreadable(span: Span): Unreadable {
    const text = quote(this.code.slice(span)) || "an empty expression";
    return new Unreadable(
      this.code.token(span.start),
      `${text} cannot be worked out from the source`,
    );
  }
}
