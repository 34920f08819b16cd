import { type } from "arktype";
import { Schema } from "effect";
import { command, subcommand, type OptionDeclaration } from "getopt-long/command";
import * as v from "valibot";
import { z } from "zod";
import { is } from "./is.js";

const shared = { file: { type: "string", default: "a" } } as const;
const onlyRun = subcommand({ run: ({ options }) => is<string>()(options.file) }, shared);
const onlyAsyncRun = subcommand({ run: async ({ options }) => is<string>()(options.file) }, shared);
const onlyCheck = subcommand({ check: ({ options }) => options.file }, shared);
const alone = subcommand({ run: () => {} });
const nested = subcommand({ commands: { deep: { run: ({ options }) => options.file } } }, shared);
is<"onlyRun" | "onlyCheck" | "alone">()(
  command({ name: "t", options: shared, commands: { onlyRun, onlyCheck, alone } }).main().command,
);
is<string>()(command({ name: "t", options: shared, commands: { nested } }).main().command);
const waiting = command({ name: "t", options: shared, commands: { onlyAsyncRun } }).main();
// @ts-expect-error: it may be a promise
export const early = waiting.command;
// @ts-expect-error: the program lacks the option that the handler uses
command({ name: "t", commands: { onlyRun } });

declare const useZip: boolean;
const computed = command({
  name: "t",
  options: {
    format: { type: ["tar", "zip"], defaultFrom: () => "tar" },
    either: { type: ["tar", "zip"], defaultFrom: () => (useZip ? "zip" : undefined) },
    formats: { type: ["tar", "zip"], multiple: true, defaultFrom: () => ["tar", "zip"] },
    at: { type: "integer", arity: 2, defaultFrom: () => [1, 2] },
    names: { type: "string", multiple: true, defaultFrom: () => [] },
    unset: { type: "string", defaultFrom: () => (useZip ? "a" : null) },
  },
  run: ({ options }) => is<"tar" | "zip">()(options.format),
});
is<{
  format: "tar" | "zip";
  either: "tar" | "zip" | undefined;
  formats: ("tar" | "zip")[];
  at: [number, number];
  names: string[];
  unset: string | null;
}>()(computed.main().options);
const apart = subcommand({ options: { as: { type: ["tar", "zip"], defaultFrom: () => "tar" } } });
is<"tar" | "zip">()(command({ name: "t", commands: { apart } }).main().options.as);
command({
  name: "t",
  commands: { a: { operands: { as: { type: ["x"], defaultFrom: () => "x" } } } },
});
declare const anyOptions: Record<string, OptionDeclaration>;
declare const anything: () => unknown;
command({ name: "t", options: anyOptions });
command({ name: "t", options: { x: { type: (text): unknown => text, defaultFrom: anything } } });
// @ts-expect-error: outside its choices
command({ name: "t", options: { x: { type: ["tar", "zip"], defaultFrom: () => "rar" } } });
// @ts-expect-error: not a pair
command({ name: "t", options: { x: { type: "integer", arity: 2, defaultFrom: () => [1] } } });

const added = command({
  name: "t",
  kebabCase: true,
  options: {
    dryRun: { type: "flag", default: null },
    name: { type: "string", default: null },
    tags: { type: "string", multiple: true, default: null },
    limit: { type: "integer", default: Infinity },
    size: { type: "integer", arity: [1, 2], default: [1] },
    files: { type: "string", arity: [1, Infinity], multiple: true },
  },
  operands: { out: { type: ["a", "b"], default: null } },
}).main();
is<{
  dryRun: boolean | null;
  name: string | null;
  tags: string[] | null;
  limit: number;
  size: number[];
  files: string[][];
}>()(added.options);
is<{ out: "a" | "b" | null }>()(added.operands);

const schemas = command({
  name: "t",
  options: {
    zod: { type: z.coerce.number() },
    choice: { type: z.enum(["a", "b"]) },
    mixed: { type: z.union([z.string(), z.number()]) },
    valibot: { type: v.pipe(v.string(), v.toNumber()) },
    ark: { type: type("string.numeric.parse") },
    effect: { type: Schema.toStandardSchemaV1(Schema.FiniteFromString) },
  },
}).main();
is<{
  zod: number | undefined;
  choice: "a" | "b" | undefined;
  mixed: string | number | undefined;
  valibot: number | undefined;
  ark: number | undefined;
  effect: number | undefined;
}>()(schemas.options);
// @ts-expect-error: no word is a number
command({ name: "t", options: { x: { type: z.number() } } });
// @ts-expect-error: no word is a number or undefined
command({ name: "t", options: { x: { type: z.number().default(1) } } });
// @ts-expect-error: no word is a boolean
command({ name: "t", operands: { x: { type: v.boolean() } } });
// @ts-expect-error: no word is a number, although this schema is also a function
command({ name: "t", options: { x: { type: type("number") } } });
// @ts-expect-error: it has not been made a Standard Schema
command({ name: "t", options: { x: { type: Schema.FiniteFromString } } });
