// Obeys the directives of a file and of its headers, line by line.
import { basename } from "node:path";
import { fromBytes } from "../../../argv/index.js";
import { Refusal } from "../../scan.js";
import { cached } from "../code.js";
import { joinDoubts, noDoubts } from "../doubts.js";
import { limits, pastLimit } from "../limits.js";
import { isStandardName, standardHeaders } from "../standard.js";
import type { CSystem } from "../system.js";
import { gapAt, fileAndLine, spellTokens, tokenise, type CFile, type CToken } from "../tokens.js";
import { Branches, type Branch, type Verdict } from "./branches.js";
import { includeQuestions, judgeCondition } from "./condition.js";
import { Expander } from "./expander.js";
import { SourceFiles } from "./files.js";
import { guardOf, type IncludeGuard } from "./guard.js";
import { Macros } from "./macros.js";
import { Output } from "./output.js";

export interface Preprocessed {
  file: CFile;
  /** The code with its macros expanded, and with gaps among it. */
  tokens: CToken[];
  /** Every header that the code asks for, in order. */
  headers: { name: string; isQuoted: boolean; isMissing: boolean }[];
  /** The macros as they are at the end. */
  macros: Macros;
  /** Whether any file has `#pragma pack`. */
  mayPack: boolean;
}

export interface PreprocessorSettings {
  /** The folders that `-I` names. */
  folders: string[];
  system: CSystem | undefined;
  /** The functions whose calls must stay in sight. A macro that would replace one is not obeyed. */
  soughtFunctions: ReadonlySet<string>;
  /** A header that counts as the system's, and is not read even if the project has a copy. */
  unreadHeader: string;
}

const taken: Branch = { status: "taken", doubts: noDoubts };
const certainlyTrue: Verdict = { isTrue: true, doubts: noDoubts };

/** The header that `"x.h"` or `<x.h>` names. */
function headerIn(tokens: CToken[]): { name: string; isQuoted: boolean } {
  const spelled = spellTokens(tokens.filter(({ kind }) => kind !== "gap"));
  const bytes = /^(?:"([^"]*)"|<([^>]*)>)/.exec(spelled)?.slice(1).join("") ?? spelled;
  return { name: fromBytes(Buffer.from(bytes, "latin1")), isQuoted: !spelled.startsWith("<") };
}

export class Preprocessor {
  readonly #macros: Macros;
  readonly #expander: Expander;
  readonly #output: Output;
  readonly #unreadHeader: string;
  readonly #files: SourceFiles;
  readonly #headers: Preprocessed["headers"] = [];
  readonly #guards = new Map<CFile, IncludeGuard | undefined>();
  /** The files that have said `#pragma once`. */
  readonly #onceOnly = new Set<CFile>();
  /** The files that a skipped branch has included. Once is enough to learn what they might define. */
  readonly #previewed = new Set<CFile>();
  #includeDepth = 0;
  #tokenCount = 0;

  constructor({ folders, system, soughtFunctions, unreadHeader }: PreprocessorSettings) {
    this.#macros = new Macros(soughtFunctions, system !== undefined);
    this.#expander = new Expander(this.#macros);
    this.#output = new Output(this.#expander);
    this.#unreadHeader = unreadHeader;
    this.#files = new SourceFiles(folders, system?.folders ?? []);
  }

  /** The `directives` are obeyed before the file's first line. */
  run(path: string, directives: string[]): Preprocessed {
    for (const directive of directives) {
      this.#read(tokenise("the command line", Buffer.from(directive).toString("latin1")), taken);
    }
    const file = this.#files.read(path);
    this.#read(file, taken);
    return {
      file,
      tokens: this.#output.finish(),
      headers: this.#headers,
      macros: this.#macros,
      mayPack: this.#files.all.some(({ text }) => /pragma\W+pack\b/i.test(text)),
    };
  }

