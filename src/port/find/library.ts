// Looks for signs that the program does not read its options as glibc's getopt does by default.
import {
  fileAndLine,
  noDoubts,
  withoutCasts,
  type CUnit,
  type NodeOf,
  type Verdict,
} from "../c/index.js";
import type { Note } from "./notes.js";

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

export function checkForBsd(unit: CUnit, calls: NodeOf<"call">[], notes: Note[]): void {
  const isPlainGetopt = calls.every(
    ({ callee }) => callee.kind === "name" && callee.name === "getopt",
  );
  const sign = bsdSign(unit, isPlainGetopt);
  if (sign) notes.push({ kind: "bsdSign", sign, place: unit.text.placeOf(calls[0]!) });
}

/**
 * Whether glibc's headers swap `getopt` for one that stops at the first operand. They do so for a
 * program that asks for POSIX alone, unless <getopt.h> comes before <unistd.h>.
 */
export function judgeStrictPosix({ preprocessed, code }: CUnit): Verdict {
  const { macros, headers } = preprocessed;
  const first = headers.find(({ name }) => name === "getopt.h" || name === "unistd.h");
  // C++ compilers define _GNU_SOURCE themselves.
  if (code.isCpp || macros.getOwn("_GNU_SOURCE")?.macro || first?.name === "getopt.h") {
    return { isTrue: false, doubts: noDoubts };
  }
  const requests = ["_POSIX_C_SOURCE", "_POSIX_SOURCE"].flatMap(
    (name) => macros.getOwn(name) ?? [],
  );
  const isTrue = requests.some(({ macro }) => macro);
  return { isTrue, doubts: isTrue ? noDoubts : requests.flatMap(({ doubts }) => doubts) };
}

export function checkEnvironment(unit: CUnit, notes: Note[]): void {
  const uses = ["setenv", "putenv", "unsetenv"].flatMap((name) => unit.namesSpelt(name));
  for (const { parent, at } of uses) {
    const [first] = parent?.kind === "call" ? parent.args.map(withoutCasts) : [];
    const variable = first?.kind === "string" ? unit.text.quote(first.pieces) : "";
    if (!variable.startsWith('"POSIXLY_CORRECT')) continue;
    notes.push({ kind: "environmentChanged", place: fileAndLine(unit.code.token(at)) });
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

export function checkOtherParsers(unit: CUnit, notes: Note[]): void {
  for (const [name, library] of Object.entries(otherParsers)) {
    const [use] = unit.namesSpelt(name);
    if (use) notes.push({ kind: "otherParser", library, name, place: unit.text.placeOf(use) });
  }
}
