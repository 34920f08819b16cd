import { appendFile } from "node:fs/promises";
import { subcommand, UsageError } from "getopt-long/command";
import { globalOptions, readTags } from "./shared.js";

export const add = subcommand(
  {
    description: "add a note",
    aliases: ["new"],
    options: {
      tag: {
        short: "t",
        type: "string",
        multiple: true,
        complete: (_, { file }) => readTags(String(file)),
      },
    },
    operands: { words: { type: "string", multiple: true, required: true } },
    async run({ options, operands }) {
      const note = [...operands.words, ...options.tag.map((tag) => `#${tag}`)].join(" ");
      if (note.includes("\n")) throw new UsageError("a note is one line");
      await appendFile(options.file, `${note}\n`);
    },
  },
  globalOptions,
);
