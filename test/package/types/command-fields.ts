import { command, subcommand, type Command, type Ok } from "getopt-long/command";
import * as v from "valibot";
import { z } from "zod";
import { is } from "./is.js";

declare const variable: string | undefined;

const tool = command({
  name: "t",
  spelling: { style: "windows" },
  usage: ["A", "B"],
  options: {
    help: { type: "help", short: "h" },
    formats: { type: "help", text: () => "tar" },
    completion: { type: "completion" },
    at: { type: "integer", arity: 2, default: [1, 2] },
    set: { type: "string", arity: 2, multiple: true },
    maybe: { type: "string", default: variable },
    made: {
      type: "string",
      defaultFrom: () => "a",
      complete: (typed, options) => [typed + options.at],
    },
    unsure: { type: "string", defaultFrom: () => variable, complete: "file" },
    port: { type: z.coerce.number().default(80) },
    name: { type: v.optional(v.string(), "a") },
    coerced: { type: z.coerce.number() },
    ssl: { type: "flag", negatable: "without-", long: "tls", overrides: ["at"], secret: true },
  },
  operands: { rest: { type: "string", multiple: true, afterDashes: true } },
  run: ({ options }) => is<string>()(options.made),
});
const result = tool.main();
is<{
  at: [number, number];
  set: [string, string][];
  maybe: string | undefined;
  made: string;
  unsure: string | undefined;
  port: number;
  name: string;
  coerced: number | undefined;
  ssl: boolean;
}>()(result.options);
is<"argv" | "env" | "default" | "absent">()(result.sources.at);
for (const { key, value } of result.given) if (key === "set") is<[string, string]>()(value);
export const plain: Ok = result;

const shared = { file: { type: "string", default: "a" } } as const;
const add = subcommand(
  {
    aliases: ["a"],
    options: { tag: { type: ["x", "y"], multiple: true }, n: { type: "integer", default: 1 } },
    run: ({ options }) => is<{ file: string; tag: ("x" | "y")[]; n: number }>()(options),
  },
  shared,
);
const show = subcommand({
  operands: { id: { type: "integer", required: true } },
  commands: {
    all: {
      options: { wide: { type: "flag" } },
      run: async ({ operands }) => is<number>()(operands.id),
    },
  },
});
const now = command({
  name: "t",
  options: shared,
  commands: { add },
  defaultCommand: "add",
}).main();
is<"add">()(now.command);
is<{ file: string; tag: ("x" | "y")[]; n: number }>()(now.options);

const both = command({ name: "t", options: shared, commands: { add, show } });
const later = await both.main();
if (later.command === "show all") is<{ file: string; wide: boolean }>()(later.options);
if (later.command === "show all") is<{ id: number }>()(later.operands);
export const anyCommand: Command[] = [tool, both];
// @ts-expect-error: it may be a promise
export const early = both.main().command;
const failing = command({ name: "t", run: () => Promise.reject(new Error()) });
// @ts-expect-error: so may this
export const failed = failing.main().command;
const mixed = command({
  name: "t",
  commands: { a: { run: async () => 1 }, b: { run: async () => "" }, c: { run() {} } },
});
// @ts-expect-error: and this
export const unsettled = mixed.main().command;
// @ts-expect-error: its parent lacks the option that it uses
command({ name: "t", commands: { add } });
// @ts-expect-error: no such field
subcommand({ option: {} });
// @ts-expect-error: not an integer
command({ name: "t", options: { x: { type: "integer", defaultFrom: () => "1" } } });
// @ts-expect-error: not a pair
command({ name: "t", options: { x: { type: "integer", arity: 2, default: [1] } } });
