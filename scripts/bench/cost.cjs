// Measures the time and the growth in peak memory of one run, and writes them to descriptor 3.
const { readFileSync, writeSync } = require("node:fs");

/** Unlike `maxRSS`, this figure does not start at that of the parent process. */
function peakBytes() {
  const [, kilobytes] = /^VmHWM:\s*(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"));
  return kilobytes * 1024;
}

let start;

/** Counts from now, and leaves out what the process has cost so far. */
function restart() {
  start = { bytes: peakBytes(), milliseconds: performance.now() };
}

restart();
process.on("exit", () => {
  const milliseconds = performance.now() - start.milliseconds;
  writeSync(3, JSON.stringify({ milliseconds, bytes: peakBytes() - start.bytes }));
});

module.exports = { restart };
