// What counts as a difference between two programs, on one line.
import assert from "node:assert/strict";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { comparePrograms } from "../../../build/conformance.js";
import { behaviour, folder, run } from "../../helpers.js";
import { scripts } from "./helpers.js";

const test = behaviour("two programs on one line");

/** The finding for two scripts, or undefined if they act the same. */
async function findingOf(old, rewritten, settings) {
  const report = await comparePrograms({ ...scripts(old, rewritten), ...settings }, [[]]);
  return report.findings[0];
}

const status = (old, rewritten) => ({ part: "status", old: [old], new: [rewritten] });
const text = (part, line, old, rewritten) => ({ part, line, old, new: rewritten });
const file = (old, rewritten) => ({ part: "files", file: "f", old: [old], new: [rewritten] });
const zeros = (count) => "0".repeat(count);

for (const [old, rewritten, ...parts] of [
  ["exit 1", "exit 2", status("status 1", "status 2")],
  ["", "kill -s SEGV $$", status("status 0", "signal SIGSEGV")],
  ["echo a", "printf a", text("stdout", 1, ["a\n"], ["a"])],
  ["seq 9", "seq 9 | sed s/4/x/", text("stdout", 4, ["4\n"], ["x\n"])],
  ["seq 9", "seq 9 | sed 4d", text("stdout", 4, ["4\n"], [])],
  ["seq 9", "", text("stdout", 1, ["1\n", "2\n", "3\n"], [])],
  ["printf '\\351'", "printf '\\352'", text("stdout", 1, ["\udce9"], ["\udcea"])],
  [
    "printf %0200da%0200d 0 0",
    "printf %0200db 0",
    text("stdout", 1, [`…${zeros(30)}a${zeros(69)}…`], [`…${zeros(30)}b`]),
  ],
  ["echo a", "echo a >&2", text("stdout", 1, ["a\n"], []), text("stderr", 1, [], ["a\n"])],
  ["echo old", "echo new", text("stdout", 1, ["old\n"], ["new\n"])],
  ["echo bold.sh", "echo bnew.sh", text("stdout", 1, ["bold.sh\n"], ["bnew.sh\n"])],
  ["echo a >f", "echo b >f", { ...text("files", 1, ["a\n"], ["b\n"]), file: "f" }],
  ["", "mkdir -m 700 f", file("absent", "a folder with mode 700")],
  [":>f; chmod 0 f", "mkfifo -m 0 f", file("a file with mode 0", "a special file with mode 0")],
  [":>f; chmod 640 f", ":>f; chmod 600 f", file("a file with mode 640", "a file with mode 600")],
  ["ln -s a f", "ln -s b f", file("a link to a", "a link to b")],
  ["", "yes", status("status 0", "a flood of output")],
  ["", "dd of=f bs=1 count=0 seek=200000000 2>&1", status("status 0", "a flood of files")],
]) {
  test(`different: ${old} | ${rewritten}`, async () => {
    const finding = await findingOf(old, rewritten);
    assert.deepEqual([finding.kind, finding.parts], ["different", parts]);
  });
}

for (const [old, rewritten = old] of [
  ['echo "$0: bad" >&2; echo "Usage: ${0##*/} FILE"; echo "$0" >log'],
  ['echo "$0: bad"; echo "usage: $0"', 'echo "new: bad"; echo "usage: new"'],
  [`echo "Try '$0 --help'."`, `echo "Try 'new --help'."`],
  ["echo old.sh is the old one"],
  ['pwd; echo "$PWD $TMPDIR"; ls "$TMPDIR"; :>"$TMPDIR/left"'],
  ["echo a >&2; echo b >&2", "echo a >/dev/stderr; echo b >/dev/stderr"],
  ["echo late", "{ sleep 0.05; echo late; } &"],
  ['rm -r "$PWD"'],
  ["echo 'x: not ported yet: a.c:1' >&2"],
  ["echo no", "if true 2>/dev/null >/dev/tty; then echo yes; else echo no; fi"],
]) {
  test(`the same: ${old} | ${rewritten}`, async () => {
    assert.equal(await findingOf(old, rewritten), undefined);
  });
}

