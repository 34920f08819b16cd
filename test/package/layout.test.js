import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { behaviour, root } from "../helpers.js";

// An import would first search this large file for its exports, which takes longer than loading it.
const ts = createRequire(import.meta.url)("typescript-5.4");
const test = behaviour("the layout");
const files = ["src", "conformance"]
  .flatMap((top) => readdirSync(root + top, { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => file.endsWith(".ts"));
const read = (file) => readFileSync(root + file, "utf8");

/** The project's files that `file` imports or re-exports, be it only for their types. */
function importsOf(file) {
  const paths = ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName);
  return paths
    .filter((path) => path.startsWith("."))
    .map((path) => posix.join(posix.dirname(file), path).replace(/\.js$/, ".ts"));
}

const targetsOf = new Map(files.map((file) => [file, importsOf(file)]));

/** Lists the imports for which `isWrong(file, target)` holds. */
function wrongImports(isWrong) {
  return files.flatMap((file) => {
    const wrong = targetsOf.get(file).filter((target) => isWrong(file, target));
    return wrong.map((target) => `${file} imports ${target}`);
  });
}

test("every import is found, and leads to a file", () => {
  assert.ok([...targetsOf.values()].flat().length > files.length);
  assert.deepEqual(
    wrongImports((_, target) => !targetsOf.has(target)),
    [],
  );
});

test("a folder is entered through its index", () => {
  function passesAnIndex(file, target) {
    const isInside = (folder) =>
      folder === "." || folder === "src" || file.startsWith(`${folder}/`);
    const folder = posix.dirname(target);
    if (isInside(folder)) return false;
    return posix.basename(target) !== "index.ts" || !isInside(posix.dirname(folder));
  }
  assert.deepEqual(wrongImports(passesAnIndex), []);
});

test("imports point toward the core and the host", () => {
  const layers = [
    ...["host", "core", "index", "argv", "libc", "command", "port"].map((name) => `src/${name}`),
    "conformance",
    "src/cli",
  ];
  const layer = (path) => layers.findIndex((start) => path.startsWith(start));
  assert.deepEqual(
    wrongImports((file, target) => layer(target) > layer(file)),
    [],
  );
});

test("only getopt-compare imports conformance/", () => {
  const mayImport = (file) => /^(conformance|src\/cli\/getopt-compare)\//.test(file);
  assert.deepEqual(
    wrongImports((file, target) => target.startsWith("conformance/") && !mayImport(file)),
    [],
  );
});

test("imports form no cycle", () => {
  const cycles = [];
  const visited = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of targetsOf.get(file)) visit(target, [...path, file]);
  }
  for (const file of files) visit(file, []);
  assert.deepEqual(cycles, []);
});

/** The names of the types, interfaces, classes and enums that a file declares, at any depth. */
function typeNamesOf(file) {
  const kinds = [
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
    ts.isClassDeclaration,
    ts.isEnumDeclaration,
  ];
  const names = [];
  function visit(node) {
    if (kinds.some((isKind) => isKind(node))) names.push(node.name.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest));
  return names;
}

test("the name of a type or a class is declared once", () => {
  const firstPlaces = new Map();
  const repeats = [];
  for (const file of files) {
    for (const name of typeNamesOf(file)) {
      if (firstPlaces.has(name)) repeats.push(`${name} in ${firstPlaces.get(name)} and ${file}`);
      else firstPlaces.set(name, file);
    }
  }
  assert.equal(firstPlaces.get("GetOpt"), "src/core/getopt.ts");
  assert.deepEqual(repeats, []);
});

test.run();
