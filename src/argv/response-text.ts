// Splits one response file into words, in each of the formats.
import type { Bytes } from "./bytes.js";
import { countLineEnds, decodeResponseFile, encodingAdvice } from "./response-decode.js";
import { ResponseFileError } from "./response-error.js";
import { splitSh, UnclosedQuote, type LocatedWord } from "./sh.js";
import { splitWindows } from "./windows.js";

export type ResponseFormat = "lines" | "words" | "windows";

/** Yields each line that is neither blank nor a comment. `split` would need memory for them all. */
function* splitLines(text: string): Generator<LocatedWord> {
  let start = 0;
  for (let line = 1; start < text.length; line++) {
    const lineEnd = text.indexOf("\n", start);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const word = text.slice(start, end).trim();
    if (word !== "" && word[0] !== "#") yield { word, line };
    start = end + 1;
  }
}

function* splitWindowsLines(text: string): Generator<LocatedWord> {
  for (const { word: wholeLine, line } of splitLines(text)) {
    const { words, endsInQuotes } = splitWindows(wholeLine);
    // In "C:\dir\" the last quote is escaped. The C runtime would take in the words after it.
    if (endsInQuotes) throw new UnclosedQuote('"', line);
    for (const word of words) yield { word, line };
  }
}

const splitters: Record<ResponseFormat, (text: string) => Generator<LocatedWord>> = {
  lines: splitLines,
  words: splitSh,
  windows: splitWindowsLines,
};

export function isResponseFormat(name: string): boolean {
  return Object.hasOwn(splitters, name);
}

function closesItsQuotes(text: string, format: ResponseFormat): boolean {
  try {
    const words = splitters[format](text);
    while (!words.next().done) continue;
    return true;
  } catch {
    return false;
  }
}

/**
 * The decoder cuts the text at byte order marks, but between quotes a mark is ordinary text. A piece
 * with an unclosed quote suggests such a cut, and then all the pieces are joined again.
 */
function rejoinQuotedMarks(texts: string[], format: ResponseFormat): string[] {
  const areWholeFiles = texts.length <= 1 || texts.every((text) => closesItsQuotes(text, format));
  return areWholeFiles ? texts : [texts.join("\ufeff")];
}

/** Yields a file's words with their lines. `file` is its name, for errors. */
export function* wordsOfFile(
  file: string,
  bytes: Bytes,
  format: ResponseFormat,
): Generator<LocatedWord> {
  let linesBefore = 0;
  for (const text of rejoinQuotedMarks(decodeResponseFile(file, bytes), format)) {
    try {
      for (const { word, line } of splitters[format](text)) {
        // The decoder has put a NUL for each byte that is not UTF-8.
        const badByte = word.indexOf("\0");
        if (badByte >= 0) {
          const badLine = linesBefore + line + countLineEnds(word, badByte);
          throw new ResponseFileError(`is not valid UTF-8; ${encodingAdvice}`, file, badLine);
        }
        yield { word, line: linesBefore + line };
      }
    } catch (error) {
      if (!(error instanceof UnclosedQuote)) throw error;
      throw new ResponseFileError(`unclosed ${error.quote} quote`, file, linesBefore + error.line);
    }
    linesBefore += countLineEnds(text);
  }
}
