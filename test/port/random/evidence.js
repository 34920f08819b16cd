// Reports the programs whose ports are wrong.

/** Describes a command line on which a port and its C differ. */
export function difference(line, theirs, ours) {
  const describe = ({ stdout, stderr, status }) => JSON.stringify({ status, stdout, stderr });
  return `line: ${JSON.stringify(line)}\nC:    ${describe(theirs)}\nport: ${describe(ours)}`;
}

/** The `fault` of each program that tsc's output names. */
export function typeFaults(programs, output) {
  const faults = programs.flatMap((program) => {
    const errors = output.split("\n").filter((line) => line.includes(`${program.name}.ts(`));
    return errors.length > 0 ? [{ program, fault: errors.join("\n"), port: program.typed }] : [];
  });
  if (output && faults.length === 0) throw new Error(output);
  return faults;
}

/**
 * Throws if there are faults, each of which has a `program`, the `fault` in words, and the `port`.
 * Only the shortest program is shown, unless ONLY=NAME picks another.
 */
export function assertNoFaults(seed, faults) {
  if (faults.length === 0) return;
  const sorted = faults.toSorted((a, b) => a.program.text.length - b.program.text.length);
  const names = new Set(sorted.map(({ program }) => program.name));
  const { program, fault, port } =
    sorted.find((one) => one.program.name === process.env.ONLY) ?? sorted[0];
  // uvu would take parts of the message for a stack trace, so the evidence is printed beside it.
  console.log(
    `\n--- ${program.name}.c\n${program.text}--- its port\n${port}--- the fault\n${fault}`,
  );
  throw new Error(`SEED=${seed} ONLY=${program.name} is shown, of ${[...names].join(" ")}`);
}
