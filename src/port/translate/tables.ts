// The parser that each scan gets, with its table.
import { isPrintable } from "../letters.js";
import { declarationOf, readable, withoutCasts } from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import type { CEntry } from "../scan.js";
import { literal, rowLines, settingsOf } from "../write/index.js";
import { Body, type PortProgram } from "./body.js";
import { constant, setterOf } from "./code.js";
import type { PortModule } from "./module.js";
import type { Piece } from "./pieces.js";
import { wordParameters } from "./scans.js";
import { cannot } from "./values.js";
import { variableAt } from "./variables.js";

/** A printable character is a string, as getopt returns it. A flag's variable gets the number. */
function valText(module: PortModule, { flag, val: { value, name } }: CEntry): string {
  if (value === null) return literal(`unknown ${name}`);
  if (isPrintable(value) && flag === null) return literal(String.fromCharCode(value));
  return (name ? module.namedConstant(name, BigInt(value)) : constant(value)).text;
}

/** The cell of a flag. It stores into the port's variable, or says that it cannot. */
function cellText(program: PortProgram, found: FoundScan, index: number): string {
  const { module } = program;
  const node = found.cellVariables[index]!;
  const setter = module.pieces.attempt(() => {
    const { code, type } = variableAt(new Body(program), node);
    if (type.kind !== "integer" || type.integer.bits !== 32) cannot();
    const entries = found.scan.longopts!.filter(({ flag }) => flag === index);
    if (type.integer.isUnsigned && entries.some(({ val }) => val.value! < 0)) cannot();
    return setterOf(code).text;
  });
  return `${module.helper("flagCell")}(${setter ?? `() => ${module.todo(node)}`})`;
}

function makeTable(program: PortProgram, found: FoundScan): Piece {
  const { module } = program;
  const wish = declarationOf(withoutCasts(found.call.args[3]!))?.name ?? "longopts";
  const name = module.identifiers.claim(readable(wish));
  return module.pieces.make("table", name, () => {
    // Entries with the same variable share a cell, since getopt tells synonyms by that.
    const cells = found.scan.cells.map((cell, index) => {
      return {
        name: module.identifiers.claim(`${cell.name}_flag`),
        text: cellText(program, found, index),
      };
    });
    const rows = rowLines(found.scan, (entry) => ({
      flag: entry.flag === null ? undefined : cells[entry.flag]!.name,
      val: valText(module, entry),
    }));
    return [
      ...cells.map((cell) => `const ${cell.name} = ${cell.text};`),
      `const ${name}${module.typed(": LongOption[]")} = [`,
      ...rows,
      "];",
    ];
  });
}

const tables = new WeakMap<PortProgram, Map<FoundScan, Piece>>();

/** Includes a scan's table, and gives its name. */
export function tableOf(program: PortProgram, found: FoundScan): string {
  if (!found.scan.longopts) return "null";
  if (!tables.has(program)) tables.set(program, new Map());
  const made = tables.get(program)!;
  if (!made.has(found)) made.set(found, makeTable(program, found));
  return program.module.pieces.use(made.get(found)!);
}

/** The arguments of `new GetOpt` that follow the words. */
function parserArguments(program: PortProgram, found: FoundScan): string {
  const settings = settingsOf(found.scan);
  const last = settings.length > 0 ? `, { ${settings.join(", ")} }` : "";
  return `${literal(found.scan.optstring)}, ${tableOf(program, found)}${last}`;
}

/** The declaration of `g`. Of several scans each has a parser of its own, and this one is only a start. */
export function parserDeclaration(program: PortProgram): string {
  const { module, scans } = program;
  const [line, type] = [module.helper("commandLine"), module.typed(": GetOpt")];
  if (scans.areSeveral) return `let g${type} = new GetOpt(${line}, "");`;
  return `const g${type} = new GetOpt(${line}, ${parserArguments(program, scans.all[0]!)});`;
}

/** The line that starts one of several scans. */
export function scanStart(body: Body, found: FoundScan): string {
  const { module, program, owner } = body;
  const { count, words } = wordParameters(owner!);
  const argv = (words && body.locals.get(words)?.code.text) ?? module.helper("commandLine");
  const argc = (count && body.locals.get(count)?.code.text) ?? `${argv}.length`;
  const args = [module.placeOf(found.call), argc, argv, parserArguments(program, found)];
  return `${module.helper("startScan")}(${args.join(", ")});`;
}
