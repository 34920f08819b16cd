// What getopt-compare finds and says. compare.test.js has what needs a process of its own.
import assert from "node:assert/strict";
import { joinWords, splitWords } from "getopt-long/argv";
import { formatCase, parseCase, readRequest, readSuite } from "../../../build/conformance.js";
import { netbsdCompiler } from "../../../scripts/netbsd.js";
import { bash, behaviour } from "../../helpers.js";
import { compareHere } from "./helpers.js";

const test = behaviour("getopt-compare's reports");
const onNetbsd = (line) => compareHere(`--cc ${joinWords([joinWords(netbsdCompiler())])} ${line}`);

test.needs("glibc")("the suite and random cases agree with glibc", async () => {
  const { text } = await compareHere("--suite");
  assert.match(text, /^permutation +\d+ +0\n[^]*^0 of 3\d\d named cases are misread.*\n0 of 3/m);
  assert.match(text, /^0 of 3\d\d named cases differ from glibc.*\n$/m);
  const { report } = await compareHere("--random 300 -a -o 'ab:c::W;' -l all,alt=1@0,bee:=b");
  assert.deepEqual([report.cases, report.different], [300, 0]);
});

test.needs("musl-gcc")("musl's optind past argc is a marked difference", async () => {
  const { text } = await compareHere("--cc musl-gcc -o o: -- -o");
  assert.match(text, /getopt-long +musl\n/);
  assert.match(text, /^! +optind +2 +3$/m);
  assert.match(text, /^! +end +normal +left optind past argc$/m);
  assert.match(text, /^ +optopt +"o" +"o"$/m);
});

