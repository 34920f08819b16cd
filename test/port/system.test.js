// With --cc, the reader has a compiler's own macros and its headers.
import assert from "node:assert/strict";
import { join } from "node:path";
import { readSource, systemFor, translateSource } from "../../build/port.js";
import { behaviour, folder, run } from "../helpers.js";
import { cProgram } from "./helpers.js";

const test = behaviour("getopt-port with the system's headers");
const scan = 'while (getopt(argc, argv, "a") != -1) {}';
const including = (names) => names.replace(/\S+ ?/g, (name) => `#include <${name.trim()}.h>\n`);

function readWith(compiler, source, file = "p.c") {
  const path = join(folder({ [file]: source }), file);
  const settings = { folders: [], directives: [], system: systemFor(path, compiler.split(" ")) };
  return { path, settings, ...readSource(path, settings) };
}

const chosen = (condition, name) =>
  `#if ${condition}\n#define ${name} 1\n#else\n#define ${name} 2\n#endif`;

const constants = `${including("fcntl signal sys/file sys/param sys/stat sysexits time")}
  #ifndef PATH_MAX
  #define PATH_MAX 1024
  #endif
  ${chosen("defined __linux__ && __STDC_VERSION__ > 199901", "SYSTEM")}
  ${chosen("defined __clang__", "COMPILER")}
  ${chosen("defined __GLIBC__", "LIBRARY")}
  ${chosen("defined NOWHERE || NOWHERE_ELSE", "ABSENT")}
  ${chosen("defined EOF && defined stdout && INT_MAX > 65536", "STANDARD")}
  ${chosen("defined __has_include && __has_include(<sys/file.h>) && !__has_include(<absent.h>)", "FOUND")}
  #define SPELT(x) #x
  #define STRING(x) SPELT(x)
  #define ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
  struct stat states[3];`;
const values =
  `PATH_MAX; SYSTEM; COMPILER; LIBRARY; ABSENT; STANDARD; FOUND; LOCK_EX; O_CREAT; SIGTERM;
  EX_USAGE; MIN(BUFSIZ, 2000); UINT64_C(1) << 40; sizeof STRING(PATH_MAX); sizeof STRING(NOWHERE);
  sizeof(struct tm); sizeof(dev_t); ARRAY_SIZE(states); (clockid_t)-1; MB_LEN_MAX; sizeof(int_fast16_t)`.split(
    /;\s+/,
  );

/** It uses the names that the reader knows by itself, and that headers define in their own ways. */
const knownNames = cProgram(
  `${including("assert ctype byteswap errno libintl locale stdarg stdbool unistd")}
  #ifndef HAVE_ERRX
  static void errx(int status, const char *format, ...) { _exit(status); }
  #endif
  #ifndef HAVE_STRTOL
  #define strtol my_strtol
  #endif
  static void usage(FILE *out) { fputs(gettext("usage\\n"), out); exit(out == stderr); }
  static void say(const char *format, ...) {
    va_list rest; va_start(rest, format); vfprintf(stderr, format, rest); va_end(rest);
  }`,
  `int c; bool isOn = false; size_t size = 0; uint8_t small = 0;
  setlocale(LC_ALL, "");
  while ((c = getopt(argc, argv, "an:s:h")) != EOF) switch (tolower(c)) {
    case 'a': isOn = true; putchar('a'); assert(optind > 0); break;
    case 'n': errno = 0; size = strtol(optarg, NULL, 10); if (errno == ERANGE) errx(1, "big"); break;
    case 's': if (isdigit(*optarg) || isblank(*optarg)) small = atoi(optarg); say("%d", small); break;
    case 'h': usage(stdout);
    default: usage(stderr);
  }
  return isOn && size < INT_MAX ? EXIT_SUCCESS : EXIT_FAILURE;`,
);

