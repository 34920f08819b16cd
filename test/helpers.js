import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { suite } from "uvu";

// These would change what the tests see, here and in every child process.
for (const name of ["POSIXLY_CORRECT", "GETOPT_COMPATIBLE", "NO_COLOR", "FORCE_COLOR"])
  delete process.env[name];
/** Add it to a child's environment to have its coverage counted. */
export const covered = { NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE ?? "" };
// These only slow the children down. This process has already read them.
for (const name of ["NODE_V8_COVERAGE", "NODE_EXTRA_CA_CERTS"]) process.env[name] = "";
process.env.LC_ALL = "C";

export const root = fileURLToPath(new URL("..", import.meta.url));

// The bundles do not point to their source maps, so c8 is given them among the coverage reports.
if (covered.NODE_V8_COVERAGE) {
  mkdirSync(covered.NODE_V8_COVERAGE, { recursive: true });
  copyFileSync(`${root}build/source-maps.json`, join(covered.NODE_V8_COVERAGE, "source-maps.json"));
}

/** Runs a program to its end. `env` is added to the environment. */
export function run(file, args, { env, ...options } = {}) {
  const settings = { encoding: "utf8", cwd: root, maxBuffer: Infinity, ...options };
  const child = spawnSync(file, args, { ...settings, env: { ...process.env, ...env } });
  return { stdout: child.stdout, stderr: child.stderr, status: child.status };
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

/** Runs a script in bash, with `args` as "$@". */
export function bash(script, args = [], options) {
  return run("bash", ["-c", script, "bash", ...args], options);
}

const folders = [];
process.on("exit", () => folders.forEach((path) => rmSync(path, { recursive: true })));

/** A temporary folder with these files. Inside the project, they can import "getopt-long". */
export function folder(files = {}, { inProject = false } = {}) {
  const path = mkdtempSync(join(inProject ? join(root, "build") : tmpdir(), "test-"));
  folders.push(path);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}

/** The path of a script that can import "getopt-long". */
export function script(source, name = "tool.js") {
  return join(folder({ [name]: source }, { inProject: true }), name);
}

/** What `action` gives with this stand-in for the process. */
export function under(standIn, action) {
  const real = process;
  globalThis.process = standIn;
  try {
    return action();
  } finally {
    globalThis.process = real;
  }
}

/** For each thing that a test may need, a shell command that succeeds if it is here. */
const checks = {
  linux: "test -r /proc/self/cmdline && command -v bash",
  glibc: "getconf GNU_LIBC_VERSION && command -v cc",
  "util-linux": "getopt --version | grep 'from util-linux'",
  netbsd: "test -r /usr/lib/libnbcompat.a && command -v ar",
  libbsd: "test -r /usr/include/bsd/getopt.h && command -v cc",
  popt: "test -r /usr/include/popt.h && command -v cc",
  "bash-completion": "test -r /usr/share/bash-completion/bash_completion",
  coreutils: "head --version | grep 'GNU coreutils'",
};
const found = new Map();

function isHere(need) {
  const check = checks[need] ?? `command -v ${need}`;
  if (!found.has(need)) found.set(need, run("sh", ["-c", check]).status === 0);
  return found.get(need);
}

/**
 * A uvu suite with `test.needs(...programs)(name, body)`, which skips visibly where one is
 * missing, or fails if NO_SKIPS is set. With BAIL set, the first failure ends the process.
 */
export function behaviour(title) {
  const plain = suite(title);
  const bailing = (name, body) =>
    plain(name, () =>
      Promise.resolve()
        .then(body)
        .catch(() => process.exit(1)),
    );
  const test = process.env.BAIL ? Object.assign(bailing, plain) : plain;
  test.needs = (...needs) => {
    const missing = needs.filter((need) => !isHere(need)).join(", ");
    if (!missing) return test;
    return (name) => {
      const reason = `${title}: ${name}: needs ${missing}`;
      if (process.env.NO_SKIPS) throw new Error(reason);
      console.log(`SKIPPED ${reason}`);
      test.skip(name, () => {});
    };
  };
  return test;
}

/** An environment with these programs on its PATH, as links. Paths are from the project's root. */
export function withPrograms(programs) {
  const path = folder();
  for (const [name, file] of Object.entries(programs)) {
    symlinkSync(join(root, file), join(path, name));
  }
  return { PATH: `${path}:${process.env.PATH}` };
}

/** What a compiler of node_modules finds wrong in these files, under `strict`. */
export function typeErrors(compiler, files, cwd, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    types: [],
    ...options,
  };
  const project = join(cwd, "tsconfig.check.json");
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  const { stdout, stderr, status } = node([
    `${root}node_modules/${compiler}/bin/tsc`,
    "-p",
    project,
  ]);
  return status === 0 ? "" : stdout + stderr || `status ${status}`;
}
