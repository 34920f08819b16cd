// The small functions and variables that a translated port defines for itself, if it needs them.
//
// Each is written once for both languages: what stands in «» is left out of JavaScript. A name after
// `@` is another helper, or one of getopt-long/libc's functions, which is then included too.
import { literal } from "../write/index.js";
import type { PortFacts } from "./facts.js";

export const libcNames = [
  "atoi",
  "err",
  "errx",
  "exit",
  "fputs",
  "setprogname",
  "strtod",
  "strtol",
  "strtonum",
  "strtoul",
  "warn",
  "warnx",
];

const only = (condition: unknown, line: string) => (condition ? `\n${line}` : "");

/** A string literal in which nothing is taken for one of this file's marks. */
function inertLiteral(text: string): string {
  return literal(text).replace(/[@«»]/g, (mark) => `\\u{${mark.charCodeAt(0).toString(16)}}`);
}

function programHelpers({ program, unportedFailure, remembersErrors }: PortFacts) {
  const hasFailed = remembersErrors ? "@hasBadOption" : "g.error";
  return {
    programName: `const programName«: string» = ${inertLiteral(program)};`,
    commandLine: `const commandLine = [@programName, ...mainArgv().slice(1)];`,
    Stream: `«type Stream = { write(text: string): unknown };»`,
    stdout: `«// @ts-ignore: process has a type only where @types/node is installed.\n»const stdout«: @Stream» = process.stdout;`,
    stderr: `«// @ts-ignore: process has a type only where @types/node is installed.\n»const stderr«: @Stream» = process.stderr;`,
    todo: `const todosSaid = new Set«<string>»();

/** Marks C that is not ported yet. Delete this function once nothing calls it. */
function todo(place«: string»)«: void» {
  if (!todosSaid.has(place)) @fputs(\`\${@programName}: not ported yet: \${place}\\n\`, @stderr);
  todosSaid.add(place);${only(unportedFailure, `  if (${hasFailed}) @isFailureUnported = true;`)}
}`,
    isFailureUnported: `let isFailureUnported = false;`,
    guardedExit: `/** A bad option ends the program in failure, even if the C that sees to that is a todo. */
function exit(status«: number»)«: never» {
  @exitProcess(status === 0 && @isFailureUnported ? ${unportedFailure} : status);
}`,
    isEntryScript: `«// @ts-ignore: these have types only where @types/node is installed.\n»const isEntryScript = existsSync(process.argv[1] ?? "") && realpathSync(process.argv[1]) === realpathSync(new URL(import.meta.url));`,
  };
}

function scanHelpers({
  carriesOptopt,
  isBsd,
  setsIndex,
  keepsOperands,
  settlesWords,
  remembersErrors,
}: PortFacts) {
  const gnuStart = `
  // Unless optind is 0, glibc keeps the first scan's ordering, and its place among the words.
  if (g.optind === 0) ordering = undefined;
  const isMidway = g.nextchar !== "" || (g.optind > 1 && ordering !== "+");
  if (argc !== argv.length || (ordering !== undefined && isMidway)) @todo(place);
  ordering ??= /^[+-]?/.exec(optstring)«!»[0];
  const next = new GetOpt(argv, optstring.replace(/^[+-]?/, ordering), longopts, settings);`;
  const bsdStart = `
  if (argc !== argv.length || (g.nextchar !== "" && !g.optreset)) @todo(place);
  const next = new GetOpt(argv, optstring, longopts, { progname: @programName, ...settings });`;
  return {
    inOrder: `const inOrder«: string[]» = [];`,
    wordAt: `/** argv[index]. Once argv has been moved on, a negative index reaches the words before it. */
function wordAt(argv«: string[]», index«: number»)«: string | undefined» {
  return index >= 0 ? argv[index] : @commandLine.at(index - argv.length);
}`,
    lastOptopt: `/** In glibc, optopt keeps the last error of an earlier scan. */
let lastOptopt«: string | number» = 0;`,
    hasBadOption: `let hasBadOption = false;`,
    flagCell: `/** Makes the cell that a long option's flag points to. */
function flagCell(store«: (value: number) => void») {
  return { set value(newValue«: number») { store(newValue); } };
}`,
    nextOption: `/** Reads one option. */
function nextOption(${setsIndex ? "setIndex«?: (index: number) => void»" : ""})«: string | number» {
  const result = g.getNextOpt();${[
    only(setsIndex, "  if (g.longindex >= 0) setIndex?.(g.longindex);"),
    only(keepsOperands, "  if (result === 1 && g.longindex < 0) @inOrder.push(g.optarg«!»);"),
    only(remembersErrors, "  if (g.error) @hasBadOption = true;"),
    only(carriesOptopt, "  if (g.error) @lastOptopt = g.optopt;\n  else g.optopt = lastOptopt;"),
    only(settlesWords, "  void g.argv; // To read this permutes the words as far as C has by now."),
  ].join("")}
  return result;
}`,
    startScan: `${isBsd ? "" : "let ordering«: string | undefined»;\n\n"}/** Starts a scan. As in C, it goes on from where the last one left optind and opterr. */
function startScan(
  place«: string»,
  argc«: number»,
  argv«: string[]»,
  optstring«: string»,
  longopts«: LongOption[] | null»,
  settings = {},
)«: void» {${isBsd ? bsdStart : gnuStart}
  next.optind = g.optind;
  next.opterr = g.opterr;${only(keepsOperands, "  @inOrder.length = 0;")}
  g = next;
}`,
  };
}

