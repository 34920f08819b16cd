// Prints the reply to a shell's Tab completion without `process.stdout`. Node builds that stream on
// first use, which for a pipe takes about a tenth of the completion's time in the benchmark.
import { host } from "./process.js";
import { print } from "./write.js";

const standardOutput = 1;

/** Whether `stdout` is still Node's getter. A stream that a test puts in its place must be used. */
function hasOriginalStdout(running: NodeJS.Process): boolean {
  return Object.getOwnPropertyDescriptor(running, "stdout")?.get !== undefined;
}

/** Writes to standard output, and ignores any error. Before Node 20.16 it is the same as `print`. */
export function printDirectly(text: string): void {
  const running = host.process as NodeJS.Process;
  const fs = hasOriginalStdout(running) ? running.getBuiltinModule?.("fs") : undefined;
  if (!fs) {
    print(text);
    return;
  }
  let rest = new TextEncoder().encode(text);
  try {
    while (rest.length > 0) rest = rest.subarray(fs.writeSync(standardOutput, rest));
  } catch {
    // Once the program has used `process.stdout`, a full pipe refuses a write. `print` can wait.
    print(rest);
  }
}
