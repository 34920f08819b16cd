// Finds a program, and refuses one that would run on past the recorder.
import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { causeOf, environmentVariable } from "../../host/index.js";
import { readElf } from "./elf.js";

export class NoTable extends Error {
  readonly status = 1;

  constructor(name: string, reason: string) {
    super(`${name}: ${reason}`);
  }
}

export interface Program {
  path: string;
  bytes: Buffer;
}

const scanners = ["getopt", "__posix_getopt", "getopt_long", "getopt_long_only"];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function objectionTo({ path, bytes }: Program): string | undefined {
  if (statSync(path).mode & 0o6000)
    return "is set-user-ID or set-group-ID, so it ignores a preload";
  if (bytes.toString("latin1", 0, 2) === "#!") return "is a script, not a C program";
  if (bytes.toString("latin1", 0, 4) !== "\x7fELF") return "is not an ELF binary";
  const { isDynamic, imports } = readElf(bytes);
  if (!isDynamic) return "is statically linked, so it ignores a preload";
  if (scanners.some((name) => imports.includes(name))) return undefined;
  return "imports none of getopt, getopt_long and getopt_long_only";
}

/** `name` is looked up as a shell would. */
export function findProgram(name: string): Program {
  if (process.platform !== "linux") throw new NoTable(name, "programs can be read on Linux only");
  const folders = name.includes("/")
    ? [""]
    : (environmentVariable("PATH") ?? "/usr/bin:/bin").split(":");
  const path = folders.map((folder) => resolve(folder, name)).find(isExecutable);
  if (!path) throw new NoTable(name, "not found, or not an executable file");

  let objection;
  try {
    const program = { path, bytes: readFileSync(path) };
    objection = objectionTo(program);
    if (!objection) return program;
  } catch (error) {
    objection = error instanceof RangeError ? "is a damaged ELF binary" : causeOf(error);
  }
  throw new NoTable(name, objection);
}
