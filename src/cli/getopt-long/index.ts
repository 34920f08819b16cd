#!/usr/bin/env node
// util-linux's getopt(1). Every string here holds one byte a character, as in the C locale.
import { causeOf, codeOf, print, write } from "../../host/index.js";
import { losslessArgv, toBytes } from "../../argv/index.js";
import { mainArgv } from "../../index.js";
import { normalise } from "./normalise.js";
import { readRequest, type Outcome } from "./request.js";

function toByteString(word: string): string {
  return /^[ -~]*$/.test(word) ? word : toBytes(word).toString("latin1");
}

/** Node ignores SIGPIPE, but removing the last listener restores the default. */
function dieOfClosedPipe(): void {
  if (process.platform === "win32") return;
  process.on("SIGPIPE", () => {}).removeAllListeners("SIGPIPE");
  process.kill(process.pid, "SIGPIPE");
}

/** Returns the cause if the write fails. */
function send(text: string, to: (bytes: Buffer) => unknown): string | undefined {
  const error = text && to(Buffer.from(text, "latin1"));
  if (!error) return undefined;
  if (codeOf(error) === "EPIPE") dieOfClosedPipe();
  return causeOf(error).replace(/^./, (first) => first.toUpperCase());
}

function deliver(name: string, { stdout = "", stderr = "", status }: Outcome): number {
  const complain = (bytes: Buffer) => write(process.stderr, bytes);
  const stderrFailure = send(stderr, complain);
  const stdoutFailure = send(stdout, print);
  if (stdoutFailure) send(`${name}: write error: ${stdoutFailure}\n`, complain);
  return stdoutFailure || stderrFailure ? 3 : status;
}

const [name, ...args] = mainArgv(losslessArgv()).map(toByteString) as [string, ...string[]];
const request = readRequest(name, args);
process.exitCode = deliver(name, "status" in request ? request : normalise(request));
