// What getopt-port reads from a compiled program.
import assert from "node:assert/strict";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { splitWords } from "getopt-long/argv";
import { behaviour, folder, node, run, script } from "../helpers.js";
import { assertTypesHold } from "./helpers.js";
import { assertProgramRefused, endMark, hasRun, never, portProgram, program } from "./programs.js";

const test = behaviour("getopt-port on programs");
const onLinux = test.needs("linux", "glibc");

const withTable = (rows, call) =>
  program(
    `static int a = 3, b; struct option t[] = { ${rows}, {0} }; ${call}`,
    [],
    "#include <getopt.h>",
  );

/** The last test checks the types of these. */
const modules = [];

/** Ports a program. `read` runs the port on a line, and prints the cases that it meets. */
async function ported(path) {
  const { ts: text, js, json, warnings, refusal } = await portProgram(path);
  assert.equal(refusal, undefined);
  modules.push(text);
  const runOn = (source) => (line) => node(["--", script(source), ...splitWords(line)]);
  const traced = js.replace(/^( *case (".*?"|\d)):( \/\/|$)/gm, "$1: console.log($2, g.optarg);$3");
  return {
    text,
    scan: JSON.parse(json),
    warnings: warnings.join("\n"),
    read: runOn(traced),
    showOperands: runOn(`${js}console.log(operands.join());`),
  };
}

onLinux("letters, names, synonyms, cells and indexes", async () => {
  const rows = `{"all", 0, 0, 'a'}, {"color", 2, 0, 257}, {"colour", 2, 0, 257}, {"size", 1, 0, 'z'},
    {"be-loud", 0, &a, 1}, {"soft", 0, &a, 0}, {"be_loud", 0, &b, 7}, {"add", 1, 0, 0}, {"del", 1, 0, 0},
    {"a", 0, 0, 300}, {"help", 0, 0, '?'}`;
  const built = withTable(rows, `getopt_long(argc, argv, "-ao:W;?", t, 0)`);
  const { text, scan, read } = await ported(built);
  for (const line of [
    `const beLoudFlag = { value: 3 };\nconst beLoudFlag1 = { value: 0 };`,
    `{ name: "color", has_arg: optional_argument },`,
    `{ name: "colour", has_arg: optional_argument, val: "color" },`,
    `{ name: "soft", has_arg: no_argument, flag: beLoudFlag, val: 0 },`,
    `case "a": // -a, --all\n`,
    `case "color": // --color[=ARG], --colour[=ARG]\n`,
  ]) {
    assert.ok(text.includes(line), line);
  }
  assert.equal(
    read("--all x --col=1 --size 2 -Wsoft --del 3 --a --help -o4").stdout,
    "a null\n1 x\ncolor 1\nsize 2\n0 null\n0 3\ndel 3\n--a null\n? null\no 4\n",
  );
  const { stderr, status } = read("-z");
  assert.deepEqual([stderr, status], ["prog: invalid option -- 'z'\n", 2]);

  const { optstring, longopts, longOnly, ...rest } = scan;
  assert.deepEqual([optstring, longOnly, rest, hasRun()], ["-ao:W;?", false, {}, false]);
  assert.deepEqual(longopts[0], { name: "all", has_arg: 0, flag: null, val: 97 });
  assert.deepEqual(
    longopts.slice(3, 7).map(({ flag }) => flag),
    [null, 0, 0, 1],
  );
});

onLinux("longOnly and opterr are the binary's, and its text stays text", async () => {
  const name = String.raw`x\nthrow 1//\342\200\250throw 2//\"\\*/\377`;
  const rows = `{"all", 0, 0, 1000}, {"${name}", 0, 0, 1001}, {"${name}1", 0, &b, 1}, {"${name}2", 0, 0, 0}`;
  const { text, read } = await ported(
    withTable(rows, String.raw`opterr = 0; getopt_long_only(argc, argv, "\"\n\\", t, 0)`),
  );
  assert.match(text, /^[\n -~]*$/);
  assert.deepEqual(read(`-all '-"' -z`), { stdout: 'all null\n" null\n', stderr: "", status: 2 });
});

onLinux("plain getopt has no table, and strict POSIX's stops at an operand", async () => {
  for (const [flags, optstring] of [
    [[], "ab:"],
    [["-D_POSIX_C_SOURCE=2"], "+ab:"],
  ]) {
    const { scan } = await ported(program(`getopt(argc, argv, "ab:")`, flags));
    assert.deepEqual(scan, { optstring, longopts: null, longOnly: false });
  }
});

onLinux("values that number the entries are not taken for letters", async () => {
  const rows = Array.from({ length: 130 }, (_, nth) => `{"option-${nth}", 0, 0, ${nth}}`);
  const built = withTable(rows.join(), `getopt_long(argc, argv, "c:d", t, 0)`);
  const { text, warnings, read } = await ported(built);
  assert.ok(text.includes(`case "c": // -c ARG\n`));
  assert.equal(
    read("--option-99 -c x --option-63 --option-0").stdout,
    "option-99 null\nc x\noption-63 null\noption-0 null\n",
  );
  assert.match(warnings, /values are numbers and not letters/);
});

