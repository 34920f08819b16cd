// What each way of starting a program puts in process.argv before the first argument. Most give
// [node, script, ...arguments]. The others are recognised here, where that can be done for certain.
import { environmentVariable } from "./environment.js";
import { hasResolvedScript } from "./node-internals.js";
import { host, type HostProcess } from "./process.js";

/** The last part of a Unix or Windows path. */
export function baseName(path: string): string {
  return path.split(/[\\/]/).pop()!;
}

/** The index of the script in `argv`, which is `process.argv` or a copy; 0 if there is no script. */
export function scriptIndex(process: HostProcess, argv: readonly string[]): number {
  // A worker always has a script, although it may inherit a flag such as -e from its parent.
  const isWorker = process.chdir?.disabled;
  if (isWorker) return 1;
  // In development, Electron leaves its own flags in argv, before the path of the app.
  if (process.defaultApp) return argv.slice(1).findIndex((word) => word[0] !== "-") + 1;
  const isEval = hasNodeFlag(process, /^(-e|-pe?|--eval|--print)(=|$)/);
  if (isEval || isPackagedElectronApp(process) || isSnapshotMain(process)) return 0;
  return zxScriptIndex(argv) ?? 1;
}

/** The program's own path, given the one in `process.argv`. Two launchers put another there. */
export function unwrapScript(path: string): string {
  // A program that Bun has compiled holds its script, under the name that it was built with.
  // Its path is in a virtual folder: /$bunfs, or B:\~BUN on Windows. `argv0` is the executable.
  const isInsideBunExecutable = /^(\/\$bunfs|B:.~BUN)[\\/]/.test(path);
  if (isInsideBunExecutable) return host.process?.argv0 || path;
  // pm2 starts a wrapper of its own in the script's place, and names the script in a variable.
  const isPm2Wrapper = /pm2[\\/]lib[\\/]ProcessContainer\w*\.js$/.test(path);
  return (isPm2Wrapper && environmentVariable("pm_exec_path")) || path;
}

function hasNodeFlag(process: HostProcess, flag: RegExp): boolean | undefined {
  return process.execArgv?.some((word) => flag.test(word));
}

/** Whether this is the main process of a packaged Electron app, which has no script in argv. */
function isPackagedElectronApp(process: HostProcess): boolean {
  if (!process.versions?.electron) return false;
  if (process.type) return process.type === "browser";
  // Under ELECTRON_RUN_AS_NODE, Electron sets no type and runs a script as Node does. The script may
  // have deleted that variable, so an absolute path in argv[1] is also taken as a sign of that mode.
  const hasAbsolutePath = /^(.:)?[\\/]/.test(process.argv![1]!);
  return !environmentVariable("ELECTRON_RUN_AS_NODE") && !hasAbsolutePath;
}

/**
 * Whether `node --snapshot-blob FILE` is running the main function that the snapshot holds, so that
 * argv has no script. A snapshot without such a function runs a script as usual.
 */
function isSnapshotMain(process: HostProcess): boolean {
  // Node accepts "_" as well as "-" in the names of its flags.
  if (!hasNodeFlag(process, /^--snapshot.blob/)) return false;
  if (hasNodeFlag(process, /^--build.snapshot/)) return false;
  // A CommonJS script sets `mainModule`. An ES module shows only in Node's cache of paths.
  return !process.mainModule && !hasResolvedScript(process, process.argv![1]!);
}

/** zx's executable: npm's link to it, or the file that pnpm's and Windows' shims start. */
const zxExecutable = /[\\/]zx([\\/]build[\\/]cli\.c?js)?$/;
const zxOptionWithValue =
  /^(-l|--(cwd|env|env-file|ext|p(re|ost)fix|prefer-local|registry|shell))$/;

/**
 * zx, a runner of shell-like scripts, leaves argv as [node, zx, ...its options, script, ...arguments].
 * Returns undefined if this process is not running a script under zx.
 */
function zxScriptIndex(argv: readonly string[]): number | undefined {
  const runningFile = host.__filename;
  if (typeof runningFile !== "string" || !zxExecutable.test(argv[1]!)) return undefined;
  let index = 2;
  while (argv[index]?.[0] === "-") index += zxOptionWithValue.test(argv[index]!) ? 2 : 1;

  // The word must name the running file, since the program may have removed the script from argv
  // itself. Only the start is compared: zx runs "tool" or "tool.md" from a copy with a longer name.
  const name = baseName(argv[index] ?? "");
  return name && baseName(runningFile).startsWith(name) ? index : undefined;
}
