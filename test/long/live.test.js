import assert from "node:assert/strict";
import {
  buildProbe,
  compare,
  exhaustiveCases,
  formatCase,
  modes,
  parseCase,
  randomCases,
  readSuite,
} from "../../build/conformance.js";
import { netbsdCompiler } from "../../scripts/netbsd.js";
import { behaviour } from "../helpers.js";
import { glibcCompiler, glibcLoader } from "./conda.js";

const test = behaviour("live against glibc");

async function countAgreeing(probe, cases) {
  let count = 0;
  for await (const { scan, differences } of compare(probe, cases)) {
    if (differences.length > 0)
      assert.fail(`${differences} in ${JSON.stringify(formatCase(scan))}`);
    count++;
  }
  return count;
}

test.needs("glibc")("every sequence of up to three awkward words, in every mode", async () => {
  const probe = await buildProbe(["cc"], "reuse");
  for (const mode of modes()) {
    assert.equal(await countAgreeing(probe, exhaustiveCases(mode, 3)), 1 + 25 + 25 ** 2 + 25 ** 3);
  }
});

test.needs("glibc")("10,000 random cases, with edits of optind", async () => {
  assert.equal(await countAgreeing(await buildProbe(), randomCases(10_000, 1)), 10_000);
});

for (const version of ["2.28", "2.39"]) {
  test.needs("glibc", glibcLoader(version))(
    `named and random cases on glibc ${version}`,
    async () => {
      const probe = await buildProbe(glibcCompiler(version));
      assert.equal(probe.library, `glibc ${version}`);
      const named = readSuite().flatMap(({ cases }) => cases.map(({ scan }) => scan));
      assert.equal(await countAgreeing(probe, named), named.length);
      assert.equal(await countAgreeing(probe, randomCases(10_000, 1)), 10_000);
    },
  );
}

test.needs("glibc", "netbsd")(
  "100,000 random cases of the BSD dialect, against NetBSD",
  async () => {
    const probe = await buildProbe(netbsdCompiler(), "reuse");
    assert.equal(await countAgreeing(probe, randomCases(100_000, 1, "bsd")), 100_000);
  },
);

test.needs("glibc")(
  "the comparison can fail: glibc reads bytes where we read code points",
  async () => {
    const scan = parseCase(["-o", "é", "--", "-é"]);
    await assert.rejects(countAgreeing(await buildProbe(), [scan]), /opt,optind.*end/);
  },
);

test.run();
