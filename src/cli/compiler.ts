// Builds and runs small C programs.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { splitWords } from "../argv/index.js";
import { MisuseError } from "./misuse.js";

/** A C program could not be built or run. `runMain` adds `compilerAdvice` to the message. */
export class CompilerError extends Error {}

/** Runs a command to its end, and returns its standard output. */
export function run([file, ...args]: string[], input?: Buffer): Promise<string> {
  return new Promise((succeed, reject) => {
    const child = execFile(file!, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) return succeed(stdout);
      const cause =
        error.code === "ENOENT" ? "not found" : `failed (${error.signal ?? error.code})`;
      reject(new CompilerError(`${file}: ${cause}\n${stderr}`.trimEnd()));
    });
    // A write fails only if the child has died, and the callback above reports that.
    child.stdin!.on("error", () => {});
    child.stdin!.end(input);
  });
}

/** The folder that holds all of this process's temporary folders, once one is needed. */
let temporaryRoot: string | undefined;
let folderCount = 0;

/** Makes a new, empty folder, which is removed when the process exits. */
function temporaryFolder(name: string): string {
  try {
    if (!temporaryRoot) {
      const root = mkdtempSync(join(resolve(tmpdir()), "getopt-"));
      process.on("exit", () => rmSync(root, { recursive: true, force: true }));
      temporaryRoot = root;
    }
    folderCount++;
    const folder = join(temporaryRoot, `${folderCount}-${name}`);
    mkdirSync(folder);
    return folder;
  } catch (error) {
    throw new CompilerError(`no temporary folder: ${(error as Error).message}`);
  }
}

/** Compiles one C file into a temporary folder of its own, and returns the path of the result. */
export async function compile(compiler: string[], source: URL, flags: string[]): Promise<string> {
  const file = fileURLToPath(source);
  // getopt-compare expects messages to start with "prog", which its cases pass as argv[0]. A BSD
  // library prints the executable's name instead of argv[0], so that must be "prog" too.
  const output = join(temporaryFolder(basename(file, ".c")), "prog");
  await run([...compiler, "-o", output, file, ...flags]);
  return output;
}

export const compilerAdvice = `It needs a C compiler and the C library's headers. Install them with
  apt-get install gcc libc6-dev  (Debian, Ubuntu; musl-tools for musl-gcc)
  dnf install gcc                (Fedora)
  apk add gcc musl-dev           (Alpine)
  xcode-select --install         (macOS)
or name another with --cc. What it builds is run from $TMPDIR.`;

/** Reads the value of --cc: the path of a compiler, or else a command with its flags. */
export function compilerWords(cc: string | undefined): string[] {
  if (cc === undefined) return ["cc"];
  if (existsSync(cc)) return [cc];
  try {
    const words = splitWords(cc);
    if (words[0]) return words;
  } catch {
    // An unclosed quote gets the same message as an empty command.
  }
  throw new MisuseError(`--cc takes a command, not '${cc}'`);
}