onLinux("letters in the order of the alphabet are still letters", async () => {
  const letters = [..."abcdefghijkl"];
  const rows = letters.map((letter) => `{"${letter}-long", 0, 0, '${letter}'}`);
  const built = withTable(rows.join(), `getopt_long(argc, argv, "ab", t, 0)`);
  const { text, warnings } = await ported(built);
  assert.deepEqual([text.includes(`case "a": // -a, --a-long\n`), warnings], [true, ""]);
});

onLinux("a leading - keeps the operands, in their order", async () => {
  const built = withTable(`{"one", 1, 0, 1}`, `getopt_long(argc, argv, "-s", t, 0)`);
  const { showOperands } = await ported(built);
  assert.equal(showOperands("a -s b --one=no -- -c").stdout, "a,b,-c\n");
});

onLinux("a first scan with opterr off gets a warning", async () => {
  const { text, warnings } = await ported(program(`opterr = 0; getopt(argc, argv, "d")`));
  const warning = /warning: opterr is off in the first scan.*port the source/;
  assert.match(warnings, warning);
  assert.match(text, warning);
});

onLinux("an entry with an empty name is not shown as --", async () => {
  const { text } = await ported(withTable(`{"", 0, 0, 'b'}`, `getopt_long(argc, argv, "b", t, 0)`));
  assert.ok(text.includes(`case "b": // -b, an entry with no name\n`));
});

test.needs(
  "linux",
  "glibc",
  "libbsd",
)("the port of a call of bsd_getopt scans as libbsd does", async () => {
  const body = `argv[0] = "prog";
    while (bsd_getopt(argc, argv, LETTERS) != -1) if (optopt == 'z') exit(2);
    for (; optind < argc; optind++) printf(optind + 1 < argc ? "%s," : "%s\\n", argv[optind])`;
  for (const letters of ["ab:", "+ab:"]) {
    const built = program(body, ["-lbsd", `-DLETTERS="${letters}"`], "#include <bsd/unistd.h>");
    const { showOperands } = await ported(built);
    for (const line of ["-a x -b y w", "-z"]) {
      assert.deepEqual(showOperands(line), run(built, splitWords(line)));
    }
  }
});

onLinux("a program that executes itself again is followed", async () => {
  const body = `if (!getenv("AGAIN")) { putenv("AGAIN=1"); execv("/proc/self/exe", argv); }
    getopt(argc, argv, "again")`;
  const { scan } = await ported(program(body));
  assert.equal(scan.optstring, "again");
});

const patch = (change) => (path) => writeFileSync(path, change(readFileSync(path)));
for (const [reason, body, flags, change] of [
  ["is statically linked", never, ["-static"]],
  ["imports none of getopt", "", []],
  ["is set-user-ID", never, [], (path) => chmodSync(path, 0o4755)],
  ["is set-user-ID or set-group-ID", never, [], (path) => chmodSync(path, 0o2755)],
  ["not found, or not an executable", never, [], (path) => chmodSync(path, 0o644)],
  ["is a script", "", [], (path) => writeFileSync(path, `#!/bin/sh\n>${endMark}`)],
  ["is not an ELF binary", "", [], patch((bytes) => bytes.subarray(1))],
  ["is a damaged ELF binary", never, [], patch((bytes) => bytes.subarray(0, 100))],
  ["is for another architecture", never, [], patch((bytes) => bytes.fill(99, 18, 19))],
  ["ended (status 3) under --help without calling getopt", `${never}; exit(3)`, []],
]) {
  onLinux(`a program that ${reason}`, async () => {
    const built = program(body, flags);
    change?.(built);
    await assertProgramRefused(built, reason);
  });
}

const noImport = "imports none of getopt, getopt_long and getopt_long_only";
const ownGetopt = `int getopt(int c, char *const *v, const char *s) { return puts("invalid option -- "); }`;
for (const [reason, body, top, flags = [], needs = []] of [
  [`${noImport}; it uses argp`, "argp_parse(0, argc, argv, 0, 0, 0)", "#include <argp.h>"],
  [
    `${noImport}; it uses popt`,
    "poptGetContext(0, 0, 0, 0, 0)",
    "#include <popt.h>",
    ["-lpopt"],
    ["popt"],
  ],
  [
    `${noImport}; it seems to carry its own getopt, so give getopt-port its source`,
    never,
    ownGetopt,
  ],
  [`runs ${process.execPath} in its own place`, `${never}; execv("${process.execPath}", argv)`],
  [
    "ended (status 0) under --help without calling getopt; it may answer --help first, or execute itself again",
    `${never}; if (argc == 1) exit(0); execle("/proc/self/exe", "prog", NULL, (char *[]){ NULL })`,
  ],
  ["cannot be started: its loader /absent is missing", never, "", ["-Wl,--dynamic-linker=/absent"]],
]) {
  test.needs(
    "linux",
    "glibc",
    ...needs,
  )(`a program that ${reason}`, async () => {
    await assertProgramRefused(program(body, flags, top), reason);
  });
}

onLinux("a missing library gets the loader's own words", async () => {
  const cwd = folder({ "gone.c": "int gone;" });
  const library = join(cwd, "libgone.so");
  run("cc", ["-shared", "-o", library, "gone.c"], { cwd });
  const built = program(`${never}; argc = gone`, [library], "extern int gone;");
  rmSync(library);
  await assertProgramRefused(
    built,
    `cannot be loaded: error while loading shared libraries: ${library}`,
  );
});

onLinux("every module above passes tsc --strict", () => assertTypesHold(modules));

test.run();
