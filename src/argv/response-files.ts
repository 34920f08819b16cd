// Expands @file. Every file is read once, into a tree, and only then are the words written out. So
// files that include each other many times over meet the limits before they cost time or memory.
import { closeSync, openSync } from "node:fs";
import { checkObject, checkWords, refuse } from "../core/index.js";
import {
  causeOf,
  codeOf,
  firstArgumentIndex,
  programName,
  readUpTo,
  warnIfSliced,
  writeToStderr,
} from "../host/index.js";
import { toBytes, type Bytes } from "./bytes.js";
import { ResponseFileError } from "./response-error.js";
import { isResponseFormat, wordsOfFile, type ResponseFormat } from "./response-text.js";
import type { LocatedWord } from "./sh.js";

interface ResponseFileSettings {
  /** One word a line (the default), a POSIX shell's quoting, or the Microsoft C runtime's. */
  readonly format?: ResponseFormat | undefined;
  /** `"keep"` leaves `@x` a word where there is no such file. */
  readonly ifMissing?: "error" | "keep" | undefined;
}

/** The words of a file or of the command line, with a tree in the place of each `@file`. */
interface WordTree {
  parts: (string | WordTree)[];
  /** The size in bytes of the file and of all that it includes, counting every inclusion. */
  size: number;
  /** How deep files nest here: 1 for a file that includes none. */
  levels: number;
}

const mostLevels = 32;
const mostBytes = 64 * 2 ** 20;
const tooDeep = `response files nest more than ${mostLevels} levels deep`;
const tooLarge = "response files exceed 64 MiB in all";

/** Whether a line was probably meant as several words. `--title=a b` and `my file` were not. */
function looksLikeSeveralWords(line: string): boolean {
  const optionThenWord = /^-[^\s=]+\s/;
  const wordThenOption = /\s--?[^\s-]/;
  const twoWindowsOptions = /^\/.*\s\/\S/;
  return optionThenWord.test(line) || wordThenOption.test(line) || twoWindowsOptions.test(line);
}

/** Returns undefined if the file has more than `limit` bytes. */
function readFile(file: string, limit: number): Bytes | undefined {
  // Opening /dev/stdin fails on Windows, and where standard input is a socket.
  if (file === "/dev/stdin") return readUpTo(0, limit);
  const fd = openSync(toBytes(file), "r");
  try {
    return readUpTo(fd, limit);
  } finally {
    closeSync(fd);
  }
}

class ResponseFileReader {
  /** If no format is named, the `file:line` of the first line that looks like several words. */
  suspectLine: string | undefined;
  readonly #settings: ResponseFileSettings;
  /** The tree of each file that has been read to its end. */
  readonly #trees = new Map<string, WordTree>();
  /** The files that are being read, from the outermost. */
  readonly #openFiles: string[] = [];
  #bytesLeft = mostBytes;
  /** Whether `--` has been met, on the command line or in any file. It ends all expansion. */
  #isPastDoubleDash = false;

  constructor(settings: ResponseFileSettings) {
    this.#settings = settings;
  }

  readCommandLine(args: string[]): WordTree {
    // The command line is read like a file, but has no line numbers and adds nothing to the size.
    const words = args.map((word) => ({ word, line: 0 }));
    return this.#readWords(words, 0);
  }

