// Runs both programs on one line, and says whether they act the same.
import { createHash } from "node:crypto";
import { fromBytes } from "../../src/argv/index.js";
import type { LocatedCommand } from "./command.js";
import { excerptOf } from "./excerpt.js";
import type { FolderEntry } from "./folder.js";
import type { RunInLane, RunOutcome } from "./lanes.js";

export const ignorableParts = ["stdout", "stderr", "files"] as const;
export type IgnorablePart = (typeof ignorableParts)[number];

export interface PartDifference {
  part: "status" | IgnorablePart;
  /** For the part "files": the first file that differs. */
  file?: string;
  /** If a text differs: the number of its first differing line. */
  line?: number;
  /** With `line`, a few lines of the text from there on. Otherwise one phrase, such as "status 1". */
  old: string[];
  new: string[];
}

export interface LineVerdict {
  /**
   * "notPorted": the new program has reached a todo that getopt-port left in it.
   * "unstable": two runs of the old program differ, and `parts` shows those two.
   * "unfinished": both programs were stopped at a limit.
   */
  kind: "same" | "different" | "notPorted" | "unstable" | "unfinished";
  /** What differs, with the part that matters most first. */
  parts: PartDifference[];
  /** For "notPorted": the place of the first such todo, as in "fold.c:12". */
  place?: string;
  /** Whether the old program ended with status 0. */
  isAccepted: boolean;
  /** A hash of all that the old program printed and left in its folder. `LineMaker` learns from it. */
  effect: string;
}

export interface ProgramPair {
  old: LocatedCommand;
  new: LocatedCommand;
  /** Matches the names of both. */
  names: RegExp;
  ignored: IgnorablePart[];
}

function describe(entry: FolderEntry | undefined): string {
  if (!entry) return "absent";
  if (entry.kind === "link") return `a link to ${fromBytes(entry.content)}`;
  return `a ${entry.kind} with mode ${entry.mode.toString(8)}`;
}

function differenceInFiles(a: RunOutcome, b: RunOutcome, names: RegExp) {
  for (const file of new Set([...a.files.keys(), ...b.files.keys()])) {
    const [old, rewritten] = [a.files.get(file), b.files.get(file)];
    if (describe(old) !== describe(rewritten)) {
      return { file, old: [describe(old)], new: [describe(rewritten)] };
    }
    const excerpt = excerptOf(old!.content, rewritten!.content, names);
    if (excerpt) return { file, ...excerpt };
  }
  return undefined;
}

function differencesOf(a: RunOutcome, b: RunOutcome, pair: ProgramPair): PartDifference[] {
  const status: PartDifference = { part: "status", old: [a.ending], new: [b.ending] };
  // What a stopped run has written depends on the moment at which it was stopped. So only the
  // endings are given, even if they are equal: two stopped runs never count as the same.
  if (a.wasStopped || b.wasStopped) return [status];

  const found = a.ending === b.ending ? [] : [status];
  for (const part of ["stdout", "files", "stderr"] as const) {
    if (pair.ignored.includes(part)) continue;
    const difference =
      part === "files"
        ? differenceInFiles(a, b, pair.names)
        : excerptOf(a[part], b[part], pair.names);
    if (difference) found.push({ part, ...difference });
  }
  return found;
}

/** Leaves out the lane's path. Chance decides which lane runs a line, and must not steer later lines. */
function effectOf({ stdout, stderr, files, lane }: RunOutcome): string {
  const lanePath = Buffer.from(lane).toString("latin1");
  const inFiles = [...files].flatMap(([path, { kind, mode, content }]) => {
    return [Buffer.from(`${path} ${kind} ${mode}`), content];
  });
  const hash = createHash("sha256");
  for (const bytes of [stdout, stderr, ...inFiles]) {
    hash.update(bytes.toString("latin1").replaceAll(lanePath, ""), "latin1");
  }
  return hash.digest("base64");
}

/** A port from getopt-port prints "NAME: not ported yet: PLACE" when it reaches a todo. */
function todoPlace({ stderr }: RunOutcome): string | undefined {
  return /: not ported yet: (.+)/.exec(stderr.toString())?.[1];
}

/**
 * If the programs differ, the old one runs `repeats` more times. A part in which it then disagrees
 * with itself proves nothing about the new one.
 */
export async function judgeLine(
  pair: ProgramPair,
  words: string[],
  run: RunInLane,
  repeats: number,
): Promise<LineVerdict> {
  const old = await run(pair.old, words);
  const rewritten = await run(pair.new, words);
  const facts = { isAccepted: old.ending === "status 0", effect: effectOf(old) };
  const place = todoPlace(rewritten);
  // If the old program names the same place, it is an earlier state of the port, or echoes its input.
  if (place && place !== todoPlace(old)) return { ...facts, kind: "notPorted", parts: [], place };

  let parts = differencesOf(old, rewritten, pair);
  if (parts.length === 0) return { ...facts, kind: "same", parts };
  // A stopped run is not repeated, since each repeat could take the whole time limit.
  if (old.wasStopped) {
    return { ...facts, kind: rewritten.wasStopped ? "unfinished" : "different", parts };
  }
  for (let repeat = 0; repeat < repeats; repeat++) {
    const unstable = differencesOf(old, await run(pair.old, words), pair);
    parts = parts.filter(({ part }) => !unstable.some((other) => other.part === part));
    if (parts.length === 0) return { ...facts, kind: "unstable", parts: unstable };
  }
  return { ...facts, kind: "different", parts };
}
