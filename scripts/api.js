// Lists the public API of the built package: each entry's exports, every type that they reach, and
// the commands' flags. `npm run api` writes it to the copy that the tests compare with.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import ts from "typescript-5.4";

const { exports: entries, bin } = JSON.parse(readFileSync("package.json", "utf8"));
const roots = Object.entries(entries).flatMap(([name, entry]) =>
  entry.require ? [[name, entry.require.types]] : [],
);
const program = ts.createProgram(
  roots.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const reached = new Set();

function reach(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  for (const node of target.declarations ?? []) {
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
    const file = statement.getSourceFile();
    if (
      statement.parent !== file ||
      program.isSourceFileDefaultLibrary(file) ||
      reached.has(statement)
    )
      continue;
    reached.add(statement);
    visit(statement);
  }
}

function visit(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol) reach(symbol);
  ts.forEachChild(node, visit);
}

for (const [name, file] of roots) {
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  symbols.forEach(reach);
  console.log(
    `getopt-long${name.slice(1)}: ${symbols
      .map((symbol) => symbol.name)
      .sort()
      .join(" ")}`,
  );
}

for (const [name, file] of Object.entries(bin)) {
  const start = (word) => spawnSync(process.execPath, [file, word], { encoding: "utf8" });
  // The scanner lists its whole table as what an empty name could mean.
  const table = start("--=").stderr.split("possibilities: ")[1].split("\n")[0].replaceAll("'", "");
  const labels = start("--help").stdout.match(/(?<=^ {2,6})(-\w, )?--\S+/gm);
  console.log(`\n${name}: ${table}\n  ${labels.join("\n  ")}`);
}

const texts = Array.from(reached, (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, ""),
);
console.log(`\n${texts.sort().join("\n")}`);