  #readWords(words: Iterable<LocatedWord>, fileSize: number): WordTree {
    const tree: WordTree = { parts: [], size: fileSize, levels: 1 };
    const mayWarn = this.#isInFile() && !this.#settings.format;
    for (const { word, line } of words) {
      if (mayWarn && looksLikeSeveralWords(word)) this.suspectLine ??= this.#placeOf(line);
      const part = this.#readWord(word, line);
      tree.parts.push(part);
      if (typeof part === "string") continue;
      tree.size += part.size;
      tree.levels = Math.max(tree.levels, part.levels + 1);
    }
    return tree;
  }

  #readWord(word: string, line: number): string | WordTree {
    if (word === "--") this.#isPastDoubleDash = true;
    if (this.#isPastDoubleDash || word[0] !== "@" || word === "@") return word;
    if (word[1] === "@") return word.slice(1);
    return this.#include(word.slice(1), line) ?? word;
  }

  /** Returns undefined for a missing file that is to stay a word. */
  #include(file: string, line: number): WordTree | undefined {
    const known = this.#trees.get(file);
    const depth = this.#openFiles.length + (known?.levels ?? 1);
    if (this.#openFiles.includes(file)) throw this.#error("includes itself", file, line);
    if (depth > mostLevels) throw this.#error(tooDeep, file, line);
    if (known) {
      this.#bytesLeft -= known.size;
      if (this.#bytesLeft < 0) throw this.#error(tooLarge, file, line);
      return known;
    }

    const bytes = this.#load(file, line);
    if (!bytes) return undefined;
    this.#bytesLeft -= bytes.length;
    this.#openFiles.push(file);
    const words = wordsOfFile(file, bytes, this.#settings.format ?? "lines");
    const tree = this.#readWords(words, bytes.length);
    this.#openFiles.pop();
    this.#trees.set(file, tree);
    return tree;
  }

  /** Returns the file's bytes, or undefined for a missing file that is to stay a word. */
  #load(file: string, line: number): Bytes | undefined {
    let bytes;
    try {
      bytes = readFile(file, this.#bytesLeft);
    } catch (error) {
      const code = codeOf(error);
      const isMissing = code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG";
      if (isMissing && this.#settings.ifMissing === "keep") return undefined;
      const mayBeWord = code === "ENOENT" && !this.#isInFile();
      const advice = mayBeWord ? `; for the word @${file}, write @@${file}` : "";
      throw this.#error(causeOf(error) + advice, file, line);
    }
    if (!bytes) throw this.#error(tooLarge, file, line);
    return bytes;
  }

  /** Whether the words at hand come from a file, and not from the command line. */
  #isInFile(): boolean {
    return this.#openFiles.length > 0;
  }

  #placeOf(line: number): string {
    return `${this.#openFiles.at(-1)}:${line}`;
  }

  /** The error for a `file` that cannot be included at `line` of the file that is being read. */
  #error(reason: string, file: string, line: number): ResponseFileError {
    const origin = this.#isInFile() ? ` (included at ${this.#placeOf(line)})` : "";
    return new ResponseFileError(reason + origin, file);
  }
}

function appendWords(tree: WordTree, words: string[]): void {
  for (const part of tree.parts) {
    if (typeof part === "string") words.push(part);
    else appendWords(part, words);
  }
}

function checkSettings(settings: ResponseFileSettings): void {
  checkObject("settings", settings);
  const { format = "lines", ifMissing = "error" } = settings;
  if (!isResponseFormat(format)) refuse("settings.format", '"lines", "words" or "windows"');
  if (ifMissing !== "error" && ifMissing !== "keep") {
    refuse("settings.ifMissing", '"error" or "keep"');
  }
}

/**
 * A copy of `argv` with each `@file` replaced by the file's words. `@@x` is the word `@x`, and
 * nothing after `--` is expanded.
 *
 * @throws {ResponseFileError} If a file cannot be read or understood.
 * @example
 * const g = new GetOpt(expandResponseFiles(mainArgv(), { format: "words" }), "vo:");
 */
export function expandResponseFiles(
  argv: readonly string[],
  settings: ResponseFileSettings = {},
): string[] {
  checkWords("argv", argv);
  checkSettings(settings);
  warnIfSliced(argv, "-");
  warnIfSliced(argv, "@");

  const firstArgument = firstArgumentIndex(argv);
  const reader = new ResponseFileReader(settings);
  const tree = reader.readCommandLine(argv.slice(firstArgument));
  if (reader.suspectLine) {
    const warning =
      "this line is read as one word; put each word on its own line, " +
      'or name a format in the program: "words" splits it, "lines" does not';
    const name = programName(argv, firstArgument);
    writeToStderr(`${name}: warning: ${reader.suspectLine}: ${warning}\n`);
  }

  const expanded = argv.slice(0, firstArgument);
  appendWords(tree, expanded);
  return expanded;
}
