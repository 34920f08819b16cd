// Every file is read once, into a tree, and only then are the words written out. So files that
// include each other many times over meet the limits before they cost anything.
import { closeSync, openSync } from "node:fs";
import { causeOf, firstArgument, readUpTo } from "../host/index.js";
import { checkObject, checkWords, refuse } from "../core/index.js";
import { toBytes } from "./bytes.js";
import { ResponseFileError } from "./response-error.js";
import { wordsOf } from "./response-text.js";
import type { LocatedWord } from "./sh.js";

type Format = "lines" | "words";

interface Tree {
  parts: (string | Tree)[];
  /** What one inclusion counts toward the limits, with the files inside it. */
  bytes: number;
  levels: number;
}

const mostLevels = 32;
const mostBytes = 64 * 2 ** 20;
const tooLarge = "response files exceed 64 MiB in all";

function readFile(file: string, limit: number): Buffer | undefined {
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
  readonly #format: Format;
  readonly #trees = new Map<string, Tree>();
  /** The files being read, from the outermost. */
  readonly #open: string[] = [];
  #bytesLeft = mostBytes;
  #isPastDashes = false;

  constructor(format: Format) {
    this.#format = format;
  }

  read(words: Iterable<LocatedWord>, bytes: number): Tree {
    const tree: Tree = { parts: [], bytes, levels: 1 };
    for (const { word, line } of words) {
      this.#isPastDashes ||= word === "--";
      if (this.#isPastDashes || word[0] !== "@" || word === "@") {
        tree.parts.push(word);
      } else if (word[1] === "@") {
        tree.parts.push(word.slice(1));
      } else {
        const inner = this.#include(word.slice(1), line);
        tree.parts.push(inner);
        tree.bytes += inner.bytes;
        tree.levels = Math.max(tree.levels, inner.levels + 1);
      }
    }
    return tree;
  }

  #include(file: string, line: number): Tree {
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
      return fail(causeOf(error));
    }
    if (!bytes) return fail(tooLarge);
    this.#bytesLeft -= bytes.length;
    this.#open.push(file);
    const tree = this.read(wordsOf(file, bytes, this.#format), bytes.length);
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
 * A copy of `argv` with each `@file` replaced by the file's words: one a line, or with the format
 * `"words"`, split as a shell would. `@@x` is the word `@x`, and nothing after `--` is expanded.
 *
 * @throws {ResponseFileError} If a file cannot be read or understood.
 * @example
 * const g = new GetOpt(expandResponseFiles(process.argv), "vo:");
 */
export function expandResponseFiles(
  argv: readonly string[],
  settings: { readonly format?: Format | undefined } = {},
): string[] {
  checkWords("argv", argv);
  checkObject("settings", settings);
  const { format = "lines" } = settings;
  if (format !== "lines" && format !== "words") refuse("settings.format", '"lines" or "words"');

  const start = firstArgument(argv);
  const words = argv.slice(start).map((word) => ({ word, line: 0 }));
  return writeOut(new Reader(format).read(words, 0), argv.slice(0, start));
}
