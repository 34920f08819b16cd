import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { behaviour, root } from "../helpers.js";

const test = behaviour("the layout");
const imports = ["src", "conformance"]
  .flatMap((top) => readdirSync(root + top, { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    Array.from(readFileSync(root + file, "utf8").matchAll(/from "(\..*)"/g), ([, path]) => ({
      file,
      target: posix.join(posix.dirname(file), path),
    })),
  );

test("a folder is entered through its index", () => {
  assert.ok(imports.length > 50);
  const isInside = ({ file, target }) => file.startsWith(`${posix.dirname(target)}/`);
  const strays = imports.filter((one) => !isInside(one) && !one.target.endsWith("/index.js"));
  assert.deepEqual(strays, []);
});

test("imports point toward the core and the host", () => {
  const layers = "src/host src/core src/index src/argv src/command conformance src/cli".split(" ");
  const layer = (path) => layers.findIndex((start) => path.startsWith(start));
  assert.deepEqual(
    imports.filter(({ file, target }) => layer(target) > layer(file)),
    [],
  );
});

test.run();