  #read(file: CFile, base: Branch): void {
    const branches = new Branches(base);
    for (const line of file.lines) {
      this.#tokenCount += line.length;
      if (this.#tokenCount > limits.tokens) {
        throw pastLimit(fileAndLine(line[0]!), "tokens", limits.tokens);
      }
      const [hash, directive] = line;
      const isConditional = /^(el)?if(n?def)?$|^else$|^endif$/.test(directive?.text ?? "");
      if (hash!.text !== "#") this.#output.add(line, branches.current);
      else if (isConditional) this.#branch(line, branches);
      else if (branches.current.status !== "dead") this.#obey(line, branches.current);
    }
    if (branches.depth > 0) {
      throw new Refusal(fileAndLine(file.lines.at(-1)![0]!), "an #if has no #endif");
    }
  }

  #branch(line: CToken[], branches: Branches): void {
    const directive = line[1]!;
    if (directive.text.startsWith("if")) branches.open();
    if (branches.depth === 0) {
      throw new Refusal(fileAndLine(directive), `#${directive.text} has no #if`);
    }
    if (directive.text === "endif") branches.close();
    else branches.enter(() => this.#judge(line));
  }

  #judge(line: CToken[]): Verdict {
    const directive = line[1]!;
    const guard = this.#guards.get(directive.file);
    const isOpenGuard = guard?.test === line && !this.#macros.get(guard.name)?.macro;
    if (directive.text === "else" || isOpenGuard) return certainlyTrue;
    let condition = this.#withIncludesAnswered(line.slice(2));
    if (directive.text.endsWith("def")) {
      const words = directive.text.endsWith("ndef") ? ["!", "defined"] : ["defined"];
      condition = [...words.map((text) => ({ ...directive, text })), ...condition.slice(0, 1)];
    }
    const { isTrue, doubts } = judgeCondition(directive, condition, this.#macros, this.#expander);
    if (directive.file.isSystem) return { isTrue, doubts: noDoubts };
    const isAbsent = ({ kind, text }: CToken) =>
      kind === "name" && text !== "defined" && this.#macros.isAbsent(text);
    const words = line.slice(2);
    const probesSystem = words.some(
      ({ text }) => /HA(VE|S)_|GNULIB/.test(text) || isStandardName(text),
    );
    return { isTrue, doubts, restsOnAbsence: words.some(isAbsent), probesSystem };
  }

  /** Replaces each `__has_include(<x.h>)` by 1 or 0, if the system's folders are known. */
  #withIncludesAnswered(condition: CToken[]): CToken[] {
    const isQuestion = ({ text }: CToken, nth: number) =>
      includeQuestions.has(text) &&
      /^\([<"]/.test(spellTokens(condition.slice(nth + 1, nth + 3)).replace(" ", ""));
    const start = this.#macros.knowsSystem ? condition.findIndex(isQuestion) : -1;
    const end = condition.findIndex(({ text }, nth) => text === ")" && nth > start);
    if (start < 0 || end < 0) return condition;
    const { name, isQuoted } = headerIn(condition.slice(start + 2, end));
    const question = condition[start]!;
    const text = this.#pathsOf(name, isQuoted, question).length > 0 ? "1" : "0";
    const rest = this.#withIncludesAnswered(condition.slice(end + 1));
    return [...condition.slice(0, start), { ...question, kind: "number", text }, ...rest];
  }

  #obey(line: CToken[], branch: Branch): void {
    const [, directive, name, ...rest] = line;
    if (!name) return;
    const { text } = directive!;
    if (text === "include" || text === "include_next" || text === "import") {
      this.#include(directive!, [name, ...rest], branch);
    } else if (text === "pragma") {
      this.#pragma(name, rest, branch);
    } else if (text === "define" || text === "undef") {
      this.#changeMacro(text, name, rest, branch);
    }
  }

  #changeMacro(change: "define" | "undef", name: CToken, rest: CToken[], branch: Branch): void {
    const { status, doubts } = branch;
    this.#output.flush();
    if (name.file.isSystem) {
      this.#macros.changeForSystem(name.text, change === "define" ? rest : undefined);
    } else if (status === "taken") {
      if (change === "define") this.#macros.define(name, rest, branch);
      else this.#macros.undefine(name.text, branch);
    } else {
      if (change === "define") this.#macros.defineAlternative(name.text, rest, branch);
      else this.#macros.doubt(name.text, doubts);
    }
  }

  #pragma(name: CToken, rest: CToken[], branch: Branch): void {
    if (name.text === "once" && branch.status === "taken") this.#onceOnly.add(name.file);
    if (name.text !== "pop_macro" || !rest[1]) return;
    this.#output.flush();
    const cause = "#pragma pop_macro is not followed";
    const doubt = { place: fileAndLine(name), cause, advice: "check the port against the C" };
    this.#macros.doubt(rest[1].text.slice(1, -1), [doubt]);
  }

  /** Where a word such as `include` finds a header. `include_next` looks only past its own file. */
  #pathsOf(name: string, isQuoted: boolean, { text, file }: CToken): string[] {
    const paths = this.#files.find(name, isQuoted, file);
    return text.endsWith("_next") ? paths.slice(paths.lastIndexOf(file.path) + 1) : paths;
  }

  #include(directive: CToken, operand: CToken[], branch: Branch): void {
    const tokens = operand[0]!.kind === "name" ? this.#expander.expand(operand) : operand;
    const { name, isQuoted } = headerIn(tokens);
    const [path] = this.#pathsOf(name, isQuoted, directive);
    const isUnread = basename(name) === this.#unreadHeader;
    if (branch.status === "taken" && !directive.file.isSystem) {
      this.#headers.push({ name, isQuoted, isMissing: !path && !isUnread });
    }
    if (isUnread) return;

    // If a doubtful macro names the header, all that the header holds is as doubtful.
    const doubts = tokens.reduce((all, token) => joinDoubts(all, token.doubts), branch.doubts);
    if (path && !this.#files.isSystem(path))
      return this.#readHeader(directive, path, { ...branch, doubts });
    // Nothing in a system header gets a warning, so it is read with no doubts if its branch is taken.
    if (path && branch.status === "taken") return this.#readHeader(directive, path, taken);
    if (directive.file.isSystem) return;
    // What is left is a system header in a skipped branch, or a header that is not found.
    this.#macros.hasSeenAllHeaders = false;
    if (path) return this.#output.addGap(gapAt(directive, doubts));
    const standIn = standardHeaders.get(name);
    if (standIn) return this.#read(tokenise(`<${name}>`, standIn), { ...branch, doubts });
    const [cause, advice] = [`${name} is not found`, "name its folder with -I"];
    this.#output.addGap(gapAt(directive, [{ place: fileAndLine(directive), cause, advice }]));
  }

  #readHeader(directive: CToken, path: string, branch: Branch): void {
    const file = this.#files.read(path);
    file.isSystem = this.#files.isSystem(path);
    const guard = cached(this.#guards, file, () => guardOf(file));
    // Lines that stand before the guard are read at every inclusion.
    const guardsWholeFile = guard !== undefined && guard.test === file.lines[0];
    if (this.#onceOnly.has(file) || (guardsWholeFile && this.#macros.get(guard.name)?.macro))
      return;
    if (branch.status === "possible") {
      this.#output.addGap(gapAt(directive, branch.doubts));
      if (this.#previewed.has(file)) return;
      this.#previewed.add(file);
    }
    if (this.#includeDepth >= limits.depth) {
      throw pastLimit(fileAndLine(directive), "nested includes", limits.depth);
    }
    this.#includeDepth++;
    this.#read(file, branch);
    this.#includeDepth--;
  }
}
