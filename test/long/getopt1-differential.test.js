import assert from "node:assert/strict";
import { Random, randomCase } from "../../build/conformance.js";
import { behaviour, withPrograms, run, quoteBytes } from "../helpers.js";

const test = behaviour("getopt(1) beside util-linux");
const ours = withPrograms({ getopt: "dist/getopt-long.cjs" });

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

function assertAgree(lines) {
  const expected = outcomes(lines);
  outcomes(lines, ours).forEach((outcome, nth) => assert.deepEqual(outcome, expected[nth]));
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
    ["--=x"],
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
    ["--u", "a", "a b"],
    ["--un", "a", "--unknown"],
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

for (const [name, lines] of Object.entries(cases)) {
  test.needs("linux", "util-linux")(name, () => assertAgree(lines));
}

const extras = ["-q", "-Q", "-u", "-a", "-scsh", "-ssh", "-nname", "--shell=tcsh", "-lall:"];
const awkward = ["it's", "a b", "!", "\\", "a\nb", "$(x)", "caf\xe9", "\xc3\xa9", "-\xe9", "\t"];

function randomLine(random) {
  const { optstring, table, words } = randomCase(random);
  const names = (table ?? []).map(({ name, has_arg }) => name + ":".repeat(has_arg));
  const own = [...random.upTo(2, () => random.pick(extras)), "-l", names.join(random.pick(", "))];
  const forms = [[optstring], [...own, "--", optstring], [...own, "-o", optstring, "--"]];
  // The form with -o is the usual one, so it is picked three times as often as each other.
  return [
    ...(random.oneIn(6) ? [random.pick(["POSIXLY_CORRECT=", "GETOPT_COMPATIBLE="])] : []),
    ...random.pick([...forms, forms[2], forms[2]]),
    ...words.map((word) => (random.oneIn(5) ? random.pick(awkward) : word)),
  ];
}

test.needs("linux", "util-linux")("seeded random lines", () => {
  const random = new Random(1);
  assertAgree(
    Array.from({ length: Number(process.env.GETOPT1_LINES ?? 300) }, () => randomLine(random)),
  );
});

test.needs("linux", "util-linux")("the comparison can fail: the versions differ", () => {
  assert.throws(() => assertAgree([["-V"]]), /from getopt-long/);
});

test.run();
