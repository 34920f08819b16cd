// Notes where a function's body is, so that it can be parsed later.
import type { CBlock, CDeclaration, CType } from "../tree.js";
import type { Parser } from "./parser.js";
import { CScope } from "./scope.js";

/** The declaration of a lambda, or of a function whose heading was not read. */
export function namelessFunction(at: number): CDeclaration {
  const type: CType = {
    kind: "function",
    returns: { kind: "void" },
    parameters: [],
    isVariadic: true,
  };
  return { kind: "function", name: "", at, type, isLocal: false, storage: "elsewhere" };
}

/** Steps over a function's body, which is parsed only when it is asked for. */
export function defineFunction(
  parser: Parser,
  declaration: CDeclaration,
  parameters: CDeclaration[],
  home: CScope,
): void {
  const start = parser.at;
  parser.skip();
  const end = parser.at;
  // A function of the system's is the library's, even where its header defines it.
  if (parser.code.token(start).file.isSystem) return;
  let parsed: CBlock | undefined;
  function body(): CBlock {
    if (parsed) return parsed;
    const scope = new CScope("local", home);
    for (const parameter of parameters) scope.declare(parameter);
    Object.assign(parser, { at: start, end, scope, isInFunction: true });
    return (parsed = parser.grammar.block(parser));
  }
  const definition = { declaration, parameters, start, end, body };
  // C++ may define several functions of one name, and then a call cannot be told which it means.
  declaration.definition = declaration.storage === "elsewhere" ? definition : undefined;
  declaration.storage = "static";
  parser.functions.push(definition);
}
