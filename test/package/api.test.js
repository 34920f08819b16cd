import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { behaviour, node, root } from "../helpers.js";

const test = behaviour("the public API");

test("it is as committed; after a deliberate change, run `npm run api`", () => {
  const stdout = readFileSync(`${root}test/package/api.txt`, "utf8");
  assert.deepEqual(node(["scripts/api.js"]), { stdout, stderr: "", status: 0 });
});

test.run();
