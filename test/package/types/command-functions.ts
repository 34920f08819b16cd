// A subcommand that is a function has the types that it would have as an object.
import { command, subcommand } from "getopt-long/command";
import { z } from "zod";
import { is } from "./is.js";

const shared = { verbose: { short: "v", type: "count" } } as const;

const plain = command({
  name: "t",
  options: shared,
  commands: {
    pack: () => ({
      aliases: ["p"],
      options: {
        format: { type: ["tar", "zip"], default: "tar", defaultHelp: false },
        level: { type: "integer", required: true },
        at: { type: "integer", arity: 2 },
        port: { type: z.coerce.number().default(80) },
        as: { type: ["x", "y"], defaultFrom: () => "x", defaultHelp: "it depends" },
      },
      operands: { files: { type: "string", multiple: true } },
    }),
    empty: () => ({}),
    list: { options: { wide: { type: "flag" } } },
  },
}).main();
is<"pack" | "empty" | "list">()(plain.command);
if (plain.command === "list") is<{ verbose: number; wide: boolean }>()(plain.options);
if (plain.command === "pack") {
  is<{
    verbose: number;
    format: "tar" | "zip";
    level: number;
    at: [number, number] | undefined;
    port: number;
    as: "x" | "y";
  }>()(plain.options);
  is<{ files: string[] }>()(plain.operands);
}

// TypeScript infers nothing from what a function returns if that has a handler whose parameter it
// must type first. `subcommand` types the handler on its own.
const handled = command({
  name: "t",
  options: shared,
  check: (result) => (result.command === "remote rm" ? result.operands.name : undefined),
  commands: {
    add: () =>
      subcommand(
        {
          options: {
            mode: { type: ["a", "b"], required: true },
            n: { type: (text: string) => +text, complete: (typed) => [typed] },
          },
          check: ({ options }) => is<"a" | "b">()(options.mode),
          run: ({ options }) =>
            is<{ verbose: number; mode: "a" | "b"; n: number | undefined }>()(options),
        },
        shared,
      ),
    bare: () => ({ run: ({ options }) => is<number>()(options.verbose) }),
    remote: () => ({
      options: { wait: { type: "integer", default: 1 } },
      commands: {
        rm: () => ({ operands: { name: { type: "string", required: true } }, run: () => {} }),
        ls: { commands: { all: () => ({ options: { as: { type: ["a", "b"], default: "a" } } }) } },
      },
    }),
    list: { options: { all: { type: "flag" } }, run: ({ options }) => is<boolean>()(options.all) },
  },
}).main();
is<"add" | "bare" | "remote rm" | "remote ls all" | "list">()(handled.command);
if (handled.command === "add") is<"a" | "b">()(handled.options.mode);
if (handled.command === "remote ls all")
  is<{ verbose: number; wait: number; as: "a" | "b" }>()(handled.options);

const waiting = command({
  name: "t",
  commands: {
    go: () =>
      subcommand({
        options: { n: { type: "integer", default: 1 } },
        run: async ({ options }) => is<number>()(options.n),
      }),
  },
});
// @ts-expect-error: it may be a promise
export const early = waiting.main().command;
is<number>()((await waiting.main()).options.n);
const deep = command({
  name: "t",
  commands: { a: () => ({ commands: { b: () => ({ description: "b", async run() {} }) } }) },
});
// @ts-expect-error: so may this
export const deeplyEarly = deep.main().command;

const apart = () =>
  subcommand(
    {
      options: { tag: { type: ["x", "y"], multiple: true } },
      check: ({ options }) => is<number>()(options.verbose),
      commands: { inner: () => ({ options: { n: { type: "integer", default: 1 } } }) },
    },
    shared,
  );
const mounted = command({ name: "t", options: shared, commands: { apart } }).main();
is<"apart inner">()(mounted.command);
is<{ verbose: number; tag: ("x" | "y")[]; n: number }>()(mounted.options);
// @ts-expect-error: the program lacks the option that the handler uses
command({ name: "t", commands: { apart } });

const inBlock = command({
  name: "t",
  commands: {
    go: () => {
      const help = "how";
      return { options: { mode: { type: ["a", "b"], default: "a", help } } };
    },
  },
}).main();
is<{ mode: "a" | "b" }>()(inBlock.options);

// @ts-expect-error: no such field
command({ name: "t", commands: { a: () => ({ descripton: "" }) } });
// @ts-expect-error: outside its choices
command({ name: "t", commands: { a: () => ({ options: { x: { type: ["a"], default: "b" } } }) } });
// @ts-expect-error: it must return the declaration at once
command({ name: "t", commands: { a: async () => ({ description: "" }) } });
// @ts-expect-error: it returns nothing
command({ name: "t", commands: { a: () => {} } });
// @ts-expect-error: only a subcommand can be a function
command({ name: "t", options: { x: () => ({ type: "flag" }) } });
// @ts-expect-error: true shows no words
command({ name: "t", options: { x: { type: "flag", defaultHelp: true } } });
