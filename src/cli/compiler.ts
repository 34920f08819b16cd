// Builds and runs small C programs.
import { execFile, type ExecFileException } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { commandWords } from "./command-words.js";

/** There is no C compiler. `runMain` adds `compilerAdvice` to the message. */
export class CompilerError extends Error {}

/** How a command ended, and what it printed. */
interface CommandEnd {
  hasStarted: boolean;
  /** Such as "not found" or "status 1", or `null` if the command succeeded. */
  failure: string | null;
  stdout: string;
  stderr: string;
}

function failureOf({ code, errno, signal }: ExecFileException): string {
  if (code === "ENOENT") return "not found";
  if (errno) return getSystemErrorMap().get(errno)?.[1] ?? String(code);
  return signal ?? `status ${code}`;
}

function execute([file, ...args]: string[], input?: Buffer): Promise<CommandEnd> {
  return new Promise((end) => {
    const child = execFile(file!, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      const hasStarted = child.pid !== undefined;
      end({ hasStarted, failure: error && failureOf(error), stdout, stderr });
    });
    // A write fails only if the child has died, and the callback above reports that.
    child.stdin!.on("error", () => {});
    child.stdin!.end(input);
  });
}

/** Runs a program that `compile` has built, and returns its standard output. */
export async function run(command: string[], input?: Buffer): Promise<string> {
  const { hasStarted, failure, stdout, stderr } = await execute(command, input);
  if (!failure) return stdout;
  if (hasStarted) throw new Error(`the compiled program failed (${failure})\n${stderr}`.trimEnd());
  throw new Error(
    `the compiled program cannot be started (${failure})\n` +
      "The compiler must build for this system, and $TMPDIR must allow programs to run.",
  );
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
    throw new Error(`no temporary folder: ${(error as Error).message}`, { cause: error });
  }
}

/**
 * A linker takes from a library only what the files before it need, so the libraries must follow the
 * source. The words after the first library go with it, so that flags such as -Wl,-Bdynamic keep
 * their order.
 */
function splitAtLibraries(compiler: string[]): [command: string[], libraries: string[]] {
  const first = compiler.findIndex((word, index) => index > 0 && /^-l|^[^-].*\.(a|so)$/.test(word));
  return first < 0 ? [compiler, []] : [compiler.slice(0, first), compiler.slice(first)];
}

/** Compiles one C file into a temporary folder of its own, and returns the path of the result. */
export async function compile(compiler: string[], source: URL, flags: string[]): Promise<string> {
  const file = fileURLToPath(source);
  // getopt-compare expects messages to start with "prog", which its cases pass as argv[0]. A BSD
  // library prints the executable's name instead of argv[0], so that must be "prog" too.
  const output = join(temporaryFolder(basename(file, ".c")), "prog");
  const [command, libraries] = splitAtLibraries(compiler);
  const end = await execute([...command, "-o", output, file, ...libraries, ...flags]);
  if (!end.failure && existsSync(output)) return output;

  if (!end.hasStarted) throw new CompilerError(`${compiler[0]}: ${end.failure}`);
  const summary = `${compiler[0]} did not compile ${file} (${end.failure ?? "it made no file"})`;
  const messages = (end.stdout + end.stderr).trimEnd();
  // A compiler says why it fails, so a command that prints nothing is taken to be none.
  throw messages ? new Error(`${summary}:\n${messages}`) : new CompilerError(summary);
}

export const compilerAdvice = `It needs a C compiler and the C library's headers. Install them with
  apt-get install gcc libc6-dev  (Debian, Ubuntu; musl-tools for musl-gcc)
  dnf install gcc                (Fedora)
  apk add gcc musl-dev           (Alpine)
  xcode-select --install         (macOS)
or name another with --cc.`;

/** Reads the value of --cc: the path of a compiler, or else a command with its flags. */
export function compilerWords(cc: string | undefined): string[] {
  return cc === undefined ? ["cc"] : commandWords("--cc", cc);
}
