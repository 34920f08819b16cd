// From a finished scan to the ok result.
import { lineage, visibleCommands } from "../model.js";
import { fill, quoteAll } from "../texts.js";
import type { Ok } from "../types.js";
import { checkSynchronous } from "../values.js";
import { Mistake, UsageError } from "./mistake.js";
import { checkCount, resolve, type Resolved } from "./resolve.js";
import { checkRules } from "./rules.js";
import type { Scan } from "./scan.js";
import { operandSupplies, optionSupplies, type Environment, type Supply } from "./supplies.js";

/** fromEntries makes even __proto__ an ordinary key. */
function byKey(all: Resolved[], field: "value" | "source") {
  return Object.fromEntries(all.map((one) => [one.parameter.key, one[field]]));
}

function givenOf(scan: Scan, options: Resolved[]): Ok["given"] {
  const valuesOf = new Map(
    options.flatMap(({ occurrences, parts }) => occurrences.map((one, nth) => [one, parts[nth]!])),
  );
  return scan.occurrences.flatMap((one) =>
    (valuesOf.get(one) ?? []).map((value) => ({ key: one.parameter.key, value })),
  );
}

export function resultOf(scan: Scan, env: Environment): Ok {
  while (scan.enterDefaultCommand());
  const { node } = scan;
  const settle = (supply: Supply) => {
    const resolved = resolve(node, supply);
    checkCount(node, resolved);
    return resolved;
  };
  if (node.commands.size > 0 && !node.run) {
    // A parent's operands stand before the command, and so are missed first.
    operandSupplies(scan).forEach(settle);
    const names = quoteAll(visibleCommands(node).map(({ word }) => word));
    throw new Mistake(node, "missing-command", fill(node.program.texts.missingCommand, { names }));
  }

  const options = optionSupplies(scan, env).map(settle);
  const operands = operandSupplies(scan).map(settle);
  checkRules(node, options);
  const result = Object.defineProperties(
    {
      kind: "ok",
      command: node.path,
      options: byKey(options, "value"),
      operands: byKey(operands, "value"),
    },
    { given: { value: givenOf(scan, options) }, sources: { value: byKey(options, "source") } },
  ) as Ok;
  for (const { check } of lineage(node)) {
    const verdict = checkSynchronous("check", check?.(result));
    if (typeof verdict === "string" && verdict) throw new UsageError(verdict);
  }
  return result;
}
