// Draws a whole program for `getopt-port --translate`, and command lines for it. Its behaviour is
// fully defined under gcc's -fwrapv, and it prints whatever it computes.
import { block, includes } from "../draw.js";
import { implicitReturn } from "../run-c.js";
import { effectFunction, exitHandler, pureFunction } from "./functions.js";
import { setterFunction, usageFunction } from "./functions.js";
import { idleCalls, idlePrototypes, idleStatements } from "./idle.js";
import { variadicFunctions, printVariables } from "./output.js";
import { outsideFunctions } from "./outside.js";
import { RandomScan } from "./scan.js";
import { readOnly, Names, Scope } from "./scope.js";
import { macros, statement, statements } from "./statements.js";
import { UnknownMacros } from "./unknown-macros.js";
import { array, enumeration, localVariable, staticVariable, structs } from "./variables.js";

export const badOption = "-Z";

/** The ways in which a program learns its own name, with what each needs at the top of the file and of `main`. */
const ownNames = [
  { text: "program_invocation_short_name" },
  {
    text: "program_invocation_short_name",
    // The project's build settles this condition, and getopt-port is not told.
    top: '#ifndef HAVE_PROGRAM_INVOCATION_SHORT_NAME\n#define program_invocation_short_name "?"\n#endif',
  },
  { text: "__progname", top: "extern char *__progname;" },
  { text: "getprogname()", setUp: "setprogname(argv[0]);" },
  { text: "progname", top: "static const char *progname;", setUp: "progname = argv[0];" },
  {
    text: "progname",
    top: "static const char *progname;",
    setUp: "progname = strrchr(argv[0], '/'); progname = progname ? progname + 1 : argv[0];",
  },
  {
    text: "program_name",
    top: "extern const char *program_name; void set_program_name(const char *);",
    setUp: "set_program_name(argv[0]);",
  },
];

/** Functions of the file that have the names of the library's, and do something else. */
const ownWarnAndError = {
  warn: 'static void warn(const char *text) { printf("own warn %s\\n", text); }',
  error: 'static void error(int status) { printf("own error %d\\n", status); }',
};
const ownAtoi = { atoi: "int atoi(const char *text) { return *text + 1; }" };

const locale = 'setlocale(LC_ALL, ""); bindtextdomain("p", "/nonexistent"); textdomain("p");';

/** Draws declarations in turn. Gives their lines, and the scope that has them all. */
function declared(outer, drawers) {
  const lines = [];
  let scope = outer;
  for (const draw of drawers) {
    const { line, things } = draw(scope);
    lines.push(line);
    scope = scope.with(...things);
  }
  return { lines, scope };
}

/** What a program does with its operands. */
function operandLines(scope) {
  const { random } = scope;
  if (random.oneIn(2)) {
    const inner = scope.with(readOnly("integer", "optind"), readOnly("nullable", "argv[optind]"));
    const take = random.pick(["argv[optind]", "argv[optind++]", "argv[argc - 1]"]);
    return [
      `if (optind < argc) puts(${take});`,
      'printf("%d left\\n", argc - optind);',
      ...statement(inner),
    ];
  }
  const inner = scope.with(readOnly("nullable", "argv[0]"), readOnly("nullable", "argv[argc]"));
  return [
    random.pick(["argc -= optind; argv += optind;", "argv += optind; argc -= optind;"]),
    'printf("%d left\\n", argc);',
    'if (argc > 1) printf("%s %s\\n", argv[0], argv[1]);',
    ...statement(inner),
  ];
}

/** The body of a function that holds these scans. Only the last scan of all sees the operands. */
function scanningBody(outer, scans, isLast) {
  const { random, program } = outer;
  const locals = random.upTo(2, () => localVariable);
  const { lines, scope } = declared(outer.with(readOnly("integer", "argc")), locals);
  const restart = (scan) => (scan === program.scans[0] ? [] : [`optind = ${random.below(2)};`]);
  return [
    "int c, errors = 0;",
    ...lines,
    ...(program.kind === "idle" ? [random.pick(idleStatements(program)).text] : []),
    ...(random.oneIn(3) ? statement(scope.with(readOnly("string", "argv[0]"))) : []),
    ...scans.flatMap((scan) => [...restart(scan), ...scan.code(scope)]),
    ...(isLast ? [...printVariables(scope), ...operandLines(scope)] : []),
  ];
}

