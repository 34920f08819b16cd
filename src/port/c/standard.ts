// What the reader knows of the standard headers, without opening them. The sizes and values are
// those of Linux on x86-64, where `char` is signed.
import { bool, fitInto, int, integerOf, type CInteger, type IntegerType } from "./integers.js";

const wordsOf = (text: string) => text.trim().split(/\s+/);
const signed = (bits: number): IntegerType => ({ bits, isUnsigned: false });
const unsigned = (bits: number): IntegerType => ({ bits, isUnsigned: true });

function eachWith<Value>(names: string, value: Value): [string, Value][] {
  return wordsOf(names).map((name) => [name, value]);
}

export const standardIntegerTypes = new Map<string, IntegerType>([
  ["bool", bool],
  ...[8, 16, 32, 64].flatMap((bits) => [
    ...eachWith(`int${bits}_t`, signed(bits)),
    ...eachWith(`uint${bits}_t u_int${bits}_t`, unsigned(bits)),
  ]),
  ["u_char", unsigned(8)],
  ["u_short", unsigned(16)],
  ...eachWith("pid_t sig_atomic_t", int),
  ...eachWith("u_int uid_t gid_t mode_t useconds_t", unsigned(32)),
  ...eachWith("ssize_t intmax_t intptr_t ptrdiff_t off_t time_t", signed(64)),
  ...eachWith("size_t uintmax_t uintptr_t u_long", unsigned(64)),
]);

/** The limits of each type: `INT` gives `INT_MAX` and `INT_MIN`. */
function limitsOf([prefix, type]: [string, IntegerType]): [string, CInteger][] {
  const greatest = 2n ** BigInt(type.isUnsigned ? type.bits : type.bits - 1) - 1n;
  const limit = (value: bigint) => integerOf(value, type.bits < 32 ? int : type);
  const least: [string, CInteger] = [`${prefix}_MIN`, limit(fitInto(greatest + 1n, type))];
  return [[`${prefix}_MAX`, limit(greatest)], ...(type.isUnsigned ? [] : [least])];
}

const plainConstants = {
  no_argument: 0,
  required_argument: 1,
  optional_argument: 2,
  NULL: 0,
  nullptr: 0,
  false: 0,
  true: 1,
  EOF: -1,
  EXIT_SUCCESS: 0,
  EXIT_FAILURE: 1,
  CHAR_BIT: 8,
  EINVAL: 22,
  ERANGE: 34,
};

export const standardConstants = new Map<string, CInteger>([
  ...Object.entries(plainConstants).map(([name, value]) => [name, integerOf(value)] as const),
  ...[
    ...eachWith("CHAR SCHAR INT8", signed(8)),
    ...eachWith("UCHAR UINT8", unsigned(8)),
    ...eachWith("SHRT INT16", signed(16)),
    ...eachWith("USHRT UINT16", unsigned(16)),
    ...eachWith("INT INT32", int),
    ...eachWith("UINT UINT32", unsigned(32)),
    ...eachWith("LONG LLONG INT64 INTMAX SSIZE", signed(64)),
    ...eachWith("ULONG ULLONG UINT64 UINTMAX SIZE", unsigned(64)),
  ].flatMap(limitsOf),
]);

/** The constants that count as macros in an `#if`, whichever headers are included. */
export const standardMacros = new Set(standardConstants.keys());
for (const name of ["true", "false", "nullptr"]) standardMacros.delete(name);

const exitStatuses = `USAGE DATAERR NOINPUT NOUSER NOHOST UNAVAILABLE SOFTWARE OSERR OSFILE CANTCREAT
  IOERR TEMPFAIL PROTOCOL NOPERM CONFIG`;

const formatMacros = [..."diouxX"].flatMap((letter) =>
  Object.entries({ 8: "", 16: "", 32: "", 64: "l", MAX: "l", PTR: "l" }).map(
    ([size, length]) => `PRI${letter}${size} "${length}${letter}"`,
  ),
);

const defining = (macros: string[]) => macros.map((macro) => `#define ${macro}\n`).join("");

/** What stands in for a header whose names programs also use for things of their own. */
export const standardHeaders = new Map([
  ["stdbool.h", defining(["bool bool", "true true", "false false"])],
  ["inttypes.h", defining(formatMacros)],
  [
    "sysexits.h",
    defining(["EX_OK 0", ...wordsOf(exitStatuses).map((name, nth) => `EX_${name} ${64 + nth}`)]),
  ],
]);

/** These functions never return. Each takes the process's status as its first argument. */
export const exitingFunctions = new Set(wordsOf("exit _exit _Exit err errx errc verr verrx"));

/** These functions neither change what their arguments point to, nor return a way to change it. */
export const readingFunctions = new Set(
  wordsOf(`printf fprintf puts fputs putchar fputc putc perror strlen strcmp strncmp strcasecmp
    strncasecmp strdup warn warnx err errx error syslog atoi atol atof`),
);

/** These functions write into the string that their first argument points to. */
export const stringWriters = new Set(
  wordsOf(`strcpy strncpy strcat strncat strlcpy strlcat stpcpy sprintf snprintf vsprintf vsnprintf
    strtok strtok_r memcpy memmove memset fgets`),
);

/** These functions do nothing that a port can show. `_` and `N_` are gettext's usual short names. */
export const idleFunctions = new Set(
  wordsOf("setlocale bindtextdomain textdomain setprogname set_program_name"),
);
export const gettextFunctions = new Set(wordsOf("gettext _ N_"));

/** These functions are known to return, but for those that are also exiting ones, and `error`. */
export const standardFunctions = new Set([
  ...exitingFunctions,
  ...readingFunctions,
  ...idleFunctions,
  ...gettextFunctions,
  ...wordsOf(`vprintf vfprintf sprintf snprintf vsnprintf fwrite fflush fclose fopen fileno ferror
    write close isatty stat lstat access getuid geteuid catgets vwarn vwarnx warnc strerror
    getenv getprogname basename dirname
    dgettext dcgettext ngettext va_start va_end va_copy malloc calloc realloc free atexit assert
    strtol strtoul strtoll strtoull strtod strtonum getsubopt strchr strrchr strstr strspn strcspn
    strcpy strncpy strcat strncat strlcpy strlcat memcpy memmove memset memcmp
    tolower toupper isalnum isalpha isdigit isgraph islower isprint isspace isupper isxdigit`),
]);

/** The ways to ask for the program's name, other than `argv[0]` and `getprogname()`. */
export const programNameVariables = new Set(
  wordsOf("program_name program_invocation_name program_invocation_short_name __progname"),
);

const otherKnownNames = new Set(
  wordsOf("FILE va_list errno stdin stdout stderr optarg optind opterr optopt optreset abort"),
);

/** Whether the name has a meaning here, which the system's headers must leave as it is. */
export function isKnownWithoutHeaders(name: string): boolean {
  const lists = [standardConstants, standardIntegerTypes, otherKnownNames];
  return isStandardName(name) || lists.some((names) => names.has(name));
}

/** The keyword, which programs define away for compilers that lack it. */
const attributeKeyword = "__attribute__";

const conventionalNames = new Set(wordsOf("_ N_ program_name set_program_name"));

/** Whether the system defines the name, so that a project would define it only as a fallback. */
export function isStandardName(name: string): boolean {
  const isKnown = [standardMacros, standardFunctions, programNameVariables].some((names) =>
    names.has(name),
  );
  return (isKnown && !conventionalNames.has(name)) || name === attributeKeyword;
}