/** The BSDs' strtonum sets errno, and libbsd's does not. */
function libraryHelpers({ tracksErrno, isBsd }: PortFacts) {
  return {
    errno: `let errno = 0;`,
    glibcError: `/** glibc's error: prints a message, and exits unless the status is 0. */
function glibcError(status«: number», cause«: number», message«: string»)«: void» {
  if (cause === 0) @warnx(message);
  else @warn(message, cause);
  if (status !== 0) @exit(status);
}`,
    numberIn: `/** Gives the value that strtol has read, and stores what C passes back beside it. */
function numberIn(read«: ReturnType<typeof @strtol>», setEnd«?: (rest: string) => void»)«: number» {${only(tracksErrno, "  if (read.isOutOfRange) @errno = 34; // ERANGE")}
  setEnd?.(read.rest);
  return read.value;
}`,
    boundedNumberIn: `/** Gives the value that strtonum has read, and stores what C passes back beside it. */
function boundedNumberIn(
  read«: ReturnType<typeof @strtonum>»,
  setErrstr«?: (errstr: string | null) => void»,
)«: number» {${only(tracksErrno && isBsd, '  if (read.errstr) @errno = read.errstr === "invalid" ? 22 : 34; // EINVAL or ERANGE')}
  setErrstr?.(read.errstr);
  return read.value;
}`,
    atoiWithErrno: `/** As in glibc, atoi sets errno for a number that not even a long can hold. */
function atoiWithErrno(text«: string»)«: number» {
  if (@strtol(text).isOutOfRange) @errno = 34; // ERANGE
  return @atoi(text);
}`,
    charCode: `/** The number that C has for a letter. A string's end is 0, and a number is itself. */
function charCode(letter«: string | number | undefined»)«: number» {
  return typeof letter === "string" ? letter.charCodeAt(0) : (letter ?? 0);
}`,
    strlen: `function strlen(text«: string»)«: number» {
  return text.length;
}`,
    strncmp: `/** The difference between the first two letters that differ, or 0. */
function strncmp(first«: string», second«: string», length = Infinity)«: number» {
  for (let at = 0; at < length && at <= first.length; at++) {
    if (first[at] !== second[at]) return @charCode(first[at]) - @charCode(second[at]);
  }
  return 0;
}`,
    unsignedLong: `/** Wraps a negative number, as C's unsigned long does. */
function unsignedLong(value«: number»)«: number» {
  return value < 0 ? value + 2 ** 64 : value;
}`,
    signedLong: `/** Wraps a number that is too large for C's long. */
function signedLong(value«: number»)«: number» {
  return value >= 2 ** 63 ? value - 2 ** 64 : value;
}`,
    padded: `/** Pads as printf's %*s does. A negative width pads on the right. */
function padded(text«: string», width«: number»)«: string» {
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}`,
    zeroPadded: `/** Pads as printf's %0*d does, with the zeros after the sign. */
function zeroPadded(value«: number», width«: number»)«: string» {
  return value < 0 ? \`-\${String(-value).padStart(width - 1, "0")}\` : String(value).padStart(width, "0");
}`,
  };
}

/** The helpers' texts, in the order in which a module has them. */
export function helperTexts(facts: PortFacts) {
  return { ...programHelpers(facts), ...scanHelpers(facts), ...libraryHelpers(facts) };
}

export type HelperName = keyof ReturnType<typeof helperTexts>;
