// Runs one process, with no terminal and within its limits, and ends its whole group.
import type { ChildProcess, SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { codeOf } from "../../src/host/index.js";
import { startFailure, type LocatedCommand } from "./command.js";
import { isOverfull } from "./folder.js";
import { discardPipes, spawnWithPipes, type PipedChild } from "./pipes.js";

export interface RunSettings {
  cwd: string;
  /** The file that is its standard input. */
  inputFile: string | undefined;
  /** Where its named pipes are kept. It is outside `cwd`, so that they are not compared. */
  pipeFolder: string;
  seconds: number;
  spawnOptions: SpawnOptions;
}

export interface ProcessOutcome {
  stdout: Buffer;
  stderr: Buffer;
  /** Such as "status 1" or "signal SIGSEGV", or else the limit at which we stopped it. */
  ending: string;
  /** Whether we killed it at a limit. */
  wasStopped: boolean;
}

/** The `ending` of a run that has written more to its folder than can be compared. */
export const floodOfFiles = "a flood of files";

const outputLimit = 16 * 2 ** 20;
/** In milliseconds: how often the folder's size is checked. */
const checkInterval = 100;
/** In milliseconds: how long a program's children, such as a `tee`, may write once it has ended. */
const childrensGrace = 500;

const running = new Set<ChildProcess>();

function killGroup(child: ChildProcess): void {
  try {
    process.kill(-child.pid!, "SIGKILL");
  } catch {
    // The group has ended already, or this is Windows, which has no groups.
    child.kill("SIGKILL");
  }
}

export function killAllRuns(): void {
  running.forEach(killGroup);
}

async function start(command: LocatedCommand, words: string[], settings: RunSettings) {
  const { cwd, inputFile, pipeFolder, spawnOptions } = settings;
  const stdin = inputFile ? openSync(inputFile, "r") : "ignore";
  // A detached process leads a new session, which has no terminal and is a group of its own.
  const options = { ...spawnOptions, cwd, detached: true };
  let piped: PipedChild | undefined;
  try {
    piped = spawnWithPipes(pipeFolder, [command.file, ...command.args, ...words], stdin, options);
    await once(piped.child, "spawn");
    return piped;
  } catch (error) {
    for (const output of piped?.outputs ?? []) output.destroy();
    throw startFailure(command, codeOf(error));
  } finally {
    if (stdin !== "ignore") closeSync(stdin);
  }
}

/** Returns a list that fills with the stream's chunks, up to the limit. */
function collect(output: Readable, onFlood: () => void): Buffer[] {
  const chunks: Buffer[] = [];
  let size = 0;
  output.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > outputLimit) onFlood();
    else chunks.push(chunk);
  });
  return chunks;
}

/** Waits for the streams' ends, and returns whether they came in time. */
async function endInTime(outputs: Readable[]): Promise<boolean> {
  const signal = AbortSignal.timeout(childrensGrace);
  const ends = await Promise.allSettled(outputs.map((output) => finished(output, { signal })));
  return ends.every(({ status }) => status === "fulfilled");
}

export async function runProcess(
  command: LocatedCommand,
  words: string[],
  settings: RunSettings,
): Promise<ProcessOutcome> {
  const { child, outputs } = await start(command, words, settings);
  running.add(child);
  let limitMet: string | undefined;
  function stop(limit: string): void {
    limitMet ??= limit;
    killGroup(child);
  }
  function checkFolder(): void {
    if (isOverfull(settings.cwd)) stop(floodOfFiles);
  }

  const chunks = outputs.map((output) => collect(output, () => stop("a flood of output")));
  const deadline = setTimeout(stop, settings.seconds * 1000, `no end in ${settings.seconds} s`);
  const folderChecks = setInterval(checkFolder, checkInterval);
  const [status, signal] = await once(child, "exit");
  clearTimeout(deadline);
  clearInterval(folderChecks);

  // Its children get a moment to finish writing, and are then killed.
  await endInTime(outputs);
  killGroup(child);
  running.delete(child);
  // Only a process that has left the group can hold the pipes open now.
  if (!(await endInTime(outputs))) discardPipes(settings.pipeFolder);
  for (const output of outputs) output.destroy();

  const [stdout, stderr] = chunks.map((list) => Buffer.concat(list)) as [Buffer, Buffer];
  const ending = limitMet ?? (signal ? `signal ${signal}` : `status ${status}`);
  return { stdout, stderr, ending, wasStopped: limitMet !== undefined };
}
