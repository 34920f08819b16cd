// A command's help, in the GNU layout: first as rows, then as text.
import { beside, widthOf, wrap } from "./layout.js";
import { commandNames, fewestWords, takesValue, type Item, type Node } from "./model.js";
import { fill, type Texts } from "./texts.js";
import { constraintOf } from "./values.js";

interface Row {
  heading: string;
  label: string;
  text: string;
}

/** The furthest that descriptions start from the left. */
const widestColumn = 30;

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(", ");
  if (value === "") return "''";
  const hasOwnText = Object(value).toString && Object(value).toString !== Object.prototype.toString;
  if (hasOwnText) return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

function describe(item: Item, texts: Texts): string {
  const note = (text: string, value: unknown) =>
    value !== undefined && show(value) && fill(text, { value: show(value) });
  const notes = [
    constraintOf(item, texts),
    !item.isOperand && item.required && texts.required,
    !item.isOperand && item.multiple && texts.repeatable,
    note(texts.implied, item.implied),
    note(texts.default, item.default),
    item.env && fill(texts.env, { name: item.env }),
  ].filter(Boolean);
  return [item.help, notes.length > 0 && `(${notes.join("; ")})`].filter(Boolean).join(" ");
}

function valueSuffix(item: Item): string {
  if (!takesValue(item)) return "";
  const value = item.separator ? `${item.value}${item.separator}...` : item.value;
  return item.implied === undefined ? `=${value}` : `[=${value}]`;
}

function optionLabel(item: Item): string {
  const letters = item.letters.map((letter) => `-${letter}, `).join("") || "    ";
  const names = item.longNames.map((name) => `--${item.negatable ? "[no-]" : ""}${name}`);
  return letters + names.join(", ") + valueSuffix(item);
}

function usageWords(node: Node): string[] {
  const { texts } = node;
  const required = node.options.filter((item) => item.required && !item.hidden);
  const operands = node.operands.map((item) => {
    const isNeeded = fewestWords(item) > 0;
    return (isNeeded ? item.value : `[${item.value}]`) + (item.multiple ? "..." : "");
  });
  const commands =
    node.commands.size > 0 ? [node.run ? `[${texts.usageCommand}]` : texts.usageCommand] : [];
  return [
    texts.usageOptions,
    ...required.map((item) => item.name + valueSuffix(item)),
    ...operands,
    ...commands,
  ];
}

function rowsOf(node: Node): Row[] {
  const { texts } = node;
  const summary = (name: string) => {
    const { description = "" } = node.commands.get(name) ?? { description: texts.helpCommand };
    return description.split("\n")[0]!;
  };
  const optionRows = (items: readonly Item[], heading: (item: Item) => string) =>
    items
      .filter(({ hidden }) => !hidden)
      .map((item) => ({
        heading: heading(item),
        label: optionLabel(item),
        text: describe(item, texts),
      }));
  const inherited = node.parent?.options ?? [];
  const own = node.options.slice(inherited.length);
  return [
    ...commandNames(node).map((label) => ({
      heading: texts.commands,
      label,
      text: summary(label),
    })),
    ...node.operands
      .map((item) => ({ heading: texts.operands, label: item.value, text: describe(item, texts) }))
      .filter(({ text }) => text),
    ...optionRows([...own.filter(({ group }) => !group), ...node.automatic], () => texts.options),
    ...optionRows(
      own.filter(({ group }) => group),
      ({ group }) => group!.replace(/[^:：]$/, "$&:"),
    ),
    ...optionRows(inherited, () => texts.globalOptions),
  ];
}

export function helpOf(node: Node, width: number): string {
  const rows = rowsOf(node).map((row) => ({ ...row, label: `  ${row.label}` }));
  const furthest = Math.min(widestColumn, width >> 1);
  const fitting = rows
    .map(({ label }) => widthOf(label) + 2)
    .filter((needed) => needed <= furthest);
  const column = Math.max(Math.min(8, furthest), ...fitting);

  const start = `${node.texts.usage} ${node.name}`;
  const usage = beside(
    start,
    usageWords(node).join(" "),
    Math.min(widthOf(start) + 1, width >> 1),
    width,
    1,
  );
  const paragraph = (text?: string) => (text ? wrap(text.trimEnd(), width) : []);
  const sections = [...new Set(rows.map(({ heading }) => heading))].map((heading) => [
    heading,
    ...rows
      .filter((row) => row.heading === heading)
      .flatMap(({ label, text }) => beside(label, text, column, width)),
  ]);
  const blocks = [[...usage, ...paragraph(node.description)], ...sections, paragraph(node.footer)];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
