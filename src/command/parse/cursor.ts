// Where the cursor stands on a half-typed line. The scan decides, so it is exact.
import { type Item, type Node } from "../model.js";
import { operandsAt, shareOut } from "./operands.js";
import { resolve } from "./resolve.js";
import { Scan } from "./scan.js";
import { optionSupplies, type Environment } from "./supplies.js";
import type { Table } from "./table.js";

/** What the word under the cursor could be. */
export interface Cursor {
  /** A value of one of these, of which `prefix` is typed. It may follow an option in the same word. */
  items: Item[];
  prefix: string;
  /** The name of an option in one of these. */
  tables: Table[];
  /** The name of a subcommand of one of these. */
  parents: Node[];
  /** Whether a word that is put here would be read as an option. */
  isMisread(word: string): boolean;
  optionsSoFar(): Record<string, unknown>;
}

/** No real word has it. */
const mark = "\0";

/** The operands that could take one more word, however many follow it. */
function nextOperands(scan: Scan): Item[] {
  const items = operandsAt(scan.node.operands, scan.isAfterDashes);
  const taken = (scan.isAfterDashes ? scan.afterDashes : scan.operands).length;
  const owners = Array.from({ length: items.length + 1 }, (_, more) => {
    let end = 0;
    return (
      items[shareOut(items, taken + 1 + more).findIndex((count) => (end += count) > taken)] ?? []
    );
  });
  return [...new Set(owners.flat())];
}

function optionsOf(scan: Scan, env: Environment): Record<string, unknown> {
  const entries = optionSupplies(scan, env).map((supply) => {
    const { defaultFrom: _, ...item } = supply.item;
    try {
      return [item.key, resolve(scan.node, { ...supply, item }).value];
    } catch {
      return [item.key, undefined];
    }
  });
  return Object.fromEntries(entries);
}

export function cursorAt(root: Node, before: string[], word: string, env: Environment): Cursor {
  const manner = { posixlyCorrect: env("POSIXLY_CORRECT") !== undefined, isLenient: true };
  const marked = new Scan(root, [...before, word + mark], manner);
  const scan = new Scan(root, before, manner);
  const cursor: Cursor = {
    items: [],
    prefix: word,
    tables: [],
    parents: [],
    isMisread: () => false,
    optionsSoFar: () => optionsOf(scan, env),
  };
  if (scan.isLost) return cursor;

  const { item, words } = marked.occurrences.at(-1) ?? {};
  const value = Array.isArray(words) ? words.at(-1) : undefined;
  if (value?.endsWith(mark)) {
    const typed = value.slice(0, -1);
    const prefix = item!.separator ? typed.split(item!.separator).at(-1)! : typed;
    // The option that is being typed is not yet given; and the command may be a default one.
    marked.occurrences.pop();
    return { ...cursor, items: [item!], prefix, optionsSoFar: () => optionsOf(marked, env) };
  }

  do {
    if (!scan.isPastOptions && !scan.wantsHelp) cursor.tables.push(scan.table);
    if (scan.isAtCommand || scan.wantsHelp) cursor.parents.push(scan.node);
    else cursor.items.push(...nextOperands(scan));
  } while (scan.isAtCommand && scan.enterDefaultCommand());
  cursor.isMisread = (other) =>
    cursor.tables.length > 0 && (other === "--" || scan.isOption(other));
  return cursor;
}
