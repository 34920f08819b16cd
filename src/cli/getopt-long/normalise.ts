// Scans a script's words, and writes them out again as getopt(1) does.
import { singleQuote } from "../../argv/index.js";
import { GetOpt } from "../../index.js";
import type { Outcome, Request } from "./request.js";
import { Unknowns } from "./unknowns.js";

function quoteCsh(word: string): string {
  const escaped = word.replace(/[\\'! \t-\r]/g, (char) => {
    if (char === "\\") return "\\\\";
    return char === "\n" ? "\\n" : `'\\${char}'`;
  });
  return `'${escaped}'`;
}

const quoters = { sh: singleQuote, csh: quoteCsh, none: (word: string) => word };

export function normalise(request: Request): Outcome {
  const { progname, optstring, longopts, longOnly } = request;
  const quote = quoters[request.quoting];
  const argv = ["", ...request.words];
  const output: string[] = [];
  let stderr = "";
  let status = 0;

  const g = new GetOpt(argv, optstring, longopts, {
    progname,
    longOnly,
    stderr: (message) => (stderr += message),
  });
  g.opterr = request.printsErrors;
  const unknowns = new Unknowns();
  for (const { opt, optarg, longindex } of g) {
    const entry = longopts[longindex];
    const hasFailed = opt === "?" || opt === ":";
    if (!hasFailed) output.push(...unknowns.flush().map(quote));
    if (entry) {
      output.push(`--${entry.name}`);
      if (entry.has_arg) output.push(quote(optarg ?? ""));
    } else if (hasFailed) {
      // As in util-linux, even a declared -? fails, though silently.
      status = 1;
      if (request.keepsUnknown) output.push(...unknowns.take(g, argv).map(quote));
    } else if (opt === "\xff") {
      break; // In C's signed char this letter is -1, the end.
    } else if (opt === 1 || opt === "\x01") {
      output.push(quote(optarg ?? ""));
    } else {
      output.push(`-${opt}`);
      // util-linux looks in the whole optstring, even if it finds the leading "+" or "-".
      if (optstring[optstring.indexOf(opt as string) + 1] === ":") output.push(quote(optarg ?? ""));
    }
  }

  const line = [...output, "--", ...g.operands.map(quote)].join(" ");
  return { status, stderr, stdout: request.printsOutput ? ` ${line}\n` : "" };
}
