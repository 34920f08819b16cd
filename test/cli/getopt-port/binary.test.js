import assert from "node:assert/strict";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { splitWords } from "getopt-long/argv";
import { checkPort } from "../../../scripts/port-check.js";
import { behaviour, folder, node, run, typeErrors } from "../../helpers.js";
import { command, port } from "./helpers.js";

const test = behaviour("getopt-port");

/** Compiles a program whose main has this body. It leaves the file "ran" beside it if it gets to the end. */
function program(body, flags = [], top = "") {
  const cwd = folder({}, { inProject: true });
  const headers = ["stdio", "stdlib", "unistd"].map((name) => `#include <${name}.h>\n`).join("");
  const source = `${headers}${top}\nint main(int argc, char **argv) { ${body}; fopen("${cwd}/ran", "w"); }`;
  writeFileSync(join(cwd, "prog.c"), source);
  assert.equal(run("cc", ["-w", "-o", "prog", "prog.c", ...flags], { cwd }).stderr, "");
  return { cwd, path: join(cwd, "prog"), hasRun: () => existsSync(join(cwd, "ran")) };
}

const withTable = (rows, call) =>
  program(
    `static int a = 3, b; struct option t[] = { ${rows}, {0} }; ${call}`,
    [],
    "#include <getopt.h>",
  );

/** The TypeScript port, checked, as a function from a line to the cases that it meets. */
function ported({ cwd, path }) {
  const { stdout: text, status } = port([path]);
  assert.equal(status, 0);
  writeFileSync(join(cwd, "port.ts"), text);
  assert.equal(typeErrors("typescript", ["port.ts"], cwd), "");
  const traced = text.replace(
    /^( *case (".*?"|\d)):( \/\/|$)/gm,
    "$1: console.log($2, g.optarg);$3",
  );
  writeFileSync(join(cwd, "port.js"), transformSync(traced, { loader: "ts" }).code);
  return [text, (line) => node(["--", "port.js", ...splitWords(line)], { cwd })];
}

for (const name of ["ls", "grep", "getopt"]) {
  test.needs(
    "linux",
    "glibc",
    "coreutils",
    "util-linux",
  )(`${name}'s port gives its messages`, () => {
    const { lines } = checkPort(run("sh", ["-c", `command -v ${name}`]).stdout.trim());
    assert.equal(lines.length, 6);
    for (const { ours, theirs } of lines) assert.equal(ours, theirs);
    assert.match(lines[3].ours, /is ambiguous; possibilities/);
  });
}

test.needs("linux", "glibc")("letters, names, synonyms, cells and indexes", () => {
  const rows = `{"all", 0, 0, 'a'}, {"color", 2, 0, 257}, {"colour", 2, 0, 257}, {"size", 1, 0, 'z'},
    {"be-loud", 0, &a, 1}, {"soft", 0, &a, 0}, {"be_loud", 0, &b, 7}, {"add", 1, 0, 0}, {"del", 1, 0, 0},
    {"a", 0, 0, 300}, {"help", 0, 0, '?'}`;
  const built = withTable(rows, `getopt_long(argc, argv, "-ao:W;?", t, 0)`);
  const [text, read] = ported(built);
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

  const { optstring, longopts, longOnly, ...rest } = JSON.parse(
    port(["--json", built.path]).stdout,
  );
  assert.deepEqual([optstring, longOnly, rest, built.hasRun()], ["-ao:W;?", false, {}, false]);
  assert.deepEqual(longopts[0], { name: "all", has_arg: 0, flag: null, val: 97 });
  assert.deepEqual(
    longopts.slice(3, 7).map(({ flag }) => flag),
    [null, 0, 0, 1],
  );
});

test.needs("linux", "glibc")(
  "longOnly and opterr are the binary's, and its text stays text",
  () => {
    const name = String.raw`x\nthrow 1//\342\200\250throw 2//\"\\*/\377`;
    const rows = `{"all", 0, 0, 1000}, {"${name}", 0, 0, 1001}, {"${name}1", 0, &b, 1}, {"${name}2", 0, 0, 0}`;
    const [text, read] = ported(
      withTable(rows, String.raw`opterr = 0; getopt_long_only(argc, argv, "\"\n\\", t, 0)`),
    );
    assert.match(text, /^[\n -~]*$/);
    assert.deepEqual(read(`-all '-"' -z`), { stdout: 'all null\n" null\n', stderr: "", status: 2 });
  },
);

