// Starts a program under recorder.c, and reads what that wrote.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, run } from "../compiler.js";
import { fromBytes } from "../../argv/index.js";
import { architectureOf } from "./elf.js";
import { NoTable, type Program } from "./program.js";

export interface Entry {
  name: string;
  has_arg: number;
  /** The number of its cell. */
  flag: number | null;
  val: number;
}

export interface Call {
  optstring: string;
  longopts: Entry[] | null;
  longOnly: boolean;
  opterr: boolean;
  /** What each cell held. */
  cells: number[];
}

const seconds = 5;

function decode([scanner, opterr, letters = "", table, ...fields]: string[]): Call {
  const cells = new Map<string, number>();
  const longopts: Entry[] = [];
  while (fields.length > 1) {
    const [name = "", has_arg, address = "", value, val] = fields.splice(0, 5);
    if (address !== "0") cells.set(address, Number(value));
    const flag = address === "0" ? null : [...cells.keys()].indexOf(address);
    longopts.push({ name, has_arg: Number(has_arg), flag, val: Number(val) });
  }
  return {
    optstring: scanner === "posix" && !/^[+-]/.test(letters) ? `+${letters}` : letters,
    longopts: table === "table" ? longopts : null,
    longOnly: scanner === "getopt_long_only",
    opterr: opterr !== "0",
    cells: [...cells.values()],
  };
}

/** Runs it in a private folder, with no terminal. Gives how it ended; nothing of it is left running. */
async function start(name: string, path: string, library: string, file: string): Promise<string> {
  const child = spawn(path, ["--help"], {
    argv0: name.includes("/") ? path : name,
    cwd: dirname(library),
    detached: true,
    // By descriptor, because LD_PRELOAD cannot hold a path with a space or a colon.
    stdio: ["ignore", "ignore", "ignore", openSync(library, "r")],
    env: { ...process.env, LD_PRELOAD: "/proc/self/fd/3", GETOPT_PORT_RECORD: file },
  });
  const killGroup = () => {
    try {
      process.kill(-child.pid!, "SIGKILL");
    } catch {}
  };
  process.on("exit", killGroup);
  try {
    const [status, signal] = await once(child, "exit", {
      signal: AbortSignal.timeout(seconds * 1000),
    });
    return `ended (${signal ?? `status ${status}`}) under --help`;
  } catch (error) {
    if ((error as Error).name === "AbortError") return `ran for ${seconds} seconds`;
    throw new NoTable(name, `cannot be started: ${(error as Error).message}`);
  } finally {
    killGroup();
    process.off("exit", killGroup);
  }
}

export async function record(name: string, program: Program, compiler: string[]): Promise<Call> {
  const source = new URL("recorder.c", import.meta.url);
  const [library, capabilities] = await Promise.all([
    compile(compiler, source, ["-shared", "-fPIC"]),
    compile(compiler, source, ["-DCAPABILITIES"]),
  ]);
  if ((await run([capabilities, program.path])) === "yes\n") {
    throw new NoTable(name, "has file capabilities, so it ignores a preload");
  }
  if (architectureOf(readFileSync(library)) !== architectureOf(program.bytes)) {
    throw new NoTable(name, "is for another architecture than the compiler's; name one with --cc");
  }

  const file = join(dirname(library), "record");
  const end = await start(name, program.path, library, file);
  const fields = existsSync(file) ? fromBytes(readFileSync(file)).split("\0") : [];
  if (fields.at(-1) !== "end") throw new NoTable(name, `${end} without calling getopt`);
  return decode(fields);
}
