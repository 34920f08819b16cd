// Prints the status of a child that writes without end, to a pipe that is closed after its first bytes.
import { spawn } from "node:child_process";
import { fputs } from "getopt-long/libc";

if (process.argv[2] === "write") for (;;) fputs("y\n".repeat(50_000));

const stdio = ["ignore", "pipe", "inherit"];
const child = spawn(process.execPath, ["closed-pipe.js", "write"], { stdio });
child.stdout.once("data", () => child.stdout.destroy());
child.on("exit", (status) => fputs(`${status}\n`));
