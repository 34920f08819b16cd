#!/usr/bin/env node
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { command } from "getopt-long/command";

const { options, operands } = command({
  name: "timeout",
  description: "Run a COMMAND, and end it after some SECONDS.",
  stopAtOperand: true,
  errorStatus: 125,
  options: {
    signal: { short: "s", type: ["TERM", "INT", "KILL"], default: "TERM" },
    verbose: { short: "v", type: "flag", help: "say when the signal is sent" },
    help: { short: "h", type: "help" },
  },
  operands: {
    seconds: { type: "number", min: 0, max: 2e6, required: true },
    command: { type: "string", multiple: true, required: true },
  },
}).main();

const [program = "", ...args] = operands.command;
const child = spawn(program, args, { stdio: "inherit" });
setTimeout(() => {
  if (options.verbose) console.error(`timeout: sending ${options.signal}`);
  child.kill(`SIG${options.signal}`);
}, operands.seconds * 1000).unref();

child.on("error", (error) => {
  console.error(`timeout: ${error.message}`);
  process.exitCode = 127;
});
child.on("exit", (status, signal) => {
  if (child.killed) process.exitCode = 124;
  else process.exitCode = signal ? 128 + constants.signals[signal] : Number(status);
});
