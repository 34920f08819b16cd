// Finds the code that runs though nothing calls it: before `main`, or after it.
import type { CCode, Span } from "./code.js";
import type { ParsedFile } from "./parse/index.js";
import type { CDeclaration, CExpression, CType } from "./tree.js";
import { nodesIn } from "./walk.js";

export interface UnseenRun extends Span {
  name: string;
  kind: "constructor" | "destructor" | "initialiser";
}

function mayAct(initialiser: CExpression | undefined): boolean {
  return (initialiser ? nodesIn(initialiser) : []).some((node) => {
    if (node.kind !== "call") return ["assignment", "increment", "opaque"].includes(node.kind);
    return node.callee.kind !== "name" || !/^(_|N_|gettext|string|strlen)$/.test(node.callee.name);
  });
}

export function findUnseenRuns(code: CCode, parsed: ParsedFile): UnseenRun[] {
  const answers = new Map<CType, boolean>();

  /** Whether making or destroying a C++ object of this type may run code of the file. */
  function hasCode(type: CType | undefined): boolean {
    if (!type) return false;
    if (!answers.has(type)) answers.set(type, false).set(type, partsHaveCode(type));
    return answers.get(type)!;
  }

  function partsHaveCode(type: CType): boolean {
    if (type.kind === "array") return hasCode(type.of);
    if (type.kind === "unknown")
      return type.words.some((word) => hasCode(parsed.globals.get(word)?.type));
    if (type.kind !== "struct" || !type.record.body) return false;
    const { tag, body, fields } = type.record;
    const isConstructor = (at: number) =>
      at > body.start && at < body.end && code.text(at + 1) === "(";
    const hasBases = code.text(body.start) === ":";
    return hasBases || code.mentions(tag).some(isConstructor) || fields!.some(runsCode);
  }

  function runsCode({ type, initialiser }: CDeclaration): boolean {
    return mayAct(initialiser) || hasCode(type);
  }

  const runs = new Map<string, UnseenRun>();
  for (const { declaration, kind } of parsed.startsAndEnds) {
    const { name, at, definition, initialiser, isSystem } = declaration;
    if (isSystem || (kind === "initialiser" && !runsCode(declaration))) continue;
    const end = (definition ?? initialiser)?.end ?? at + 1;
    runs.set(`${kind} ${at}`, { start: at, end, name, kind });
  }
  return [...runs.values()];
}
