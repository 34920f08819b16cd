// From one response file's bytes to its words.
import { isUtf8 } from "node:buffer";
import { ResponseFileError } from "./response-error.js";
import { splitSh, UnclosedQuote, type LocatedWord } from "./sh.js";

/** The text, in which a lone surrogate stands where the bytes stop making sense. Alters `buffer`. */
function decode(buffer: Buffer): [text: string, encoding: string] {
  const mark = buffer.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") {
    const units = buffer.subarray(0, buffer.length & ~1);
    if (mark === "feff") units.swap16();
    return [units.toString("utf16le") + (buffer.length % 2 ? "\ud800" : ""), "UTF-16"];
  }
  if (isUtf8(buffer)) return [buffer.toString(), "UTF-8"];

  const repaired = Buffer.from(buffer.toString());
  const firstBad = repaired.findIndex((byte, index) => byte !== buffer[index]);
  return [`${buffer.toString("utf8", 0, firstBad)}\ud800`, "UTF-8"];
}

function textOf(file: string, bytes: Buffer): string {
  const [decoded, encoding] = decode(bytes);
  const text = decoded.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  const bad = text.search(/[\p{Surrogate}\0]/u);
  if (bad < 0) return text;

  const fault = text[bad] === "\0" ? "holds a NUL character" : `is not valid ${encoding}`;
  const advice = "save the file as UTF-8, or as UTF-16 with a byte order mark";
  let line = 1;
  for (let index = 0; index < bad; index++) if (text[index] === "\n") line++;
  throw new ResponseFileError(`${fault}; ${advice}`, file, line);
}

function* splitLines(text: string): Generator<LocatedWord> {
  for (let start = 0, end, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const word = text.slice(start, end).trim();
    if (word && word[0] !== "#") yield { word, line };
  }
}

export function* wordsOf(
  file: string,
  bytes: Buffer,
  format: "lines" | "words",
): Generator<LocatedWord> {
  const text = textOf(file, bytes);
  try {
    yield* format === "lines" ? splitLines(text) : splitSh(text);
  } catch (error) {
    if (!(error instanceof UnclosedQuote)) throw error;
    throw new ResponseFileError(`unclosed ${error.quote} quote`, file, error.line);
  }
}
