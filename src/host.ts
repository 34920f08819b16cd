// All that the core takes from the process. There may be none, as in a browser.

interface Stream {
  write(text: string): unknown;
  _handle?: { setBlocking?(blocking: boolean): void };
}

interface Process {
  argv?: string[];
  execArgv?: string[];
  env?: Record<string, string | undefined>;
  stderr?: Stream;
}

const host = globalThis as { process?: Process };

/** The index of the first argument: 2 in `process.argv` or a copy, if it names a script; else 1. */
export function firstArgument(argv: readonly string[]): number {
  const own = host.process?.argv;
  const hasOwnScript = argv.length > 1 && argv[0] === own?.[0] && argv[1] === own![1];
  return hasOwnScript && !host.process!.execArgv?.some(isEvalFlag) ? 2 : 1;
}

function isEvalFlag(flag: string): boolean {
  return /^(-e|-pe?|--eval|--print)(=|$)/.test(flag);
}

/** `argv[0]` as it stands; for `process.argv`, the base name of the script or else of Node. */
export function programName(argv: readonly string[], start: number): string {
  const path = argv[start - 1]!;
  return argv[0] === host.process?.argv?.[0] ? path.split(/[\\/]/).pop()! : path;
}

export function isPosixlyCorrect(): boolean {
  return host.process?.env?.POSIXLY_CORRECT !== undefined;
}

/** Node queues what a full pipe refuses, and process.exit() would drop the queue. */
export function writeNow(stream: Stream, text: string): void {
  stream._handle?.setBlocking?.(true);
  stream.write(text);
}

export function writeToStderr(message: string): void {
  const stream = host.process?.stderr;
  if (stream) writeNow(stream, message);
  else console.error(message.slice(0, -1));
}
