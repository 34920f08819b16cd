// Under `declaration: true`, TypeScript must write out the type of each of these. That fails where
// one of them has a name that the package does not export.
import { command, subcommand } from "getopt-long/command";
import type { Command, Failure, Ok, Shown } from "getopt-long/command";
import type { OperandDeclaration, OptionDeclaration } from "getopt-long/command";
import { z } from "zod";

// Spreading drops the type's own name, and so has every one of its fields written out.
export const spread = {
  option: (one: OptionDeclaration) => ({ ...one }),
  operand: (one: OperandDeclaration) => ({ ...one }),
  command: (one: Command) => ({ ...one }),
  ok: (one: Ok) => ({ ...one }),
  shown: (one: Shown) => ({ ...one }),
  failure: (one: Failure) => ({ ...one }),
};

export const untyped = subcommand({
  group: "Group",
  options: {
    tag: { type: "string", complete: (prefix, options) => [prefix + String(options.tag)] },
    stage: { type: z.enum(["dev", "prod"]), defaultFrom: () => "dev" as const },
    licence: { type: "help", text: () => "MIT" },
  },
  operands: {
    name: {
      type: (text) => text,
      complete: async (_, __, { operands, index }) => Object.keys(operands).slice(index),
    },
  },
  check: ({ options }) => options.tag,
  run: ({ options }) => options.stage,
});

export const nested = () =>
  subcommand(
    { commands: { untyped, later: () => untyped, plain: { run: (result) => result } } },
    { all: { type: "flag" } },
  );

export const wide = (options: Record<string, OptionDeclaration>) =>
  subcommand({ options, run: (result) => result }, options);

export const tool = command({
  name: "t",
  spelling: { style: "windows" },
  texts: { usage: "Use:" },
  options: { all: { type: "flag" } },
  commands: { nested },
});
export const { parse, main, help } = tool;
export const results = [parse(), main()];

export const fromJson = [command(JSON.parse("")), subcommand(JSON.parse(""))] as const;
