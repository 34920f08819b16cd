// Builds dist/, which is shipped, and build/, which only the tests and scripts use.
// Each entry is bundled into one file, because every file that Node loads costs start-up time.
import { execFileSync } from "node:child_process";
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
  await bundle("src/port/index.ts", "build/port.js", "esm");
  await bundle("src/command/show/roff.ts", "build/roff.js", "esm");
  await bundle("scripts/conformance-entry.js", "build/conformance.js", "esm", {
    plugins: [shippedCore],
  });
}

/**
 * Moves the source maps out of the package, into one file in the form of Node's coverage reports.
 * test/helpers.js puts that file among the real reports, where c8 finds the maps.
 */
function moveSourceMaps() {
  const maps = {};
  for (const name of readdirSync("dist").filter((file) => file.endsWith(".map"))) {
    const bundleUrl = pathToFileURL(join("dist", basename(name, ".map")));
    maps[bundleUrl] = { data: JSON.parse(readFileSync(join("dist", name), "utf8")) };
    rmSync(join("dist", name));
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
  const env = { ...process.env, GETOPT_COMPATIBLE: undefined, NODE_OPTIONS: undefined };
  mkdirSync("dist/man");
  for (const [name, file] of Object.entries(bin)) {
    const help = String(execFileSync(process.execPath, [file, "--help"], { env }));
    writeFileSync(`dist/man/${name}.1`, manPageOf(name, version, help));
  }
}

/** One set of declarations serves both formats: it is CommonJS, and the ES entries re-export it. */
function writeDeclarations() {
  const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
  writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    writeFileSync(`dist/${name}.d.ts`, `export * from "./types/${source}.js";\n`);
  }
}

for (const folder of ["dist", "build"]) rmSync(folder, { recursive: true, force: true });
await bundleEverything();
moveSourceMaps();
copyCFiles();
await writeManualPages();
writeDeclarations();
