import assert from "node:assert/strict";
import { dirname } from "node:path";
import { GetOpt } from "getopt-long";
import { splitWords } from "getopt-long/argv";
import { everydayCases, Random, randomCase } from "../../build/conformance.js";
import { behaviour, withPrograms, run, quoteBytes } from "../helpers.js";
import { newGetopt } from "./conda.js";

const test = behaviour("getopt(1) beside util-linux");
const ours = withPrograms({ getopt: "dist/getopt-long.cjs" });
const newUtilLinux = { PATH: `${dirname(newGetopt)}:${process.env.PATH}` };
const lineCount = Number(process.env.GETOPT1_LINES ?? 300);

/** Runs `getopt` on each line. A line may start with NAME=value words. */
function outcomes(lines, env) {
  const commands = lines.map((line) => {
    const firstArgument = line.findIndex((word) => !/^[A-Z_]+=/.test(word));
    const variables = firstArgument < 0 ? line : line.slice(0, firstArgument);
    const words = line.slice(variables.length).map(quoteBytes);
    return `${[...variables, "getopt", ...words].join(" ")}; printf '%d\\0' $?; printf '\\0' >&2`;
  });
  const { stdout, stderr } = run("bash", [], {
    input: commands.join("\n"),
    encoding: "latin1",
    env,
  });
  const [outputs, errors] = [stdout.split("\0"), stderr.split("\0")];
  assert.equal(outputs.length, lines.length + 1);
  return lines.map((line, nth) => ({ line, outputAndStatus: outputs[nth], stderr: errors[nth] }));
}

/** Our command is the slow one, so it runs each list of lines only once, for all the judges. */
const ourOutcomes = new Map();

/** `judge` is an environment with a util-linux on its PATH. The default is the system's. */
function assertAgree(lines, judge) {
  const expected = outcomes(lines, judge);
  if (!ourOutcomes.has(lines)) ourOutcomes.set(lines, outcomes(lines, ours));
  ourOutcomes.get(lines).forEach((outcome, nth) => assert.deepEqual(outcome, expected[nth]));
}

const cases = {
  "cases that users have hit": [
    ["-o", "--long=bbb", "--", "x", "--bbb"],
    ["-o", "", "--long=bbb", "--", "x", "--bbb"],
    ["-o", "a?", "--", "-?"],
    ["-o", "", "-l", "opt1,opt2", "--", "--o"],
    ["-T"],
  ],
  "the three calling forms": [
    ["ab:", "x y", "-ab", "1 2"],
    ["+-+ab:", "x", "-a"],
    ["", "-a"],
    ["--", "ab:", "x y", "-ab", "1 2"],
    ["-q", "ab:", "x", "-z"],
    ["-o", "ab:", "x", "-a"],
    ["-o", "a", "-o", "b", "--", "-ab"],
  ],
  "bad usage": [
    [],
    ["--"],
    ["-q"],
    ["-z"],
    ["-o"],
    ["--name"],
    ["--nope"],
    ["--q"],
    ["--test=1"],
    ["-s", "fish", "-o", "a"],
    ["-l", "a,:", "-o", "a"],
    ["-l", "::", "-o", "a"],
    ["-n", "other", "-z"],
    ["-T", "-z"],
    ["-z", "-T"],
  ],
  "long names and their abbreviations": [
    ["--options=a", "--longoptions=all", "--alternative", "--name=n", "--", "-al", "-z"],
    ["--opt", "a", "--quiet", "--shell", "csh", "--", "-z", "a b!"],
    ["--quiet-o", "a", "-az"],
    ["--unq", "a", "a b", "--unknown"],
    ["--te"],
  ],
  "lists of long options": [
    ["-l", "a b\tc\nd,,e:", "-l", "f::", "-o", "", "--", "--a", "--b", "--c", "--d", "--e=", "--f"],
    ["-l", "x:::", "-o", "", "--", "--x:=1"],
    ["-l", "", "-o", "", "--", "--x"],
    ["-l", "same,same:", "-o", "", "--", "--same", "--sa"],
  ],
  "the environment": [
    ["GETOPT_COMPATIBLE="],
    ["GETOPT_COMPATIBLE=", "-T"],
    ["GETOPT_COMPATIBLE=1", "-o", "a b", "-o"],
    ["POSIXLY_CORRECT=", "-o", "a", "--", "x", "-a"],
    ["POSIXLY_CORRECT=", "-o", "-a", "--", "-a-", "x", "-a"],
    ["POSIXLY_CORRECT=", "a", "x", "-a"],
  ],
  "every byte, in each quoting": ["-ssh", "-sbash", "-scsh", "-stcsh", "-u"].map((style) => {
    const bytes = Array.from({ length: 255 }, (_, nth) => String.fromCharCode(nth + 1));
    return [style, "-o", "a:", "--", "-a", bytes.join(""), ...bytes];
  }),
  "bytes as letters and names": [
    ["-o", "\xc3\xa9:", "--", "-\xc3\xa9x", "-\xe9", "caf\xe9", "\xef\xbf\xbd"],
    ["-n", "caf\xe9", "-l", "caf\xe9:", "-o", "", "--", "--caf=\xff", "--\xfe"],
    ["-o", "\x01\xffa", "--", "-\x01", "x", "-\xffa", "-a"],
  ],
};

