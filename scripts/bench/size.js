import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { verdict } from "./measure.js";

const { outputFiles } = buildSync({ entryPoints: ["dist/index.js"], minify: true, write: false });
const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
console.log("\nthe core, minified and gzipped");
verdict(`${size} bytes (target 3,500)`, size <= 3500);