test.needs("linux", "glibc")(
  "plain getopt has no table, and strict POSIX's stops at an operand",
  () => {
    for (const [flags, optstring] of [
      [[], "ab:"],
      [["-D_POSIX_C_SOURCE=2"], "+ab:"],
    ]) {
      const { path } = program(`getopt(argc, argv, "ab:")`, flags);
      const TMPDIR = join(folder({ "a b:c/file": "" }), "a b:c");
      const { stdout } = port(["--json", path], { env: { TMPDIR } });
      assert.deepEqual(JSON.parse(stdout), { optstring, longopts: null, longOnly: false });
      assert.deepEqual(readdirSync(TMPDIR), ["file"]);
    }
  },
);

test.needs("linux", "glibc")(
  "it gets --help and no input, and a child's getopt does not count",
  () => {
    const body = `system("ls"); if (getchar() == EOF && argc == 2) getopt(argc, argv, argv[1])`;
    const { stdout } = port(["--json", program(body).path], { input: "text" });
    assert.equal(JSON.parse(stdout).optstring, "--help");
  },
);

const onLinux = test.needs("linux", "glibc");

onLinux("values that number the entries are not taken for letters", () => {
  const rows = Array.from({ length: 130 }, (_, nth) => `{"option-${nth}", 0, 0, ${nth}}`);
  const built = withTable(rows.join(), `getopt_long(argc, argv, "c:d", t, 0)`);
  const [text, read] = ported(built);
  assert.ok(text.includes(`case "c": // -c ARG\n`));
  assert.equal(
    read("--option-99 -c x --option-63 --option-0").stdout,
    "option-99 null\nc x\noption-63 null\noption-0 null\n",
  );
  assert.match(port([built.path]).stderr, /values are numbers and not letters/);
});

onLinux("letters in the order of the alphabet are still letters", () => {
  const letters = [..."abcdefghijkl"];
  const rows = letters.map((letter) => `{"${letter}-long", 0, 0, '${letter}'}`);
  const { stdout, stderr } = port([
    withTable(rows.join(), `getopt_long(argc, argv, "ab", t, 0)`).path,
  ]);
  assert.deepEqual([stdout.includes(`case "a": // -a, --a-long\n`), stderr], [true, ""]);
});

/** What the port exports as operands, and what it says, for a line. */
function operandsOf({ cwd, path }, args) {
  writeFileSync(
    join(cwd, "port.js"),
    `${port(["--js", path]).stdout}console.log(operands.join());`,
  );
  return node(["--", "port.js", ...args], { cwd });
}

onLinux("a leading - keeps the operands, in their order", () => {
  const built = withTable(`{"one", 1, 0, 1}`, `getopt_long(argc, argv, "-s", t, 0)`);
  assert.equal(operandsOf(built, splitWords("a -s b --one=no -- -c")).stdout, "a,b,-c\n");
});

onLinux("a first scan with opterr off gets a warning", () => {
  const { stdout, stderr } = port([program(`opterr = 0; getopt(argc, argv, "d")`).path]);
  const warning = /warning: opterr is off in the first scan.*port the source/;
  assert.match(stderr, warning);
  assert.match(stdout, warning);
});

onLinux("an entry with an empty name is not shown as --", () => {
  const [text] = ported(withTable(`{"", 0, 0, 'b'}`, `getopt_long(argc, argv, "b", t, 0)`));
  assert.ok(text.includes(`case "b": // -b, an entry with no name\n`));
});

test.needs(
  "linux",
  "glibc",
  "libbsd",
)("the port of a call of bsd_getopt scans as libbsd does", () => {
  const body = `argv[0] = "prog";
    while (bsd_getopt(argc, argv, LETTERS) != -1) if (optopt == 'z') exit(2);
    for (; optind < argc; optind++) printf(optind + 1 < argc ? "%s," : "%s\\n", argv[optind])`;
  for (const letters of ["ab:", "+ab:"]) {
    const built = program(body, ["-lbsd", `-DLETTERS="${letters}"`], "#include <bsd/unistd.h>");
    for (const args of ["-a x -b y w", "-z"].map((line) => splitWords(line))) {
      assert.deepEqual(operandsOf(built, args), run(built.path, args));
    }
  }
});

onLinux("a program that executes itself again is followed", () => {
  const body = `if (!getenv("AGAIN")) { putenv("AGAIN=1"); execv("/proc/self/exe", argv); }
    getopt(argc, argv, "again")`;
  assert.equal(JSON.parse(port(["--json", program(body).path]).stdout).optstring, "again");
});

