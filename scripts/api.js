// Lists the public API of the built package: each entry's exports, the executables' flags, and every
// type that the exports reach. `npm run api` writes the list to the copy that the tests compare with.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// An import would first search this large file for its exports, which takes longer than loading it.
const ts = createRequire(import.meta.url)("typescript-5.4");
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.require)
  .map(([path, conditions]) => ({
    name: manifest.name + path.slice(".".length),
    typesFile: conditions.require.types,
  }));
const program = ts.createProgram(
  entries.map(({ typesFile }) => typesFile),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);
const checker = program.getTypeChecker();

function exportsOf({ typesFile }) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesFile)));
}

/** The package's own top-level statements that declare a symbol. */
function statementsOf(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  // A variable's declaration lies in a list, and the list in the statement.
  const statements = (target.declarations ?? []).map((node) =>
    ts.isVariableDeclaration(node) ? node.parent.parent : node,
  );
  return statements.filter((statement) => statement.parent === statement.getSourceFile());
}

/** The statements that declare these symbols, and all those that they name in turn. */
function statementsReachedFrom(symbols) {
  const reached = new Set(symbols.flatMap(statementsOf));
  function addNamesIn(node) {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) statementsOf(symbol).forEach((statement) => reached.add(statement));
    ts.forEachChild(node, addNamesIn);
  }
  // The loop also visits the statements that are added while it runs.
  for (const statement of reached) addNamesIn(statement);
  return [...reached];
}

function describeEntry(entry) {
  const names = exportsOf(entry).map((symbol) => symbol.name);
  return `${entry.name}: ${names.sort().join(" ")}`;
}

/** Gives the long options that the executable accepts, and then those that its help shows. */
function describeExecutable(name, file) {
  const runWith = (word) => spawnSync(process.execPath, [file, word], { encoding: "utf8" });
  // An empty name abbreviates every long option, so the error for it lists the whole table.
  const [, possibilities] = /possibilities: (.*)/.exec(runWith("--=").stderr);
  const labels = runWith("--help").stdout.match(/(?<=^ {2,6})(-\w, )?--\S+/gm);
  return [`${name}: ${possibilities.replaceAll("'", "")}`, ...labels].join("\n  ");
}

function describeStatement(statement) {
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  return text.replace(/^(export )?(declare )?/, "");
}

const sections = [
  entries.map(describeEntry).join("\n"),
  ...Object.entries(manifest.bin).map(([name, file]) => describeExecutable(name, file)),
  statementsReachedFrom(entries.flatMap(exportsOf)).map(describeStatement).sort().join("\n"),
];
console.log(sections.join("\n\n"));
