// The kinds of keyword that the parser tells apart.

const setOf = (words: string) => new Set(words.split(/\s+/));

export const statementWords = setOf(
  "if for while switch do else case default return goto break continue",
);

export const tagWords = setOf("struct union enum");

export const basicTypeWords = setOf(
  "void char short int long signed unsigned float double _Bool _Complex __int128 __signed__",
);

export const constWords = setOf("const __const __const__ constexpr");

export const noreturnPattern = /noreturn|no_return|^__dead2?$/i;

/** These words may stand among a declaration's type, and say nothing that the reader needs. */
export const idleWords = setOf(`volatile __volatile__ restrict __restrict __restrict__ register
  inline __inline __inline__ __extension__ _Noreturn noreturn _Thread_local __thread`);
export const cppIdleWords = setOf("virtual explicit mutable friend typename thread_local");

export const storageWords = setOf("static extern typedef auto");

/** Each of these names the type of what follows it in parentheses. */
export const typeofWords = setOf("decltype typeof __typeof __typeof__");

/** The parentheses after these hold no parameters. */
export const attributeWords = setOf(
  "__attribute__ __attribute __declspec alignas _Alignas __asm__ __asm asm",
);
export const cppAttributeWords = setOf("noexcept throw");

/** Whether these tokens are attributes and words such as `inline`, or nothing at all. */
export function isOnlyAttributes(tokens: { text: string }[]): boolean {
  let depth = 0;
  return tokens.every(({ text }, nth) => {
    const before = tokens[nth - 1]?.text ?? "";
    const opens = text === "[" ? tokens[nth + 1]?.text === "[" : /^__(attr|decl)/.test(before);
    if ((text === "(" || text === "[") && (depth > 0 || opens)) depth++;
    const isInside = depth > 0;
    if (text === ")" || text === "]") depth--;
    return isInside || idleWords.has(text) || /^__(attribute|declspec)/.test(text);
  });
}

export const sizeofWords = setOf("sizeof _Alignof __alignof__ alignof");

export const cppCastWords = setOf("static_cast const_cast reinterpret_cast dynamic_cast");

/** Whether a word is written as macros are: in capitals, or with two underscores first. */
export function looksLikeMacro(word: string): boolean {
  return word.startsWith("__") || (word.length > 1 && !/[a-z]/.test(word));
}