test.needs("linux", "glibc")("a program with AddressSanitizer is ported", () => {
  const { path } = program(`getopt(argc, argv, "asan")`, ["-fsanitize=address"]);
  assert.equal(JSON.parse(port(["--json", path]).stdout).optstring, "asan");
});

onLinux("a program whose name ends in .c is still a program", () => {
  const { cwd, path } = program(`getopt(argc, argv, "a")`);
  renameSync(path, join(cwd, "tool.c"));
  const { stdout } = port(["--json", "./tool.c"], { cwd });
  assert.deepEqual(JSON.parse(stdout), { optstring: "a", longopts: null, longOnly: false });
});

function assertRefused({ path, hasRun }, reason) {
  const { stdout, stderr, status } = port([path]);
  assert.deepEqual([stdout, status, hasRun()], ["", 1, false]);
  assert.ok(stderr.startsWith(`getopt-port: ${path}: ${reason}`), stderr);
}

const never = `if (argc > 9) getopt(argc, argv, "a")`;
const patch = (change) => (path) => writeFileSync(path, change(readFileSync(path)));
for (const [reason, body, flags, change] of [
  ["is statically linked", never, ["-static"]],
  ["imports none of getopt", "", []],
  ["is set-user-ID", never, [], (path) => chmodSync(path, 0o4755)],
  ["is set-user-ID or set-group-ID", never, [], (path) => chmodSync(path, 0o2755)],
  ["not found, or not an executable", never, [], (path) => chmodSync(path, 0o644)],
  ["is a script", "", [], (path) => writeFileSync(path, `#!/bin/sh\n>${path}/../ran`)],
  ["is not an ELF binary", "", [], patch((bytes) => bytes.subarray(1))],
  ["is a damaged ELF binary", never, [], patch((bytes) => bytes.subarray(0, 100))],
  ["is for another architecture", never, [], patch((bytes) => bytes.fill(99, 18, 19))],
  ["ended (status 3) under --help without calling getopt", `${never}; exit(3)`, []],
]) {
  test.needs("linux", "glibc")(`a program that ${reason}`, () => {
    const built = program(body, flags);
    change?.(built.path);
    assertRefused(built, reason);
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
  )(`a program that ${reason}`, () => {
    assertRefused(program(body, flags, top), reason);
  });
}

onLinux("a missing library gets the loader's own words", () => {
  const cwd = folder({ "gone.c": "int gone;" });
  const library = join(cwd, "libgone.so");
  run("cc", ["-shared", "-o", library, "gone.c"], { cwd });
  const built = program(`${never}; argc = gone`, [library], "extern int gone;");
  rmSync(library);
  assertRefused(built, `cannot be loaded: error while loading shared libraries: ${library}`);
});

test.needs("linux", "glibc")("a program that hangs is ended, with its children", () => {
  const body = `${never}; if (!fork()) { FILE *f = fopen(getenv("PID_FILE"), "w");
    fprintf(f, "%d", getpid()); fclose(f); } pause()`;
  const PID_FILE = join(folder(), "pid");
  const { stderr, status } = port([program(body).path], { env: { PID_FILE } });
  assert.match(stderr, /ran for 5 seconds without calling getopt\n$/);
  assert.equal(status, 1);
  const state = run("cat", [`/proc/${readFileSync(PID_FILE)}/stat`]).stdout;
  assert.match(state, /^$|\) Z /);
});

for (const [line, message, status = 2] of [
  ["", "missing operand PROGRAM\nTry 'getopt-port --help'"],
  ["ls cp", "extra operand 'cp'"],
  ["--js --json ls", "give either --js or --json"],
  ["-z", "getopt-port: invalid option -- 'z'"],
  ["--cc absent-cc ls", "absent-cc: not found\nIt needs a C compiler"],
  ["no-such-program", "no-such-program: not found", 1],
]) {
  test.needs("linux", "coreutils")(`status ${status} for: ${line}`, () => {
    const outcome = port(splitWords(line));
    assert.deepEqual([outcome.stdout, outcome.status], ["", status]);
    assert.ok(outcome.stderr.includes(message), outcome.stderr);
  });
}

test("off Linux it says so", () => {
  const darwin = `data:text/javascript,Object.defineProperty(process,"platform",{value:"darwin"})`;
  const { stderr, status } = node(["--import", darwin, command, "ls"]);
  assert.deepEqual([stderr, status], ["getopt-port: ls: programs can be read on Linux only\n", 1]);
});

test.run();
