// Checks the types that users' code is given. The files in types/ hold most of the assertions.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { folder, root, typeErrors } from "../helpers.js";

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

/** Only the files that are meant to be wrong may have errors, and those must name their causes. */
export function checkInference(compiler) {
  const files = readdirSync(cwd).filter((name) => name.endsWith(".ts"));
  const printed = typeErrors(compiler, files, cwd, { skipLibCheck: true });
  // The further lines of an error are indented.
  const errors = printed.split(/^(?=\S)/m);
  const others = errors.filter((error) => !/^\S*faulty\.ts/.test(error));
  assert.match(others.join(""), /^\S*wrong\.ts.*\n$/);
  assert.match(printed, /faulty\.ts\(3,.*requird is not a known field/);
  assert.match(printed, /faulty\.ts\(4,.*descripton is not a known field/);
  assert.match(printed, /faulty\.ts\(5,.*the schema's input must be a string/);
}
