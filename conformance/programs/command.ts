// Turns a command, as the user typed it, into one that works from any folder.
import { existsSync, statSync } from "node:fs";
import { basename, delimiter, extname, resolve } from "node:path";

export interface LocatedCommand {
  /** The words as they were typed. They serve for messages. */
  typed: string[];
  /** The executable: an absolute path, or a name to look for in the PATH. */
  file: string;
  args: string[];
  /** What the program may call itself: its executable and its script, with and without folders. */
  names: string[];
}

const scriptName = /^[^-\s]\S*\.([cm]?[jt]s|sh|bash|py|pl|rb)$/;
const interpreterName = /^(node|bun|deno|(ba|da|k|z)?sh|python[\d.]*|perl|ruby)$/;
const assignment = /^\w+=/;

/** A bare word that names a folder is more likely a subcommand, as in `npm run build`. */
function isPath(word: string): boolean {
  if (!existsSync(word)) return false;
  return /[./]/.test(word) || !statSync(word).isDirectory();
}

/** Makes a word absolute if it is a path, or has the form --name=PATH. */
function withAbsolutePath(word: string): string {
  const option = /^--[^=]+=/.exec(word)?.[0] ?? "";
  const path = word.slice(option.length);
  return !path.startsWith("-") && isPath(path) ? option + resolve(path) : word;
}

function cannotStart(typed: string[], cause: string): Error {
  return new Error(`cannot start '${typed.join(" ")}': ${cause}`);
}

/** Says why the system could not start the command, and what to do. */
export function startFailure({ typed }: LocatedCommand, code: string | undefined): Error {
  const name = typed[0]!;
  let cause = String(code);
  if (code === "EACCES") {
    cause = `${name} is not executable; use chmod +x, or put node or sh before a script`;
  } else if (code === "ENOENT" && assignment.test(name)) {
    cause = "no shell runs it; to set a variable, start the command with env";
  } else if (code === "ENOENT" && !name.includes("/")) {
    const advice = existsSync(name) ? `for the file here, write ./${name}` : "check its name";
    cause = `${name} is not in the PATH; ${advice}`;
  } else if (code === "ENOENT") {
    // `locateCommand` has found the file itself.
    cause = `the interpreter that ${name} names is missing; check its first line`;
  }
  return cannotStart(typed, cause);
}

/** The command that `env NAME=VALUE ...` runs. Any other is returned whole, as is `env` with options. */
function withoutEnv(typed: string[]): string[] {
  const start = typed.findIndex((word, index) => index > 0 && !assignment.test(word));
  const runsCommand = basename(typed[0]!) === "env" && start > 0 && !typed[start]!.startsWith("-");
  return runsCommand ? typed.slice(start) : typed;
}

/** The word that stands where a script would, as in `node --no-warnings new.js`. */
function scriptWord(name: string, args: string[]): string | undefined {
  // The word after an option may be its value, as in `sh -c tool.sh` or `node -r pkg/a.js new.js`.
  const mayHaveValue = args.some((word) => /^-\w*c$/.test(word) || isPath(word));
  const skipsOptions = interpreterName.test(basename(name)) && !mayHaveValue;
  return skipsOptions ? args.find((word) => !word.startsWith("-")) : args[0];
}

/** `env` or an interpreter would start without this file, and then fail on every line. */
function missingFile(name: string, args: string[]): string | undefined {
  if (name.includes("/") && !existsSync(name)) return name;
  const script = scriptWord(name, args) ?? "";
  return scriptName.test(script) && !existsSync(script) ? script : undefined;
}

const executableFor = (name: string) => (name.includes("/") ? resolve(name) : name);

export function locateCommand(typed: string[]): LocatedCommand {
  const [name, ...rest] = withoutEnv(typed) as [string, ...string[]];
  const missing = missingFile(name, rest);
  if (missing) throw cannotStart(typed, `there is no file ${resolve(missing)}; check the path`);
  const file = executableFor(typed[0]!);
  const args = typed.slice(1).map(withAbsolutePath);
  // Any word that is a path may be the script, so each counts as a name.
  const paths = [name, executableFor(name), ...rest.filter(isPath).map((word) => resolve(word))];
  const names = [...paths, ...paths.map((path) => basename(path)), ...inPath(name)];
  return { typed, file, args, names };
}

/** The folders of the PATH, made absolute, since a run has another working folder. */
export function searchFolders(): string[] {
  return process.env.PATH?.split(delimiter).map((folder) => resolve(folder)) ?? [];
}

/** The files of this name in the PATH. A script that is found there gets its whole path as $0. */
function inPath(name: string): string[] {
  return searchFolders()
    .map((folder) => resolve(folder, name))
    .filter((path) => existsSync(path));
}

/** A pattern that matches any of the texts literally, as their UTF-8 bytes read as Latin-1. */
function anyOf(texts: string[]): string {
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  const asLatin1 = longestFirst.map((text) => Buffer.from(text).toString("latin1"));
  return `(?:${asLatin1.map((text) => text.replace(/\W/g, "\\$&")).join("|")})`;
}

/**
 * Matches the programs' own names, in output that is read as Latin-1. The names of both are matched
 * in the output of both, because "fold" may also be a word of the help that they share.
 */
export function namePattern(commands: LocatedCommand[]): RegExp {
  const names = commands.flatMap((command) => command.names);
  const stems = anyOf(names.map((name) => basename(name, extname(name))));
  const [wordStart, wordEnd] = [String.raw`(?<![\w./-])`, String.raw`(?![\w/-]|\.\w)`];
  // Without its suffix, old.sh is just the word "old". That counts only where a name would stand.
  const forms = [
    wordStart + anyOf(names) + wordEnd, // "old.sh", anywhere
    `^${stems}(?=:)`, // "old: no such file"
    String.raw`(?<=\b(?:[Uu]sage|or):\s{1,9})${stems}${wordEnd}`, // "Usage: old"
    String.raw`${wordStart}${stems}(?= (?:--help|-h)\b)`, // "Try old --help"
  ];
  return new RegExp(forms.join("|"), "gm");
}
