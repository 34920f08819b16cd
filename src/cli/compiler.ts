// The --cc option.
import { existsSync } from "node:fs";
import { UsageError } from "../../conformance/index.js";
import { splitWords } from "../argv/index.js";

export const compilerAdvice = `It needs a C compiler and the C library's headers. Install them with
  apt-get install gcc libc6-dev  (Debian, Ubuntu; musl-tools for musl-gcc)
  dnf install gcc                (Fedora)
  apk add gcc musl-dev           (Alpine)
  xcode-select --install         (macOS)
or name another with --cc. What it builds is run from $TMPDIR.`;

/** The path of a compiler, or else a command with its flags. */
export function compilerWords(cc: string | undefined): string[] {
  if (cc === undefined) return ["cc"];
  if (existsSync(cc)) return [cc];
  try {
    const words = splitWords(cc);
    if (words[0]) return words;
  } catch {}
  throw new UsageError(`--cc takes a command, not '${cc}'`);
}
