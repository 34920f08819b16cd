// Steps one GetOpt for each command on the line. Values stay text here, so that --help can win.
import { GetOpt, isOperand, type GetOptError } from "../core/index.js";
import { firstArgument } from "../host/index.js";
import { commandNames, fail, takesValue, type Item, type Node } from "./model.js";
import { suggest } from "./suggest.js";
import { tableOf, type Table } from "./table.js";
import { fill, quoteAll } from "./texts.js";

/** A value; `null` where an optional one is left out; whether a flag or a count is on. */
export type Occurrence = string | null | boolean;

export interface Scan {
  node: Node;
  shows?: "help" | "version";
  given: Map<Item, Occurrence[]>;
  /** What is left to read; in the end, the operands. */
  words: string[];
  isPastDashes: boolean;
}

const scanErrors = {
  unknown: ["unknown-option", "unknownOption"],
  ambiguous: ["ambiguous-option", "ambiguousOption"],
  "missing-argument": ["missing-argument", "missingArgument"],
  "unexpected-argument": ["unexpected-argument", "unexpectedArgument"],
} as const;

/** For an unknown letter, `word` is its whole cluster, which may be a long name short of a dash. */
function suggestOption(table: Table, word: string): string | undefined {
  const names = table.longopts.map(({ name }) => name);
  const visible = names.filter((name) => !table.spellings.get(`--${name}`)!.item.hidden);
  const typed = word.replace(/^-+|=.*/gs, "");
  const found = typed.length > 1 ? suggest(typed, visible) : undefined;
  return found && `--${found}`;
}

function failScan(node: Node, table: Table, error: GetOptError, word: string): never {
  const { kind, option, candidates, message } = error;
  const [code, text] = scanErrors[kind];
  const replaced = fill(node.texts[text], { option, candidates: quoteAll(candidates) });
  const item = table.spellings.get(option)?.item;
  const suggestion = kind === "unknown" ? suggestOption(table, word) : undefined;
  fail(node, code, replaced || message.slice(": ".length), { item, option, suggestion });
}

function isDeclaredOption({ letters, longopts }: Table, word: string): boolean {
  const calls = [...new GetOpt(["", word], `+:${letters}`, longopts)];
  return calls.length > 0 && calls.every(({ error }) => error?.kind !== "unknown");
}

/** The value of the option just read, under the program's two settings. */
function readValue(node: Node, table: Table, g: GetOpt, argv: string[], item: Item): string | null {
  const { optionalFromNextWord, refuseOptionAsValue } = node.program;
  const value = g.optarg;
  if (value === null) {
    const next = argv[g.optind];
    const isValue = next !== undefined && isOperand(next) && !commandNames(node).includes(next);
    return optionalFromNextWord && isValue ? argv[g.optind++]! : null;
  }
  if (refuseOptionAsValue && value === argv[g.optind - 1] && isDeclaredOption(table, value)) {
    const text = fill(node.texts.optionAsValue, { option: item.name, value });
    fail(node, "missing-argument", text, { item });
  }
  return value;
}

/** Reads options up to a subcommand's name, or else to the end. */
function readOptions(scan: Scan, posixlyCorrect: boolean): void {
  const { node, given } = scan;
  const table = tableOf(node);
  const argv = ["", ...scan.words];
  const optstring = `${node.commands.size > 0 ? "-" : ""}:${table.letters}`;
  const g: GetOpt = new GetOpt([...argv], optstring, table.longopts, { posixlyCorrect });
  for (const { opt, error } of g) {
    if (error) failScan(node, table, error, argv[g.nextchar ? g.optind : g.optind - 1]!);
    if (opt === 1) {
      scan.words = argv.slice(g.optind - 1);
      return;
    }
    const { item, isNegated } = table.spellings.get(`-${opt}`)!;
    if (item.shows) {
      scan.shows = item.shows;
      return;
    }
    if (!given.has(item)) given.set(item, []);
    given.get(item)!.push(takesValue(item) ? readValue(node, table, g, argv, item) : !isNegated);
  }
  scan.words = g.operands;
  scan.isPastDashes = true;
}

function subcommand(node: Node, value: string): Node {
  const found = node.commands.get(value);
  if (found) return found;
  const suggestion = suggest(value, commandNames(node));
  fail(node, "unknown-command", fill(node.texts.unknownCommand, { value }), { suggestion });
}

export function scanLine(root: Node, argv: readonly string[], posixlyCorrect: boolean): Scan {
  const words = argv.slice(firstArgument(argv));
  const scan: Scan = { node: root, given: new Map(), words, isPastDashes: false };
  for (;;) {
    if (!scan.isPastDashes) readOptions(scan, posixlyCorrect);
    const { node } = scan;
    if (scan.shows || node.commands.size === 0) return scan;

    const name = scan.words.shift();
    if (name === undefined) {
      if (node.run) return scan;
      const names = quoteAll(node.commands.keys());
      fail(node, "missing-command", fill(node.texts.missingCommand, { names }));
    }
    if (name === "help" && !node.commands.has(name)) {
      const path = scan.words.filter((word) => isOperand(word) && word !== name);
      return { ...scan, node: path.reduce(subcommand, node), shows: "help" };
    }
    scan.node = subcommand(node, name);
  }
}