test.needs("musl-gcc")("the suite sums up musl's differences by behaviour", async () => {
  const { text, report } = await compareHere("--cc musl-gcc --suite");
  const errors = report.behaviours.find(({ name }) => name === "errors");
  const listed = report.differences.filter((one) => one.behaviour === "errors");
  assert.ok(errors.fields.includes("stderr"));
  assert.equal(errors.different, listed.length);
  assert.equal(errors.misread, listed.filter((one) => one.misread).length);
  assert.match(text, new RegExp(`^errors +\\d+ +${errors.misread} +${errors.different} `, "m"));
  assert.ok(report.different > 100 && report.misread > 0 && report.misread < report.different);
  assert.equal(text.match(/^# Misread: /gm).length, report.misread);
});

test.needs("musl-gcc")("each random difference is a command that reproduces it", async () => {
  for (const table of ["", "-q --posix -o ab: -l all=97,color::,debug=1@0"]) {
    const { text } = await compareHere(`--cc musl-gcc --random 10 --seed 5 ${table}`);
    const found = [...text.matchAll(/^(# Misread.*\n)?# (.*)\ngetopt-compare (.*)$/gm)];
    assert.match(text, new RegExp(`^${found.length} of 10 random cases \\(seed 5\\) differ`, "m"));
    assert.ok(found.length > 0);
    for (const [, misreading, fields, line] of found) {
      const { report } = await compareHere(line);
      assert.deepEqual([report.fields.join(", "), report.misread], [fields, misreading ? 1 : 0]);
    }
  }
});

test.needs("glibc", "netbsd")("it names no library that it cannot see", async () => {
  const { text } = await onNetbsd("--dialect=bsd --random=300");
  assert.equal(
    text,
    "0 of 300 random cases (seed 1) are misread, so that a program would act otherwise.\n" +
      "0 of 300 random cases (seed 1) differ from an unknown getopt.\n",
  );
  assert.match((await onNetbsd("--dialect=bsd --suite")).text, /^0 of 57 named cases differ/m);
});

test.needs("glibc", "netbsd")("it names the better dialect", async () => {
  assert.equal((await onNetbsd("-o a -- x -a")).report.betterDialect, "bsd");
  const { text } = await compareHere("--dialect=bsd --suite");
  assert.match(text, /^getopt-compare --dialect=bsd -o [^]*from glibc.*\nThe gnu dialect fits/m);
});

// musl's plain getopt stops at an operand, as BSD's does, but leaves optopt alone, as glibc's does.
test.needs("musl-gcc")("fewer misreadings beat fewer differences", async () => {
  const line = "--cc musl-gcc --random 100 -o abc";
  const gnu = (await compareHere(line)).report;
  const bsd = (await compareHere(`--dialect=bsd ${line}`)).report;
  assert.ok(bsd.misread < gnu.misread && bsd.different > gnu.different);
  assert.deepEqual([gnu.betterDialect, bsd.betterDialect], ["bsd", undefined]);
});

test.needs("musl-gcc")("the misread cases come last", async () => {
  for (const line of ["--suite", "--random 60 -o ab:"]) {
    const { text, report } = await compareHere(`--cc musl-gcc ${line}`);
    const last = text.slice(text.indexOf("# Misread"));
    assert.ok(report.misread > 0 && report.different > report.misread);
    assert.equal(last.match(/^getopt-compare /gm).length, report.misread);
  }
});

test.needs("musl-gcc")("a dialect that misreads as many is said only to differ less", async () => {
  const { text, report } = await compareHere("--cc musl-gcc --random 50 -o +vo: -l all");
  assert.match(text, /^The bsd dialect misreads as many, and only differs less \(.*\)\.\n$/m);
  assert.equal(report.betterDialect, "bsd");
});

test.needs("glibc", "libbsd")(
  "a library in --cc is linked, and libbsd's getopt is glibc's",
  async () => {
    const cc = "cc -isystem /usr/include/bsd -DLIBBSD_OVERLAY -Wl,--as-needed -lbsd";
    const { text, report } = await compareHere(`--cc '${cc}' --suite`);
    assert.match(text, /differ from libbsd on glibc/);
    assert.ok(report.differences.length > 0);
    for (const { command } of report.differences) assert.match(command, /:reset /);
  },
);

test("each abbreviation of the first long options still means the same one", () => {
  const first = `options longoptions alternative quiet posix dialect edit suite random seed cc json
    help version`.split(/\s+/);
  function outcome(name) {
    try {
      return readRequest([`--${name}`, "1"]);
    } catch (error) {
      return error.message;
    }
  }
  for (const name of first) {
    for (let length = 1; length < name.length; length++) {
      const start = name.slice(0, length);
      const wasUnique = first.filter((other) => other.startsWith(start)).length === 1;
      if (wasUnique) assert.deepEqual(outcome(start), outcome(name));
    }
  }
});

test.needs("glibc", "netbsd")(
  "cases that need a missing getopt_long_only are skipped",
  async () => {
    const cases = readSuite().flatMap((group) => group.cases);
    const skipped = cases.filter(({ scan }) => scan.longOnly).length;
    const { text, report } = await onNetbsd("--suite");
    assert.deepEqual([report.cases, report.skipped], [cases.length - skipped, skipped]);
    assert.ok(
      text.includes(`\nSkipped ${skipped} more, because an unknown getopt has no getopt_l`),
    );
    assert.match(text, /^The bsd dialect fits it better .*: try --dialect=bsd.\n$/m);

    const random = (await onNetbsd("--random 30")).report;
    assert.ok(random.skipped > 0);
    assert.equal(random.cases + random.skipped, 30);
  },
);

test.needs("glibc", "netbsd")("-a is refused only where the library lacks it", async () => {
  const message = "an unknown getopt has no getopt_long_only for -a";
  for (const line of ["-a", "--dialect=bsd -a", "--random 1 -a -o a"]) {
    await assert.rejects(onNetbsd(line), { message });
  }
  const { report } = await compareHere("--dialect=bsd -a -l all -- -al");
  assert.deepEqual([report.system.calls[0].opt, report.different], ["all", 0]);
});

test.needs(
  "glibc",
  "netbsd",
  "bash",
)("a long --cc is printed once, for a shell", async () => {
  const { text, report } = await onNetbsd("--random 20 -o ab:");
  assert.equal(text.split("muldefs").length, 2);
  const commands = text.slice(0, text.search(/^\d+ of 20/m));
  const { stdout } = bash(`getopt-compare() { printf '%s\\0' getopt-compare "$@"; }\n${commands}`);
  const whole = report.differences.flatMap(({ command }) => splitWords(command));
  assert.ok(whole.includes(joinWords(netbsdCompiler())));
  assert.deepEqual(stdout.split("\0"), [...whole, ""]);
});

for (const [line, message] of [
  ["", "give either one case"],
  ["x", "give either one case"],
  ["--suite -o a", "give either one case"],
  ["--suite --random 1", "give either one case"],
  ["--suite x", "extra operand 'x'"],
  ["--suite --seed 1", "--seed goes with --random"],
  ["-o a --seed 1", "--seed goes with --random"],
  ["--random 0", "--random takes a whole number from 1"],
  ["--random 1e3", "not '1e3'"],
  ["--random 1 --seed 4294967296", "--seed takes"],
  ["--random 1 -o a -- -a", "extra operand '-a'"],
  ["--random 1 -o a --edit 1:+1", "--edit goes with one case"],
  ["--random 1 -q", "need -o or -l"],
  ["--suite --dialect=mac", "--dialect takes gnu or bsd"],
  ["-l :", "has no name"],
  ["-o a --edit 1", "--edit takes"],
]) {
  test(`bad usage: ${line}`, () => {
    assert.throws(() => readRequest(splitWords(line)), { message: new RegExp(message) });
  });
}

test("a case is printed so that it reads back the same, whatever its val", () => {
  for (let code = 0; code < 300; code++) {
    const scan = parseCase(["-o", "", "-l", `a=${code},b:=${code}@1`, "--", "--a"]);
    assert.deepEqual(parseCase(formatCase(scan)), scan);
  }
});

test.run();
