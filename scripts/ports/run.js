// Runs getopt-port, the ports that it prints, and installed programs. All but the reading of source
// is done as a user with no rights, in an empty folder and with a time limit.
import { spawn } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  cpSync,
  mkdtempSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { env, nobody, root } from "./system.js";

/** No program has this option. It is one letter, so that nothing after it is read as an option. */
export const badOption = "-~";

/** This path leads to Node even for a user who cannot enter the folder that it is installed in. */
const node = "/proc/self/exe";

// That user may not be able to read the project either, so the package is installed in a folder
// that all can read.
const scratch = mkdtempSync(join(tmpdir(), "ports-"));
const installed = join(scratch, "node_modules/getopt-long");
process.on("exit", () => rmSync(scratch, { recursive: true }));
process.umask(0o022);
chmodSync(scratch, 0o755);
writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
for (const name of ["dist", "package.json"]) {
  cpSync(join(root, name), join(installed, name), { recursive: true });
}

/** A new folder, whose modules can import the package. */
export function emptyFolder() {
  const folder = mkdtempSync(join(scratch, "run-"));
  chmodSync(folder, 0o755);
  return folder;
}

/** Kills the child's whole process group, which `detached` has given it. */
function stop(child) {
  // A daemon that has left the group would keep the pipes open.
  child.stdout.destroy();
  child.stderr.destroy();
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch {
    // The whole group has ended already.
  }
}

/** Gives `{ stdout, stderr, status }`. The status is null unless the process started, and exited in time. */
function run(file, args, seconds, options) {
  const stdio = ["ignore", "pipe", "pipe"];
  const child = spawn(file, args, { env, stdio, detached: true, ...options });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  const timer = setTimeout(() => stop(child), seconds * 1000);
  return new Promise((resolve) => {
    child.on("error", () => resolve({ ...output, status: null }));
    child.on("close", (status) => resolve({ ...output, status }));
  }).finally(() => clearTimeout(timer));
}

function runWithNoRights(file, args, options) {
  return run(file, args, 10, { cwd: emptyFolder(), ...nobody, ...options });
}

/**
 * A set-id program would get rights of its own, and would ignore the library that getopt-port
 * preloads to record its scan. So a copy without those bits is run in its place.
 */
function withoutSetId(program) {
  if ((statSync(program).mode & 0o6000) === 0) return program;
  const copy = join(emptyFolder(), basename(program));
  copyFileSync(program, copy);
  chmodSync(copy, 0o755);
  return copy;
}

const command = join(installed, "dist/getopt-port.js");

/**
 * Adds `hasCrashed` to an outcome. An uncaught error gives status 1, as many a bad option does, so
 * it is recognised by the line with its version that Node prints after the stack trace.
 */
function withCrashCheck(outcome) {
  const hasCrashed = outcome.status === null || /^Node\.js v\d/m.test(outcome.stderr);
  return { ...outcome, hasCrashed };
}

/** Runs getopt-port with arguments that start no program. */
export async function getoptPort(args) {
  return withCrashCheck(await run(node, [command, ...args], 60));
}

export function tsc(args, cwd) {
  return run(node, [join(root, "node_modules/typescript/bin/tsc"), ...args], 600, { cwd });
}

/** Runs getopt-port on an installed program. The `format` is `--json` or `--js`. */
export function recordProgram(program, format) {
  return runWithNoRights(node, [command, format, withoutSetId(program)]);
}

/** The program's argv[0] is its bare name. */
export function runProgram(program, word) {
  return runWithNoRights(withoutSetId(program), [word], { argv0: basename(program) });
}

/** Runs a module's text. It is started through a link with the program's name, which is then its argv[0]. */
export async function runPort(module, name, word) {
  const folder = emptyFolder();
  writeFileSync(join(folder, "port.js"), module);
  symlinkSync("port.js", join(folder, name));
  return withCrashCheck(await runWithNoRights(node, ["--", join(folder, name), word]));
}
