// How much the reader takes before it refuses. docs/getopt-port.md states the same figures.
import { Refusal } from "../scan.js";

export const limits = {
  /** The bytes in one file. */
  fileSize: 4 * 1024 * 1024,
  /** How deep includes, macros and brackets may nest. */
  depth: 200,
  /** The tokens in all files. A header counts each time that it is read. */
  tokens: 2_000_000,
  /** The tokens that macros take and give. */
  expansion: 1_000_000,
  /** The calls of getopt in one file. */
  scans: 200,
};

export function pastLimit(place: string, what: string, limit: number): Refusal {
  return new Refusal(place, `too many ${what}: the limit is ${limit}`);
}
