// What a user of a typed command waits for: load, declaration and one parse, in a fresh process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mapValues, median, projectWith, report, takeTurns, withVersion } from "./measure.js";

const cwd = projectWith("commander", "cac");

/** Source for 20 options with letters and help. Of every four, two are flags and one has a default. */
const optionsSource = `const options = Array.from("abcdefgijklmnopqrstu", (letter, nth) => ({
  letter, name: "option" + letter, help: "what " + letter + " does",
  hasValue: nth % 2 === 0, fallback: nth % 4 === 0 ? "x" : undefined }));`;
/** Source for an option's label as commander and cac take it, such as `-a, --optiona <value>`. */
const labelSource = '`-${letter}, --${name}${hasValue ? " <value>" : ""}`';

/** The timed part of each program. It declares a subcommand for each of `words`, and sets `found`. */
const programs = {
  "getopt-long": `const { command } = await import("getopt-long/command");
    const commands = {};
    for (const word of words) {
      const declared = {};
      for (const { letter, name, help, hasValue, fallback } of options) {
        declared[name] = { short: letter, type: hasValue ? "string" : "flag", help, default: fallback };
      }
      commands[word] = { description: word, options: declared, run: (result) => (found = result.options) };
    }
    command({ name: "tool", commands }).main();`,
  commander: `const { Command } = await import("commander");
    const program = new Command("tool");
    for (const word of words) {
      const sub = program.command(word).description(word).action((given) => (found = given));
      for (const { letter, name, help, hasValue, fallback } of options) sub.option(${labelSource}, help, fallback);
    }
    program.parse();`,
  cac: `const { cac } = await import("cac");
    const program = cac("tool");
    for (const word of words) {
      const sub = program.command(word, word).action((given) => (found = given));
      for (const { letter, name, help, hasValue, fallback } of options) sub.option(${labelSource}, help, { default: fallback });
    }
    program.parse();`,
};

/** Returns a function that runs the program once, checks what it read, and gives its milliseconds. */
function sampler(name, subcommands) {
  const file = join(cwd, `${name}-${subcommands}.mjs`);
  const source = `${optionsSource}
    const words = Array.from({ length: ${subcommands} }, (_, nth) => "sub" + nth);
    let found;
    const start = performance.now();
    ${programs[name]}
    const time = performance.now() - start;
    console.log(JSON.stringify([time, found.optiona, found.optionb, found.optionc]));`;
  writeFileSync(file, source);
  return () => {
    const args = [file, "sub0", "-b", "--optionc", "y"];
    const [time, ...found] = JSON.parse(execFileSync(process.execPath, args, { env: {} }));
    assert.deepEqual(found, ["x", true, "y"], `${name} misread the line`);
    return time;
  };
}

function timesWith(subcommands) {
  const samplers = mapValues(programs, (_, name) => sampler(name, subcommands));
  return mapValues(takeTurns(samplers, 41), median);
}

const small = timesWith(1);
const large = timesWith(200);
const rows = Object.keys(programs).map((name) => [
  name === "getopt-long" ? name : withVersion(name),
  `${small[name].toFixed(1)} ms`,
  `${large[name].toFixed(1)} ms`,
]);
const noSlowerThan = (peer, times, size) => ({
  name: `a typed command with ${size}, over ${peer}`,
  figure: times["getopt-long"] / times[peer],
  ceiling: 1,
});
report(
  [["parser", "1 subcommand", "200 subcommands"], ...rows],
  [
    noSlowerThan("commander", small, "1 subcommand"),
    noSlowerThan("commander", large, "200 subcommands"),
    noSlowerThan("cac", large, "200 subcommands"),
  ],
);
