// Runs C programs on their command lines, with one compilation and one process for them all.
// SANITIZE=1 also checks that no program has undefined behaviour.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../../helpers.js";

const dispatcher = fileURLToPath(new URL("dispatcher.c", import.meta.url));
/**
 * -fwrapv makes signed overflow wrap, as it does in a port. Without -frounding-math, gcc turns
 * `0.0 - n` into `-n`, and so gives -0 where C has 0.
 */
const commonFlags = ["-w", "-fwrapv", "-frounding-math"];
const sanitizer = process.env.SANITIZE ? ["-fsanitize=undefined,float-cast-overflow"] : [];

/**
 * This comment marks where `main` ends with no `return`. C then returns 0 only from a function that
 * is called `main`, and `isolated` renames it, so it puts a `return` here for the compiler.
 */
export const implicitReturn = "/* The status is 0. */";

/** The variables that both a program and its port find in their environment. */
export const environment = { PORT_TEXT: "12 Monkeys", PORT_EMPTY: "" };

/**
 * Each global name of a program gets this suffix, so that it cannot clash with another program's.
 * `__func__` would show the suffix, so it is removed from the output again.
 */
const suffixOf = (name) => `__of_${name}`;

/** The program's text, made fit to share a file with the others. */
function isolated({ name, text, globals, hidden = "" }, cwd) {
  const renamed = ["main", ...globals];
  const macros = Array.from(
    `${hidden}\n${text}`.matchAll(/^#define (\w+)/gm),
    ([, macro]) => macro,
  );
  return [
    ...renamed.map((global) => `#define ${global} ${global}${suffixOf(name)}`),
    `#line 1 "${join(cwd, name)}.c"`,
    text.replace(implicitReturn, "return 0;"),
    ...[...renamed, ...macros].map((macro) => `#undef ${macro}`),
  ].join("\n");
}

function compile(programs, cwd, flags) {
  const mains = `int (*mains[])(int, char **) = { ${programs.map(({ name }) => `main${suffixOf(name)}`).join(", ")} };`;
  writeFileSync(
    join(cwd, "programs.h"),
    [...programs.map((one) => isolated(one, cwd)), mains, ""].join("\n"),
  );
  const args = [...commonFlags, "-I.", "-o", "programs", dispatcher, ...sanitizer, ...flags];
  assert.equal(run("cc", args, { cwd }).stderr, "");
  return join(cwd, "programs");
}

/**
 * Each program has a `name`, its `text`, the `globals` that it declares, and `lines` to run on.
 * Gives, for each program, the `stdout`, `stderr` and `status` of each line.
 */
export function runC(programs, cwd, flags = []) {
  const fields = programs.flatMap(({ name, lines }, number) =>
    lines.flatMap((line) => [number, line.length + 1, name, ...line]),
  );
  const input = fields.map((field) => `${field}\0`).join("");
  const { stdout, stderr } = run(compile(programs, cwd, flags), [], { input, env: environment });
  assert.equal(/.*runtime error.*/.exec(stderr)?.[0], undefined);
  // dispatcher.c describes the input, and these separators in the output.
  const [outputs, errors] = [stdout.split("\x01"), stderr.split("\x01")];
  return programs.map(({ name, text, lines }) =>
    lines.map((line) => {
      const [output, status] = outputs.splice(0, 2);
      assert.ok(status >= 0, `signal ${-status} ends this on ${JSON.stringify(line)}:\n${text}`);
      const restored = (printed) => printed.replaceAll(suffixOf(name), "");
      return { stdout: restored(output), stderr: restored(errors.shift()), status: Number(status) };
    }),
  );
}

/** As `runC`, for one program in `file` that cannot share a process, or is not plain C. */
export function runAlone({ name, file, lines, encoding = "utf8" }, cwd, flags = []) {
  const compiler = file.endsWith(".c") ? "cc" : "c++";
  const args = [...commonFlags, "-o", name, file, ...sanitizer, ...flags];
  assert.equal(run(compiler, args, { cwd }).stderr, "");
  return lines.map((line) =>
    run(join(cwd, name), line, { argv0: name, encoding, env: environment }),
  );
}
