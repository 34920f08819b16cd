// Lists paths for a saved script of version 1, which has no way to hand them to its shell.
import { listFolder } from "../../host/index.js";
import type { Environment } from "../parse/index.js";
import type { Offer, PathRequest } from "./offer.js";

/** Replaces a leading `~`, `$NAME` or `${NAME}`, as the shell will when the line is run. */
function expandStart(folder: string, env: Environment): string {
  const start = /^(?:~|\$(\w+)|\$\{(\w+)\})(?=\/)/;
  return folder.replace(start, (whole, bare, braced) => env(bare ?? braced ?? "HOME") ?? whole);
}

/** Each path starts with the prefix as it was typed, and a folder's ends in "/". */
function pathsFor({ kind, prefix }: PathRequest, env: Environment): string[] {
  const folder = prefix.slice(0, prefix.lastIndexOf("/") + 1);
  const nameStart = prefix.slice(folder.length);
  return listFolder(expandStart(folder, env) || "./")
    .filter((name) => name.startsWith(nameStart))
    .filter((name) => nameStart !== "" || !name.startsWith("."))
    .filter((name) => kind === "file" || name.endsWith("/"))
    .map((name) => folder + name);
}

/**
 * Turns the offer's request for paths into candidates. `isMisread` tells whether the program would
 * take a path for an option, as it might `-notes.txt`. Such a path is not offered.
 */
export function withPathsListed(
  { head, candidates, paths }: Offer,
  isMisread: (path: string) => boolean,
  env: Environment,
): Offer {
  if (!paths) return { head, candidates };
  const offered = new Set(candidates.map(({ word }) => word));
  const words = pathsFor(paths, env)
    .filter((path) => !isMisread(path))
    .map((path) => head + path)
    .filter((word) => !offered.has(word));
  return { head, candidates: [...candidates, ...words.map((word) => ({ word }))] };
}
