// Builds the `ok` result from the resolved parameters.
import type { Ok } from "../types.js";
import type { Resolution } from "./resolve.js";
import type { Scan } from "./scan.js";

/** Unlike an assignment, `Object.fromEntries` makes even `__proto__` an ordinary key. */
function byKey(resolutions: Resolution[], field: "value" | "source"): Record<string, unknown> {
  return Object.fromEntries(resolutions.map((one) => [one.parameter.key, one[field]]));
}

/** Lists the options in the order of the line. An overridden occurrence has no contribution. */
function givenOf(scan: Scan, options: Resolution[]): Ok["given"] {
  const contributions = new Map(options.flatMap((option) => [...option.contributions]));
  return scan.occurrences.flatMap((occurrence) => {
    const values = contributions.get(occurrence) ?? [];
    return values.map((value) => ({ key: occurrence.parameter.key, value }));
  });
}

export function resultOf(scan: Scan, options: Resolution[], operands: Resolution[]): Ok {
  const result = {
    kind: "ok",
    command: scan.node.path,
    options: byKey(options, "value"),
    operands: byKey(operands, "value"),
  };
  // These two are not enumerable, so that a result prints and compares as its four main fields.
  return Object.defineProperties(result, {
    given: { value: givenOf(scan, options) },
    sources: { value: byKey(options, "source") },
  }) as Ok;
}
