// The size of each entry, as a bundler would ship it.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { report } from "./measure.js";

function kilobytesOf(file) {
  const { outputFiles } = buildSync({ entryPoints: [file], minify: true, write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

const sizes = {
  "getopt-long": kilobytesOf("dist/index.js"),
  "getopt-long/argv": kilobytesOf("dist/argv.js"),
  "getopt-long/command": kilobytesOf("dist/command.js"),
  "getopt-long/libc": kilobytesOf("dist/libc.js"),
};
const rows = Object.entries(sizes).map(([name, size]) => [`\`${name}\``, `${size.toFixed(1)} KB`]);
report(
  [["entry", "minified and gzipped"], ...rows],
  [{ name: "the main entry, in KB", figure: sizes["getopt-long"], ceiling: 4.5 }],
);
