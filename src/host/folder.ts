import { host } from "./process.js";

/**
 * The names in a folder, with "/" after those of folders; none if it cannot be read. `folder` ends in
 * "/". It gets fs without an import, which a browser could not load.
 */
export function listFolder(folder: string): string[] {
  const fs = (host.process as NodeJS.Process).getBuiltinModule?.("fs");
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.includes("\ufffd"))
      .map((entry) => {
        const isFolder =
          entry.isDirectory() ||
          (entry.isSymbolicLink() && fs.existsSync(`${folder}${entry.name}/.`));
        return isFolder ? `${entry.name}/` : entry.name;
      });
  } catch {
    return [];
  }
}
