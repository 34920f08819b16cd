// Finds the calls of getopt in a file, and warns of those that cannot be ported.
import { limits, pastLimit } from "./limits.js";
import { scanners } from "./standard.js";
import { qualifiersOf, type CCode, type Names, type Span } from "./syntax/index.js";
import { fileAndLine, type CToken } from "./tokens.js";
import type { Warnings } from "./warnings.js";

export interface GetoptCall {
  /** The position of the function's name. */
  at: number;
  args: Span[];
}

/** Whether the name is that of a C++ method, a struct's field, or a function in a namespace. */
function isMember(code: CCode, at: number): boolean {
  return code.isField(at) || qualifiersOf(code, at).length > 0;
}

/** Whether the name is that of a function which is being declared or defined, and not called. */
function isHeading(code: CCode, names: Names, at: number): boolean {
  if (names.isDeclaring(at)) return true;
  // An old definition may have no type before its name, and then is no declaration to `names`.
  const isAtTop = names.scopeAt(at).kind === "file" && code.opener(at) < 0;
  return isAtTop && code.is(at + 1, "(") && !code.is(at - 1, "=");
}

function findSkippedCall(skipped: CToken[], scanner: string): CToken | undefined {
  return skipped.find(({ text }, nth) => {
    const isPrototype = skipped[nth - 1]?.text === "int";
    return text === scanner && skipped[nth + 1]?.text === "(" && !isPrototype;
  });
}

function warnOfSkippedCalls(code: CCode, scanner: string, warnings: Warnings): void {
  for (const { token } of code.gaps(code.whole, scanner)) {
    const call = findSkippedCall(token.skipped!, scanner);
    if (!call) continue;
    const part = `the call of ${scanner} at ${fileAndLine(call)}`;
    for (const doubt of token.doubts) warnings.doubt(doubt, part);
  }
}

export function findCalls(code: CCode, names: Names, warnings: Warnings): GetoptCall[] {
  const calls: GetoptCall[] = [];
  const mentions = [...scanners.keys()].flatMap((scanner) => code.mentions(scanner, code.whole));
  for (const at of mentions.sort((a, b) => a - b).filter((one) => !isMember(code, one))) {
    const token = code.token(at);
    const hasList = code.is(at + 1, "(");
    const args = hasList ? code.split(code.inside(at + 1)) : [];
    const isInFunction = names.scopeAt(at).function !== undefined;
    if (isHeading(code, names, at)) {
      if (!names.definesFunction(token.text)) continue;
      warnings.at(token, `the program has its own ${token.text}; the port follows the C library's`);
    } else if (isInFunction && args.length === scanners.get(token.text)) {
      calls.push({ at, args });
      if (calls.length > limits.scans) throw pastLimit(fileAndLine(token), "scans", limits.scans);
    } else {
      warnings.at(token, `this use of ${token.text} is not a plain call, and is not ported`);
    }
  }
  for (const scanner of scanners.keys()) warnOfSkippedCalls(code, scanner, warnings);
  return calls;
}
