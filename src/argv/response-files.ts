// Every file is read once, into a tree, and only then are the words written out. So files that
// include each other many times over meet the limits before they cost anything.
import { closeSync, openSync } from "node:fs";
import {
  causeOf,
  codeOf,
  firstArgumentIndex,
  programName,
  readUpTo,
  warnIfSliced,
  writeToStderr,
} from "../host/index.js";
import { checkObject, checkWords, refuse } from "../core/index.js";
import { toBytes, type Bytes } from "./bytes.js";
import { ResponseFileError } from "./response-error.js";
import { formats, wordsOf, type Format } from "./response-text.js";
import type { LocatedWord } from "./sh.js";

interface Settings {
  /** One word a line (the default), a POSIX shell's quoting, or the Microsoft C runtime's. */
  readonly format?: Format | undefined;
  /** `"keep"` leaves `@x` a word where there is no such file. */
  readonly ifMissing?: "error" | "keep" | undefined;
}

interface Tree {
  parts: (string | Tree)[];
  /** What one inclusion counts toward the limits, with the files inside it. */
  bytes: number;
  levels: number;
}

const mostLevels = 32;
const mostBytes = 64 * 2 ** 20;
const tooLarge = "response files exceed 64 MiB in all";

/** An option and then a word, or any word and then an option; but not `--title=a b`. */
const looksLikeSeveral = /^-[^\s=]+\s|\s--?[^\s-]|^\/.*\s\/\S/;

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

class Reader {
  /** The first line that may have been meant as several words, where no format is named. */
  suspect: string | undefined;
  readonly #settings: Settings;
  readonly #trees = new Map<string, Tree>();
  /** The files being read, from the outermost. */
  readonly #open: string[] = [];
  #bytesLeft = mostBytes;
  #isPastDashes = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  read(words: Iterable<LocatedWord>, bytes: number): Tree {
    const tree: Tree = { parts: [], bytes, levels: 1 };
    for (const { word, line } of words) {
      if (line > 0 && !this.#settings.format && looksLikeSeveral.test(word)) {
        this.suspect ??= `${this.#open.at(-1)}:${line}`;
      }
      this.#isPastDashes ||= word === "--";
      if (this.#isPastDashes || word[0] !== "@" || word === "@") {
        tree.parts.push(word);
      } else if (word[1] === "@") {
        tree.parts.push(word.slice(1));
      } else {
        const inner = this.#include(word.slice(1), line);
        tree.parts.push(inner ?? word);
        if (!inner) continue;
        tree.bytes += inner.bytes;
        tree.levels = Math.max(tree.levels, inner.levels + 1);
      }
    }
    return tree;
  }

  /** Gives nothing for a missing file that is to stay a word. */
  #include(file: string, line: number): Tree | undefined {
    const fail = (reason: string): never => {
      const from = this.#open.length > 0 ? ` (included at ${this.#open.at(-1)}:${line})` : "";
      throw new ResponseFileError(reason + from, file);
    };

    const known = this.#trees.get(file);
    if (this.#open.includes(file)) fail("includes itself");
    if (this.#open.length + (known?.levels ?? 1) > mostLevels) {
      fail(`response files nest more than ${mostLevels} levels deep`);
    }
    if (known) return (this.#bytesLeft -= known.bytes) < 0 ? fail(tooLarge) : known;

    let bytes;
    try {
      bytes = readFile(file, this.#bytesLeft);
    } catch (error) {
      const isMissing = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(codeOf(error)!);
      if (isMissing && this.#settings.ifMissing === "keep") return undefined;
      const mayBeWord = line === 0 && codeOf(error) === "ENOENT";
      return fail(causeOf(error) + (mayBeWord ? `; for the word @${file}, write @@${file}` : ""));
    }
    if (!bytes) return fail(tooLarge);
    this.#bytesLeft -= bytes.length;
    this.#open.push(file);
    const tree = this.read(wordsOf(file, bytes, this.#settings.format ?? "lines"), bytes.length);
    this.#open.pop();
    this.#trees.set(file, tree);
    return tree;
  }
}

function writeOut({ parts }: Tree, words: string[]): string[] {
  for (const part of parts) {
    if (typeof part === "string") words.push(part);
    else writeOut(part, words);
  }
  return words;
}

/**
 * A copy of `argv` with each `@file` replaced by the file's words. `@@x` is the word `@x`, and
 * nothing after `--` is expanded.
 *
 * @throws {ResponseFileError} If a file cannot be read or understood.
 * @example
 * const g = new GetOpt(expandResponseFiles(mainArgv(), { format: "words" }), "vo:");
 */
export function expandResponseFiles(argv: readonly string[], settings: Settings = {}): string[] {
  checkWords("argv", argv);
  checkObject("settings", settings);
  const { format = "lines", ifMissing = "error" } = settings;
  if (!Object.hasOwn(formats, format)) refuse("settings.format", '"lines", "words" or "windows"');
  if (ifMissing !== "error" && ifMissing !== "keep")
    refuse("settings.ifMissing", '"error" or "keep"');
  for (const sign of "-@") warnIfSliced(argv, sign);

  const start = firstArgumentIndex(argv);
  const reader = new Reader(settings);
  const tree = reader.read(
    argv.slice(start).map((word) => ({ word, line: 0 })),
    0,
  );
  if (reader.suspect) {
    writeToStderr(
      `${programName(argv, start)}: warning: ${reader.suspect}: this line is read as one word; put ` +
        'each word on its own line, or name a format in the program: "words" splits it, "lines" does not\n',
    );
  }
  return writeOut(tree, argv.slice(0, start));
}
