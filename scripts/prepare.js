// Builds, after fetching the tools if they are missing. They are when npm installs a git URL
// globally, because it then puts this clone's own dependencies in the global folder too.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

if (!["esbuild", "typescript"].every((tool) => existsSync(`node_modules/${tool}`))) {
  const flags = [
    "--global=false",
    "--location=project",
    "--prefix=.",
    "--include=dev",
    "--ignore-scripts",
  ];
  execFileSync(process.execPath, [process.env.npm_execpath, "ci", ...flags, "--no-audit"], {
    stdio: "inherit",
  });
}
await import("./build.js");
