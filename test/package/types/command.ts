import { command, type OptionDeclaration } from "getopt-long/command";
import { z } from "zod";
import { is } from "./is.js";

const shared = { verbose: { short: "v", type: "count" } } satisfies Record<
  string,
  OptionDeclaration
>;

const pack = command({
  name: "pack",
  options: {
    ...shared,
    color: { type: "flag", negatable: true },
    output: { type: "string", required: true },
    level: { type: "integer", default: 6 },
    size: { type: "bigint" },
    sync: { type: "boolean", implied: true },
    format: { type: ["tar", "zip"], default: "tar" },
    exclude: { type: "string", multiple: true, default: ["a"] },
    id: { type: z.uuid().transform((text) => ({ text })), required: true },
    since: { type: (text) => new Date(text) },
  },
  operands: { ratio: { type: "number" }, files: { type: "string", multiple: true } },
});
const { options, operands } = pack.main();
is<{
  verbose: number;
  color: boolean;
  output: string;
  level: number;
  size: bigint | undefined;
  sync: boolean | undefined;
  format: "tar" | "zip";
  exclude: string[];
  id: { text: string };
  since: Date | undefined;
}>()(options);
is<{ ratio: number | undefined; files: string[] }>()(operands);

const outcome = pack.parse([]);
if (outcome.kind === "help") is<string>()(outcome.text);
if (outcome.kind === "error") is<string | null>()(outcome.option);
// @ts-expect-error: only an ok result has options
export const unchecked = outcome.options;

const git = command({
  name: "git",
  options: shared,
  check: (result) => (result.command === "remote rm" ? result.operands.name : undefined),
  commands: {
    add: {
      options: { mode: { type: ["a", "b"], required: true }, n: { type: (text: string) => +text } },
      run: (result) =>
        is<{ verbose: number; mode: "a" | "b"; n: number | undefined }>()(result.options),
    },
    bare: { run: (result) => is<number>()(result.options.verbose) },
    empty: {},
    remote: {
      options: { wait: { type: "integer", default: 1 } },
      commands: {
        rm: {
          operands: { name: { type: "string", required: true } },
          async run(result) {
            is<number>()(result.options.wait);
            is<string>()(result.operands.name);
          },
        },
      },
    },
  },
});
const result = await git.main();
is<"add" | "bare" | "empty" | "remote rm">()(result.command);
if (result.command === "add") is<"a" | "b">()(result.options.mode);
// @ts-expect-error: only under add
export const mode = result.options.mode;
// @ts-expect-error: it may be a promise
export const early = git.main().command;

const handlers = command({ name: "t", commands: { go: { run: ({ command: path }) => path } } });
is<string>()((await handlers.main()).command);
is<Record<string, unknown>>()(command(JSON.parse("")).main().options);

// @ts-expect-error: outside its choices
command({ name: "t", options: { x: { type: ["a"], default: "b" } } });
// @ts-expect-error: not an integer
command({ name: "t", options: { x: { type: "integer", default: "1" } } });
// @ts-expect-error: no such type
command({ name: "t", options: { x: { type: "int" } } });
// @ts-expect-error: no such field
command({ name: "t", options: { x: { type: "flag", requird: true } } });
// @ts-expect-error: an operand has a value
command({ name: "t", operands: { x: { type: "flag" } } });
// @ts-expect-error: no name
command({ options: {} });
