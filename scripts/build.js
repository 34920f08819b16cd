// Builds dist/, which is shipped, and build/, which only the tests and scripts use.
// Each entry is bundled into one file, because every file that Node loads costs start-up time.
import { execFile } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { version, bin } = JSON.parse(readFileSync("package.json", "utf8"));

/** The library's entries: each one's name in dist/, and its source under src/. */
const entries = {
  index: "index",
  argv: "argv/entry",
  command: "command/index",
  libc: "libc/index",
};

/** What tests and scripts call directly: each bundle's name in build/, and its source. */
const innerBundles = {
  conformance: "scripts/conformance-entry.js",
  port: "src/port/index.ts",
  roff: "src/command/show/roff.ts",
};

/** Runs a script in Node, and gives its standard output. */
async function node(...args) {
  const env = { ...process.env };
  // The first two would change what a command prints. The last slows down Node's start.
  for (const name of ["GETOPT_COMPATIBLE", "NODE_OPTIONS", "NODE_EXTRA_CA_CERTS"]) delete env[name];
  try {
    return (await promisify(execFile)(process.execPath, args, { env })).stdout;
  } catch (error) {
    // tsc prints its errors on standard output.
    console.error(error.stdout);
    throw error;
  }
}

function bundle(source, outfile, format, moreSettings) {
  return build({
    entryPoints: [source],
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "node20",
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    // An external map leaves no comment in the bundle that would point to it.
    sourcemap: "external",
    logLevel: "warning",
    ...moreSettings,
  });
}

/**
 * An esbuild plugin that turns an import of src/index.ts into an import of "getopt-long". The bundle
 * then runs the very GetOpt that users load, and not a copy of its own.
 */
const shippedCore = {
  name: "shipped-core",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/(src\/)?index\.js$/ }, ({ path, resolveDir }) => {
      const isMainEntry = join(resolveDir, path) === join(process.cwd(), "src/index.js");
      return isMainEntry ? { path: "getopt-long", external: true } : undefined;
    });
  },
};

async function bundleEverything() {
  for (const [name, source] of Object.entries(entries)) {
    await bundle(`src/${source}.ts`, `dist/${name}.js`, "esm");
    await bundle(`src/${source}.ts`, `dist/${name}.cjs`, "cjs");
  }
  // getopt-long is CommonJS, because Node starts that faster. Its first lines are an sh script.
  const launcher = readFileSync("src/cli/getopt-long/launcher.sh", "utf8");
  await bundle("src/cli/getopt-long/index.ts", bin["getopt-long"], "cjs", {
    banner: { js: launcher },
  });
  chmodSync(bin["getopt-long"], 0o755);
  for (const name of ["getopt-compare", "getopt-port"]) {
    await bundle(`src/cli/${name}/index.ts`, bin[name], "esm", { plugins: [shippedCore] });
  }
  for (const [name, source] of Object.entries(innerBundles)) {
    await bundle(source, `build/${name}.js`, "esm", { plugins: [shippedCore] });
  }
}

/**
 * Moves the source maps out of the package, into one file in the form of Node's coverage reports.
 * test/helpers.js puts that file among the real reports, where c8 finds the maps. A source file that
 * is in several bundles then gets the coverage of them all.
 */
function moveSourceMaps() {
  const maps = {};
  const files = ["dist", "build"].flatMap((top) => readdirSync(top).map((name) => join(top, name)));
  for (const file of files.filter((path) => path.endsWith(".map"))) {
    const bundleUrl = pathToFileURL(file.slice(0, -".map".length));
    maps[bundleUrl] = { data: JSON.parse(readFileSync(file, "utf8")) };
    rmSync(file);
  }
  writeFileSync("build/source-maps.json", JSON.stringify({ result: [], "source-map-cache": maps }));
}

/** getopt-port compiles these files on the user's machine, and looks for them beside itself. */
function copyCFiles() {
  const folder = "src/port";
  for (const path of readdirSync(folder, { recursive: true })) {
    if (path.endsWith(".c")) copyFileSync(join(folder, path), join("dist", basename(path)));
  }
}

async function writeManualPages() {
  // man.js imports build/roff.js, so it cannot be loaded before the bundles are made.
  const { manPageOf } = await import("./man.js");
  mkdirSync("dist/man");
  for (const [name, file] of Object.entries(bin)) {
    const help = await node(file, "--help");
    writeFileSync(`dist/man/${name}.1`, manPageOf(name, version, help));
  }
}

/** One set of declarations serves both formats: it is CommonJS, and the ES entries re-export it. */
async function writeDeclarations() {
  const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
  await node(tsc, "-p", "tsconfig.build.json");
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    writeFileSync(`dist/${name}.d.ts`, `export * from "./types/${source}.js";\n`);
  }
}

async function writePrograms() {
  await bundleEverything();
  moveSourceMaps();
  copyCFiles();
  await writeManualPages();
}

for (const folder of ["dist", "build"]) rmSync(folder, { recursive: true, force: true });
await Promise.all([writePrograms(), writeDeclarations()]);
