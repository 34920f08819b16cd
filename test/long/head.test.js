import assert from "node:assert/strict";
import { splitWords } from "getopt-long/argv";
import { comparePrograms, Random } from "../../build/conformance.js";
import { bash, behaviour, folder, node, root } from "../helpers.js";

const test = behaviour("the head port beside the system's head");
const port = `${root}docs/examples/head.js`;
const numbered = (count, end) =>
  Array.from({ length: count }, (_, nth) => `line ${nth}${end}`).join("");
const cwd = folder({
  short: "one\ntwo\n\nno newline",
  long: numbered(20_000, "\n"),
  zeros: numbered(15, "\0"),
  bytes: Buffer.from("caf\xe9\n\xff\n", "latin1"),
  empty: "",
  "-n": "a file named like an option\n",
  "dir/file": "",
});

const programs = {
  from: ["head"],
  to: [process.execPath, port],
  folder: cwd,
  input: Buffer.from(numbered(12, "\n")),
  seconds: 60,
};

async function assertAgree(lines, env) {
  const { findings, cases } = await comparePrograms({ ...programs, spawnOptions: { env } }, lines);
  assert.deepEqual([findings, cases], [[], lines.length]);
}

// prettier-ignore
const lines = [
  "", "-", "short - empty", "-n0 dir", "dir absent short", "-- -n", "-n 15000 long", "-n -15000 long",
  "-c 70000 long", "-c -70kB long", "-c1b long", "-cK long", "-n -0 short", "-n+2 short", "-n ''",
  "-n ' 2' short", "-n '2 ' short", "-n ' K' short", "-n '- +2' short",
  "-n", "--lines", "short -c", "-: short", "-n -- short", "-zn2 zeros", "-z -n-1 zeros short",
];
test.needs("coreutils")("chosen lines", () => assertAgree(lines.map((line) => splitWords(line))));

// prettier-ignore
const right = [
  "-n3", "-n 1", "-n -2", "--lines=2", "--li 4", "--l=0", "-c5", "-c -3", "--bytes 1KiB", "--b=9",
  "-q", "--quiet", "--s", "-v", "--verb", "-z", "--zero", "-qn2", "-vzc 20", "-qv",
  "short", "short", "long", "zeros", "bytes", "empty", "absent", "--",
];
const wrong = ["-x", "-qX", "--nope", "--v", "--ver=1", "--quiet=1", "-n x", "--by=1x", "-n -v"];

test.needs("coreutils")("120 seeded lines, permuted, abbreviated and wrong", async () => {
  const random = new Random(1);
  function randomLine() {
    const parts = random.upTo(5, () => random.pick(random.oneIn(10) ? wrong : right));
    return splitWords([random.pick(right), ...parts].join(" "));
  }
  await assertAgree(Array.from({ length: 105 }, randomLine));
  await assertAgree(Array.from({ length: 15 }, randomLine), { POSIXLY_CORRECT: "1" });
});

test.needs("bash")("it stops reading an endless input", () => {
  assert.equal(bash(`yes | "$@" -n2`, [process.execPath, port]).stdout, "y\ny\n");
});

test.needs("bash", "coreutils")("a closed pipe ends it quietly", () => {
  const closed = (...head) => bash(`"$@" -n-1 long | true; echo \${PIPESTATUS[0]}`, head, { cwd });
  assert.deepEqual(closed(process.execPath, port), closed("head"));
});

test("it has help and a version", () => {
  assert.match(node([port, "--h", "-x"]).stdout, /^Usage: head/);
  assert.match(node([port, "--vers"]).stdout, /^head \(/);
});

test.run();
