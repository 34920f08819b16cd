// Runs the README's own lines on real package managers, which it downloads from the registry.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { blocksOf, read, sectionOf } from "../docs/markdown.js";
import { bash, behaviour, folder, online } from "../helpers.js";
import { checkInstalled, copyOfProject, install, succeed } from "../package/helpers.js";

const test = behaviour("installing");
const withGit = test.needs("bash", "git");

const shellBlocksOf = (markdown) =>
  blocksOf(markdown)
    .filter(({ language }) => language === "sh")
    .map(({ text }) => text);
const [firstRunBlock] = shellBlocksOf(read("README.md"));
const [packBlock, tarballBlock, globalBlock] = shellBlocksOf(sectionOf("README.md", "Install"));
const [gitBlock] = shellBlocksOf(sectionOf("README.md", "From git"));
const manualBlocks = shellBlocksOf(sectionOf("README.md", "Manual pages"));
const [linkBlock] = shellBlocksOf(sectionOf("docs/shell.md", "Scripts that you cannot change"));

const lineFor = (program, block) => block.split("\n").find((line) => line.startsWith(program));
const newProject = () => folder({ "package.json": "{}" });

const downloads = new Map();

/** Installs a program from the registry once, and returns the node_modules folder that has it. */
function download(spec) {
  if (!downloads.has(spec)) {
    // The packages of Node, Bun and pnpm put their binary in place with an install script.
    const allowScripts = { [spec.split("@")[0]]: true };
    const cwd = folder({ "package.json": JSON.stringify({ allowScripts }) });
    succeed(cwd, "npm", "install", "--no-audit", spec);
    downloads.set(spec, join(cwd, "node_modules"));
  }
  return downloads.get(spec);
}

/** An environment with a package manager, and the newest Node, since npm 12 refuses Node 20. */
function withManager(spec) {
  const programs = [spec, "node@latest"].map((one) => join(download(one), ".bin"));
  // pnpm and Bun would keep each run's copy of the package in the user's home for ever.
  const stores = { XDG_DATA_HOME: folder(), BUN_INSTALL_CACHE_DIR: folder() };
  return { ...stores, PATH: [...programs, process.env.PATH].join(":") };
}

let clone, commit;

/** Runs lines of the manual, with the real clone in them, and returns all that they print. */
function runLines(lines, cwd, env) {
  const script = lines.replaceAll("/path/to/clone", clone).replace("COMMIT", commit);
  const { stdout, status } = bash(`set -e; exec 2>&1\n${script}`, [], {
    cwd,
    env: { ...online, ...env },
  });
  assert.equal(status, 0, `${script}\n${stdout}`);
  return stdout;
}

/** The command has its own name through the manager's link or shim, and through the manual's link. */
function checkCommandNames(cwd) {
  const complaint = (command, env) => runLines(`${command} -Q a -z || true`, cwd, env);
  assert.equal(complaint("node_modules/.bin/getopt-long"), "getopt-long: invalid option -- 'z'\n");
  const home = { HOME: folder() };
  runLines(linkBlock, cwd, home);
  assert.equal(complaint("~/bin/getopt", home), "getopt: invalid option -- 'z'\n");
}

// This setup is a test, because uvu ignores a failure in a hook.
withGit("npm pack works in a fresh clone, and changes no tracked file", () => {
  clone = copyOfProject();
  const author = ["-c", "user.name=test", "-c", "user.email=test@invalid"];
  succeed(clone, "git", "init");
  succeed(clone, "git", "add", ".");
  succeed(clone, "git", ...author, "commit", "--no-gpg-sign", "-m", "test");
  commit = succeed(clone, "git", "rev-parse", "HEAD").trim();

  const env = withManager("npm@12");
  assert.match(runLines("npm pack --dry-run", clone, env), /dist\/index\.js/);
  assert.ok(!readdirSync(clone).some((name) => name.endsWith(".tgz")));
  runLines(packBlock, clone, env);
  assert.equal(succeed(clone, "git", "status", "--porcelain"), "");
});

