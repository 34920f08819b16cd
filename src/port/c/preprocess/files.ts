// Finds, reads and decodes source files.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, normalize } from "node:path";
import { toBytes } from "../../../argv/index.js";
import { causeOf } from "../../../host/index.js";
import { Refusal } from "../../scan.js";
import { cached } from "../code.js";
import { limits, pastLimit } from "../limits.js";
import { tokenise, type CFile } from "../tokens.js";

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(toBytes(path));
    if (!stats.isFile()) throw new Refusal(path, "is not a regular file");
    if (stats.size > limits.fileSize) throw pastLimit(path, "bytes", limits.fileSize);
    return readFileSync(toBytes(path));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(path, causeOf(error));
  }
}

/** Gives the bytes that a compiler would see, as Latin-1 text. UTF-16 is turned into UTF-8. */
function compilerText(path: string, bytes: Buffer): string {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const narrow = encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
  if (narrow.includes(0)) {
    throw new Refusal(path, "has NUL bytes; if it is source, save it as UTF-8");
  }
  return narrow.toString("latin1").replace(/^(\xef\xbb\xbf)+/, "");
}

function isFile(path: string): boolean {
  try {
    return statSync(toBytes(path)).isFile();
  } catch {
    return false;
  }
}

/** `join` would cancel `link/..`, where the system goes up from the folder that the link leads to. */
function pathIn(folder: string, name: string): string {
  const path = `${folder}/${name}`;
  return path.split(/[/\\]/).includes("..") ? path.replace(/^\.\//, "") : join(folder, name);
}

export class SourceFiles {
  /** The keys are real paths, so that a header is one file by whichever path it is reached. */
  readonly #files = new Map<string, CFile>();
  readonly #systemPrefixes: string[];

  constructor(
    private readonly folders: string[],
    private readonly systemFolders: string[],
  ) {
    // A relative folder is one of the project's, as in `--cc='gcc -Iinclude'`.
    const absolute = systemFolders.filter((folder) => isAbsolute(folder));
    this.#systemPrefixes = absolute.map((folder) => join(folder, "/"));
  }

  isSystem(path: string): boolean {
    return this.#systemPrefixes.some((prefix) => normalize(path).startsWith(prefix));
  }

  get all(): CFile[] {
    return [...this.#files.values()];
  }

  read(path: string): CFile {
    const key = isFile(path) ? realpathSync.native(toBytes(path), "latin1") : path;
    return cached(this.#files, key, () => tokenise(path, compilerText(path, readBytes(path))));
  }

  /** The paths at which an `#include` in `from` finds this header, in the order of the search. */
  find(name: string, isQuoted: boolean, from: CFile): string[] {
    const folders = [
      ...(isQuoted ? [dirname(from.path)] : []),
      ...this.folders,
      ...this.systemFolders,
    ];
    const paths = isAbsolute(name) ? [name] : folders.map((folder) => pathIn(folder, name));
    const found = paths.filter(isFile);
    // C++'s <cstdio> is C's <stdio.h>.
    const inC = found.length === 0 && !isQuoted ? /^c([a-z]+)$/.exec(name)?.[1] : undefined;
    return inC ? this.find(`${inC}.h`, false, from).filter((path) => this.isSystem(path)) : found;
  }
}
