#!/usr/bin/env node
// A tool with subcommands. It keeps one note a line.
import { appendFile, readFile } from "node:fs/promises";
import { command } from "getopt-long/command";

async function read(file) {
  const text = await readFile(file, { encoding: "utf8", flag: "a+" });
  return text.split("\n").filter(Boolean);
}

const tags = (note) => note.match(/#\S+/g) ?? [];

await command({
  name: "notes",
  version: "1.0.0",
  description: "Keep short notes in a file.",
  options: {
    file: { short: "f", type: "string", env: "NOTES_FILE", default: "notes.txt" },
  },
  commands: {
    add: {
      description: "add a note",
      options: { tag: { short: "t", type: "string", multiple: true, separator: "," } },
      operands: { words: { type: "string", multiple: true, required: true } },
      async run({ options, operands }) {
        const words = [...operands.words, ...options.tag.map((tag) => `#${tag}`)];
        await appendFile(options.file, `${words.join(" ")}\n`);
      },
    },
    show: {
      description: "show what is kept",
      commands: {
        notes: {
          description: "the latest notes",
          options: { last: { short: "n", type: "integer", min: 1, default: 10 } },
          async run({ options }) {
            for (const note of (await read(options.file)).slice(-options.last)) console.log(note);
          },
        },
        tags: {
          description: "the tags in use",
          async run({ options }) {
            for (const tag of new Set((await read(options.file)).flatMap(tags))) console.log(tag);
          },
        },
      },
    },
  },
}).main();
