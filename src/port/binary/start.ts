// Starts a program with the recorder preloaded, and leaves nothing of it running.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readlinkSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal } from "../scan.js";
import type { CProgram } from "./program.js";

const timeoutSeconds = 5;

export interface ProgramEnd {
  /** How the program ended, in words that follow its name. */
  description: string;
  isTimedOut: boolean;
  /** What the dynamic loader said, if it could not load the program. */
  loaderError?: string | undefined;
}

function environmentFor(
  { path }: CProgram,
  library: string,
  recordFile: string,
): NodeJS.ProcessEnv {
  return {
    ...process.env,
    // LD_PRELOAD cannot hold a path with a space or a colon, so it names a descriptor. That is one
    // of this process's, which the program cannot close before it executes itself again.
    LD_PRELOAD: `/proc/${readlinkSync("/proc/self")}/fd/${openSync(library, "r")}`,
    // AddressSanitizer otherwise ends a program in which another library is loaded first.
    ASAN_OPTIONS: `${process.env.ASAN_OPTIONS ?? ""}:verify_asan_link_order=0`,
    GETOPT_PORT_RECORD: recordFile,
    GETOPT_PORT_PROGRAM: path,
    GETOPT_PORT_PARENT: String(process.pid),
  };
}

/** What the loaders of glibc and musl say when a library, a symbol or a version is missing. */
const loaderErrors = [
  /(error while loading shared libraries|symbol lookup error).*/,
  /\S+: version `.*' not found/,
  /Error (loading|relocating).*/,
];

function loaderErrorIn(stderr: string): string | undefined {
  return loaderErrors.map((pattern) => pattern.exec(stderr)?.[0]).find(Boolean);
}

function killGroup(leader: number | undefined): void {
  try {
    if (leader) process.kill(-leader, "SIGKILL");
  } catch {
    // The whole group has ended already.
  }
}

/** The program runs in the library's private folder, with no input and no terminal. */
export async function startRecorded(
  program: CProgram,
  library: string,
  recordFile: string,
): Promise<ProgramEnd> {
  const { name, path, loader } = program;
  const child = spawn(path, ["--help"], {
    argv0: name.includes("/") ? path : name,
    cwd: dirname(library),
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
    env: environmentFor(program, library, recordFile),
  });
  let stderr = "";
  child.stderr?.on("data", (chunk) => {
    // The loader speaks first, so the start of the output is enough.
    if (stderr.length < 4096) stderr += chunk;
  });
  const kill = () => killGroup(child.pid);
  process.on("exit", kill);
  try {
    const timeout = { signal: AbortSignal.timeout(timeoutSeconds * 1000) };
    const [status, signal] = await once(child, "exit", timeout);
    kill();
    // The end of stderr may still be in the pipe. A daemon may keep that open, hence the timeout.
    if (!child.stderr.closed) await once(child.stderr, "close", timeout).catch(() => {});
    const description = `ended (${signal ?? `status ${status}`}) under --help`;
    return { description, isTimedOut: false, loaderError: loaderErrorIn(stderr) };
  } catch (error) {
    const { name: kind, message } = error as Error;
    if (kind === "AbortError")
      return { description: `ran for ${timeoutSeconds} seconds`, isTimedOut: true };
    const cause = existsSync(loader!) ? message : `its loader ${loader} is missing`;
    throw new Refusal(name, `cannot be started: ${cause}`);
  } finally {
    kill();
    child.stderr?.destroy();
    process.off("exit", kill);
  }
}
