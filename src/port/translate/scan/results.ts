// The calls of getopt, and what each must do beside giving its result.
import { addressedBy, slotOf, writeTo, type CExpression, type NodeOf } from "../../c/index.js";
import type { FoundScan } from "../../find/index.js";
import { js, type JsStatement } from "../../js/index.js";
import { errorValues, optionValues, returnsOperands } from "../../letters.js";
import {
  helperFunction,
  ownDefinition,
  ownNames,
  parser,
  remembered,
  setterOf,
  triedOrNone,
  type Body,
  type CharacterValue,
  type PortModule,
} from "../model/index.js";

/** The operands that a scan has returned in their places, for the module to export. */
export const inOrder = ownDefinition("inOrder", "helpers", [
  js.variable("const", "inOrder", js.array([]), js.type("string[]")),
]);

export const hasBadOption = ownDefinition("hasBadOption", "helpers", [
  js.variable("let", "hasBadOption", js.literal(false)),
]);

const lastOptopt = ownDefinition("lastOptopt", "helpers", [
  js.comment(["In glibc, optopt keeps the last error of an earlier scan."]),
  js.variable("let", "lastOptopt", js.literal(0), js.union("string", "number")),
]);

/** The variable in which getopt_long stores the entry's index, if any code reads it. */
export function indexVariableOf(
  { writers }: PortModule,
  { call }: FoundScan,
): CExpression | undefined {
  const variable = call.args[4] && addressedBy(call.args[4]);
  const slot = variable && slotOf(variable);
  // A `++` reads too, and any `&` but that of the call itself may lead to a read.
  const isRead = (use: CExpression) => writeTo(use)?.operator !== "=" && use !== variable;
  return !slot || writers.of(slot).uses.some(isRead) ? variable : undefined;
}

/** Whether the loop may end before getopt has, which leaves the words half permuted. */
function mayEndEarly({ scan, passages }: FoundScan): boolean {
  return [...errorValues(scan), ...optionValues(scan).keys()].some(
    (value) => passages.of(value).mayLeave,
  );
}

export const keepsOperands = ({ scans }: PortModule) =>
  scans.all.some(({ scan }) => returnsOperands(scan));

ownNames.add("nextOption");

/** The port's `nextOption`. With `isNeeded` false, `g.getNextOpt()` does as well. */
const nextOptionOf = remembered((module: PortModule) => {
  const { scans, unit } = module;
  const setsIndex = scans.all.some((found) => indexVariableOf(module, found));
  const steps: JsStatement[] = [];
  if (keepsOperands(module))
    steps.push(
      js.verbatim('if (result === 1 && g.longindex < 0) inOrder.push(g.optarg ?? "");', inOrder),
    );
  if (scans.areSeveral && !scans.isBsd && unit.namesSpelt("optopt").length > 0)
    steps.push(
      js.verbatim("if (g.error) lastOptopt = g.optopt;", lastOptopt),
      js.verbatim("else g.optopt = lastOptopt;"),
    );
  if (scans.all.some(mayEndEarly))
    steps.push(
      js.verbatim("void g.argv; // To read this permutes the words as far as C has by now."),
    );
  const definition = module.define("nextOption", "helpers", (name) =>
    helperFunction(name, {
      about: "Reads one option.",
      optional: setsIndex ? { setIndex: "(index: number) => void" } : {},
      returns: "string | number",
      body: [
        "const result = g.getNextOpt();",
        ...(setsIndex ? ["if (g.longindex >= 0) setIndex?.(g.longindex);"] : []),
        js.ifUsed(hasBadOption, [js.verbatim("if (g.error) hasBadOption = true;")], []),
        ...steps,
        "return result;",
      ],
    }),
  );
  return { definition, isNeeded: steps.length > 0 };
});

/** The value of a call of getopt. `isAtTop` says that the call has moved to the top of its loop. */
export function nextResult(body: Body, call: NodeOf<"call">, isAtTop = false): CharacterValue {
  const { module, scans } = body;
  const result = { kind: "character", origin: "result" } as const;
  if (body.hoistedCalls.has(call)) return { ...result, code: js.name("nextResult") };
  const { definition, isNeeded } = nextOptionOf(module);
  const found = scans.madeBy(call)!;
  const index = indexVariableOf(module, found);
  // At the top of the loop, a variable that its body declares is not yet in sight.
  const isOutOfSight = isAtTop && index && (slotOf(index)?.at ?? 0) > found.loop.span.start;
  // If the index's variable is not ported, any code that reads it is a todo.
  const place = index && !isOutOfSight && triedOrNone(() => body.place(index));
  if (place) return { ...result, code: js.call(definition, setterOf(place.code)) };
  const ownCall = js.call(definition);
  return {
    ...result,
    code: isNeeded ? ownCall : js.ifUsed(hasBadOption, ownCall, js.method(parser, "getNextOpt")),
  };
}
