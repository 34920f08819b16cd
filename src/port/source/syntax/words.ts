// The kinds of keyword that the rest of this folder tells apart.

const setOf = (words: string) => new Set(words.split(" "));

/** A condition in parentheses follows each of these. */
export const controlWords = setOf("if for while switch");

const statementWords = setOf(
  "if for while switch do else case default return goto break continue sizeof",
);
const cppStatementWords = setOf("new delete throw");

/** No declaration has one of these words. C may use those of C++ as names. */
export function isStatementWord(word: string, isCpp: boolean): boolean {
  return statementWords.has(word) || (isCpp && cppStatementWords.has(word));
}

export const tagWords = setOf("struct class union enum");

export const qualifierWords = setOf("const volatile restrict __restrict constexpr static extern");

export const typeWords = setOf("void char short int long signed unsigned float double bool auto");

/** Each of these names the type of the expression that follows it in parentheses. */
export const typeofWords = setOf("decltype typeof __typeof __typeof__");

/** The parentheses after these hold no parameters. */
export const attributeWords = setOf(
  "__attribute__ __attribute __declspec alignas _Alignas noexcept throw __asm__ asm decltype typeof __typeof __typeof__",
);
