// The words of the command line.
import {
  declarationOf,
  withoutCasts,
  writeTo,
  type CExpression,
  type CFunction,
  type Span,
} from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  helper,
  wordParameters,
  type Body,
  type IntegerValue,
  type PointerValue,
  type PortType,
} from "../model/index.js";
import { stringValue } from "../values/index.js";

const wordAtHelper = helper("wordAt", {
  about: "argv[index]. Once argv has been moved on, a negative index reaches the words before it.",
  parameters: { argv: "string[]", index: "number" },
  returns: "string | undefined",
  body: ["return index >= 0 ? argv[index] : commandLine.at(index - argv.length);"],
});

/** Whether it is the type of `argv`, the only list whose strings are never null. */
export function isWordsType(type: PortType): boolean {
  return type.kind === "list" && type.of.kind === "string" && !type.of.isNullable;
}

/** Whether this is the `argv` that a scan is permuting. Only `g.argv` then has its words in C's order. */
export function isBeingScanned({ scans }: Body, words: CExpression): boolean {
  const found = scans.around(words);
  if (!found || scans.doubtAbout(found)) return false;
  return declarationOf(withoutCasts(found.call.args[1]!)) === declarationOf(words);
}

/** Whether this may be other than `main`'s `argv`, as it was when the program started. */
export function mayBeAdvanced({ module, owner, scans }: Body, words: CExpression): boolean {
  const variable = declarationOf(words);
  if (!variable || !owner || owner !== scans.main || variable !== wordParameters(owner).words)
    return true;
  return module.writers.isWrittenBefore(variable, words);
}

/** Whether a scan may yet permute the words, so that a copy of them made here would go stale. */
export function isBeforeScanEnds({ scans, owner }: Body, node: CExpression): boolean {
  if (scans.areSeveral) return scans.around(node) !== undefined;
  return scans.spansIn(owner).some(({ end }) => node.start < end);
}

/**
 * Whether a later scan may reorder a copy of the words that is made here, while code goes on to read the
 * words themselves. `node` is the `argv` of `argv + n` or `argv += n`.
 */
export function isCopyScannedLater(
  { scans, owner, unit, module }: Body,
  node: CExpression,
): boolean {
  const laterScans = scans.spansIn(owner).filter(({ end }) => node.start < end);
  function isReadAfter(reader: CFunction | undefined, { end }: Span): boolean {
    const words = reader && wordParameters(reader).words;
    return !!words && module.writers.of(words).uses.some(({ start }) => start >= end);
  }
  const isReadHere = !writeTo(node) && laterScans.some((scan) => isReadAfter(owner, scan));
  const isReadByCaller =
    !!owner && unit.callsOf(owner).some((call) => isReadAfter(unit.functionAt(call.start), call));
  return laterScans.length > 0 && (isReadHere || isReadByCaller);
}

/** `argv[index]`, where `node` is the `argv` and `words` is its code. */
export function wordAt(
  body: Body,
  node: CExpression,
  words: JsExpression,
  index: IntegerValue,
): PointerValue {
  const isAdvanced = mayBeAdvanced(body, node);
  const element = js.index(words, index.code);
  if (!isAdvanced && index.constant === 0n) return stringValue(js.present(element));
  // After `argv += optind`, C may still look back at the words before.
  const mayLookBack = isAdvanced && index.min < 0n && !body.scans.around(node);
  const bare = mayLookBack ? js.call(wordAtHelper, words, index.code) : element;
  return { ...stringValue(js.binary(bare, "??", js.literal(null)), true), bare };
}
