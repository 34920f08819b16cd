// The plain ports of random loops, beside the compiled programs.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../../build/conformance.js";
import { moduleOf, moduleWarnings, readSource } from "../../../build/port.js";
import { behaviour, folder, typeErrors } from "../../helpers.js";
import { assertNoFaults, difference, typeFaults } from "./evidence.js";
import { loopProgram } from "./loops/program.js";
import { runC } from "./run-c.js";
import { finished, loadPort, settings } from "./run-port.js";
import { seeds } from "./seeds.js";

const test = behaviour("getopt-port on random loops");
const programCount = 40;
/**
 * How many programs, of all seeds, have neither a warning nor a placeholder. Either one excuses a
 * difference, so a porter that always gave them would pass unless these were counted.
 */
let sureCount = 0;

/** Writes the program and its ports, and gives it with what getopt-port has said of it. */
function ported(program, cwd) {
  const path = join(cwd, program.name);
  writeFileSync(`${path}.c`, program.text);
  const findings = readSource(`${path}.c`, settings);
  const [typed, plain] = [moduleOf(findings, true), moduleOf(findings, false)];
  writeFileSync(`${path}.ts`, typed);
  writeFileSync(`${path}.js`, finished(plain));
  const isWarned = moduleWarnings(findings).length > 0;
  return {
    ...program,
    path,
    typed,
    plain,
    isWarned,
    hasPlaceholder: plain.includes("placeholder"),
  };
}

function faultsOf(program, outcomes) {
  if (program.isWarned) return [];
  const runPort = loadPort(`${program.path}.js`);
  return program.lines.flatMap((line, nth) => {
    const [theirs, ours] = [outcomes[nth], runPort(line)];
    if (ours.stdout === theirs.stdout && ours.status === theirs.status) return [];
    // A port with a placeholder does not know how the C goes on from a bad option, and may stop there.
    const isExcused =
      program.hasPlaceholder && program.badLines.has(line) && Number.isInteger(ours.status);
    if (isExcused && theirs.stdout.startsWith(ours.stdout)) return [];
    // Nor can it know that an unseen function exits, and it may reject only what the C surely does.
    if (isExcused && program.mayGoOn && ours.stdout.startsWith(theirs.stdout)) return [];
    return [{ program, fault: difference(line, theirs, ours), port: program.plain }];
  });
}

for (const seed of seeds) {
  test.needs("linux", "glibc")(`the same cases and status, or a warning, seed ${seed}`, () => {
    const random = new Random(seed);
    const cwd = folder({}, { inProject: true });
    const programs = Array.from({ length: programCount }, (_, nth) =>
      ported(loopProgram(random, `p${nth}`), cwd),
    );
    sureCount += programs.filter(
      ({ isWarned, hasPlaceholder }) => !isWarned && !hasPlaceholder,
    ).length;
    const outcomes = runC(programs, cwd);
    assertNoFaults(
      seed,
      programs.flatMap((program, nth) => faultsOf(program, outcomes[nth])),
    );

    const files = programs.map(({ name }) => `${name}.ts`);
    assertNoFaults(
      seed,
      typeFaults(programs, typeErrors("typescript", files, cwd, { skipDefaultLibCheck: true })),
    );
  });
}

test.needs("linux", "glibc")("most loops get no warning and no placeholder", () => {
  const total = programCount * seeds.length;
  assert.ok(sureCount > total / 2, `only ${sureCount} of ${total}`);
});

test.run();
