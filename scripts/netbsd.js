// NetBSD's getopt and getopt_long, as Debian's libnbcompat-dev ships them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cwd = fileURLToPath(new URL(`../build/netbsd-${process.pid}/`, import.meta.url));
const objects = ["getopt.o", "getopt_long.o"];

/** A compiler command that links them in place of the C library's. */
export function netbsdCompiler() {
  if (!existsSync(cwd)) {
    mkdirSync(cwd, { recursive: true });
    execFileSync("ar", ["x", "/usr/lib/libnbcompat.a", ...objects], { cwd });
  }
  // Both objects define optreset, which the linker takes only with muldefs.
  return ["cc", "-Wl,-z,muldefs", ...objects.map((name) => cwd + name)];
}
