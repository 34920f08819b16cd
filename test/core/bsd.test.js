import assert from "node:assert/strict";
import { GetOpt } from "getopt-long";
import { splitWords } from "getopt-long/argv";
import {
  buildProbe,
  compare,
  formatTrace,
  parseCase,
  readSuite,
  traceOurs,
} from "../../build/conformance.js";
import { netbsdCompiler } from "../../scripts/netbsd.js";
import { behaviour } from "../helpers.js";

const test = behaviour("the BSD dialect");
const cases = readSuite("bsd").flatMap((group) => group.cases);
const bsd = (line) => parseCase(splitWords(`--dialect=bsd ${line}`));

for (const { name, scan, recorded } of cases) {
  test(name, () => assert.deepEqual(formatTrace(scan, traceOurs(scan)), recorded));
}

// Each listed departure, and the results here.
const departures = [
  ["-o c:: -- -c x", ["c", -1], "x"],
  ["-o a --edit 2:=0 -- -a", ["a", -1, "a", -1], ""],
  ["-o 'W;a' -l all,any -q -- -W '' -a", ["?", "a", -1], ""],
  ["-o a -l all --edit 1:=1 -- x -a", ["a", "a", -1], "x"],
];

for (const [line, opts, operands] of departures) {
  test(`a departure: ${line}`, () => {
    const { calls } = traceOurs(bsd(line));
    assert.deepEqual(
      calls.map(({ opt }) => opt),
      opts,
    );
    assert.equal(calls.at(-1).argv.slice(calls.at(-1).optind).join(), operands);
  });
}

test("optarg is cleared, +: is silent, and longOnly follows glibc in NetBSD's words", () => {
  const settings = { dialect: "bsd", longOnly: true, stderr: assert.fail };
  const g = new GetOpt(["p", "-b1", "-al", "-zap"], "+:b:", [{ name: "all" }], settings);
  assert.deepEqual(
    Array.from(g, ({ opt, optarg, error }) => error?.message ?? [opt, optarg]),
    [["b", "1"], ["all", null], "p: unknown option -- zap"],
  );
});

test("gnu can be named, and no third dialect", () => {
  assert.equal(new GetOpt(["p", "x", "-a"], "a", null, { dialect: "gnu" }).getNextOpt(), "a");
  const message = 'settings.dialect must be "gnu" or "bsd"';
  assert.throws(() => new GetOpt(["p"], "", null, { dialect: "mac" }), { message });
});

test.needs("glibc", "netbsd")(
  "the recordings are NetBSD's, and the departures are real",
  async () => {
    const probe = await buildProbe(netbsdCompiler());
    const traces = await probe.trace(cases.map(({ scan }) => scan));
    assert.ok(cases.length > 50);
    cases.forEach(({ scan, recorded }, nth) =>
      assert.deepEqual(formatTrace(scan, traces[nth]), recorded),
    );
    for await (const { differences } of compare(
      probe,
      departures.map(([line]) => bsd(line)),
    )) {
      assert.ok(differences.length > 0);
    }
  },
);

test.run();
