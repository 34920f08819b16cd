// What a port may assign. Some writes would keep its scan from reading C's words, or from ending.
import { declarationOf, holds, isLabel, writeTo, type CExpression, type Span } from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import type { Body } from "./body.js";
import { libraryVariable } from "./scan-state.js";
import { wordParameters } from "./scans.js";
import type { Write } from "./uses.js";
import { cannot, type PortVariable } from "./values.js";
import { variableAt } from "./variables.js";

/** Whether the target is `argc` or `argv`, and a scan relies on their staying as they are. */
function movesScannedWords({ program: { scans }, owner }: Body, target: CExpression): boolean {
  const variable = declarationOf(target);
  if (!owner || !variable || !Object.values(wordParameters(owner)).includes(variable)) return false;
  if (scans.around(target)) return true;
  // The only scan of a port reads the whole command line.
  const isBeforeLoop = target.start < scans.all[0]!.loop.span.end;
  return !scans.areSeveral && scans.holders.has(owner) && isBeforeLoop;
}

/** The code from a node to the end of its case, or of its loop. */
function restOfCase({ loop }: FoundScan, { start }: Span): Span {
  const statements = loop.switchOn?.body.statements ?? [];
  const next = statements.find((one) => isLabel(one) && one.start > start);
  return { start, end: next?.start ?? loop.span.end };
}

function isStepForward({ unit }: Body, write: Write): boolean {
  if (write.kind === "increment") return write.operator === "++";
  const step = unit.constants.valueOrNone(write.value);
  return write.operator === "+=" && step !== undefined && step.value >= 0n;
}

/** Whether this write to `optind` might have the port read the same option for ever. */
function mayRepeatOption(body: Body, target: CExpression): boolean {
  const { scans } = body.program;
  const found = scans.around(target);
  if (!found || isStepForward(body, writeTo(target)!)) return false;
  const isOwnLoop = body.madeCalls.has(found.loop.call);
  // After `optind--`, it is often a loop over the option's values that moves on again.
  const rest = restOfCase(found, target);
  const isTodoNext = body.module.facts.todos.some((todo) => holds(rest, todo));
  return !scans.isSure(found) || isOwnLoop || isTodoNext;
}

/** The variable that an assignment or `++` changes. */
export function targetOf(body: Body, target: CExpression): PortVariable {
  const name = body.unit.libraryName(target);
  if (movesScannedWords(body, target)) cannot();
  if (name === "optind" && mayRepeatOption(body, target)) cannot();
  return name === undefined ? variableAt(body, target) : libraryVariable(body, name);
}
