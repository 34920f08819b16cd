// A lane is a temporary folder in which one program runs at a time. There is one for each core.
// Both programs run a line in the same lane, so that they see the same paths.
import type { SpawnOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { causeOf } from "../../src/host/index.js";
import { searchFolders, type LocatedCommand } from "./command.js";
import { readResults, removeFolder, writeFolder, type FolderContents } from "./folder.js";
import { floodOfFiles, killAllRuns, runProcess, type ProcessOutcome } from "./run.js";

export interface RunOutcome extends ProcessOutcome {
  /** What the run has left in its folder. Nothing is read after a run that was stopped. */
  files: FolderContents;
  /** The lane's path, which a program prints as part of its working folder or its TMPDIR. */
  lane: string;
}

/** Runs a program on some words, in a fresh copy of the samples. */
export type RunInLane = (command: LocatedCommand, words: string[]) => Promise<RunOutcome>;

interface LaneSettings {
  samples: FolderContents;
  input: Buffer | undefined;
  seconds: number;
  spawnOptions: SpawnOptions;
}

/** The temporary folders of the comparisons that are under way. */
const roots = new Set<string>();

/** Runs at the process's exit. Ctrl-C comes here only if the caller turns it into an exit. */
function cleanUp(): void {
  killAllRuns();
  roots.forEach(removeFolder);
}

function makeRoot(): string {
  try {
    return mkdtempSync(join(realpathSync(tmpdir()), "getopt-"));
  } catch (error) {
    throw new Error(`no temporary folder in ${tmpdir()}: ${causeOf(error)}`, { cause: error });
  }
}

function makeLane(
  lane: string,
  { samples, input, seconds, spawnOptions }: LaneSettings,
): RunInLane {
  const cwd = join(lane, "folder");
  const inputFile = input && join(lane, "input");
  // With a TMPDIR of its own, even a program that we kill leaves nothing behind.
  const TMPDIR = join(lane, "tmp");
  const PATH = searchFolders().join(delimiter) || undefined;
  const env = { ...process.env, PATH, PWD: cwd, OLDPWD: undefined, TMPDIR, ...spawnOptions.env };
  const settings = { cwd, inputFile, seconds, pipeFolder: lane };
  mkdirSync(lane);

  return async (command, words) => {
    writeFolder(cwd, samples);
    mkdirSync(TMPDIR);
    if (inputFile) writeFileSync(inputFile, input);
    try {
      const options = { ...settings, spawnOptions: { ...spawnOptions, env } };
      const outcome = await runProcess(command, words, options);
      const files = outcome.wasStopped ? new Map() : readResults(cwd);
      if (files) return { ...outcome, files, lane };
      return { ...outcome, ending: floodOfFiles, wasStopped: true, files: new Map(), lane };
    } finally {
      [cwd, TMPDIR].forEach(removeFolder);
    }
  };
}

export class Lanes {
  readonly #root = makeRoot();
  readonly #lanes: RunInLane[];

  constructor(settings: LaneSettings) {
    if (roots.size === 0) process.on("exit", cleanUp);
    roots.add(this.#root);
    this.#lanes = Array.from({ length: availableParallelism() }, (_, index) => {
      return makeLane(join(this.#root, String(index)), settings);
    });
  }

  /** Does `job` for each input, in all lanes at once. After an error, no further job starts. */
  async map<In, Out>(inputs: In[], job: (input: In, run: RunInLane) => Promise<Out>) {
    const waiting = [...inputs.entries()];
    const results: Out[] = [];
    const errors: unknown[] = [];
    async function work(run: RunInLane): Promise<void> {
      while (waiting.length > 0 && errors.length === 0) {
        const [index, input] = waiting.shift()!;
        results[index] = await job(input, run);
      }
    }
    await Promise.all(this.#lanes.map((run) => work(run).catch((error) => errors.push(error))));
    if (errors.length > 0) throw errors[0];
    return results;
  }

  close(): void {
    removeFolder(this.#root);
    roots.delete(this.#root);
    if (roots.size === 0) process.off("exit", cleanUp);
  }
}
