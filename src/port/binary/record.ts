// Builds recorder.c, runs a program under it, and reads what it wrote.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromBytes } from "../../argv/index.js";
import { Refusal, type CCell, type CEntry, type CScan } from "../scan.js";
import { architectureOf } from "./elf.js";
import { otherParser, trySource, type CProgram } from "./program.js";
import { startRecorded, type ProgramEnd } from "./start.js";

/** How the caller builds and runs small C programs. */
export interface Toolchain {
  /** Compiles one file into a temporary folder of its own, and gives the path of the result. */
  compile(source: URL, flags: string[]): Promise<string>;
  /** Runs a command to its end, and gives its standard output. */
  run(command: string[]): Promise<string>;
}

/** The fields are those that recorder.c lists. */
function scanFromFields([scanner, opterr, letters = "", table, ...fields]: string[]): CScan {
  const addresses: string[] = [];
  const cells: CCell[] = [];
  const longopts: CEntry[] = [];
  // Each entry has five fields, and the field "end" follows the last entry.
  for (let at = 0; at + 5 < fields.length; at += 5) {
    const [name = "", has_arg, address = "", value, val] = fields.slice(at, at + 5);
    if (address !== "0" && !addresses.includes(address)) {
      addresses.push(address);
      cells.push({ value: Number(value) });
    }
    const flag = address === "0" ? null : addresses.indexOf(address);
    longopts.push({ name, has_arg: Number(has_arg), flag, val: { value: Number(val) } });
  }
  // glibc's strict POSIX getopt stops at the first operand, as a leading "+" makes the port do.
  const needsPlus = scanner === "posix" && !/^[+-]/.test(letters);
  return {
    optstring: needsPlus ? `+${letters}` : letters,
    longopts: table === "table" ? longopts : null,
    longOnly: scanner === "getopt_long_only",
    opterr: opterr !== "0",
    // This holds for libbsd's `bsd_getopt` too, which permutes and words its messages as glibc does.
    dialect: "gnu",
    cells,
  };
}

async function buildRecorder(
  { name, path, bytes }: CProgram,
  { compile, run }: Toolchain,
): Promise<string> {
  const source = new URL("recorder.c", import.meta.url);
  const [library, capabilityChecker] = await Promise.all([
    compile(source, ["-shared", "-fPIC", "-ldl"]),
    compile(source, ["-DCAPABILITIES"]),
  ]);
  if ((await run([capabilityChecker, path])) === "yes\n") {
    throw new Refusal(name, `has file capabilities, so it ignores a preload; ${trySource}`);
  }
  if (architectureOf(readFileSync(library)) !== architectureOf(bytes)) {
    throw new Refusal(name, "is for another architecture than the compiler's; name one with --cc");
  }
  return library;
}

/** Why a program that was started left no scan. `fields` are what the recorder did write. */
function whyNoScan(program: CProgram, end: ProgramEnd, fields: string[]): string {
  if (fields[0] === "exec") {
    return `runs ${fields[1]} in its own place before it calls getopt; port that program, or ${trySource}`;
  }
  if (end.loaderError) return `cannot be loaded: ${end.loaderError}`;
  const reason = `${end.description} without calling getopt`;
  if (end.isTimedOut) return reason;
  const canExecute = program.imports.some((name) => /^f?exec[lv]/.test(name));
  const restart = canExecute ? ", or execute itself again without the recorder" : "";
  const guess = `it may answer --help first${restart}, so ${trySource}`;
  return `${reason}; ${otherParser(program) ?? guess}`;
}

export async function record(program: CProgram, toolchain: Toolchain): Promise<CScan> {
  const library = await buildRecorder(program, toolchain);
  const file = join(dirname(library), "record");
  const end = await startRecorded(program, library, file);
  const fields = existsSync(file) ? fromBytes(readFileSync(file)).split("\0") : [];
  if (fields.at(-1) !== "end") throw new Refusal(program.name, whyNoScan(program, end, fields));
  return scanFromFields(fields);
}
