// The global objects that this folder uses, with every field optional: a browser has no `process`,
// and a bundler or a test may put a partial one in its place.
import type { WriteSync } from "./descriptor.js";

export interface HostStream {
  write(data: string | Uint8Array): unknown;
  once?(event: "error", listener: () => void): unknown;
  errored?: Error | null;
  fd?: number;
  /** How much has been written to the stream, and has not left it yet. */
  writableLength?: number;
  isTTY?: boolean;
  columns?: number;
}

export interface HostProcess {
  argv?: string[];
  argv0?: string;
  execArgv?: string[];
  env?: Record<string, string | undefined>;
  exit?(status: number): never;
  stdout?: HostStream;
  stderr?: HostStream;
  platform?: string;
  versions?: { electron?: string };
  /** Electron sets this to the kind of process. The main one is "browser". */
  type?: string;
  /** Electron sets this when `electron PATH` started the app, as in development. */
  defaultApp?: boolean;
  /** In a worker, Node marks this function as disabled. */
  chdir?: { disabled?: boolean };
  /** Node sets this when the script is CommonJS. */
  mainModule?: unknown;
  /** Node has this from 20.16 on. */
  getBuiltinModule?: { (name: "module"): object; (name: "fs"): { writeSync: WriteSync } };
}

interface HostGlobals {
  process?: HostProcess;
  Deno?: { permissions: { querySync(what: { name: "env"; variable: string }): { state: string } } };
  addEventListener?(event: "unload", listener: () => void): void;
  /** zx sets this global to the path of the script that it runs. */
  __filename?: unknown;
  /** A symbol from `Symbol.for` holds state that all the copies of this package share. */
  [shared: symbol]: unknown;
}

export const host = globalThis as HostGlobals;
