// Finds the calls of getopt in a file, and warns of those that cannot be ported.
import { limits, pastLimit } from "./limits.js";
import { scanners } from "./standard.js";
import type { CCode, Names, Span } from "./syntax/index.js";
import { placeOf } from "./tokens.js";
import type { Warnings } from "./warnings.js";

export interface GetoptCall {
  /** The position of the function's name. */
  at: number;
  args: Span[];
}

/** Whether the name is that of a C++ method, a struct's field, or a function in a namespace. */
function isMember(code: CCode, at: number): boolean {
  const before = code.text(at - 1);
  const isQualified = before === "::" && code.isName(at - 2) && code.text(at - 2) !== "return";
  return before === "." || before === "->" || isQualified;
}

function warnOfSkippedCalls(code: CCode, scanner: string, warnings: Warnings): void {
  for (const { token } of code.gaps(code.whole, scanner)) {
    const call = token.skipped!.find(({ text }, nth, skipped) => {
      const isPrototype = skipped[nth - 1]?.text === "int";
      return text === scanner && skipped[nth + 1]?.text === "(" && !isPrototype;
    });
    if (!call) continue;
    for (const doubt of token.doubts)
      warnings.doubt(doubt, `the call of ${scanner} at ${placeOf(call)}`);
  }
}

export function findCalls(code: CCode, names: Names, warnings: Warnings): GetoptCall[] {
  const calls: GetoptCall[] = [];
  const mentions = [...scanners].flatMap((scanner) => code.mentions(scanner, code.whole));
  for (const at of mentions.sort((a, b) => a - b).filter((one) => !isMember(code, one))) {
    const token = code.token(at);
    const hasList = code.text(at + 1) === "(";
    const isDeclaration = names.isDeclaring(at) || (hasList && !names.scopeAt(at).function);
    const args = hasList ? code.split(code.inside(at + 1)) : [];
    if (isDeclaration) {
      const hasBody =
        hasList && names.scopeAt(at).kind === "file" && code.text(code.after(at + 1)) === "{";
      if (hasBody)
        warnings.at(
          token,
          `the program has its own ${token.text}; the port follows the C library's`,
        );
    } else if (args.length === (token.text === "getopt" ? 3 : 5)) {
      calls.push({ at, args });
      if (calls.length > limits.scans) throw pastLimit(placeOf(token), "scans", limits.scans);
    } else {
      warnings.at(token, `this use of ${token.text} is not a plain call, and is not ported`);
    }
  }
  for (const scanner of scanners) warnOfSkippedCalls(code, scanner, warnings);
  return calls;
}
