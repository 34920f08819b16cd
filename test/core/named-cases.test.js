import assert from "node:assert/strict";
import {
  buildProbe,
  compare,
  formatCase,
  formatTrace,
  parseCase,
  readSuite,
  traceOurs,
} from "../../build/conformance.js";
import { behaviour } from "../helpers.js";

const test = behaviour("named cases");
const suite = readSuite();
const cases = suite.flatMap((group) => group.cases);

for (const group of suite) {
  for (const { name, scan, recorded } of group.cases) {
    test(`${group.name}: ${name}`, () => {
      assert.deepEqual(formatTrace(scan, traceOurs(scan)), recorded);
    });
  }
}

test("there are at least 300, and no two are the same", () => {
  assert.ok(cases.length >= 300);
  assert.equal(new Set(cases.map(({ scan }) => JSON.stringify(scan))).size, cases.length);
});

test("each can be written as a command and read back", () => {
  for (const { scan } of cases) assert.deepEqual(parseCase(formatCase(scan)), scan);
});

for (const mode of ["fork", "reuse"]) {
  test.needs("glibc")(
    `the recordings are what glibc does, in the probe's ${mode} mode`,
    async () => {
      const probe = await buildProbe(["cc"], mode);
      const traces = [];
      for await (const { scan, system, differences } of compare(
        probe,
        cases.map((named) => named.scan),
      )) {
        assert.deepEqual(differences, []);
        traces.push(formatTrace(scan, system));
      }
      assert.deepEqual(
        traces,
        cases.map(({ recorded }) => recorded),
      );
    },
  );
}

test.run();
