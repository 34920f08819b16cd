// Prints a Tab's reply without `process.stdout`. Node builds that stream on first use, which for a
// pipe takes about a tenth of the whole Tab's time in the benchmark.
import { host } from "./process.js";
import { print } from "./write.js";

const standardOutput = 1;

/** Node's own `stdout` is a getter. A stream that a test has put in its place must get the text. */
function hasOwnStdout(running: NodeJS.Process): boolean {
  return Object.getOwnPropertyDescriptor(running, "stdout")?.get !== undefined;
}

/** Writes to standard output, and ignores any error. Before Node 20.16 it is the same as `print`. */
export function printDirectly(text: string): void {
  const running = host.process as NodeJS.Process;
  const fs = hasOwnStdout(running) ? running.getBuiltinModule?.("fs") : undefined;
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
