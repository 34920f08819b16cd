// Looks for signs that the program does not read its options as glibc's getopt does by default.
import { noDoubts, withoutCasts, type CUnit, type NodeOf, type Verdict } from "../c/index.js";
import type { Warnings } from "./warnings.js";

/** A BSD's version tag, or a header that only BSD code includes. */
const bsdMarks =
  /\$(?:OpenBSD|NetBSD|FreeBSD|DragonFly)\b|\b__(?:FBSDID|RCSID|COPYRIGHT)\b|<(?:bsd\/\w+|sys\/capsicum|capsicum_helpers)\.h>/;
const bsdNames = ["optreset", "pledge", "strtonum"];

/** Many Linux programs have these too, so they count only if every scan is of plain `getopt`. */
const weakBsdMarks =
  /Regents of the University|\(Berkeley\)|The (?:Net|Free)BSD Foundation|<sys\/cdefs\.h>|\b[gs]etprogname\b/;

function bsdSign({ preprocessed, code }: CUnit, isPlainGetopt: boolean): string | undefined {
  const { file } = preprocessed;
  const isInFile = (at: number) => code.token(at).file === file;
  const name = bsdNames.find((one) => code.mentions(one).some(isInFile));
  const weakMark = isPlainGetopt ? weakBsdMarks.exec(file.text)?.[0] : undefined;
  return bsdMarks.exec(file.text)?.[0] ?? name ?? weakMark;
}

/** Warns if the source looks like BSD's. */
export function checkForBsd(unit: CUnit, calls: NodeOf<"call">[], warnings: Warnings): void {
  const isPlainGetopt = calls.every(
    ({ callee }) => callee.kind === "name" && callee.name === "getopt",
  );
  const sign = bsdSign(unit, isPlainGetopt);
  if (!sign) return;
  const advice = "choose with --dialect=bsd or --dialect=gnu";
  const text = `this looks like BSD source (it has ${sign}), but the port scans as GNU does`;
  warnings.at(unit.code.token(calls[0]!.start), `${text}; ${advice}`);
}

/**
 * Whether glibc's headers swap `getopt` for one that stops at the first operand. They do so for a
 * program that asks for POSIX alone, unless <getopt.h> comes before <unistd.h>.
 */
export function judgeStrictPosix({ preprocessed, code }: CUnit): Verdict {
  const { macros, headers } = preprocessed;
  const first = headers.find(({ name }) => name === "getopt.h" || name === "unistd.h");
  // C++ compilers define _GNU_SOURCE themselves.
  if (code.isCpp || macros.get("_GNU_SOURCE")?.macro || first?.name === "getopt.h") {
    return { isTrue: false, doubts: noDoubts };
  }
  const requests = ["_POSIX_C_SOURCE", "_POSIX_SOURCE"].flatMap((name) => macros.get(name) ?? []);
  const isTrue = requests.some(({ macro }) => macro);
  return { isTrue, doubts: isTrue ? noDoubts : requests.flatMap(({ doubts }) => doubts) };
}

export function checkEnvironment(unit: CUnit, warnings: Warnings): void {
  const uses = ["setenv", "putenv", "unsetenv"].flatMap((name) => unit.namesSpelt(name));
  for (const { parent, at } of uses) {
    const [first] = parent?.kind === "call" ? parent.args.map(withoutCasts) : [];
    const variable = first?.kind === "string" ? unit.text.quote(first.pieces) : "";
    if (!variable.startsWith('"POSIXLY_CORRECT')) continue;
    const advice = "give the port the setting posixlyCorrect to match";
    warnings.at(unit.code.token(at), `the program changes POSIXLY_CORRECT; ${advice}`);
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

export function checkOtherParsers(unit: CUnit, warnings: Warnings): void {
  for (const [name, library] of Object.entries(otherParsers)) {
    const [use] = unit.namesSpelt(name);
    const text = `the options that ${library}'s ${name} reads are not ported`;
    if (use) warnings.at(unit.code.token(use.at), text);
  }
}
