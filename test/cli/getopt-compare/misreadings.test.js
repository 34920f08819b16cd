// Which differences count as misreadings, and the lines that are made for a user's own table.
import assert from "node:assert/strict";
import { joinWords, splitWords } from "getopt-long/argv";
import { everydayCases, parseCase, traceOurs } from "../../../build/conformance.js";
import { behaviour, folder, run } from "../../helpers.js";
import { compareHere } from "./helpers.js";

const test = behaviour("misreadings");
const linesFor = (options, count, seed = 1) => [
  ...everydayCases(parseCase(splitWords(options)), count, seed),
];

// Each line differs on musl. The first step at which a program would notice is given for both sides.
for (const [line, ours, musl] of [
  ["-o a -- -z"],
  ["-o ao: -- -ox -a"],
  ["-o a -l all -a -- -zz"],
  ["-o a -l all -- x -a y"],
  ["-o a -- x -a", 'option "a"', 'the operands ["x","-a"]'],
  ["-o '' -l color=c,colour=c -- --col", 'option "c"', "an error"],
  ["-o 'W;' -l all=1@0 -- -W all", "option --all and the flags [1]", 'option "W"'],
  ["-o -a -- -", 'the operand "-"', 'the operands ["-"]'],
  ["-o o: -l out: -a -- -o=x", 'option "out" with "x"', 'option "o" with "=x"'],
  ["-o o: -- -o", "the operands []", "no end (it left optind past argc)"],
]) {
  test.needs("musl-gcc")(`${ours ? "misread" : "not misread"}: ${line}`, async () => {
    const { text, report } = await compareHere(`--cc musl-gcc ${line}`);
    assert.deepEqual([report.different, report.misread], [1, ours ? 1 : 0]);
    const verdict = ours ? `getopt-long gives ${ours}, but musl gives ${musl}.` : "Not misread";
    assert.ok(text.includes(verdict), text);
  });
}

test.needs("glibc")("an error is the same whether its result is ? or :", async () => {
  const { report } = await compareHere("--dialect=bsd -o : -l all -- --all=1");
  assert.deepEqual([report.fields.includes("opt"), report.misread], [true, 0]);
});

const options = "-o 'ao:c::W;' -l all=a,out:=o,color::=c,colour::=c,debug=1@0";
const program = String.raw`
  #include <getopt.h>
  #include <stdio.h>
  int main(int argc, char **argv) {
    int c, debug = 0, has_failed = 0;
    struct option table[] = {{"all", 0, 0, 'a'}, {"out", 1, 0, 'o'}, {"color", 2, 0, 'c'},
                             {"colour", 2, 0, 'c'}, {"debug", 0, &debug, 1}, {0}};
    while ((c = getopt_long(argc, argv, "ao:c::W;", table, 0)) != -1) {
      if (c == 'o' || c == 'c') printf("%c=%s ", c, optarg ? optarg : "(none)");
      else if (c != '?' || !has_failed) printf("%d ", c);
      has_failed = c == '?';
    }
    printf("debug %d, %d operands", debug, argc - optind);
    while (optind < argc) printf(" [%s]", argv[optind++]);
    puts("");
  }`;

test.needs("glibc", "musl-gcc")(
  "misread lines are those on which a C program differs",
  async () => {
    const cwd = folder({ "program.c": program });
    const lines = linesFor(options, 150).map(({ words }) => words);
    const input = lines.map((words) => joinWords(["./program", ...words])).join("\n");
    const [onGlibc, onMusl] = ["cc", "musl-gcc"].map((cc) => {
      return run("sh", [], { cwd, input: `${cc} -o program program.c\n${input}` }).stdout.split(
        "\n",
      );
    });
    assert.deepEqual([onGlibc.length, onMusl.length], [151, 151]);

    const { report } = await compareHere(`--cc musl-gcc --random 150 ${options}`);
    const misread = report.differences.filter((difference) => difference.misread);
    assert.ok(misread.length > 10 && report.different > misread.length + 10);
    assert.deepEqual(
      misread.map(({ command }) => splitWords(command.slice(command.indexOf(" -- "))).slice(1)),
      lines.filter((_, nth) => onGlibc[nth] !== onMusl[nth]),
    );
  },
);

test("the lines for a table use each option and meet each error, but most are right", () => {
  const traces = linesFor("-o +vé😀:c:: -l color::,column:,debug=1@0", 500).map((scan) => {
    return traceOurs(scan).calls;
  });
  const results = new Set(traces.flat().map(({ opt }) => opt));
  assert.deepEqual(results, new Set([..."vé😀c?", "color", "column", 0, -1]));
  const messages = traces.map((calls) => calls.map(({ stderr }) => stderr).join(""));
  for (const error of ["invalid", "unrecognized", "ambiguous", "requires", "doesn't allow"]) {
    assert.ok(messages.join("").includes(error), error);
  }
  assert.ok(messages.filter((message) => message === "").length > 300);
});

test("the lines follow the seed, and a program without options gets some too", () => {
  assert.deepEqual(linesFor(options, 5), linesFor(options, 5));
  assert.notDeepEqual(linesFor(options, 5), linesFor(options, 5, 2));
  assert.ok(linesFor("-o : -l ''", 20).some(({ words }) => words.includes("file")));
});

test.run();
