// The parts from which the programs in this folder are put together. index.js describes a program.

/** A loop over getopt, with these cases in its switch. */
export const each = (cases, letters = "abn:") =>
  `while ((c = getopt(argc, argv, "${letters}")) != -1) switch (c) {\n${cases}\n}`;

/** The same over getopt_long. The program defines `table`. */
export const eachLong = (cases) =>
  `while ((c = getopt_long(argc, argv, "abn:", table, &nth)) != -1) switch (c) {\n${cases}\n}`;

/** The code runs for `-n`, with its number in `n`. `top` is code that stands before `main`. */
export const onNumber = (code, top) => ({
  top,
  body: each(`case 'n': { int n = atoi(optarg);\n${code}\n}`),
  lines: [["-n0"], ["-n7"], ["-n", "-7"], ["-n2147483647"], ["-n", ""], ["-n0x1f"]],
});

/** The code runs for `-n`, with its argument in `word`. */
export const onWord = (code, top) => ({
  top,
  body: each(`case 'n': { const char *word = optarg;\n${code}\n}`),
  lines: ["", "a", "Yes", "=12x", "- a/b/c", "/"].map((word) => ["-n", word]),
});

/**
 * Each piece runs on a command line of its own, so that a todo in one excuses no other.
 * There `n` is 7, and `word` is "7".
 */
export const apart = (pieces, top) => ({
  top,
  body: each(`case 'n': { int n = atoi(optarg); const char *word = optarg; switch (atoi(argv[2])) {
${pieces.map((code, nth) => `case ${nth}: {\n${code}\n} break;`).join("\n")} } }`),
  lines: pieces.map((_, nth) => ["-n7", String(nth)]),
});

export const afterLoop = (code, top) => ({ top, body: `${each("default: break;")}\n${code}` });

/** One statement, which prints the numbers in turn. */
export const show = (...numbers) =>
  `{ ${numbers.map((number) => `printf("%ld\\n", (long) (${number}));`).join("\n")} }`;

/** An assignment of an int that is not translated, since the value goes through a union. */
export const unported = (target, value) => `${target} = (union { int a; }){ ${value} }.a;`;
