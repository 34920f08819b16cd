// Lists a folder without importing node:fs, which a browser could not load.
import type { Dirent } from "node:fs";
import { host } from "./process.js";

/** Node puts this in place of bytes that are not UTF-8. Such a name would lead to no file. */
const replacementCharacter = "\ufffd";

/**
 * Lists the names in `folder`, which must end in "/". The name of a folder, or of a link to one,
 * gets a "/" too. The list is empty if the folder cannot be read, and before Node 20.16, which
 * added `getBuiltinModule`.
 */
export function listFolder(folder: string): string[] {
  const fs = (host.process as NodeJS.Process).getBuiltinModule?.("fs");
  if (!fs) return [];
  // "NAME/." exists only if NAME leads to a folder. Unlike `statSync`, this cannot throw.
  const leadsToFolder = (entry: Dirent) =>
    entry.isDirectory() || (entry.isSymbolicLink() && fs.existsSync(`${folder}${entry.name}/.`));
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.includes(replacementCharacter))
      .map((entry) => (leadsToFolder(entry) ? `${entry.name}/` : entry.name));
  } catch {
    return [];
  }
}
