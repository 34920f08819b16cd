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

/** Source for our program. `subcommandSource` makes one subcommand from the function `declare`. */
function ourProgram(subcommandSource) {
  return `const { command } = await import("getopt-long/command");
    function declare(word) {
      const declared = {};
      for (const { letter, name, help, hasValue, fallback } of options) {
        declared[name] = { short: letter, type: hasValue ? "string" : "flag", help, default: fallback };
      }
      return { description: word, options: declared, run: (result) => (found = result.options) };
    }
    const commands = {};
    for (const word of words) commands[word] = ${subcommandSource};
    command({ name: "tool", commands }).main();`;
}

const withObjects = "getopt-long";
const withFunctions = "the same, with functions";

/** The timed part of each program. It declares a subcommand for each of `words`, and sets `found`. */
const programs = {
  [withObjects]: ourProgram("declare(word)"),
  [withFunctions]: ourProgram("() => declare(word)"),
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
  [withObjects, withFunctions].includes(name) ? name : withVersion(name),
  `${small[name].toFixed(1)} ms`,
  `${large[name].toFixed(1)} ms`,
]);
report(
  [["parser", "1 subcommand", "200 subcommands"], ...rows],
  [
    {
      name: "1 subcommand, over commander",
      figure: small[withObjects] / small.commander,
      ceiling: 1,
    },
    {
      name: "200 subcommands, over commander",
      figure: large[withObjects] / large.commander,
      ceiling: 1,
    },
    {
      name: "200 subcommands as functions, over cac",
      figure: large[withFunctions] / large.cac,
      ceiling: 0.5,
    },
  ],
);
