import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { behaviour, folder, root, typeErrors } from "../helpers.js";

const test = behaviour("inferred types");
const entries = Array.from({ length: 250 }, (_, nth) => ({ name: `o${nth}`, has_arg: nth % 3 }));
const cwd = folder(
  {
    "large.ts": `import { GetOpt } from "getopt-long";
      import { is } from "./is.js";
      for (const { opt, optarg } of new GetOpt([""], "a", ${JSON.stringify(entries)})) {
        if (opt === "o247") is<string>()(optarg);
        // @ts-expect-error
        if (opt === "o250") break;
      }`,
    "wrong.ts": `import { is } from "./is.js"; is<string>()(JSON.parse(""));`,
  },
  { inProject: true },
);
cpSync(`${root}test/package/types`, cwd, { recursive: true });

for (const compiler of ["typescript", "typescript-5.4"]) {
  test(`under ${compiler}, only the file that is meant to be wrong has an error`, () => {
    const files = ["core.ts", "command.ts", "command-fields.ts", "large.ts", "wrong.ts"];
    assert.match(typeErrors(compiler, files, cwd, { skipLibCheck: true }), /^\S*wrong\.ts.*\n$/);
  });
}

test.run();
