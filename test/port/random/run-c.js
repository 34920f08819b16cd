// Runs C programs on their command lines, with one compilation and one process for them all.
// SANITIZE=1 also checks that no program has undefined behaviour.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../../helpers.js";

const dispatcher = fileURLToPath(new URL("dispatcher.c", import.meta.url));
const sanitizer = process.env.SANITIZE ? ["-fsanitize=undefined,float-cast-overflow"] : [];

/** A comment to stand where `main` ends with no `return`. That gives 0 only under its own name. */
export const implicitReturn = "/* The status is 0. */";

/** The program's text, made fit to share a file with the others. */
function isolated({ name, text, globals }) {
  const renamed = ["main", ...globals];
  const macros = Array.from(text.matchAll(/^#define (\w+)/gm), ([, macro]) => macro);
  return [
    ...renamed.map((global) => `#define ${global} ${global}_${name}`),
    `#line 1 "${name}.c"`,
    text.replace(implicitReturn, "return 0;"),
    ...[...renamed, ...macros].map((macro) => `#undef ${macro}`),
  ].join("\n");
}

function compile(programs, cwd, flags) {
  const mains = `int (*mains[])(int, char **) = { ${programs.map(({ name }) => `main_${name}`).join(", ")} };`;
  writeFileSync(join(cwd, "programs.h"), [...programs.map(isolated), mains, ""].join("\n"));
  const args = ["-w", "-fwrapv", "-I.", "-o", "programs", dispatcher, ...sanitizer, ...flags];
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
  const { stdout, stderr } = run(compile(programs, cwd, flags), [], { input });
  assert.equal(/.*runtime error.*/.exec(stderr)?.[0], undefined);
  const [outputs, errors] = [stdout.split("\x01"), stderr.split("\x01")];
  return programs.map(({ text, lines }) =>
    lines.map((line) => {
      const [output, status] = outputs.splice(0, 2);
      assert.ok(status >= 0, `signal ${-status} ends this on ${JSON.stringify(line)}:\n${text}`);
      return { stdout: output, stderr: errors.shift(), status: Number(status) };
    }),
  );
}
