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

/** A bare word that names a folder is more likely a subcommand, as in `npm run build`. */
function isPath(word: string): boolean {
  if (!existsSync(word)) return false;
  return /[./]/.test(word) || !statSync(word).isDirectory();
}

/** Makes a word absolute if it is a path, or has the form --name=PATH. */
function anchored(word: string): string {
  const option = /^--[^=]+=/.exec(word)?.[0] ?? "";
  const path = word.slice(option.length);
  return !path.startsWith("-") && isPath(path) ? option + resolve(path) : word;
}

function cannotStart(typed: string[], cause: string): Error {
  return new Error(`cannot start '${typed.join(" ")}': ${cause}`);
}

/** Says why the system could not start the command, and what to do. */
export function startFailure({ typed, file }: LocatedCommand, code: string | undefined): Error {
  const [name] = typed;
  let cause = String(code);
  if (code === "EACCES") {
    cause = `${name} is not executable; use chmod +x, or put node or sh before a script`;
  } else if (code === "ENOENT" && !name!.includes("/")) {
    const advice = existsSync(name!) ? `for the file here, write ./${name}` : "check its name";
    cause = `${name} is not in the PATH; ${advice}`;
  } else if (code === "ENOENT") {
    cause = existsSync(file)
      ? `the interpreter that ${name} names is missing; check its first line`
      : `there is no file ${file}; check the path`;
  }
  return cannotStart(typed, cause);
}

export function locateCommand(typed: string[]): LocatedCommand {
  const [name, ...rest] = typed as [string, ...string[]];
  // An interpreter would start without its script, and then seem to differ on every line.
  const [script = ""] = rest;
  if (scriptName.test(script) && !existsSync(script)) {
    throw cannotStart(typed, `there is no file ${resolve(script)}; check the path`);
  }
  const file = name.includes("/") ? resolve(name) : name;
  const args = rest.map(anchored);
  const paths = [name, file, ...rest.filter(isPath).map((word) => resolve(word))];
  const names = [...paths, ...paths.map((path) => basename(path)), ...inPath(name)];
  return { typed, file, args, names };
}

/** The folders of the PATH, made absolute, since a run has another working folder. */
export function searchFolders(): string[] {
  return process.env.PATH?.split(delimiter).map((folder) => resolve(folder)) ?? [];
}

/** A script that is found in the PATH gets its whole path as $0. */
function inPath(name: string): string[] {
  return searchFolders()
    .map((folder) => resolve(folder, name))
    .filter((path) => existsSync(path));
}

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
    wordStart + anyOf(names) + wordEnd,
    `^${stems}(?=:)`,
    String.raw`(?<=\b(?:[Uu]sage|or):\s{1,9})${stems}${wordEnd}`,
    String.raw`${wordStart}${stems}(?= (?:--help|-h)\b)`,
  ];
  return new RegExp(forms.join("|"), "gm");
}
