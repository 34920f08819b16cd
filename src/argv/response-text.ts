// From one response file's text to its words.
import type { Bytes } from "./bytes.js";
import { advice, countLineEnds, decode } from "./response-decode.js";
import { ResponseFileError } from "./response-error.js";
import { splitSh, UnclosedQuote, type LocatedWord } from "./sh.js";
import { splitWindows } from "./windows.js";

function* splitLines(text: string): Generator<LocatedWord> {
  for (let start = 0, end, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const word = text.slice(start, end).trim();
    if (word && word[0] !== "#") yield { word, line };
  }
}

function* splitWindowsLines(text: string): Generator<LocatedWord> {
  for (const { word: whole, line } of splitLines(text)) {
    const { words, isQuoted } = splitWindows(whole);
    // The C runtime would let the quote of "C:\dir\" swallow the rest.
    if (isQuoted) throw new UnclosedQuote('"', line);
    for (const word of words) yield { word, line };
  }
}

export const formats = { lines: splitLines, words: splitSh, windows: splitWindowsLines };
export type Format = keyof typeof formats;

function closesItsQuotes(text: string, format: Format): boolean {
  try {
    for (const words = formats[format](text); !words.next().done;);
    return true;
  } catch {
    return false;
  }
}

export function* wordsOf(file: string, bytes: Bytes, format: Format): Generator<LocatedWord> {
  let texts = decode(file, bytes);
  // A byte order mark between quotes is text, not the start of another file.
  if (texts.length > 1 && !texts.every((text) => closesItsQuotes(text, format))) {
    texts = [texts.join("\ufeff")];
  }

  let linesBefore = 0;
  for (const text of texts) {
    const hasBadBytes = text.includes("\0");
    try {
      for (const found of formats[format](text)) {
        found.line += linesBefore;
        if (hasBadBytes && found.word.includes("\0")) {
          const line = found.line + countLineEnds(found.word, found.word.indexOf("\0"));
          throw new ResponseFileError(`is not valid UTF-8; ${advice}`, file, line);
        }
        yield found;
      }
    } catch (error) {
      if (!(error instanceof UnclosedQuote)) throw error;
      throw new ResponseFileError(`unclosed ${error.quote} quote`, file, linesBefore + error.line);
    }
    linesBefore += countLineEnds(text);
  }
}
