// Looks for signs that the program does not read its options as glibc's getopt does by default.
import { noDoubts } from "./doubts.js";
import type { Preprocessed, Verdict } from "./preprocess/index.js";
import type { CCode, Names } from "./syntax/index.js";
import type { CToken } from "./tokens.js";
import type { Warnings } from "./warnings.js";

/** A BSD's version tag, or a header that only BSD code includes. */
const bsdMarks =
  /\$(?:OpenBSD|NetBSD|FreeBSD|DragonFly)\b|\b__(?:FBSDID|RCSID|COPYRIGHT)\b|<(?:bsd\/\w+|sys\/capsicum|capsicum_helpers)\.h>/;
const bsdNames = ["optreset", "pledge", "strtonum"];

/** Many Linux programs have these too, so they count only if every scan is of plain `getopt`. */
const weakBsdMarks =
  /Regents of the University|\(Berkeley\)|The (?:Net|Free)BSD Foundation|<sys\/cdefs\.h>|\b[gs]etprogname\b/;

function bsdSign({ file }: Preprocessed, code: CCode, isPlainGetopt: boolean): string | undefined {
  const isInFile = (at: number) => code.token(at).file === file;
  const name = bsdNames.find((one) => code.mentions(one, code.whole).some(isInFile));
  const weakMark = isPlainGetopt ? weakBsdMarks.exec(file.text)?.[0] : undefined;
  return bsdMarks.exec(file.text)?.[0] ?? name ?? weakMark;
}

/** Warns if the source looks like BSD's. `calls` has the function's name in each scan. */
export function checkForBsd(
  preprocessed: Preprocessed,
  code: CCode,
  calls: CToken[],
  warnings: Warnings,
): void {
  const isPlainGetopt = calls.every(({ text }) => text === "getopt");
  const sign = bsdSign(preprocessed, code, isPlainGetopt);
  if (!sign) return;
  const advice = "choose with --dialect=bsd or --dialect=gnu";
  const text = `this looks like BSD source (it has ${sign}), but the port scans as GNU does`;
  warnings.at(calls[0]!, `${text}; ${advice}`);
}

/**
 * Whether glibc's headers swap `getopt` for one that stops at the first operand. They do so for a
 * program that asks for POSIX alone, unless <getopt.h> comes before <unistd.h>.
 */
export function judgeStrictPosix({ macros, headers }: Preprocessed, code: CCode): Verdict {
  const first = headers.find(({ name }) => name === "getopt.h" || name === "unistd.h");
  // C++ compilers define _GNU_SOURCE themselves.
  if (code.isCpp || macros.get("_GNU_SOURCE")?.macro || first?.name === "getopt.h") {
    return { isTrue: false, doubts: noDoubts };
  }
  const requests = ["_POSIX_C_SOURCE", "_POSIX_SOURCE"].flatMap((name) => macros.get(name) ?? []);
  const isTrue = requests.some(({ macro }) => macro);
  return { isTrue, doubts: isTrue ? noDoubts : requests.flatMap(({ doubts }) => doubts) };
}

export function checkEnvironment(code: CCode, warnings: Warnings): void {
  const calls = ["setenv", "putenv", "unsetenv"].flatMap((name) => code.mentions(name, code.whole));
  for (const at of calls) {
    // The variable's name may follow a cast, as in `putenv((char *) "NAME=1")`.
    const start = code.texts({ start: at, end: at + 10 });
    if (!start.some((text) => text.startsWith('"POSIXLY_CORRECT'))) continue;
    const advice = "give the port the setting posixlyCorrect to match";
    warnings.at(code.token(at), `the program changes POSIXLY_CORRECT; ${advice}`);
  }
}

/** Functions that read options from a command line, and the libraries that they belong to. */
const otherParsers = {
  argp_parse: "argp",
  poptGetContext: "popt",
  g_option_context_parse: "GLib",
  gtk_init: "GTK",
  parse_long_options: "gnulib",
  parse_gnu_standard_options_only: "gnulib",
};

export function checkOtherParsers(code: CCode, names: Names, warnings: Warnings): void {
  for (const [name, library] of Object.entries(otherParsers)) {
    const at = code.mentions(name, code.whole).find((one) => names.scopeAt(one).function);
    if (at === undefined) continue;
    warnings.at(code.token(at), `the options that ${library}'s ${name} reads are not ported`);
  }
}
