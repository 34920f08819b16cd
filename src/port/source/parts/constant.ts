// Reads a `val` or a `case` label, together with the name that the source gives it.
import type { CConstant } from "../../scan.js";
import { quote, readable } from "../excerpt.js";
import { asInt } from "../numbers/index.js";
import { standardConstants } from "../standard.js";
import type { CCode, Span } from "../syntax/index.js";
import type { MacroUse } from "../tokens.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { ScanContext } from "./context.js";
import { nameIn, unwrap } from "./pointers.js";

/** The uses of macros that gave this token, from the innermost. */
function usesAt(code: CCode, at: number): MacroUse[] {
  const uses: MacroUse[] = [];
  for (let use = code.tokens[at]?.use; use; use = use.outer) uses.push(use);
  return uses;
}

/** The outermost macro that gave exactly this span. */
function macroNameOf(code: CCode, { start, end }: Span): string | undefined {
  const atEnd = usesAt(code, end - 1);
  const outside = [...usesAt(code, start - 1), ...usesAt(code, end)];
  const isExact = (use: MacroUse) => atEnd.includes(use) && !outside.includes(use);
  return usesAt(code, start).findLast((use) => !use.hasParameters && isExact(use))?.name;
}

function nameOfConstant(code: CCode, span: Span): string | undefined {
  const inner = unwrap(code, span);
  // A cast leaves the name as it is, as in `(int) NAME` and `static_cast<int>(NAME)`.
  const isCast = code.is(inner.start, "(") && code.isName(code.after(inner.start));
  const at = nameIn(code, isCast ? { ...inner, start: code.after(inner.start) } : inner);
  const name = macroNameOf(code, span) ?? macroNameOf(code, inner) ?? (at && code.text(at));
  return name && !standardConstants.has(name) ? readable(name) : undefined;
}

/** `part` is what a doubt about the value bears on. */
export function readConstant(context: ScanContext, span: Span, part: string): CConstant {
  const { code, constants } = context;
  const integer = attempt(() => constants.valueOf(span));
  if (integer instanceof Unreadable) {
    const name = quote(code.slice(span));
    context.warnings.unreadable(integer, `a string stands in for the value of ${name}`);
    return { value: null, name };
  }
  // The branch that a `case` stands in decides whether the case is there, but not its value.
  const ownBranch = code.token(span.start).doubts;
  context.doubt(
    integer.doubts.filter((doubt) => !ownBranch.includes(doubt)),
    part,
  );
  return {
    value: asInt(integer),
    name: nameOfConstant(code, span),
    isCharacter: integer.isCharacter,
  };
}
