// Builds dist/. Each entry is one file, because every file that Node loads costs start-up time.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
for (const folder of ["dist", "build"]) rmSync(folder, { recursive: true, force: true });

const entries = { index: "index", argv: "argv/entry", command: "command/index" };
const { version, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const define = { PACKAGE_VERSION: JSON.stringify(version) };

function bundle(source, outfile, format, extra) {
  const shared = { bundle: true, platform: "node", target: "node20", define, logLevel: "warning" };
  return build({ ...shared, entryPoints: [source], outfile, format, ...extra });
}

/** The conformance runner judges the core that users load, not a copy of its own. */
const shippedCore = {
  name: "shipped-core",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/(src\/)?index\.js$/ }, () => ({
      path: "getopt-long",
      external: true,
    }));
  },
};

// Node has less to parse, which shows in the largest entry. Its source map has the names.
const compact = (name) =>
  name === "command" && { minifyWhitespace: true, minifyIdentifiers: true, lineLimit: 200 };
const mapped = { sourcemap: true };

await Promise.all([
  ...Object.entries(entries).flatMap(([name, source]) => [
    bundle(`src/${source}.ts`, `dist/${name}.js`, "esm", { ...mapped, ...compact(name) }),
    bundle(`src/${source}.ts`, `dist/${name}.cjs`, "cjs", compact(name)),
  ]),
  // CommonJS, because Node starts it faster.
  bundle("src/cli/getopt-long/index.ts", "dist/getopt-long.cjs", "cjs", mapped),
  bundle("src/cli/getopt-compare/index.ts", "dist/getopt-compare.js", "esm", {
    ...mapped,
    plugins: [shippedCore],
  }),
  bundle("src/cli/getopt-port/index.ts", "dist/getopt-port.js", "esm", {
    ...mapped,
    plugins: [shippedCore],
  }),
  bundle("src/command/show/roff.ts", "build/roff.js", "esm"),
  bundle("scripts/conformance-entry.js", "build/conformance.js", "esm", { plugins: [shippedCore] }),
]);

copyFileSync("src/cli/getopt-port/recorder.c", "dist/recorder.c");

const summaries = {
  "getopt-long": "check and normalise a shell script's arguments",
  "getopt-compare": "compare getopt-long with the system's getopt",
  "getopt-port": "start the port of a C program",
};
const { manPageOf } = await import("./man.js");
mkdirSync("dist/man");
for (const [name, file] of Object.entries(bin)) {
  const env = { ...process.env, GETOPT_COMPATIBLE: undefined, NODE_OPTIONS: undefined };
  const help = String(execFileSync(process.execPath, [file, "--help"], { env }));
  const page = manPageOf(name, summaries[name], version, help.replaceAll(`${name}.cjs`, name));
  writeFileSync(`dist/man/${name}.1`, page);
}

// One set of declarations serves both formats: it is CommonJS, and the ES entries re-export it.
const tsc = fileURLToPath(new URL("bin/tsc", import.meta.resolve("typescript/package.json")));
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
for (const [name, source] of Object.entries(entries)) {
  writeFileSync(`dist/${name}.d.ts`, `export * from "./types/${source}.js";\n`);
}
