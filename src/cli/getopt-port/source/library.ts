// Looks for signs that the program's getopt does not behave as glibc's does by default.
import type { Preprocessed } from "./preprocess/index.js";
import type { CCode } from "./syntax/index.js";
import type { CToken } from "./tokens.js";
import type { Warnings } from "./warnings.js";

const bsdSigns =
  /\$(?:Open|Net|Free)BSD\b|\$DragonFly\b|\b(?:__FBSDID|__RCSID|__COPYRIGHT|optreset)\b|\b(?:pledge|strtonum|[gs]etprogname) ?\(|<(?:bsd\/\w+|sys\/capsicum|capsicum_helpers)\.h>/;

/** Many Linux programs descend from Berkeley's, so these count only against plain `getopt`. */
const weakBsdSigns =
  /Regents of the University|\(Berkeley\)|The (?:Net|Free)BSD Foundation|<sys\/cdefs\.h>/;

/** `call` is the name of the function in a scan that the user has given no dialect for. */
export function checkForBsd({ file }: Preprocessed, call: CToken, warnings: Warnings): void {
  const isPlain = call.text === "getopt";
  const sign = bsdSigns.exec(file.text) ?? (isPlain ? weakBsdSigns.exec(file.text) : null);
  if (!sign) return;
  const evidence = sign[0].replace(/ ?\($/, "");
  warnings.at(
    call,
    `this looks like BSD source (it has ${evidence}), but the port scans as GNU does; choose with --dialect=bsd or --dialect=gnu`,
  );
}

/**
 * Whether glibc's headers swap `getopt` for one that stops at the first operand. They do so for a
 * program that asks for POSIX alone, unless <getopt.h> comes before <unistd.h>.
 */
export function isStrictPosix({ macros, headers }: Preprocessed): boolean {
  const first = headers.find(({ name }) => name === "getopt.h" || name === "unistd.h");
  const isDefined = (name: string) => macros.get(name)?.macro !== undefined;
  return isDefined("_POSIX_C_SOURCE") && !isDefined("_GNU_SOURCE") && first?.name !== "getopt.h";
}

export function checkEnvironment(code: CCode, warnings: Warnings): void {
  for (const at of ["setenv", "putenv", "unsetenv"].flatMap((name) =>
    code.mentions(name, code.whole),
  )) {
    if (
      code
        .slice(code.inside(at + 1))
        .slice(0, 10)
        .some(({ text }) => text.startsWith('"POSIXLY_CORRECT'))
    ) {
      warnings.at(
        code.token(at),
        "the program changes POSIXLY_CORRECT; give the port the setting posixlyCorrect to match",
      );
    }
  }
}

/** What a file that calls no getopt uses in its place, as far as its names tell. */
export function otherParser(code: CCode): string {
  const uses = (name: string) => code.mentions(name, code.whole).length > 0;
  if (uses("argp_parse")) return "; it uses argp, which getopt-port does not read";
  if (uses("poptGetContext")) return "; it uses popt, which getopt-port does not read";
  return "; give the file that holds the call";
}
