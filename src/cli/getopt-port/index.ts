#!/usr/bin/env node
// The getopt-port command, which prints a module with a C program's options and getopt loop.
// request.ts reads the command line, and src/port/ does the work.
import { existsSync } from "node:fs";
import { toBytes } from "../../argv/index.js";
import { write } from "../../host/index.js";
import {
  hasSourceSuffix,
  isCompiled,
  jsonLinesOf,
  moduleOf,
  moduleWarnings,
  pathOf,
  readBinary,
  readSource,
  Refusal,
  systemFor,
  translateSource,
  visible,
  type Findings,
  type SourceSettings,
} from "../../port/index.js";
import { compile, CompilerError, compilerWords, run } from "../compiler.js";
import { runMain, show } from "../main.js";
import { MisuseError } from "../misuse.js";
import { version } from "../version.js";
import { readPortRequest, type PortRequest } from "./request.js";
import { usage } from "./usage.js";

/** A program's name may end in a source suffix too, so the file's content, or else PATH, decides. */
function isSource(operand: string): boolean {
  if (!hasSourceSuffix(operand)) return false;
  return existsSync(operand) ? !isCompiled(operand) : pathOf(operand) === undefined;
}

function settingsOf(request: PortRequest): SourceSettings {
  if (request.cc === undefined) return request;
  const system = systemFor(request.operand, compilerWords(request.cc));
  if (typeof system === "string") throw new CompilerError(system);
  return { ...request, system };
}

async function find(request: PortRequest): Promise<Findings> {
  const { operand, dialect, folders, directives } = request;
  if (isSource(operand)) return readSource(operand, settingsOf(request));
  if (dialect || folders.length > 0 || directives.length > 0) {
    throw new MisuseError(`--dialect, -I, -D and -U are for C source, which '${operand}' is not`);
  }
  const compiler = compilerWords(request.cc);
  const findings = await readBinary(operand, {
    compile: (source, flags) => compile(compiler, source, flags),
    run,
  });
  return { ...findings, program: request.name ?? findings.program };
}

function warn(warnings: string[]): void {
  const lines = warnings.map((warning) => `getopt-port: ${visible(warning)}\n`);
  if (lines.length > 0) write(process.stderr, toBytes(lines.join("")));
}

function translated(request: PortRequest): string {
  const { operand, format } = request;
  if (!isSource(operand))
    throw new MisuseError(`--translate is for C source, which '${operand}' is not`);
  const { module, warnings, todoCount, missingHeaders } = translateSource(
    operand,
    settingsOf(request),
    format === "ts",
  );
  const todos = todoCount === 1 ? "1 place is" : `${todoCount} places are`;
  warn(warnings);
  if (todoCount === 0) return module;
  warn([`${operand}: ${todos} not ported yet; look for todo( in the module`]);
  if (missingHeaders)
    warn([`${operand}: more may be translated if -I finds its headers${missingHeaders}`]);
  return module;
}

async function outlined(request: PortRequest): Promise<string> {
  const findings = await find(request);
  if (request.format === "json") {
    warn(findings.warnings);
    return jsonLinesOf(findings);
  }
  warn(moduleWarnings(findings));
  return moduleOf(findings, request.format === "ts");
}

async function port(request: PortRequest): Promise<string> {
  try {
    return request.isTranslated ? translated(request) : await outlined(request);
  } catch (error) {
    if (error instanceof Refusal) warn(error.warnings);
    throw error;
  }
}

await runMain("getopt-port", async (args) => {
  const request = readPortRequest(args);
  if (request === "help") show(usage);
  else if (request === "version") show(version("getopt-port"));
  else show(await port(request));
  return 0;
});