for (const compiler of ["gcc", "gcc -O2 -D_FORTIFY_SOURCE=2", "clang", "musl-gcc"]) {
  const [command, ...flags] = compiler.split(" ");

  test.needs("linux", command)(`constants have their values under ${compiler}`, () => {
    const globals = values.map((value, nth) => `long v${nth} = ${value};`).join("\n");
    const prints = values.map((_, nth) => `printf("%ld\\n", v${nth});`).join("\n");
    const source = cProgram(`${constants}\n${globals}`, prints + scan);
    const { unit, path, warnings } = readWith(compiler, source);
    assert.equal(run(command, [...flags, "-o", `${path}.out`, path]).status, 0);
    const theirs = run(`${path}.out`, []).stdout.split("\n");
    for (const [nth, value] of values.entries()) {
      const { initialiser } = unit.globalNamed(`v${nth}`);
      const ours = String(unit.constants.valueOrNone(initialiser)?.value);
      assert.deepEqual([value, ours, unit.unknownMacrosIn(initialiser)], [value, theirs[nth], []]);
    }
    assert.deepEqual([warnings, unit.hasSystemHeaders, unit.unseenRuns], [[], true, []]);
    const isSystem = (name) => unit.globalNamed(name).isSystem;
    assert.deepEqual(["flock", "states", "main"].map(isSystem), [true, false, false]);
  });

  test.needs("linux", command)(`the library's names keep their meanings under ${compiler}`, () => {
    const { unit, path, settings } = readWith(compiler, knownNames);
    const names = "errx strtol gettext va_start stderr errno tolower isblank putchar assert optarg";
    for (const name of names.split(" "))
      assert.equal(unit.libraryName(unit.namesSpelt(name)[0]), name);
    assert.deepEqual(
      unit.globals.filter((one) => one.isSystem && one.definition),
      [],
    );
    assert.equal(unit.globalNamed("usage").type.parameters[0].type.to.name, "FILE");
    const without = translateSource(path, { ...settings, system: undefined }, true);
    assert.ok(translateSource(path, settings, true).todoCount <= without.todoCount);
  });
}

const withGcc = test.needs("linux", "glibc", "gcc");

withGcc("after a missing header, only a platform's macro is known to be undefined", () => {
  const letters = (name) => `\n#ifdef ${name}\n"x"\n#endif\n`;
  const top = `${chosen("defined BEFORE", "A")}\n#include "config.h"`;
  const all = ["AFTER", "__APPLE__", "__has_feature"].map(letters).join("");
  const { warnings, unit } = readWith(
    "gcc",
    cProgram(top, `getopt(argc, argv, A == 1 ? "" : "a" ${all});`),
  );
  const named = warnings.map((warning) => /warning: (\w+)/.exec(warning)[1]);
  assert.deepEqual([named, unit.missingHeaders], [["AFTER", "__has_feature"], ["config.h"]]);
});

withGcc("only the program's own _POSIX_C_SOURCE makes the scan stop at an operand", () => {
  for (const [compiler, top, optstring] of [
    ["gcc", "", "a"],
    ["gcc", "#define _POSIX_C_SOURCE 200809L", "+a"],
    ["gcc -D_POSIX_C_SOURCE=200809L", "", "+a"],
    ["gcc -D_GNU_SOURCE", "#define _POSIX_C_SOURCE 200809L", "a"],
  ]) {
    const main = 'int main(int argc, char **argv) { return getopt(argc, argv, "a") == -1; }';
    const { scans, path } = readWith(compiler, `${top}\n#include <unistd.h>\n${main}`);
    const [command, ...flags] = compiler.split(" ");
    run(command, [...flags, "-o", `${path}.out`, path]);
    const hasStopped = run(`${path}.out`, ["operand", "-a"]).status === 1;
    assert.deepEqual([scans[0].optstring, hasStopped], [optstring, optstring === "+a"]);
  }
});

test.needs("linux", "g++")("C++ gets the headers of C, and not its own", () => {
  const top = "#include <iostream>\n#include <csignal>\nint v = SIGKILL;";
  const { unit } = readWith("g++", cProgram(top, scan), "p.cc");
  assert.equal(unit.constants.valueOrNone(unit.globalNamed("v").initialiser).value, 9n);
  assert.deepEqual(unit.code.mentions("cout"), []);
});

for (const [where, top, work] of [
  ["after the loop", "", "WORK"],
  ["in a function", "static void work(void) { WORK }", "work();"],
]) {
  test.needs("glibc")(`the headers add no places to write ${where}`, () => {
    const steps = `int flags = O_RDONLY, n = 0; ${"n += 2; ".repeat(9)} one(flags); two(); three(); four();`;
    const source = `#include <fcntl.h>\n${cProgram(top, `${scan} ${work}`)}`.replace("WORK", steps);
    const { path, settings } = readWith("cc", source);
    assert.equal(translateSource(path, settings, true).todoCount, 1);
  });
}

test.run();
