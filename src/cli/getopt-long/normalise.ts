// Scans a script's words, and writes them out again as getopt(1) does.
import { singleQuote } from "../../argv/index.js";
import { GetOpt } from "../../index.js";
import { FailedOptions } from "./failed-options.js";
import type { Printout, ScriptScan } from "./types.js";

/** Single quotes do not protect "!" and white space from csh, so those stand outside them. */
function quoteCsh(word: string): string {
  const escaped = word.replace(/[\\'! \t-\r]/g, (char) => {
    if (char === "\\") return "\\\\";
    if (char === "\n") return "\\n";
    return `'\\${char}'`;
  });
  return `'${escaped}'`;
}

const quoters = { sh: singleQuote, csh: quoteCsh, none: (word: string) => word };

/**
 * As in util-linux, this looks after the letter's first occurrence in the whole optstring. For the
 * letter "+" or "-", that may be the leading sign that sets the ordering.
 */
function letterTakesValue(optstring: string, letter: string): boolean {
  return optstring[optstring.indexOf(letter) + 1] === ":";
}

export function normalise(scan: ScriptScan): Printout {
  const { progname, optstring, longopts, longOnly } = scan;
  const quote = quoters[scan.quoting];
  const argv = ["", ...scan.words];
  const output: string[] = [];
  const messages: string[] = [];
  const failedOptions = new FailedOptions();
  let status = 0;

  const g = new GetOpt(argv, optstring, longopts, {
    progname,
    longOnly,
    stderr: (message) => messages.push(message),
  });
  g.opterr = scan.printsErrors;
  for (const { opt, optarg, longindex } of g) {
    // As in util-linux, even a declared -? counts as a failure, though it has no message.
    if (opt === "?" || opt === ":") {
      status = 1;
      if (scan.keepsUnknown) output.push(...failedOptions.add(g, argv).map(quote));
      continue;
    }
    output.push(...failedOptions.takeLetters().map(quote));

    const entry = longopts[longindex];
    const value = quote(optarg ?? "");
    if (entry) {
      output.push(`--${entry.name}`);
      if (entry.has_arg) output.push(value);
    } else if (opt === "\xff") {
      // In C's signed char this letter is -1, so util-linux takes it for the end of the options.
      break;
    } else if (opt === 1 || opt === "\x01") {
      // A leading "-" in the optstring gives each operand as 1. In C the letter "\x01" is 1 too, so
      // util-linux prints it as an operand.
      output.push(value);
    } else {
      output.push(`-${opt}`);
      if (letterTakesValue(optstring, opt as string)) output.push(value);
    }
  }

  const line = [...output, "--", ...g.operands.map(quote)].join(" ");
  return { status, stderr: messages.join(""), stdout: scan.printsOutput ? ` ${line}\n` : "" };
}
