// Builds and runs small C programs.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { splitWords } from "../argv/index.js";
import { MisuseError } from "./misuse.js";

export class CompilerError extends Error {}

export function run([file, ...args]: string[], input?: Buffer): Promise<string> {
  return new Promise((succeed, reject) => {
    const child = execFile(file!, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) return succeed(stdout);
      const cause =
        error.code === "ENOENT" ? "not found" : `failed (${error.signal ?? error.code})`;
      reject(new CompilerError(`${file}: ${cause}\n${stderr}`.trimEnd()));
    });
    // A child that stops reading has failed, and the callback says so.
    child.stdin!.on("error", () => {}).end(input);
  });
}

let parent: string | undefined;
let built = 0;

/** It is removed when the process exits. */
function privateFolder(name: string): string {
  try {
    if (!parent)
      process.on("exit", () => parent && rmSync(parent, { recursive: true, force: true }));
    parent ??= mkdtempSync(join(resolve(tmpdir()), "getopt-"));
    const folder = join(parent, `${++built}-${name}`);
    mkdirSync(folder);
    return folder;
  } catch (error) {
    throw new CompilerError(`no temporary folder: ${(error as Error).message}`);
  }
}

/** Gives the path of what was built, alone in its folder. */
export async function compile(compiler: string[], source: URL, flags: string[]): Promise<string> {
  const file = fileURLToPath(source);
  // BSD's messages carry the file's name, where GNU's carry argv[0].
  const output = join(privateFolder(basename(file, ".c")), "prog");
  await run([...compiler, "-o", output, file, ...flags]);
  return output;
}

export const compilerAdvice = `It needs a C compiler and the C library's headers. Install them with
  apt-get install gcc libc6-dev  (Debian, Ubuntu; musl-tools for musl-gcc)
  dnf install gcc                (Fedora)
  apk add gcc musl-dev           (Alpine)
  xcode-select --install         (macOS)
or name another with --cc. What it builds is run from $TMPDIR.`;

/** The path of a compiler, or else a command with its flags. */
export function compilerWords(cc: string | undefined): string[] {
  if (cc === undefined) return ["cc"];
  if (existsSync(cc)) return [cc];
  try {
    const words = splitWords(cc);
    if (words[0]) return words;
  } catch {}
  throw new MisuseError(`--cc takes a command, not '${cc}'`);
}