withGit("the README's first command runs the example in a fresh clone", () => {
  const printed = runLines(firstRunBlock.split("\n")[0], copyOfProject());
  assert.ok(printed.endsWith("{ verbose: 2, output: 'b.txt', files: [ 'a.txt' ] }\n"), printed);
});

for (const spec of ["npm@10", "npm@12", "pnpm@10", "pnpm@12", "bun@latest"]) {
  const program = spec.split("@")[0];

  withGit(`${spec} installs the tarball, with no word about install scripts`, () => {
    const cwd = newProject();
    const printed = runLines(lineFor(program, tarballBlock), cwd, withManager(spec));
    assert.doesNotMatch(printed, /script|blocked/i);
    checkInstalled(cwd);
    checkCommandNames(cwd);
  });

  withGit(`${spec} installs from git, and leaves no build tools behind`, () => {
    const cwd = newProject();
    runLines(`${lineFor("url=", gitBlock)}\n${lineFor(program, gitBlock)}`, cwd, withManager(spec));
    checkInstalled(cwd);
    assert.ok(!existsSync(join(cwd, "node_modules/getopt-long/node_modules/esbuild")));
  });
}

for (const spec of ["npm@10", "npm@12"]) {
  withGit(`${spec} installs the commands globally`, () => {
    const prefix = folder();
    runLines(globalBlock, folder(), { ...withManager(spec), npm_config_prefix: prefix });
    assert.equal(succeed(prefix, "bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
  });

  withGit(`the sh shim that ${spec} writes on Windows runs the command`, async () => {
    const cwd = newProject();
    runLines(lineFor("npm", tarballBlock), cwd);
    const writeShims = createRequire(join(download(spec), "npm/node_modules/bin-links/"))(
      "cmd-shim",
    );
    await writeShims(join(cwd, "node_modules/getopt-long/dist/getopt-long.cjs"), join(cwd, "shim"));
    const printed = runLines("./shim -o a -- 'x y' -az || echo $?", cwd);
    assert.equal(printed, "getopt-long: invalid option -- 'z'\n -a -- 'x y'\n1\n");
  });
}

withGit("npm 10 installs globally from git, where it gives the build no tools", () => {
  const prefix = folder();
  const line = "npm install --global --install-links git+file:///path/to/clone";
  runLines(line, folder(), { ...withManager("npm@10"), npm_config_prefix: prefix });
  assert.equal(succeed(prefix, "bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
});

test.needs(
  "bash",
  "git",
  "man",
)("man shows the pages in both of the README's ways", () => {
  const cwd = newProject();
  runLines(lineFor("npm", tarballBlock), cwd);
  const [inPlace, copied] = manualBlocks.map((block) => runLines(block, cwd, { HOME: folder() }));
  assert.match(inPlace, /^GETOPT-LONG\(1\)[^]*--longoptions/);
  assert.match(copied, /^GETOPT-PORT\(1\)[^]*--json/);
});

withGit("one npm publish sends a package that works", async () => {
  // This stand-in for a registry has no packages, and keeps the one that it is sent.
  let published;
  const registry = createServer(async (request, response) => {
    if (request.method === "PUT") published = await json(request);
    response.writeHead(request.method === "PUT" ? 201 : 404).end("{}");
  });
  await once(registry.listen(0, "127.0.0.1").unref(), "listening");
  const address = `//127.0.0.1:${registry.address().port}/`;
  const args = ["publish", `--registry=http:${address}`, `--${address}:_authToken=test`];
  const { stderr } = await promisify(execFile)("npm", [...args, "--noproxy=127.0.0.1"], {
    cwd: clone,
  });
  assert.doesNotMatch(stderr, /warn publish/);

  const [{ data }] = Object.values(published._attachments);
  const tarball = join(folder({ "sent.tgz": Buffer.from(data, "base64") }), "sent.tgz");
  checkInstalled(install(tarball));
});

test.run();
