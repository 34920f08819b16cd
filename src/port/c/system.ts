// Asks a compiler for its own macros and its folders of headers.
import { spawnSync } from "node:child_process";
import { causeOf } from "../../host/index.js";

/** What a compiler says of itself. */
export interface CSystem {
  /** Its folders of headers, in the order of the search. */
  folders: string[];
  /** The `#define` lines of its own macros. */
  macros: string;
}

/** `compiler` is a command with its flags. It is given no source. If it fails, this gives the reason. */
export function askCompiler([command, ...flags]: string[], isCpp: boolean): CSystem | string {
  const question = ["-x", isCpp ? "c++" : "c", "-E", "-dM", "-v", "-"];
  const { error, status, stdout, stderr } = spawnSync(command!, [...flags, ...question], {
    input: "",
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  // A command that ends without reading its input breaks the pipe, and has still started.
  if (error && status === null) {
    const isAbsent = "code" in error && error.code === "ENOENT";
    return `${command}: ${isAbsent ? "not found" : causeOf(error)}`;
  }
  const list = /^#include "\.\.\." search[^]*?^End of search list/m.exec(stderr)?.[0];
  if (status !== 0 || !list || !stdout.includes("#define ")) {
    const complaints = stderr.split("\n").filter((line) => line.includes("error:"));
    return [`${command} did not list its macros and its folders`, ...complaints].join("\n");
  }
  // C++'s own library is too large to read, and holds nothing that a port could use.
  const isRead = (line: string) => line.startsWith(" ") && !line.includes("/c++/");
  const lines = list.split("\n").filter(isRead);
  return { folders: lines.map((line) => line.trim()), macros: stdout };
}
