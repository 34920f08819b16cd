// The words of the command line, and the program's name.
import { declarationOf, withoutCasts, type CExpression, type CNode } from "../c/index.js";
import type { Body } from "./body.js";
import { atom, called, infix, suffixed, type JsCode } from "./code.js";
import { wordParameters } from "./scans.js";
import { isWrittenBefore } from "./uses.js";
import type { IntegerValue, PointerValue } from "./values.js";

export function programName({ module }: Body): PointerValue {
  return { kind: "string", code: atom(module.helper("programName")), isNullable: false };
}

/** Whether this is the `argv` that a scan is permuting. Only `g.argv` then has its words in C's order. */
export function isBeingScanned({ program: { scans } }: Body, words: CExpression): boolean {
  const found = scans.around(words);
  if (!found || !scans.isSure(found)) return false;
  return declarationOf(withoutCasts(found.call.args[1]!)) === declarationOf(words);
}

/** Whether `argv` may have been moved on from the program's name by the time that this code runs. */
function mayBeAdvanced({ unit, owner }: Body, words: CExpression): boolean {
  const variable = declarationOf(words);
  if (!variable || owner?.declaration.name !== "main") return true;
  return isWrittenBefore(unit, variable, words.start);
}

/** The `x` of `x[0]` or `*x`. */
function ownerOfFirstElement({ unit }: Body, node: CNode): CExpression | undefined {
  if (node.kind === "unary" && node.operator === "*") return node.operand;
  const isFirst = node.kind === "index" && unit.constants.valueOrNone(node.index)?.value === 0n;
  return isFirst ? node.object : undefined;
}

/** Whether this is `main`'s `argv[0]` or `*argv`. */
export function isProgramName(body: Body, node: CNode): boolean {
  if (node.kind === "cast") return isProgramName(body, node.operand);
  const words = ownerOfFirstElement(body, node);
  if (!words || mayBeAdvanced(body, words)) return false;
  return declarationOf(words) === wordParameters(body.owner!).words;
}

/** `argv[index]`, where `node` is the `argv` and `words` is its code. */
export function wordAt(
  body: Body,
  node: CExpression,
  words: JsCode,
  index: IntegerValue,
): PointerValue {
  const { module, program } = body;
  const isAdvanced = mayBeAdvanced(body, node);
  const element = suffixed(words, `[${index.code.text}]`);
  if (!isAdvanced && index.constant === 0n) {
    return { kind: "string", code: suffixed(element, module.typed("!")), isNullable: false };
  }
  // After `argv += optind`, C may still look back at the words before.
  const mayLookBack = isAdvanced && index.min < 0n && !program.scans.around(node);
  const bare = mayLookBack ? called(module.helper("wordAt"), words, index.code) : element;
  return { kind: "string", code: infix(bare, "??", atom("null")), bare, isNullable: true };
}
