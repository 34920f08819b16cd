// The ports that `getopt-port --translate` makes of random programs, beside the compiled programs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../../build/conformance.js";
import { translateSource } from "../../../build/port.js";
import { behaviour, folder, node, typeErrors } from "../../helpers.js";
import { assertNoFaults, difference, typeFaults } from "./evidence.js";
import { runC } from "./run-c.js";
import { loadPort, settings } from "./run-port.js";
import { seeds } from "./seeds.js";
import { badOption, translatableProgram } from "./translation/program.js";

const test = behaviour("getopt-port --translate on random programs");

/** Writes the program and its ports, and gives it with them. `crash` says why there is no port. */
function translated(program, cwd) {
  const path = join(cwd, program.name);
  writeFileSync(`${path}.c`, program.text);
  let plain = "";
  try {
    const { module: typed, todoCount } = translateSource(`${path}.c`, settings, true);
    plain = translateSource(`${path}.c`, settings, false).module;
    writeFileSync(`${path}.ts`, typed);
    writeFileSync(`${path}.js`, plain);
    return { ...program, path, typed, plain, todoCount, runPort: loadPort(`${path}.js`) };
  } catch (error) {
    return { ...program, plain, crash: error.stack };
  }
}

function isSame(theirs, ours) {
  return ["stdout", "stderr", "status"].every((part) => ours[part] === theirs[part]);
}

/** How a run of a port breaks its promise, if it does. */
function brokenPromise(program, line, theirs, ours) {
  const { beforeTodo } = ours;
  if (!beforeTodo) return isSame(theirs, ours) ? undefined : "the port differs, and says nothing";
  if (
    !theirs.stdout.startsWith(beforeTodo.stdout) ||
    !theirs.stderr.startsWith(beforeTodo.stderr)
  ) {
    return 'the port differs before it says "not ported yet"';
  }
  const isRejected = program.rejectsBadOption && line.join() === badOption && theirs.status !== 0;
  return isRejected && ours.status === 0 ? "a bad option ends with status 0" : undefined;
}

function faultsOf(program, outcomes, isOutside) {
  const found = (fault) => [{ program, fault, port: program.plain }];
  if (program.crash) return found(program.crash);
  if (!isOutside && program.todoCount > 0) return found("all is on the list, but there is a todo");
  return program.lines.flatMap((line, nth) => {
    const [theirs, ours] = [outcomes[nth], program.runPort(line)];
    const isUncounted = ours.beforeTodo && program.todoCount === 0;
    const reason = isUncounted
      ? "a todo is not counted"
      : brokenPromise(program, line, theirs, ours);
    return reason ? found(`${reason}\n${difference(line, theirs, ours)}`) : [];
  });
}

/** The stand-in for `process` could hide a fault, so a port is also run as its user would run it. */
function faultsAsProcess(program, outcomes) {
  const [line, theirs] = [program.lines.at(-1), outcomes.at(-1)];
  const ours = node([`${program.path}.js`, ...line]);
  if (isSame(theirs, ours)) return [];
  return [
    { program, fault: `as a process\n${difference(line, theirs, ours)}`, port: program.plain },
  ];
}

for (const seed of seeds) {
  const title = `the same output and status, or "not ported yet", seed ${seed}`;
  test.needs(
    "linux",
    "glibc",
    "libbsd",
  )(title, () => {
    const random = new Random(seed);
    const cwd = folder({}, { inProject: true });
    const draw = (count, prefix, isOutside) =>
      Array.from({ length: count }, (_, nth) =>
        translated(translatableProgram(random, prefix + nth, isOutside), cwd),
      );
    const [inside, outside] = [draw(12, "inside", false), draw(6, "outside", true)];
    const programs = [...inside, ...outside];
    const outcomes = runC(programs, cwd, ["-DWITH_LIBBSD", "-lbsd"]);
    assertNoFaults(
      seed,
      programs.flatMap((one, nth) => faultsOf(one, outcomes[nth], outside.includes(one))),
    );
    assertNoFaults(seed, faultsAsProcess(inside[0], outcomes[0]));

    // A module must pass with Node's types and without them.
    const types = seed % 2 === 0 ? ["node"] : [];
    const files = programs.map(({ name }) => `${name}.ts`);
    assertNoFaults(
      seed,
      typeFaults(
        programs,
        typeErrors("typescript", files, cwd, { types, skipDefaultLibCheck: true }),
      ),
    );
  });
}

test.run();
