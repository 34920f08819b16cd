// The named cases in cases/: one file a behaviour, with blank lines between cases. A case is
// "# name", then "$ " and getopt-compare's arguments, then glibc's trace; in cases/bsd/, NetBSD's.
import { readdirSync, readFileSync } from "node:fs";
import { splitWords } from "../src/argv/index.js";
import type { DialectName } from "../src/core/index.js";
import type { Case } from "./case.js";
import { judges } from "./judges.js";
import { parseCase } from "./notation.js";

interface NamedCase {
  name: string;
  /** The "$ " line, as written. */
  command: string;
  scan: Case;
  /** The C library's trace, as `formatTrace` wrote it. */
  recorded: string[];
}

/** The cases of one file. */
interface Behaviour {
  name: string;
  file: URL;
  cases: NamedCase[];
}

function parseBlock(block: string): NamedCase {
  const [title, command, ...recorded] = block.split("\n");
  if (!title?.startsWith("# ") || !command?.startsWith("$ ")) {
    throw new Error(`a case starts with a "# " line and a "$ " line:\n${block}`);
  }
  return { name: title.slice(2), command, scan: parseCase(splitWords(command.slice(2))), recorded };
}

export function readSuite(dialect: DialectName = "gnu"): Behaviour[] {
  // This runs from a bundle in dist/ or build/, which lie beside conformance/.
  const folder = new URL(`../conformance/cases/${judges[dialect].folder}`, import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith(".txt"));
  return files.sort().map((name) => {
    const file = new URL(name, folder);
    const blocks = readFileSync(file, "utf8").trim().split(/\n\n+/);
    return { name: name.slice(0, -".txt".length), file, cases: blocks.map(parseBlock) };
  });
}
