// Runs the manual's own lines on real package managers, which it downloads from the registry.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { blocksOf, read } from "../docs/markdown.js";
import { behaviour, folder } from "../helpers.js";
import { checkInstalled, copyOfProject, install, succeed } from "../package/helpers.js";
import { blocksUnder, download, lineFor, runScript, withProgram, yarn4 } from "./programs.js";

const test = behaviour("installing");
const withGit = test.needs("bash", "git");

const page = "docs/shipping.md";
const firstRunBlock = blocksOf(read("README.md")).find(({ language }) => language === "sh").text;
const [packBlock, tarballBlock, globalBlock] = blocksUnder(page, "Installing");
const [yarnBlock] = blocksUnder(page, "yarn");
const [gitBlock] = blocksUnder(page, "From git");
const manualBlocks = blocksUnder(page, "Manual pages");
const [linkBlock] = blocksUnder("docs/shell.md", "Scripts that you cannot change");

const newProject = () => folder({ "package.json": "{}" });

let clone, commit;

/** Runs lines of the manual, with the real clone in them, and returns all that they print. */
function runLines(lines, cwd, env) {
  return runScript(lines.replaceAll("/path/to/clone", clone).replace("COMMIT", commit), cwd, env);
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

  const env = withProgram("npm@12");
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
    const printed = runLines(lineFor(program, tarballBlock), cwd, withProgram(spec));
    assert.doesNotMatch(printed, /script|blocked/i);
    checkInstalled(cwd);
    checkCommandNames(cwd);
  });

  withGit(`${spec} installs from git, and leaves no build tools behind`, () => {
    const cwd = newProject();
    runLines(`${lineFor("url=", gitBlock)}\n${lineFor(program, gitBlock)}`, cwd, withProgram(spec));
    checkInstalled(cwd);
    assert.ok(!existsSync(join(cwd, "node_modules/getopt-long/node_modules/esbuild")));
  });
}

test("the README's install lines are among those that are run here", () => {
  const tested = (packBlock + tarballBlock + globalBlock).split("\n");
  const lines = blocksUnder("README.md", "Install").join("").trim().split("\n");
  for (const line of lines) assert.ok(tested.includes(line), line);
});

withGit("yarn 1 installs the tarball, and drops the words before a --", () => {
  const [cwd, env] = [newProject(), withProgram("yarn@1")];
  runLines(lineFor("yarn", tarballBlock), cwd, env);
  checkInstalled(cwd);
  checkCommandNames(cwd);
  assert.match(runLines("yarn getopt-long -o v -- a b", cwd, env), /getopt-long a b$/m);
});

withGit("yarn 4 installs the tarball for Plug'n'Play, where all three commands run", () => {
  const cwd = folder({
    "package.json": '{ "type": "module" }',
    "tool.js": read("docs/examples/loop.js"),
    "clip.c": read("docs/examples/clip.c"),
  });
  const env = withProgram(yarn4);
  runLines(lineFor("yarn", tarballBlock), cwd, env);
  assert.ok(existsSync(join(cwd, ".pnp.cjs")) && !existsSync(join(cwd, "node_modules")));
  assert.match(runLines(yarnBlock, cwd, env), /verbose: 0[^]*^ -v -- 'file'$/m);
  assert.match(runLines("yarn getopt-port --json clip.c", cwd, env), /"optstring":"w:"/);
  assert.match(runLines("yarn getopt-compare -o a -- x -a", cwd, env), /^The same/m);
});

for (const spec of ["npm@10", "npm@12"]) {
  withGit(`${spec} installs the commands globally`, () => {
    const prefix = folder();
    runLines(globalBlock, folder(), { ...withProgram(spec), npm_config_prefix: prefix });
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
  runLines(line, folder(), { ...withProgram("npm@10"), npm_config_prefix: prefix });
  assert.equal(succeed(prefix, "bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
});

test.needs(
  "bash",
  "git",
  "man",
)("man shows the pages in both of the manual's ways", () => {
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
