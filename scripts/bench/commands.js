// What a user of a typed command waits for: load, declaration and one parse, in a fresh process.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { installed, median, takeTurns, verdict } from "./measure.js";

const cwd = installed("commander", "cac");

/** Each has a letter and a help text. Of every four, two are flags, and one has a default. */
const options = `const options = Array.from("abcdefgijklmnopqrstu", (letter, nth) => ({
  letter, name: "option" + letter, help: "what " + letter + " does",
  hasValue: nth % 2 === 0, fallback: nth % 4 === 0 ? "x" : undefined }));`;
const flags = '`-${letter}, --${name}${hasValue ? " <value>" : ""}`';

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
      for (const { letter, name, help, hasValue, fallback } of options) sub.option(${flags}, help, fallback);
    }
    program.parse();`,
  cac: `const { cac } = await import("cac");
    const program = cac("tool");
    for (const word of words) {
      const sub = program.command(word, word).action((given) => (found = given));
      for (const { letter, name, help, hasValue, fallback } of options) sub.option(${flags}, help, { default: fallback });
    }
    program.parse();`,
};

function sampler(name, count) {
  const file = join(cwd, `${name}-${count}.mjs`);
  writeFileSync(
    file,
    `${options} const words = Array.from({ length: ${count} }, (_, nth) => "sub" + nth);
    let found;
    const start = performance.now();
    ${programs[name]}
    const time = performance.now() - start;
    console.log(JSON.stringify([time, found.optiona, found.optionb, found.optionc]));`,
  );
  return () => {
    const args = [file, "sub0", "-b", "--optionc", "y"];
    const [time, ...found] = JSON.parse(execFileSync(process.execPath, args, { env: {} }));
    assert.deepEqual(found, ["x", true, "y"], `${name} misread the line`);
    return time;
  };
}

for (const count of [1, 200]) {
  const names = Object.keys(programs);
  const times = takeTurns(
    names.map((name) => sampler(name, count)),
    41,
  ).map(median);
  console.log(`\n${count} subcommands of 20 options: load, declaration and one parse`);
  names.forEach((name, nth) =>
    console.log(`  ${name.padEnd(16)}${times[nth].toFixed(1).padStart(8)} ms`),
  );
  const share = times[0] / times[1];
  verdict(`${share.toFixed(2)} of commander's time (target 0.7)`, share <= 0.7);
}
