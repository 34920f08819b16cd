#!/usr/bin/env node
import { command } from "getopt-long/command";
import { add } from "./add.js";
import { globalOptions } from "./shared.js";
import { show } from "./show.js";

await command({
  name: "notes",
  version: "1.0.0",
  description: "Keep short notes in a file.",
  options: globalOptions,
  commands: { add, show },
  defaultCommand: "show",
}).main();
