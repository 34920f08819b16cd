import { subcommand } from "getopt-long/command";
import { globalOptions, readNotes, readTags } from "./shared.js";

export const show = subcommand(
  {
    description: "show what is kept",
    defaultCommand: "notes",
    commands: {
      notes: {
        description: "the latest notes",
        options: { last: { short: "n", type: "integer", min: 1, default: 10 } },
        async run({ options }) {
          const notes = await readNotes(options.file);
          for (const note of notes.slice(-options.last)) console.log(note);
        },
      },
      tags: {
        description: "the tags in use",
        async run({ options }) {
          for (const tag of await readTags(options.file)) console.log(tag);
        },
      },
    },
  },
  globalOptions,
);
