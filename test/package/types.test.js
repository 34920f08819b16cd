import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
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
    "faulty.ts": `import { command } from "getopt-long/command";
      import { z } from "zod";
      command({ name: "t", options: { x: { type: "flag", requird: true } } });
      command({ name: "t", commands: { a: { descripton: "" } } });
      command({ name: "t", options: { x: { type: z.number() } } });`,
  },
  { inProject: true },
);
cpSync(`${root}test/package/types`, cwd, { recursive: true });

for (const compiler of ["typescript", "typescript-5.4"]) {
  test(`under ${compiler}, only the file that is meant to be wrong has an error`, () => {
    const files = [...readdirSync(`${root}test/package/types`), "large.ts", "wrong.ts"];
    assert.match(typeErrors(compiler, files, cwd, { skipLibCheck: true }), /^\S*wrong\.ts.*\n$/);
  });

  test(`under ${compiler}, an error names its cause`, () => {
    const errors = typeErrors(compiler, ["faulty.ts"], cwd, { skipLibCheck: true });
    assert.match(errors, /faulty\.ts\(3,.*requird is not a known field/);
    assert.match(errors, /faulty\.ts\(4,.*descripton is not a known field/);
    assert.match(errors, /faulty\.ts\(5,.*the schema's input must be a string/);
  });
}

test.run();
