// What each launcher puts in process.argv before the first argument.
import { environmentVariable } from "./environment.js";
import type { Process } from "./process.js";

/** The index of the script in `argv`, or 0 if there is none. */
export function scriptIndex(own: Process, argv: readonly string[]): number {
  // Only a worker may not change its folder. It has a script, whatever flags it inherits.
  if (own.chdir?.disabled) return 1;
  // Electron's own flags stand before the path of an app in development.
  if (own.defaultApp) return argv.slice(1).findIndex((word) => word[0] !== "-") + 1;
  return isPackagedApp(own) || hasFlag(own, /^(-e|-pe?|--eval|--print)(=|$)/) || isSnapshotMain(own)
    ? 0
    : 1;
}

function hasFlag(own: Process, flag: RegExp): boolean | undefined {
  return own.execArgv?.some((word) => flag.test(word));
}

/** Run as Node, Electron has no type, and a script, which may have removed the variable. */
function isPackagedApp(own: Process): boolean {
  if (!own.versions?.electron) return false;
  if (own.type) return own.type === "browser";
  return !environmentVariable("ELECTRON_RUN_AS_NODE") && !/^(.:)?[\\/]/.test(own.argv![1]!);
}

/** A snapshot with no main function runs a script, whose path Node has then looked up. */
function isSnapshotMain(own: Process): boolean {
  if (!hasFlag(own, /^--snapshot.blob/) || hasFlag(own, /^--build.snapshot/)) return false;
  return !own.mainModule && !own.getBuiltinModule?.("module")._pathCache[`${own.argv![1]}\0`];
}
