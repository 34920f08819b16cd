// npm's "postpack" step: takes the "prepare" script out of the package.json inside the tarball.
//
// Installing from git needs that script. A tarball is already built, but npm would still warn
// whoever installs the file that it has an install script. A package from the registry gets no
// such warning, so `npm publish` needs none of this.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

const manifest = readFileSync("package.json");

/** The file that `npm pack` has just written, or `undefined` if it has written none. */
function findTarball() {
  const { INIT_CWD, npm_command, npm_config_dry_run, npm_config_pack_destination } = process.env;
  if (npm_command !== "pack" || npm_config_dry_run === "true") return undefined;
  const { name, version } = JSON.parse(manifest);
  const path = resolve(INIT_CWD, npm_config_pack_destination ?? ".", `${name}-${version}.tgz`);
  return existsSync(path) ? path : undefined;
}

function removePrepareScript(tarball) {
  const archive = gunzipSync(readFileSync(tarball));
  const start = archive.indexOf(manifest);
  // pnpm rewrites package.json as it packs, and leaves the script out itself.
  if (start < 0) return;

  const edited = JSON.parse(manifest);
  delete edited.scripts.prepare;
  // The entry is padded to its old size, so that every header in the archive stays valid.
  archive.fill("\n", start, start + manifest.length);
  archive.write(JSON.stringify(edited, null, 2), start);
  writeFileSync(tarball, gzipSync(archive, { level: 9 }));
}

const tarball = findTarball();
if (tarball) removePrepareScript(tarball);
