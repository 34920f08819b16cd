// The parts of the process that are used here. There may be none, as in a browser.

export interface Stream {
  write(data: string | Uint8Array): unknown;
  once?(event: "error", listener: () => void): unknown;
  errored?: Error | null;
  columns?: number;
  _type?: string;
  _handle?: { setBlocking?(blocking: boolean): void };
}

export interface Process {
  argv?: string[];
  execArgv?: string[];
  env?: Record<string, string | undefined>;
  exit?(status: number): never;
  stdout?: Stream;
  stderr?: Stream;
  versions?: { electron?: string };
  /** Electron's: the kind of process, and whether `electron PATH` started it. */
  type?: string;
  defaultApp?: boolean;
  chdir?: { disabled?: boolean };
  mainModule?: unknown;
  getBuiltinModule?(name: "module"): { _pathCache: Record<string, string> };
}

interface Deno {
  permissions: { querySync(what: { name: "env"; variable: string }): { state: string } };
}

export const host = globalThis as { process?: Process; Deno?: Deno; [mark: symbol]: unknown };
