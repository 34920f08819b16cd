// The properties in test/port/random/, on the seeds after the one that `npm test` tries.
import assert from "node:assert/strict";
import { behaviour, node } from "../helpers.js";

const test = behaviour("getopt-port on more random source");

const rounds = { tables: 15, loops: 25, translation: 40, damage: 60 };

for (const [name, count] of Object.entries(rounds)) {
  test.needs(
    "linux",
    "glibc",
    "libbsd",
  )(`${name}, ${count} seeds`, () => {
    const env = { SEED: "2", ROUNDS: process.env.ROUNDS ?? String(count) };
    const { stdout, stderr, status } = node([`test/port/random/${name}.test.js`], { env });
    if (status !== 0) console.log(stdout + stderr);
    assert.equal(status, 0);
  });
}

test.run();
