#!/usr/bin/env node
// From an installed C program to the start of its port.
import { basename } from "node:path";
import { GetOpt, required_argument } from "../../index.js";
import { compilerWords } from "../compiler.js";
import { runMain, show } from "../main.js";
import { MisuseError } from "../misuse.js";
import { version } from "../version.js";
import { moduleOf } from "./module.js";
import { findProgram } from "./program.js";
import { record } from "./record.js";
import { usage } from "./usage.js";

const ownOptions = [
  { name: "js" },
  { name: "json" },
  { name: "cc", has_arg: required_argument },
  { name: "help", val: "h" },
  { name: "version", val: "V" },
] as const;

async function port(args: string[]): Promise<string> {
  let format: "js" | "json" | undefined, cc: string | undefined;
  const g = new GetOpt(["", ...args], ":hV", ownOptions);
  for (const { opt, optarg, error } of g) {
    if (error) throw new MisuseError(error.message.slice(": ".length));
    if (opt === "h") return usage;
    if (opt === "V") return version("getopt-port");
    if (opt === "cc") cc = optarg;
    if (opt !== "js" && opt !== "json") continue;
    if ((format ??= opt) !== opt) throw new MisuseError("give either --js or --json");
  }
  const [name, extra] = g.operands;
  if (!name) throw new MisuseError("missing operand PROGRAM");
  if (extra !== undefined) throw new MisuseError(`extra operand '${extra}'`);

  const compiler = compilerWords(cc);
  const call = await record(name, findProgram(name), compiler);
  if (format !== "json") return moduleOf(basename(name), call, format !== "js");
  const { optstring, longopts, longOnly } = call;
  return `${JSON.stringify({ optstring, longopts, longOnly })}\n`;
}

await runMain("getopt-port", async (args) => {
  show(await port(args));
  return 0;
});
