// The pipes for a run's standard output and standard error.
//
// What Node calls a pipe is a socket, and on Linux a script's `echo >/dev/stderr` fails on a socket.
// So there a run gets named pipes, which behave as a shell's do.
import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from "node:child_process";
import { closeSync, constants, existsSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import type { Readable } from "node:stream";

export interface PipedChild {
  child: ChildProcess;
  /** Its standard output and standard error. */
  outputs: Readable[];
}

const pipesIn = (folder: string) => [join(folder, "stdout"), join(folder, "stderr")];

/** Returns false where named pipes are not needed, or cannot be made. */
function makeNamedPipes(paths: string[]): boolean {
  if (process.platform !== "linux") return false;
  return paths.every((path) => existsSync(path)) || spawnSync("mkfifo", paths).status === 0;
}

/** Starts a process. Its named pipes are kept in `folder`, where the next run uses them again. */
export function spawnWithPipes(
  folder: string,
  [file, ...args]: string[],
  stdin: number | "ignore",
  options: SpawnOptions,
): PipedChild {
  const paths = pipesIn(folder);
  if (!makeNamedPipes(paths)) {
    const child = spawn(file!, args, { ...options, stdio: [stdin, "pipe", "pipe"] });
    return { child, outputs: [child.stdout!, child.stderr!] };
  }
  // The reading end is opened first, since opening the other waits for it.
  const readers = paths.map((path) => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  const writers = paths.map((path) => openSync(path, constants.O_WRONLY));
  try {
    const child = spawn(file!, args, { ...options, stdio: [stdin, ...writers] });
    return { child, outputs: readers.map((fd) => new Socket({ fd, writable: false })) };
  } finally {
    for (const fd of writers) closeSync(fd);
  }
}

/** Makes the next run use new pipes, because a process may still hold these. */
export function discardPipes(folder: string): void {
  for (const path of pipesIn(folder)) rmSync(path, { force: true });
}
