// Finds the code that runs though nothing calls it: before `main`, or after it.
import { cached, type CCode, type CGap, type Span } from "./code.js";
import { attributesAmong, holdsDeclaration, type ParsedFile } from "./parse/index.js";
import { spellTokens } from "./tokens.js";
import type { CDeclaration, CExpression, CType } from "./tree.js";
import { nodesIn } from "./walk.js";

export interface UnseenRun extends Span {
  name: string;
  kind: "constructor" | "destructor" | "initialiser";
}

/** Whether it may have an effect. A call may, unless it is of gettext, `std::string` or `strlen`. */
function mayAct(initialiser: CExpression | undefined): boolean {
  return (initialiser ? nodesIn(initialiser) : []).some((node) => {
    if (node.kind !== "call") return ["assignment", "increment", "opaque"].includes(node.kind);
    return node.callee.kind !== "name" || !/^(_|N_|gettext|string|strlen)$/.test(node.callee.name);
  });
}

/** The runs in code that an unknown macro skips, as under `#ifdef __GNUC__`. Their spans are empty. */
function skippedRuns({ at, token: { skipped = [] } }: CGap): UnseenRun[] {
  return attributesAmong(holdsDeclaration(skipped) ? skipped : []).flatMap((attribute) => {
    const kind = attribute.name;
    if (kind !== "constructor" && kind !== "destructor") return [];
    // Skipped code is not parsed, so the function's name is guessed: a `name()` near the attribute.
    const nearby = skipped.slice(Math.max(0, attribute.at - 8), attribute.at + 12);
    const name = /\b(?!__attr|[a-z]+structor)(\w+) ?\((void)?\)/.exec(spellTokens(nearby))?.[1];
    return [{ start: at, end: at, name: name ?? `a ${kind}`, kind }];
  });
}

export function findUnseenRuns(code: CCode, parsed: ParsedFile): UnseenRun[] {
  const answers = new Map<CType, boolean>();

  /** Whether making or destroying a C++ object of this type may run code of the file. */
  function hasCode(type: CType | undefined): boolean {
    if (!type) return false;
    return cached(answers, type, () => {
      // A struct may hold itself, by way of a template.
      answers.set(type, false);
      return partsHaveCode(type);
    });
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

  // A function may have the attribute in several of its declarations, and is listed once.
  const runs = new Map<string, UnseenRun>();
  for (const { declaration, kind } of parsed.runCandidates) {
    const { name, at, definition, initialiser, isSystem } = declaration;
    if (isSystem || (kind === "initialiser" && !runsCode(declaration))) continue;
    const end = (definition ?? initialiser)?.end ?? at + 1;
    runs.set(`${kind} ${at}`, { start: at, end, name, kind });
  }
  return [...runs.values(), ...code.gaps(code.whole).flatMap(skippedRuns)];
}
