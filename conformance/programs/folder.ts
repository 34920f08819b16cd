// A folder's contents as a value: read once from the user's, and written afresh for each run.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fromBytes, toBytes } from "../../src/argv/index.js";
import { causeOf } from "../../src/host/index.js";

export interface FolderEntry {
  kind: "file" | "folder" | "link" | "special file";
  /** The permission bits. */
  mode: number;
  modified: Date;
  /** A file's bytes, or a link's target. */
  content: Buffer<ArrayBuffer>;
}

type FoundEntry = [path: string, stats: Stats];

/** Each entry by its relative path. A folder stands before what is in it. */
export type FolderContents = Map<string, FolderEntry>;

interface FolderLimit {
  entries: number;
  bytes: number;
}

const mebibyte = 2 ** 20;
/** The user's folder is copied for every run, so it must be small. */
const sampleLimit: FolderLimit = { entries: 1000, bytes: 32 * mebibyte };
/** What a run may leave in its copy. More counts as a flood. */
const resultLimit: FolderLimit = { entries: 5000, bytes: 128 * mebibyte };
/** In bytes. A program that copies a folder into itself soon makes paths that the system refuses. */
const longestPath = 800;

/** A path as bytes, since a name need not be UTF-8. */
const pathIn = (root: string, path: string) => toBytes(join(root, path));

/** Yields each entry before it looks inside it, and follows no link. */
function* walk(root: string, folder = ""): Generator<FoundEntry> {
  const names = readdirSync(pathIn(root, folder), { encoding: "buffer" }).map(fromBytes);
  for (const name of names.sort()) {
    const path = join(folder, name);
    const stats = lstatSync(pathIn(root, path));
    yield [path, stats];
    if (stats.isDirectory()) yield* walk(root, path);
  }
}

/** Lists the entries, or returns undefined as soon as they pass the limit. */
function listWithin(limit: FolderLimit, entries: Iterable<FoundEntry>): FoundEntry[] | undefined {
  const list: FoundEntry[] = [];
  let bytes = 0;
  for (const [path, stats] of entries) {
    list.push([path, stats]);
    bytes += stats.size;
    const isTooDeep = Buffer.byteLength(path) > longestPath;
    if (list.length > limit.entries || bytes > limit.bytes || isTooDeep) return undefined;
  }
  return list;
}

/** Whether a program that is still running has written more than can be compared. */
export function isOverfull(root: string): boolean {
  try {
    return !listWithin(resultLimit, walk(root));
  } catch {
    // The program may remove or lock a file while we look.
    return false;
  }
}

function readEntry(file: Buffer, stats: Stats): FolderEntry {
  const entry = { mode: stats.mode & 0o7777, modified: stats.mtime, content: Buffer.alloc(0) };
  if (stats.isFile()) return { ...entry, kind: "file", content: readFileSync(file) };
  if (stats.isSymbolicLink())
    return { ...entry, kind: "link", content: readlinkSync(file, "buffer") };
  return { ...entry, kind: stats.isDirectory() ? "folder" : "special file" };
}

/** A target for the copy of a link, which leads into the copy and never back to the user's files. */
function copiedTarget(root: string, path: string, target: string): string {
  if (!isAbsolute(target) && !target.split("/").includes("..")) return target;
  const link = join(root, path);
  const end = existsSync(link) ? realpathSync(link) : resolve(dirname(link), target);
  if (relative(root, end).split("/")[0] === "..") {
    throw new Error(`the link ${path} leads out of the folder; put a copy in its place`);
  }
  return relative(dirname(link), end) || ".";
}

/** Reads the folder that the user has named. */
export function readSamples(folder: string): FolderContents {
  const contents: FolderContents = new Map();
  // What an error names: the folder, and then the entry that is being read.
  let place = folder;
  try {
    const root = realpathSync.native(folder);
    const entries = listWithin(sampleLimit, walk(root));
    if (!entries) {
      const limit = `${sampleLimit.entries} files or ${sampleLimit.bytes / mebibyte} MiB, or is too deep`;
      throw new Error(`it holds more than ${limit}; name a folder with a few samples`);
    }
    for (const [path, stats] of entries) {
      place = join(folder, path);
      const entry = readEntry(pathIn(root, path), stats);
      if (entry.kind === "special file") throw new Error("it is a special file; remove it");
      if (entry.kind === "link") {
        entry.content = toBytes(copiedTarget(root, path, fromBytes(entry.content)));
      }
      contents.set(path, entry);
    }
  } catch (error) {
    throw new Error(`cannot copy ${place}: ${causeOf(error)}`, { cause: error });
  }
  return contents;
}

export function writeFolder(root: string, contents: FolderContents): void {
  mkdirSync(root);
  for (const [path, { kind, content }] of contents) {
    if (kind === "folder") mkdirSync(pathIn(root, path));
    else if (kind === "link") symlinkSync(content, pathIn(root, path));
    else writeFileSync(pathIn(root, path), content);
  }
  // The modes come last, and from the inside out, since one may forbid writing.
  for (const [path, { kind, mode, modified }] of [...contents].reverse()) {
    if (kind === "link") continue;
    utimesSync(pathIn(root, path), modified, modified);
    chmodSync(pathIn(root, path), mode);
  }
}

/** Like `walk`, for a folder of ours. A program may have taken away our rights, so it restores them. */
function* walkUnlocking(root: string): Generator<FoundEntry> {
  if (!lstatSync(root, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(root, 0o700);
  for (const [path, stats] of walk(root)) {
    if (stats.isDirectory()) chmodSync(pathIn(root, path), 0o700);
    // A file may be a hard link to one of the user's, so it is changed only if it must be.
    else if (stats.isFile() && !(stats.mode & 0o400)) chmodSync(pathIn(root, path), 0o400);
    yield [path, stats];
  }
}

/** Reads what a run has left in its folder. Returns undefined if that is too much. */
export function readResults(root: string): FolderContents | undefined {
  const entries = listWithin(resultLimit, walkUnlocking(root));
  if (!entries) return undefined;
  return new Map(entries.map(([path, stats]) => [path, readEntry(pathIn(root, path), stats)]));
}

export function removeFolder(root: string): void {
  try {
    // The retries wait for a process that is killed, but still writing.
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Node cannot remove a folder that is locked, or nested deeper than a path can be long.
    spawnSync("/bin/sh", ["-c", 'command -p chmod -R u+rwx "$0"; command -p rm -rf "$0"', root]);
  }
}
