// Runs getopt-compare --from --to: reads the user's files, compares, and prints the report.
import { openSync } from "node:fs";
import {
  comparePrograms,
  readTable,
  type Case,
  type ComparedLines,
} from "../../../conformance/index.js";
import { toBytes } from "../../argv/index.js";
import { causeOf, readUpTo } from "../../host/index.js";
import { progress, show } from "../main.js";
import { programsJson, programsText } from "./programs-report.js";
import type { ProgramsRequest } from "./programs-request.js";

const mostMebibytes = 32;

/** Reads a file, or standard input for "-", and gives its bytes to `parse`. */
function readUserFile<T>(what: string, path: string, parse: (bytes: Buffer) => T): T {
  try {
    const bytes = readUpTo(
      path === "-" ? 0 : openSync(toBytes(path), "r"),
      mostMebibytes * 2 ** 20,
    );
    if (!bytes) throw new Error(`it is larger than ${mostMebibytes} MiB`);
    return parse(bytes);
  } catch (error) {
    const file = path === "-" ? "on standard input" : path;
    throw new Error(`cannot read the ${what} ${file}: ${causeOf(error)}`, { cause: error });
  }
}

function parseTable(bytes: Buffer): Case {
  // PowerShell's ">" writes UTF-16. The decoder drops the byte order mark of either encoding.
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return readTable(new TextDecoder(isUtf16 ? "utf-16le" : "utf-8").decode(bytes));
}

function linesToCompare({ lines }: ProgramsRequest): ComparedLines {
  if (lines.kind === "one") return [lines.words];
  const { options, count, seed } = lines;
  const program =
    typeof options === "string" ? readUserFile("table", options, parseTable) : options;
  return { program, count, seed };
}

/** Returns the exit status. */
export async function runPrograms(request: ProgramsRequest, colour: boolean): Promise<number> {
  const { from, to, seconds } = request;
  const { folder, ignored, input: inputPath } = request.programs;
  const lines = linesToCompare(request);
  const input =
    inputPath === undefined ? undefined : readUserFile("input", inputPath, (bytes) => bytes);
  const settings = { from, to, folder, input, ignored, seconds, onProgress: progress };
  const report = await comparePrograms(settings, lines);
  show(request.json ? programsJson(report, request) : programsText(report, request, colour));
  return report.same === report.cases ? 0 : 1;
}
