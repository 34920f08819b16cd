// What the reader knows of the standard headers, which it never opens.

/** The functions that make a scan, and how many arguments each takes. */
export const scanners = new Map([
  ["getopt", 3],
  ["getopt_long", 5],
  ["getopt_long_only", 5],
]);

/** The values are those of x86-64, where `char` is signed. Each is an `int`, unless too large. */
export const standardConstants = new Map<string, number>(
  Object.entries({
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
    CHAR_MIN: -128,
    CHAR_MAX: 127,
    SCHAR_MIN: -128,
    SCHAR_MAX: 127,
    UCHAR_MAX: 255,
    SHRT_MIN: -32768,
    SHRT_MAX: 32767,
    USHRT_MAX: 65535,
    INT_MIN: -2147483648,
    INT_MAX: 2147483647,
    UINT_MAX: 4294967295,
    INT8_MAX: 127,
    UINT8_MAX: 255,
    INT16_MAX: 32767,
    UINT16_MAX: 65535,
    INT32_MAX: 2147483647,
  }),
);

/** These functions neither change what their arguments point to, nor return a way to change it. */
export const readingFunctions = new Set([
  ...scanners.keys(),
  ..."printf fprintf puts fputs strlen strcmp strncmp strcasecmp strdup".split(" "),
  ..."warn warnx err errx error syslog sizeof".split(" "),
]);

/** These functions never return. */
export const exitingFunctions = new Set(["exit", "_exit", "_Exit", "abort", "err", "errx"]);