test("a part that is ignored is no difference, and the others still are", async () => {
  const parts = ["stdout", "files", "stderr"];
  for (const part of parts) {
    const finding = await findingOf("", "echo; echo >&2; echo >f", { ignored: [part] });
    assert.deepEqual(
      finding.parts.map((one) => one.part),
      parts.filter((other) => other !== part),
    );
  }
});

test("a todo counts for its first place, even if stderr is ignored", async () => {
  const todos = "printf 'new: not ported yet: %s\\n' 'a b.c:7' a.c:9 >&2";
  const { kind, place } = await findingOf("", todos, { ignored: ["stderr"] });
  assert.deepEqual([kind, place], ["notPorted", "a b.c:7"]);
});

test("an old program that disagrees with itself excuses only that part", async () => {
  assert.equal((await findingOf("echo $$", "echo $$")).kind, "unstable");
  const { kind, parts } = await findingOf("echo $$", "echo $$; exit 1");
  assert.deepEqual([kind, parts], ["different", [status("status 0", "status 1")]]);
});

test("two floods prove nothing, and one is a difference", async () => {
  assert.equal((await findingOf("yes", "yes >&2")).kind, "unfinished");
  assert.equal((await findingOf("yes", "")).kind, "different");
});

test.needs("linux")("a run's children end with it, whether it hangs or not", async () => {
  const pids = join(folder(), "pids");
  const background = `trap '' TERM; sleep 100 & echo $! >>${pids}`;
  const { parts } = await findingOf("", `${background}; wait`, { seconds: 1 });
  assert.deepEqual(parts, [status("status 0", "no end in 1 s")]);
  assert.equal(await findingOf("", background), undefined);
  const started = readFileSync(pids, "utf8").trim().split("\n");
  assert.equal(started.length, 2);
  // A process that has ended has no command line, even while nobody has waited for it.
  for (const pid of started) assert.equal(run("cat", [`/proc/${pid}/cmdline`]).stdout, "");
});

test("a folder that grows or nests without end is a flood, and is removed", async () => {
  const nest = "for _ in $(seq 25); do d=$(printf %0200d 0); mkdir $d; cd -P $d; done";
  const grow = "dd of=f bs=1 count=0 seek=200000000; sleep 100";
  for (const flood of [nest, grow]) {
    const note = join(folder(), "note");
    const { parts } = await findingOf("", `pwd >${note}; ${flood}`, { seconds: 60 });
    assert.deepEqual(parts, [status("status 0", "a flood of files")]);
    assert.ok(!existsSync(readFileSync(note, "utf8").trim()));
  }
});

test("each run gets the whole input, and otherwise none", async () => {
  assert.equal(await findingOf("cat", "echo in", { input: Buffer.from("in\n") }), undefined);
  assert.equal(await findingOf("cat", ""), undefined);
});

test("each run gets a true copy of the folder, and no link leads back to the user's", async () => {
  const path = folder({ "dir/a": "a\n", tool: "" });
  chmodSync(join(path, "tool"), 0o751);
  symlinkSync(join(path, "dir/a"), join(path, "absolute"));
  symlinkSync("../tool", join(path, "dir/up"));
  symlinkSync(join(path, "made"), join(path, "dangling"));
  symlinkSync("dir", join(path, "plain"));
  const change = "echo b >>absolute; echo b >dir/up; echo b >dangling; rm plain";
  const look = "test -x tool && cat plain/a tool made";
  const settings = { folder: path };
  const expected = `${change}; printf 'a\\nb\\nb\\nb\\n'`;
  assert.equal(
    await findingOf(`${change}; ln -s dir plain; ${look}; rm plain`, expected, settings),
    undefined,
  );
  assert.deepEqual(readdirSync(path).sort(), ["absolute", "dangling", "dir", "plain", "tool"]);
  assert.equal(readFileSync(join(path, "dir/a"), "utf8"), "a\n");
  assert.equal(readlinkSync(join(path, "plain")), "dir");

  symlinkSync("..", join(path, "out"));
  await assert.rejects(findingOf("", "", settings), /the link out leads out of the folder/);
});

test.run();
