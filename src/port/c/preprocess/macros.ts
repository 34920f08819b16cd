// The macros that are defined at a point of the source, and how sure that is.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { isOnlyAttributes } from "../parse/index.js";
import {
  gettextFunctions,
  idleFunctions,
  isKnownWithoutHeaders,
  isStandardName,
  standardFunctions,
  standardMacros,
} from "../standard.js";
import { fileAndLine, type CToken } from "../tokens.js";
import type { Branch } from "./branches.js";

export interface Macro {
  /** They are undefined for a macro that is used without parentheses. */
  parameters: string[] | undefined;
  /** Whether the last parameter takes all remaining arguments. */
  isVariadic: boolean;
  body: CToken[];
}

export interface MacroState {
  /** It is undefined if the name is not a macro in this reading of the source. */
  macro: Macro | undefined;
  /** Whether a `#define` or an `#undef` of the name has been obeyed. */
  isKnown: boolean;
  /** Whether a system header defines it, and it is not expanded. `#ifdef` still finds it. */
  isKeptUnexpanded?: boolean;
  /** The choices that could have given the name another meaning. */
  doubts: Doubts;
  /** The definitions that those choices could have given it. */
  alternatives: Macro[];
}

/** `tokens` are those that follow the macro's name. */
function macroOf(tokens: CToken[]): Macro {
  if (tokens[0]?.text !== "(" || tokens[0].isSpaced) {
    return { parameters: undefined, isVariadic: false, body: tokens };
  }
  const close = tokens.findIndex(({ text }) => text === ")");
  const list = tokens.slice(1, close);
  const parameters = list.filter(({ kind }) => kind === "name").map(({ text }) => text);
  const isVariadic = list.at(-1)?.text === "...";
  if (isVariadic && list.at(-2)?.kind !== "name") parameters.push("__VA_ARGS__");
  return { parameters, isVariadic, body: tokens.slice(close + 1) };
}

/** Each use of a macro tries its alternatives, so only the latest few are kept. */
const mostAlternatives = 8;

function withAlternative({ alternatives }: MacroState, macro: Macro | undefined): Macro[] {
  return macro ? [...alternatives, macro].slice(-mostAlternatives) : alternatives;
}

/**
 * Whether the port is the same whichever of its definitions the macro has. That is so for gettext
 * and the locale's functions, for `TRUE` and `FALSE`, and for a macro that gives only attributes.
 */
export function isChoiceIdle(name: string, { macro, alternatives }: MacroState): boolean {
  if (gettextFunctions.has(name) || idleFunctions.has(name)) return true;
  if (/^(true|false)$/i.test(name)) return true;
  const all = macro ? [macro, ...alternatives] : alternatives;
  const isGettext = ({ parameters, body }: Macro) =>
    parameters !== undefined && /^(dc?)?ngettext$/.test(body[0]?.text ?? "");
  const hasBody = all.some(({ body }) => body.length > 0);
  return all.some(isGettext) || (hasBody && all.every(({ body }) => isOnlyAttributes(body)));
}

/**
 * A standard name that is defined where the build chooses, as under `#ifndef HAVE_LIMITS_H`, is taken
 * for a fallback for old systems, and keeps its standard meaning.
 */
function isFallback(name: string, { doubts, restsOnAbsence = false }: Branch): boolean {
  return (doubts.length > 0 || restsOnAbsence) && isStandardName(name);
}

/** Whether a macro such as `printf(...)` is put over a library's function that the system does have. */
function replacesFunction(name: string, rest: CToken[], { probesSystem }: Branch): boolean {
  const isIdle = gettextFunctions.has(name) || idleFunctions.has(name);
  return !probesSystem && !isIdle && standardFunctions.has(name) && !!macroOf(rest).parameters;
}

/** A compiler knows these, but does not list them among its macros. */
const builtInPattern = /^__(has_|is_|\w*(FILE|LINE|DATE|TIME|COUNTER|INCLUDE_LEVEL)\w*__$)/;

/** Only a compiler defines such a name, so no missing header could. */
const platformPattern = /^(__\w+__|_WIN32|_WIN64|_MSC_VER)$/;

/** Linux's check of an array, which many programs copy. It is built in as 0, which it always is. */
const arrayCheck = "__must_be_array";

