// Scans a script's words, and writes them out again as getopt(1) does.
import { singleQuote } from "../../argv/index.js";
import { GetOpt } from "../../index.js";
import type { Outcome, Request } from "./request.js";

function quoteCsh(word: string): string {
  const escaped = word.replace(/[\\'! \t-\r]/g, (char) => {
    if (char === "\\") return "\\\\";
    return char === "\n" ? "\\n" : `'\\${char}'`;
  });
  return `'${escaped}'`;
}

const quoters = { sh: singleQuote, csh: quoteCsh, none: (word: string) => word };

/** The unknown option just met, and the next word if that could be its value. */
function takeUnknown(g: GetOpt, argv: string[], option: string): string[] {
  // optopt is 0 for a long option, which keeps its "=value".
  const value = g.optopt === 0 ? (/=.*/s.exec(argv[g.optind - 1]!)?.[0] ?? "") : "";
  const word = option.replace(/^-W /, "--") + value;
  // The letter "-" must not pass for the end of the options.
  const words = [word === "--" ? "---" : word];
  if (!g.nextchar && argv[g.optind]?.startsWith("-") === false) words.push(argv[g.optind++]!);
  return words;
}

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
  for (const { opt, optarg, longindex, error } of g) {
    const entry = longopts[longindex];
    if (entry) {
      output.push(`--${entry.name}`);
      if (entry.has_arg) output.push(quote(optarg ?? ""));
    } else if (opt === "?" || opt === ":") {
      // As in util-linux, even a declared -? fails, though silently.
      status = 1;
      if (request.keepsUnknown && error?.kind === "unknown")
        output.push(...takeUnknown(g, argv, error.option).map(quote));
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
