// Finds a program, and refuses one that would run on past the recorder.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
} from "node:fs";
import { resolve } from "node:path";
import { causeOf, environmentVariable } from "../../host/index.js";
import { Refusal } from "../scan.js";
import { readElf, type ElfFacts } from "./elf.js";

export interface CProgram extends ElfFacts {
  /** The name that the user gave. */
  name: string;
  path: string;
  bytes: Buffer;
}

/** libbsd's `bsd_getopt` hands each call on to the C library's `getopt`, where the recorder sees it. */
const scanners = ["getopt", "__posix_getopt", "bsd_getopt", "getopt_long", "getopt_long_only"];

export const trySource = "give getopt-port its source file instead";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Looks a name up as a shell would. */
export function pathOf(name: string): string | undefined {
  const folders = name.includes("/")
    ? [""]
    : (environmentVariable("PATH") ?? "/usr/bin:/bin").split(":");
  return folders.map((folder) => resolve(folder, name)).find(isExecutable);
}

/** The first bytes of ELF, of Mach-O with 32 and 64 bits, of a universal binary, and of PE. */
const magicNumbers = ["7f454c46", "cefaedfe", "cffaedfe", "cafebabe", "4d5a9000"];

/** Whether the file starts as a program for Linux, macOS or Windows does. */
export function isCompiled(path: string): boolean {
  if (!statSync(path).isFile()) return false;
  const start = Buffer.alloc(4);
  try {
    const file = openSync(path, "r");
    readSync(file, start);
    closeSync(file);
  } catch {
    // Whoever reads the file next reports why that fails.
    return false;
  }
  return magicNumbers.includes(start.toString("hex"));
}

/** What the program seems to use in place of the C library's getopt, and what to do about it. */
export function otherParser({ imports, exports, bytes }: CProgram): string | undefined {
  const symbols = [...imports, ...exports];
  if (symbols.includes("argp_parse") || bytes.includes("ARGP_HELP_FMT")) {
    return "it uses argp, whose tables must be ported by hand";
  }
  if (symbols.includes("poptGetContext")) {
    return "it uses popt, whose tables must be ported by hand";
  }
  const hasMessages = ["invalid option -- ", "illegal option -- ", "unknown option -- "].some(
    (text) => bytes.includes(text),
  );
  const hasOwn = hasMessages || scanners.some((name) => exports.includes(name));
  return hasOwn ? `it seems to carry its own getopt, so ${trySource}` : undefined;
}

function whyNotRecordable(program: CProgram): string | undefined {
  const { loader, imports } = program;
  if (loader === undefined) return `is statically linked, so it ignores a preload; ${trySource}`;
  if (!scanners.some((name) => imports.includes(name))) {
    const guess = `if a library or a copy of getopt reads its options, ${trySource}`;
    return `imports none of getopt, getopt_long and getopt_long_only; ${otherParser(program) ?? guess}`;
  }
  return undefined;
}

function readProgram(name: string, path: string): CProgram {
  if (statSync(path).mode & 0o6000) {
    throw new Refusal(
      name,
      `is set-user-ID or set-group-ID, so it ignores a preload; ${trySource}`,
    );
  }
  const bytes = readFileSync(path);
  if (bytes.toString("latin1", 0, 2) === "#!") {
    throw new Refusal(name, "is a script, not a C program");
  }
  if (bytes.toString("latin1", 0, 4) !== "\x7fELF") throw new Refusal(name, "is not an ELF binary");
  const program = { name, path, bytes, ...readElf(bytes) };
  const objection = whyNotRecordable(program);
  if (objection) throw new Refusal(name, objection);
  return program;
}

export function findProgram(name: string): CProgram {
  if (process.platform !== "linux") throw new Refusal(name, "programs can be read on Linux only");
  const path = pathOf(name);
  if (!path) {
    const hint = existsSync(name) ? "; a source file needs a suffix such as .c or .cpp" : "";
    throw new Refusal(name, `not found, or not an executable file${hint}`);
  }
  try {
    return readProgram(name, path);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      name,
      error instanceof RangeError ? "is a damaged ELF binary" : causeOf(error),
    );
  }
}
