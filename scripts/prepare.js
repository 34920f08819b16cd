// npm's "prepare" step, which runs on `npm install` in a clone, on `npm pack`, and when a package
// manager installs the repository's URL. It builds, after fetching the build tools if need be.
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";

const STDERR = 2;

// The tools are missing when a fresh clone is packed, when Bun installs the URL, and when npm 10 or
// 11 installs it globally, because the clone's dependencies then go to the global folder.
const hasTools = ["esbuild", "typescript"].every((tool) => existsSync(`node_modules/${tool}`));
if (!hasTools) {
  // An outer npm passes its own settings down in the environment, so each is set back here.
  const settings = "--global=false --location=project --prefix=. --dry-run=false --include=dev";
  // Standard output is kept for the outer command: scripts read the tarball's name from it.
  execSync(`npm ci ${settings} --ignore-scripts --no-audit`, { stdio: ["ignore", STDERR, STDERR] });
}
await import("./build.js");

// Bun builds the package where it is installed. The tools would stay in the user's project.
const isInstalledCopy = basename(dirname(process.cwd())) === "node_modules";
if (!hasTools && isInstalledCopy) rmSync("node_modules", { recursive: true });