export class Macros {
  /** Whether no header so far was missing. */
  hasSeenAllHeaders = true;
  readonly #states = new Map<string, MacroState>();
  /** How each name stood before a system header first changed it. */
  readonly #beforeSystem = new Map<string, MacroState | undefined>();

  /** `soughtFunctions` are those whose calls no macro may hide. */
  constructor(
    private readonly soughtFunctions: ReadonlySet<string>,
    /** Whether the compiler's macros and headers are read, as with `--cc`. */
    readonly knowsSystem: boolean,
  ) {}

  get(name: string): MacroState | undefined {
    return this.#states.get(name);
  }

  /** The name as the program itself has set it. glibc's headers define `_POSIX_C_SOURCE` too. */
  getOwn(name: string): MacroState | undefined {
    return this.#beforeSystem.has(name) ? this.#beforeSystem.get(name) : this.get(name);
  }

  /** Whether the name is no macro, as nothing has defined it and nothing unseen could have. */
  isAbsent(name: string): boolean {
    if (!this.knowsSystem || this.#states.has(name) || builtInPattern.test(name)) return false;
    return !standardMacros.has(name) && (this.hasSeenAllHeaders || platformPattern.test(name));
  }

  /** Obeys a system header's `#define`, or with no `rest` its `#undef`. */
  changeForSystem(name: string, rest: CToken[] | undefined): void {
    if (!this.#beforeSystem.has(name)) this.#beforeSystem.set(name, this.get(name));
    const macro = rest && macroOf(rest);
    // A macro such as `isdigit` or `assert` stands for a function of the library's.
    const isFunction = macro?.parameters !== undefined && /^[a-z]/.test(name);
    const isKept = isFunction || isKnownWithoutHeaders(name) || this.soughtFunctions.has(name);
    if (isKept && !macro) return;
    const state = { isKnown: true, doubts: noDoubts, alternatives: [], isKeptUnexpanded: isKept };
    this.#states.set(name, { ...state, macro: isKept ? undefined : macro });
  }

  define(name: CToken, rest: CToken[], branch: Branch): void {
    const { doubts } = branch;
    if (isFallback(name.text, branch) && !replacesFunction(name.text, rest, branch)) return;
    if (name.text === arrayCheck && this.get(name.text)) return;
    const isSought = ({ text }: CToken) => this.soughtFunctions.has(text);
    if (isSought(name) && !rest.some(isSought)) {
      const cause = `a macro puts another function in the place of ${name.text}`;
      const advice = "the port follows the C library";
      this.doubt(name.text, [{ place: fileAndLine(name), cause, advice }]);
      return;
    }
    this.#set(name.text, macroOf(rest), doubts);
  }

  /** Notes a `#define` in a branch that is skipped, but that another choice might take. */
  defineAlternative(name: string, rest: CToken[], branch: Branch): void {
    if (replacesFunction(name, rest, branch)) this.#addDoubts(name, branch.doubts);
    else this.doubt(name, branch.doubts);
    const state = this.get(name);
    if (state) state.alternatives = withAlternative(state, macroOf(rest));
  }

  undefine(name: string, branch: Branch): void {
    const keepsMeaning = this.soughtFunctions.has(name) || isFallback(name, branch);
    if (keepsMeaning && !this.get(name)?.macro) return;
    this.#set(name, undefined, branch.doubts);
  }

  #set(name: string, macro: Macro | undefined, doubts: Doubts): void {
    // What the name meant so far stays possible, unless the change is certain.
    const earlier = doubts.length > 0 ? this.get(name) : undefined;
    const alternatives = earlier ? withAlternative(earlier, earlier.macro) : [];
    this.#states.set(name, { macro, isKnown: true, doubts, alternatives });
  }

  /** Notes that code which was not obeyed might have changed the name's meaning. */
  doubt(name: string, doubts: Doubts): void {
    if (!isStandardName(name) && name !== arrayCheck) this.#addDoubts(name, doubts);
  }

  #addDoubts(name: string, doubts: Doubts): void {
    const unknown = { macro: undefined, isKnown: false, doubts: noDoubts, alternatives: [] };
    const state = this.get(name) ?? unknown;
    this.#states.set(name, { ...state, doubts: joinDoubts(state.doubts, doubts) });
  }
}
