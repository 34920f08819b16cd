// Calls the program's own `complete` functions. One that fails gives no values, because a Tab has
// nowhere to show an error.
import type { Cursor, Slot } from "../parse/index.js";
import type { Completer } from "../types.js";

export interface CustomValues {
  /** The values of the functions that answered at once. */
  ready: string[];
  /** The values of each function that returned a promise. These promises never reject. */
  pending: Promise<string[]>[];
}

/** Counts the calls of `customValuesAt` whose functions have not all answered yet. */
let unansweredCalls = 0;

export function isCompleteRunning(): boolean {
  return unansweredCalls > 0;
}

function valuesIn(answer: Iterable<unknown>, cursor: Cursor): string[] {
  // A string is iterable too, but its author meant one value and not its characters.
  const values = typeof answer === "string" ? [answer] : Array.from(answer, String);
  // The function may have built a value from a secret option, or from a secret that a mistake on
  // the line has made an operand.
  return cursor.withoutSecrets(values);
}

function isPromised(answer: ReturnType<Completer>): answer is PromiseLike<Iterable<string>> {
  return typeof (answer as PromiseLike<unknown>).then === "function";
}

/** A converter may be slow or may open a file, so the operands' run only for a function that asks. */
function placeOf({ index, operandsSoFar }: Slot): Parameters<Completer>[2] {
  let operands: Record<string, unknown> | undefined;
  return {
    get operands() {
      return (operands ??= operandsSoFar());
    },
    index,
  };
}

export function customValuesAt(cursor: Cursor): CustomValues {
  const ready: string[][] = [];
  const pending: Promise<string[]>[] = [];
  unansweredCalls++;
  for (const slot of cursor.slots) {
    const { complete, secret } = slot.parameter;
    if (secret || typeof complete !== "function") continue;
    try {
      const answer = complete(cursor.prefix, cursor.optionsSoFar(), placeOf(slot));
      if (isPromised(answer)) {
        const values = Promise.resolve(answer).then((settled) => valuesIn(settled, cursor));
        pending.push(values.catch(() => []));
      } else {
        ready.push(valuesIn(answer, cursor));
      }
    } catch {}
  }
  if (pending.length === 0) unansweredCalls--;
  else void Promise.all(pending).then(() => unansweredCalls--);
  return { ready: ready.flat(), pending };
}
