// The ports that `getopt-port --translate` makes of random programs, beside the compiled programs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Random } from "../../../build/conformance.js";
import { translateSource } from "../../../build/port.js";
import { bash, behaviour, folder, typeErrors } from "../../helpers.js";
import { assertNoFaults, difference, typeFaults } from "./evidence.js";
import {
  brokenPromise,
  isSame,
  todosWithoutReason,
  withoutTodos,
  wrongWarning,
} from "./promise.js";
import { environment, runC } from "./run-c.js";
import { loadPort, settings } from "./run-port.js";
import { seeds } from "./seeds.js";
import { badOption, translatableProgram } from "./translation/program.js";

const test = behaviour("getopt-port --translate on random programs");

/** How many programs of each kind a seed draws. translation/program.js describes the kinds. */
const counts = { inside: 10, idle: 4, outside: 5 };

/** Writes the program and its ports, and gives it with them. `crash` says why there is no port. */
function translated(program, cwd) {
  const path = join(cwd, program.name);
  writeFileSync(`${path}.c`, program.text);
  let plain = "";
  try {
    const translation = translateSource(`${path}.c`, settings, true);
    const typed = translation.module;
    plain = translateSource(`${path}.c`, settings, false).module;
    writeFileSync(`${path}.ts`, typed);
    writeFileSync(`${path}.js`, plain);
    return { ...program, path, typed, plain, translation, runPort: loadPort(`${path}.js`) };
  } catch (error) {
    return { ...program, plain, crash: error.stack };
  }
}

/** What is wrong with a port before it is run, if anything is. */
function faultOfModule(program) {
  const { crash, kind, translation, typed } = program;
  if (crash) return crash;
  const [unexplained] = todosWithoutReason(typed);
  if (unexplained) return `${unexplained} gives no reason`;
  // "The list" is the manual's list of the C that is translated.
  if (kind !== "inside") return undefined;
  if (translation.todoCount === 0) return wrongWarning(translation, program);
  return `all is on the list, but there is a todo: ${/todo\(".*/.exec(typed)}`;
}

/**
 * Whether the runs are the same but for the lines "not ported yet". A port cannot know that a todo
 * after a bad option changes nothing, so its status may be a failure where the C's is 0.
 */
function isRightApartFromTodos(program, theirs, ours) {
  const mayFail = theirs.status === 0 && !program.endsAtBadOption;
  return isSame(theirs, { ...withoutTodos(ours), ...(mayFail && { status: 0 }) });
}

function faultOfRun(program, line, theirs, ours) {
  if (ours.beforeTodo && program.kind === "inside") return "all is on the list, but is not ported";
  const isRejected = program.rejectsBadOption && line.join() === badOption && theirs.status !== 0;
  if (isRejected && ours.status === 0) return "a bad option ends with status 0";
  const isSpoilt = program.kind === "idle" && !isRightApartFromTodos(program, theirs, ours);
  const spoilt = isSpoilt ? "a todo that changes nothing spoils other output" : undefined;
  return brokenPromise(theirs, ours) ?? spoilt;
}

function faultsOf(program, outcomes) {
  const found = (fault) => [{ program, fault, port: program.plain }];
  const fault = faultOfModule(program);
  if (fault) return found(fault);
  for (const [nth, line] of program.lines.entries()) {
    const [theirs, ours] = [outcomes[nth], program.runPort(line)];
    const reason = faultOfRun(program, line, theirs, ours);
    if (reason) return found(`${reason}\n${difference(line, theirs, ours)}`);
  }
  return [];
}

/** The stand-in for `process` could hide a fault, so a port is also run as its user would run it. */
function faultsAsProcess(program, outcomes) {
  const [line, theirs] = [program.lines.at(-1), outcomes.at(-1)];
  // The shell turns the signal of a failed assertion into a status, and its own message is dropped.
  const script = '{ "$@" 2>&3; } 3>&2 2>/dev/null; exit $?';
  const ours = bash(script, [process.execPath, `${program.path}.js`, ...line], {
    env: environment,
  });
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
    const programs = Object.entries(counts).flatMap(([kind, length]) =>
      Array.from({ length }, (_, nth) =>
        translated(translatableProgram(random, kind + nth, kind), cwd),
      ),
    );
    const outcomes = runC(programs, cwd, ["-DWITH_LIBBSD", "-lbsd"]);
    assertNoFaults(
      seed,
      programs.flatMap((one, nth) => faultsOf(one, outcomes[nth])),
    );
    assertNoFaults(seed, faultsAsProcess(programs[0], outcomes[0]));

    // A module must pass with Node's types and without them. The seeds take turns, as tsc is slow.
    const types = seed % 2 === 1 ? ["node"] : [];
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