/** `main`, and the functions in which it scans. */
function scanningFunctions(scope, scans, setUp) {
  const { random, program } = scope;
  const heading = `int main(int argc, ${random.pick(["char **argv", "char *argv[]"])})`;
  const ending = random.pick(["return 0;", "return 259;", "exit(EXIT_SUCCESS);", implicitReturn]);
  if (!random.oneIn(4)) {
    const body = scanningBody(scope.withJumps("return 3;"), scans, true);
    return block(heading, [...setUp, ...body, ending]);
  }
  const helpers = scans.map((scan) => {
    const name = program.names.fresh();
    const isLast = scan === scans.at(-1);
    const body = scanningBody(isLast ? scope.withJumps("return 3;") : scope, [scan], isLast);
    const lines = block(`static int ${name}(int argc, char **argv)`, [...body, "return optind;"]);
    return { lines, call: `printf("scanned %d\\n", ${name}(argc, argv));` };
  });
  const calls = helpers.map(({ call }) => call);
  const body = [...setUp, ...statement(scope), ...calls, ...statements(scope, 1), ending];
  return [...helpers.flatMap(({ lines }) => lines), ...block(heading, body)];
}

/** The entries whose names the code mentions. */
function usedIn(code, definitions) {
  return Object.entries(definitions).filter(([name]) => new RegExp(`\\b${name}\\b`).test(code));
}

function headerLines({ definesWarnAndError, kind }) {
  return [
    "#define _GNU_SOURCE",
    ...includes("errno", "getopt", "libintl", "limits", "locale", "stdbool", "stdint", "stdio"),
    ...includes("stdlib", "string", "strings", "unistd", "assert", "ctype", "stdarg", "bsd/stdlib"),
    ...(definesWarnAndError ? [] : includes("err", "error")),
    ...(kind === "outside" ? [...includes("inttypes"), "void usage_elsewhere(void);"] : []),
    ...(kind === "idle" ? idlePrototypes : []),
  ];
}

/**
 * A program as run-c.js takes it. Its `kind` is one of these:
 *
 * - "inside" has only the C that the manual lists as translated.
 * - "idle" also has statements that are not translated, but change nothing.
 * - "outside" also has statements that are not translated, and do matter.
 *
 * `rejectsBadOption` says that it is written to fail on `badOption`, and `endsAtBadOption` that no
 * scan goes on after one. unknown-macros.js describes `unknownMacros` and `idleMacros`.
 */
export function translatableProgram(random, name, kind) {
  const ownName = random.pick(ownNames);
  const names = new Names(random);
  const program = {
    random,
    names,
    kind,
    unknownMacros: new UnknownMacros(random),
    definesWarnAndError: random.oneIn(8),
    ownName: ownName.text,
  };
  const quietScans = random.oneIn(5) ? [new RandomScan(program, true)] : [];
  const scans = [...quietScans, new RandomScan(program, false)];
  program.scans = scans;

  const sometimes = (...drawers) => drawers.filter(() => random.oneIn(3));
  const { lines, scope } = declared(
    new Scope(program, [readOnly("string", ownName.text), ...idleCalls(program)]),
    [
      ...sometimes(enumeration),
      ...(random.oneIn(2) ? [structs] : []),
      ...sometimes(array),
      staticVariable,
      ...random.upTo(2, () => staticVariable),
      ...scans.map((scan) => () => scan.declarations()),
      ...sometimes(pureFunction, usageFunction, usageFunction, effectFunction, setterFunction),
      ...sometimes(exitHandler, exitHandler),
    ],
  );
  const setUp = [
    ownName.setUp,
    random.oneIn(4) && locale,
    ...scope.all("handler").map(({ text }) => `atexit(${text});`),
    ...program.unknownMacros.statement(),
  ].filter(Boolean);
  const code = [...lines, ...scanningFunctions(scope, scans, setUp)].filter(Boolean).join("\n");

  const functions = usedIn(code, {
    ...outsideFunctions,
    ...variadicFunctions(program),
    ...(program.definesWarnAndError && ownWarnAndError),
    ...(random.oneIn(10) && ownAtoi),
  });
  const definitions = [...usedIn(code, macros), ...functions].map(([, definition]) => definition);
  const top = [
    ...headerLines(program),
    ownName.top,
    ...program.unknownMacros.top,
    ...definitions,
  ].filter(Boolean);
  return {
    name,
    kind,
    text: `${top.join("\n")}\n${code}\n`,
    globals: [
      ...names.all,
      ...functions.map(([global]) => global),
      "progname",
      ...program.unknownMacros.globals,
    ],
    lines: [[badOption], [], ...Array.from({ length: 8 }, () => random.pick(scans).line())],
    rejectsBadOption: scans.at(-1).onError !== "goes on",
    endsAtBadOption: scans.every(({ onError }) => onError === "exits"),
    unknownMacros: program.unknownMacros.significant,
    idleMacros: [...program.unknownMacros.idle, "HAVE_PROGRAM_INVOCATION_SHORT_NAME"],
  };
}
