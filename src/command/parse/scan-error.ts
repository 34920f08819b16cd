// The scanner's error, as a typed command reports it.
import { GetOpt, type GetOptError } from "../../core/index.js";
import { fill, quoteAll } from "../texts.js";
import { Mistake } from "./mistake.js";
import { suggest } from "./suggest.js";
import type { OptionName, OptionTable } from "../option-table.js";

const kinds = {
  unknown: ["unknown-option", "unknownOption"],
  ambiguous: ["ambiguous-option", "ambiguousOption"],
  "missing-argument": ["missing-argument", "missingArgument"],
  "unexpected-argument": ["unexpected-argument", "unexpectedArgument"],
} as const;

function findLong({ longopts }: OptionTable, option: string): OptionName | undefined {
  return longopts.find(({ name }) => name === option.replace(/^--?/, ""));
}

function withoutHidden(table: OptionTable, error: GetOptError, word: string): GetOptError {
  if (error.kind !== "ambiguous") return error;
  const candidates = error.candidates.filter(
    (option) => !findLong(table, option)!.parameter.hidden,
  );
  if (candidates.length === 0) {
    const [unknown] = new GetOpt(["", word], ":", [], { longOnly: true });
    return unknown!.error!;
  }
  const start = error.message.slice(0, -`${error.candidates.join("' '")}'`.length);
  return { ...error, candidates, message: `${start}${candidates.join("' '")}'` };
}

/** For an unknown letter, `word` is its whole cluster, which may be a long name short of a dash. */
function suggestOption({ longopts }: OptionTable, word: string): string | undefined {
  const visible = longopts.filter(({ parameter }) => !parameter.hidden).map(({ name }) => name);
  const typed = word.replace(/^-+|=.*/gs, "");
  const found = typed.length > 1 ? suggest(typed, visible) : undefined;
  return found && `--${found}`;
}

export function scanMistake(table: OptionTable, found: GetOptError, word: string): Mistake {
  const { node } = table;
  const { kind, option, candidates, message } = withoutHidden(table, found, word);
  const [code, key] = kinds[kind];
  // The value of a misspelt option may have been meant for a secret one.
  const hasSecret = node.options.some(({ secret }) => secret);
  const gnu = (hasSecret ? message.replace(`'${word}'`, () => `'${option}'`) : message).slice(
    ": ".length,
  );
  const text = fill(node.program.texts[key], { option, candidates: quoteAll(candidates) }) || gnu;
  if (kind === "unknown")
    return new Mistake(node, code, text, { option, suggestion: suggestOption(table, word) });
  const parameter = (table.letters.get(option.slice(1)) ?? findLong(table, option))?.parameter;
  return new Mistake(node, code, text, { parameter, option });
}
