import { readFile } from "node:fs/promises";

export const globalOptions = /** @type {const} */ ({
  file: { short: "f", type: "string", env: "NOTES_FILE", default: "notes.txt", complete: "file" },
  completion: { type: "completion", hidden: true },
});

/** @param {string} file It has one note a line. */
export async function readNotes(file) {
  const text = await readFile(file, "utf8").catch((error) => {
    if (error.code !== "ENOENT") throw error;
    return "";
  });
  return text.split("\n").filter(Boolean);
}

/** @param {string} file */
export async function readTags(file) {
  return new Set((await readNotes(file)).flatMap((note) => note.match(/(?<=#)\S+/g) ?? []));
}
