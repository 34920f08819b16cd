#!/usr/bin/env node
// util-linux's getopt(1). Every string here holds one byte a character, as in the C locale.
import { causeOf, codeOf, writeAll } from "../argv/blocking-io.js";
import { losslessArgv, toBytes } from "../argv/bytes.js";
import { programName } from "../host.js";
import { normalise } from "./getopt1/normalise.js";
import { readRequest, type Outcome } from "./getopt1/request.js";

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
function write(fd: number, text: string): string | undefined {
  try {
    if (text) writeAll(fd, Buffer.from(text, "latin1"));
    return undefined;
  } catch (error) {
    if (codeOf(error) === "EPIPE") dieOfClosedPipe();
    return causeOf(error).replace(/^./, (first) => first.toUpperCase());
  }
}

function deliver(name: string, { stdout = "", stderr = "", status }: Outcome): number {
  const stderrFailure = write(2, stderr);
  const stdoutFailure = write(1, stdout);
  if (stdoutFailure) write(2, `${name}: write error: ${stdoutFailure}\n`);
  return stdoutFailure || stderrFailure ? 3 : status;
}

const name = toByteString(programName(process.argv, 2));
const request = readRequest(name, losslessArgv().slice(2).map(toByteString), process.env);
process.exitCode = deliver(name, "status" in request ? request : normalise(request));
