// Reads the first scan of an installed program, by starting it with a recorder in getopt's place.
//
// program.ts finds the program, and checks with elf.ts that a library can be preloaded into it.
// record.ts compiles recorder.c as that library, has start.ts run the program, and reads the record.
import { basename } from "node:path";
import type { Findings } from "../scan.js";
import { findProgram } from "./program.js";
import { record, type Toolchain } from "./record.js";

export { isCompiled, pathOf } from "./program.js";

export async function readBinary(name: string, toolchain: Toolchain): Promise<Findings> {
  const scan = await record(findProgram(name), toolchain);
  const silentScan =
    "opterr is off in the first scan, which may only look for a few options before the real one; port the source to see every scan";
  const warnings = scan.opterr ? [] : [`${name}: warning: ${silentScan}`];
  return { program: basename(name), scans: [scan], warnings };
}