const extras = ["-q", "-Q", "-u", "-a", "-scsh", "-ssh", "-nname", "--shell=tcsh", "-lall:"];
const awkward = ["it's", "a b", "!", "\\", "a\nb", "$(x)", "caf\xe9", "\xc3\xa9", "-\xe9", "\t"];

/** A table's entries, as -l takes them. */
function namesOf(table) {
  return (table ?? []).map(({ name, has_arg }) => name + ":".repeat(has_arg));
}

function randomLine(random) {
  const { optstring, table, words } = randomCase(random);
  const names = namesOf(table);
  const own = [...random.upTo(2, () => random.pick(extras)), "-l", names.join(random.pick(", "))];
  const forms = [[optstring], [...own, "--", optstring], [...own, "-o", optstring, "--"]];
  // The form with -o is the usual one, so it is picked three times as often as each other.
  return [
    ...(random.oneIn(6) ? [random.pick(["POSIXLY_CORRECT=", "GETOPT_COMPATIBLE="])] : []),
    ...random.pick([...forms, forms[2], forms[2]]),
    ...words.map((word) => (random.oneIn(5) ? random.pick(awkward) : word)),
  ];
}

function randomLines() {
  const random = new Random(1);
  return Array.from({ length: lineCount }, () => randomLine(random));
}

for (const [name, lines] of Object.entries({ ...cases, "seeded random lines": randomLines() })) {
  test.needs("linux", "util-linux")(name, () => assertAgree(lines));
  test.needs("linux", newGetopt)(`2.42: ${name}`, () => assertAgree(lines, newUtilLinux));
}

test.needs("linux", "util-linux")(
  "--unknown takes no abbreviation away from 2.38's options",
  () => {
    assertAgree([["--u", "a", "a b"], ["--un", "a", "--unknown"], ["--=x"]]);
  },
);

/** Whether, with -U, the case has a failed option of a kind that docs/shell.md lists as a departure. */
function meetsDeparture({ optstring, table, longOnly, posixlyCorrect, words }) {
  const argv = ["", ...words];
  const longopts = (table ?? []).map(({ name, has_arg }, val) => ({ name, has_arg, val }));
  const letters = posixlyCorrect && !optstring.startsWith("+") ? `+${optstring}` : optstring;
  const g = new GetOpt(argv, letters, longopts, { longOnly, stderr() {} });
  for (const { opt, optarg, error } of g) {
    if (opt !== "?" && opt !== ":") continue;
    if (posixlyCorrect || opt === ":" || g.nextchar) return true;
    // 2.42 prints the last word that was read, which is right only if it is the whole option.
    const word = argv[g.optind - 1];
    const isLong = error && typeof g.optopt === "number";
    const isWhole = isLong
      ? !error.option.startsWith("-W ")
      : word === `${error?.option ?? "-?"}${optarg ?? ""}` && word !== optarg;
    if (!isWhole) return true;
    if (argv[g.optind]?.startsWith("-") === false) g.optind++;
  }
  return false;
}

function lineWithU({ optstring, table, longOnly, posixlyCorrect, words }, random) {
  const declarations = ["-l", namesOf(table).join(), "-o", optstring];
  return [
    ...(posixlyCorrect ? ["POSIXLY_CORRECT="] : []),
    random.pick(["-U", "-U", "--unknown", "--unk"]),
    ...random.upTo(1, () => random.pick(["-u", "-scsh", "-Q"])),
    ...(longOnly ? ["-a"] : []),
    ...declarations,
    "--",
    ...words,
  ];
}

test.needs("linux", newGetopt)("2.42: every -U line that meets no departure", () => {
  const random = new Random(1);
  const scans = Array.from({ length: lineCount }, () => randomCase(random)).flatMap((scan, nth) => [
    scan,
    ...everydayCases(scan, 1, nth),
  ]);
  const lines = scans
    .filter((scan) => !meetsDeparture(scan))
    .map((scan) => lineWithU(scan, random));
  const failing = outcomes(lines, newUtilLinux).filter((one) => one.outputAndStatus.endsWith("1"));
  assert.ok(failing.length > lineCount / 4);
  assertAgree(lines, newUtilLinux);
});

for (const [line, here, there] of [
  ["-U -o a -- -xa", "'-x' -a --", "'getopt' -a --"],
  ["-U -o a -- -ax", "-a '-x' --", "-a '-ax' --"],
  ["POSIXLY_CORRECT= -U -o a -- -x file -a", "'-x' 'file' -a --", "-- 'file' '-a'"],
  ["-U -o :a: -- -a", "'-a' --", "--"],
  ["-U -o 'W;' -- -W x", "'--x' --", "'x' --"],
  ["-U -o 'W;' -- -Wx", "'--x' --", "'-Wx' --"],
  ["-U -o ?: -- -? x", "'-?' 'x' --", "'x' --"],
]) {
  test.needs("linux", newGetopt)(`2.42: the departure ${line} is real`, () => {
    const outputs = [ours, newUtilLinux].map((env) => outcomes([splitWords(line)], env)[0]);
    assert.deepEqual(
      outputs.map(({ outputAndStatus }) => outputAndStatus),
      [` ${here}\n1`, ` ${there}\n1`],
    );
  });
}

test.needs("linux", "util-linux")("the comparison can fail: the versions differ", () => {
  assert.throws(() => assertAgree([["-V"]]), /from getopt-long/);
});

test.run();
