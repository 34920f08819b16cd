// What all tests share: child processes, temporary files, and tests that need other programs.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { suite } from "uvu";

// These variables would change what the tests see, here and in every child process.
for (const name of ["POSIXLY_CORRECT", "GETOPT_COMPATIBLE", "NO_COLOR", "FORCE_COLOR"]) {
  delete process.env[name];
}
process.env.LC_ALL = "C";

/** Add this to a child's environment to have its coverage counted. */
export const covered = { NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE ?? "" };
/** Add this to the environment of a child that downloads packages. */
export const online = {
  // scripts/test.js passes the value under the second name.
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS || process.env.SAVED_CA_CERTS || "",
};
// Both variables slow down Node's start, so the other children do without them.
for (const name of ["NODE_V8_COVERAGE", "NODE_EXTRA_CA_CERTS"]) process.env[name] = "";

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

/** Quotes a word for bash. Each of its characters stands for one byte. */
export function quoteBytes(word) {
  return `$'${Buffer.from(word, "latin1").toString("hex").replace(/../g, "\\x$&")}'`;
}

const temporaryFolders = [];
process.on("exit", () => temporaryFolders.forEach((path) => rmSync(path, { recursive: true })));

/** A temporary folder with these files. Inside the project, they can import "getopt-long". */
export function folder(files = {}, { inProject = false } = {}) {
  const path = mkdtempSync(join(inProject ? join(root, "build") : tmpdir(), "test-"));
  temporaryFolders.push(path);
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

/** Calls `action` with `standIn` in place of the global `process`, and returns its result. */
export function under(standIn, action) {
  const real = process;
  globalThis.process = standIn;
  try {
    return action();
  } finally {
    globalThis.process = real;
  }
}

/** A shell command for each need, which succeeds if it is met. Any other need names a program. */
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

/** Wraps a suite so that its first failure ends the process, which saves mutation testing time. */
function endingAtFirstFailure(test) {
  const addTest = (name, body) =>
    test(name, async () => {
      try {
        await body();
      } catch {
        process.exit(1);
      }
    });
  return Object.assign(addTest, test);
}

/**
 * Returns a uvu suite that also has `test.needs(...needs)(name, body)`. Where a need is not met,
 * that test is skipped with a notice, or fails if NO_SKIPS is set. If BAIL is set, the first failure
 * ends the process.
 */
export function behaviour(title) {
  const test = process.env.BAIL ? endingAtFirstFailure(suite(title)) : suite(title);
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

/** Checks files strictly with a TypeScript from node_modules. Returns its errors, or "" if none. */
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
  const tsc = `${root}node_modules/${compiler}/bin/tsc`;
  const { stdout, stderr, status } = node([tsc, "-p", project]);
  if (status === 0) return "";
  return stdout + stderr || `status ${status}`;
}
