// Usage: npm run bench [-- PART...]. Each part has a process of its own.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const parts =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ["startup", "peers", "commands", "scale", "size"];
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of parts) {
  execFileSync(process.execPath, [`scripts/bench/${part}.js`], { stdio: "inherit" });
}
