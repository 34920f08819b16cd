// A tolerant parser for C, and for as much of C++ as stands around a getopt loop. It never fails:
// what it cannot read becomes an opaque node. Each grammar rule stands above its function.
//
// declarations.ts reads the file, with specifiers.ts and declarators.ts for the two halves of a
// type. definitions.ts puts off a function's body, which statements.ts and expressions.ts read. They
// all move one `Parser`, look ahead with lookahead.ts, and bind names through scope.ts.
import type { CCode } from "../code.js";
import type { CDeclaration, CExpression, CFunction, NodeOf } from "../tree.js";
import { readDeclarations } from "./declarations.js";
import { readItem, readRest } from "./expressions.js";
import { Parser, type Grammar } from "./parser.js";
import { readBlock } from "./statements.js";

export { attributesAmong, holdsDeclaration } from "./attributes.js";
export { isOnlyAttributes, looksLikeMacro } from "./words.js";

export interface ParsedFile {
  /** The definitions, in the order of the source. */
  functions: CFunction[];
  globals: Map<string, CDeclaration>;
  /** The names in expressions, by their positions. Those of a body are added when it is parsed. */
  names: Map<number, NodeOf<"name">>;
  runCandidates: Parser["runCandidates"];
}

const grammar: Grammar = {
  item: readItem,
  block: readBlock,
  members: (parser) => readDeclarations(parser, true),
};

export function parseFile(code: CCode): ParsedFile {
  const parser = new Parser(code, grammar);
  readDeclarations(parser);
  const { functions, scope, names, runCandidates } = parser;
  return { functions, globals: scope.names, names, runCandidates };
}

/** Reads all of the code as one expression, in which no name is declared. */
export function parseExpression(code: CCode): CExpression {
  return readRest(new Parser(code, grammar));
}
