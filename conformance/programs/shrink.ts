// Cuts a differing line down to the fewest words, and to the plainest, so that the many lines which
// meet one fault become one line.
import { plainValue, type MadeLine } from "./lines.js";
import { clusteredWords, plainWords, type LineItem } from "./spelling.js";

export interface ShrinkContext {
  /** Whether the programs still differ on these words. */
  stillDiffers(words: string[]): Promise<boolean>;
  /** The lines that others were cut down to. */
  known: string[][];
  /** What an operand is replaced with, if the programs then still differ. */
  plainOperand: string;
}

const wordsOf = (items: LineItem[]) => items.flatMap(plainWords);

function underFirstName(item: LineItem): LineItem {
  return typeof item === "string" ? item : { ...item, name: item.option.names[0]! };
}

/** Whether `words` is `line` with some words left out. */
function isPartOf(words: string[], line: string[]): boolean {
  let matched = 0;
  for (const word of line) {
    if (word === words[matched]) matched++;
  }
  return matched === words.length;
}

/** The item with the plain value or operand. Undefined if it has that, or is a word such as "--". */
function plainerThan(item: LineItem, plainOperand: string): LineItem | undefined {
  if (typeof item === "string") {
    return item === plainOperand || /^-./.test(item) ? undefined : plainOperand;
  }
  if (item.value === undefined || item.value === plainValue) return undefined;
  return { ...item, value: plainValue };
}

/** The lines that are one step simpler. Two neighbours may go together, as an option and its value. */
function* simplerThan(items: LineItem[], plainOperand: string): Generator<LineItem[]> {
  for (const count of [2, 1]) {
    for (let index = 0; index + count <= items.length; index++) yield items.toSpliced(index, count);
  }
  for (const [index, item] of items.entries()) {
    const plainer = plainerThan(item, plainOperand);
    if (plainer !== undefined) yield items.with(index, plainer);
  }
}

async function firstThatDiffers(lines: Iterable<LineItem[]>, context: ShrinkContext) {
  for (const items of lines) {
    if (await context.stillDiffers(wordsOf(items))) return items;
  }
  return undefined;
}

async function simplest(items: LineItem[], context: ShrinkContext): Promise<LineItem[]> {
  const simpler = await firstThatDiffers(simplerThan(items, context.plainOperand), context);
  return simpler ? simplest(simpler, context) : items;
}

async function shortestSpelling(items: LineItem[], context: ShrinkContext): Promise<string[]> {
  const clustered = clusteredWords(items);
  return (await context.stillDiffers(clustered)) ? clustered : wordsOf(items);
}

/**
 * Returns the shortest words that it finds on which the programs still differ. It drops whole items
 * first, and then single words. A word is an item too, so the same functions serve for both.
 */
export async function shrink({ words, items }: MadeLine, context: ShrinkContext) {
  const respellings = [items.map(underFirstName), items];
  // A known line that lies within this one explains it. Its verdict is kept, so asking costs no run.
  const forms = [...respellings.map(wordsOf), words];
  const known = context.known.filter((line) => forms.some((form) => isPartOf(line, form)));
  const explanation = await firstThatDiffers(known, context);
  if (explanation) return wordsOf(explanation);

  // If no plain spelling differs, the fault is in the spelling, and the words stay as they are.
  const respelt = await firstThatDiffers(respellings, context);
  const shorter = respelt
    ? await shortestSpelling(await simplest(respelt, context), context)
    : words;
  return wordsOf(await simplest(shorter, context));
}
