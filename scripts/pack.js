// Usage: node scripts/pack.js before|after. npm warns whoever installs a tarball that has a prepare
// script, but needs one to install a git URL. So the script has another name while it is packed.
import { readFileSync, writeFileSync } from "node:fs";

const names = ['"prepare":', '"prepare-from-source":'];
if (process.argv[2] === "before") await import("./prepare.js");
else names.reverse();
writeFileSync("package.json", readFileSync("package.json", "utf8").replace(...names));
