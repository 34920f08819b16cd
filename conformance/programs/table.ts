// Reads a program's options, in the form that `getopt-port --json` prints.
import { emptyCase, type Case, type CaseEntry } from "../case.js";

type JsonObject = Record<string, unknown>;

/**
 * A scan is one getopt loop of the C program. getopt-port prints a line of JSON for each, but a
 * formatter may have spread one over many lines, or put them in a list.
 */
function parseScans(text: string): unknown[] {
  try {
    return [JSON.parse(text)].flat();
  } catch {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    return lines.map((line) => JSON.parse(line));
  }
}

function notATable(why: string): Error {
  return new Error(`${why}; make the table with 'getopt-port --json', or use -o and -l`);
}

function isWord(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}

function entryOf(value: unknown, index: number): CaseEntry {
  const { name, has_arg, flag, val } = (value ?? {}) as JsonObject;
  if (!isWord(name) || (has_arg !== 0 && has_arg !== 1 && has_arg !== 2)) {
    throw notATable(
      `entry ${index + 1} of "longopts" needs a "name", and a "has_arg" of 0, 1 or 2`,
    );
  }
  // Only a printable ASCII `val` can tie a long name to a letter. No other is needed to make lines.
  const isLetter = typeof val === "number" && val >= 32 && val <= 126;
  return {
    name,
    has_arg,
    val: isLetter ? String.fromCharCode(val) : undefined,
    cell: typeof flag === "number" ? flag : undefined,
  };
}

function severalScans(scans: JsonObject[]): Error {
  const rows = scans.map(({ optstring, function: name, line }, index) => {
    const place = name ? ` in ${name}, line ${line}` : "";
    return `  ${index + 1}: ${JSON.stringify(optstring)}${place}`;
  });
  const advice = "Keep the one that reads the command line. 'sed -n 2p' keeps the second.";
  return new Error([`it has ${scans.length} scans:`, ...rows, advice].join("\n"));
}

/** Returns the options as a case without words. An error's message says what to do about it. */
export function readTable(text: string): Case {
  let scans: JsonObject[];
  try {
    scans = parseScans(text).map((scan) => (scan ?? {}) as JsonObject);
  } catch {
    throw notATable("it is not JSON");
  }
  if (scans.length === 0) throw notATable("it is empty");
  if (!scans.every((scan) => isWord(scan.optstring))) throw notATable('it has no "optstring"');
  if (scans.length > 1) throw severalScans(scans);

  const { optstring, longopts = null, longOnly } = scans[0]!;
  if (longopts !== null && !Array.isArray(longopts)) throw notATable('"longopts" is not a list');
  return {
    ...emptyCase(),
    optstring: optstring as string,
    table: longopts && longopts.map(entryOf),
    longOnly: longOnly === true,
  };
}
