#!/usr/bin/env node
import { command } from "getopt-long/command";

const { options, operands } = command({
  name: "greet",
  description: "Greet each of the NAMES.",
  options: {
    times: { short: "n", type: "integer", min: 1, max: 9, default: 1, help: "repeat" },
    shout: { short: "s", type: "flag", help: "use capitals" },
    greeting: { type: "string", value: "TEXT", env: "GREETING", default: "Hello" },
  },
  operands: { names: { type: "string", multiple: true, required: true } },
}).main();

for (const name of operands.names) {
  const line = `${options.greeting}, ${name}!\n`;
  process.stdout.write((options.shout ? line.toUpperCase() : line).repeat(options.times));
}
