// Puts a macro's arguments into its body, and carries out `#`, `##` and `__VA_OPT__`.
import { cached } from "../code.js";
import { joinDoubts, type Doubt } from "../doubts.js";
import { fileAndLine, spellTokens, tokenise, type CToken } from "../tokens.js";
import type { Macro } from "./macros.js";

interface Substitution {
  macro: Macro;
  args: CToken[][];
  /** Copies a token of the body to the place where the macro is used. */
  place(token: CToken): CToken;
  expand(tokens: CToken[]): CToken[];
  /** Counts work toward the limit on expansion. */
  charge(amount: number): void;
}

const isGap = ({ kind }: CToken) => kind === "gap";
const isCode = ({ kind }: CToken) => kind !== "gap";

function stringText(tokens: CToken[]): string {
  const escaped = tokens.filter(isCode).map((token) => {
    const isQuoted = token.kind === "string" || token.kind === "character";
    return isQuoted ? { ...token, text: token.text.replace(/["\\]/g, "\\$&") } : token;
  });
  return `"${spellTokens(escaped)}"`;
}

/** If the name is a macro, C puts the macro's value into the string. */
function spellingDoubt(name: CToken): Doubt {
  const cause = `${name.text} is unknown and is put into a string as it is spelt`;
  const advice = "settle it with -D or -U";
  return { place: fileAndLine(name), cause, advice, isAboutMacro: true, macros: [name.text] };
}

/** Two tokens that do not make one stay apart. */
function paste(left: CToken, right: CToken): CToken[] {
  const text = left.text + right.text;
  const made = text.startsWith("/*") ? [] : tokenise("", text).lines.flat();
  return made.length === 1 ? [{ ...left, kind: made[0]!.kind, text }] : [left, right];
}

/** The body with each `__VA_OPT__(...)` replaced by what it holds, or by nothing. */
function withOptionalParts(body: CToken[], isKept: boolean): CToken[] {
  const result: CToken[] = [];
  let depth = 0;
  for (const [nth, token] of body.entries()) {
    if (token.text === "__VA_OPT__") continue;
    if (depth === 0) {
      if (body[nth - 1]?.text === "__VA_OPT__") depth = 1;
      else result.push(token);
      continue;
    }
    if (token.text === "(") depth++;
    if (token.text === ")") depth--;
    if (depth > 0 && isKept) result.push(token);
  }
  return result;
}

export function substitute({ macro, args, place, expand, charge }: Substitution): CToken[] {
  const parameters = macro.parameters ?? [];
  const given = new Map(parameters.map((name, nth) => [name, args[nth] ?? []]));
  const expanded = new Map<CToken[], CToken[]>();
  const rest = macro.isVariadic ? given.get(parameters.at(-1)!) : undefined;
  const body = rest ? withOptionalParts(macro.body, expand(rest).some(isCode)) : macro.body;

  /** The tokens that the body's token at `nth` stands for. */
  function pieceAt(nth: number): CToken[] {
    const token = body[nth]!;
    const argument = given.get(token.text);
    if (!argument) return [place(token)];
    if (body[nth - 1]?.text === "#") {
      const text = stringText(argument);
      charge(text.length);
      const string: CToken = { ...place(token), kind: "string", text };
      const doubts = argument.filter(({ mayBeMacro }) => mayBeMacro).map(spellingDoubt);
      return [...argument.filter(isGap), { ...string, doubts: joinDoubts(string.doubts, doubts) }];
    }
    if (body[nth - 1]?.text === "##" || body[nth + 1]?.text === "##") {
      return [...argument.filter(isGap), ...argument.filter(isCode)];
    }
    return cached(expanded, argument, () => expand(argument));
  }

  const result: CToken[] = [];
  /** Whether the result ends in a token that `##` may paste to, and not in an empty argument. */
  let hasLeftSide = false;
  for (const [nth, token] of body.entries()) {
    if (token.text === "##" || (token.text === "#" && given.has(body[nth + 1]?.text ?? ""))) {
      continue;
    }
    const piece = [...pieceAt(nth)];
    charge(piece.length + 1);
    /** The index of the piece's first token that is no gap, or -1 for an empty argument. */
    const first = piece.findIndex(isCode);
    const isPasted: boolean = hasLeftSide && body[nth - 1]?.text === "##";
    const isVariadicArgument = rest !== undefined && given.get(token.text) === rest;
    if (isPasted && isVariadicArgument && result.at(-1)!.text === ",") {
      // In GNU C, `, ## __VA_ARGS__` pastes nothing, and drops the comma before an empty list.
      if (first < 0) result.pop();
      hasLeftSide = first >= 0;
    } else if (isPasted && first >= 0) {
      const left = result.pop()!;
      charge(left.text.length + piece[first]!.text.length);
      piece.splice(first, 1, ...paste(left, piece[first]!));
    } else {
      const spacing = body[nth - 1]?.text === "#" ? body[nth - 1]! : token;
      if (first >= 0) piece[first] = { ...piece[first]!, isSpaced: spacing.isSpaced };
      hasLeftSide = isPasted || first >= 0;
    }
    for (const one of piece) result.push(one);
  }
  return result;
}
