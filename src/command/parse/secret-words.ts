// Decides whether a word could name a secret option. The scan's own reading does not count: the
// user may have put the option before its subcommand, misspelt it, or forgotten the value of the
// option before it, and the secret must stay hidden all the same.
import { acceptedLongNames, takesValue, type CommandNode, type Parameter } from "../model.js";
import { suggest } from "../suggest.js";
import { readingRulesAt, readWord, withoutPrefix, type WordReading } from "./word.js";

/** A secret option that a word could name. */
export interface SecretMention {
  option: Parameter;
  /** The end of the word that would be the option's value. It is empty if no value is attached. */
  attached: string;
}

function isSecretWithValue(option: Parameter): boolean {
  return option.secret === true && takesValue(option);
}

/** Splits an option word at the first "=", ":" or space: `--token=abc` is "token" and "abc". */
function splitAtValue({ program }: CommandNode, word: string): { name: string; value: string } {
  const text = withoutPrefix(program, word);
  const name = text.split(/[=:\s]/, 1)[0]!;
  return { name, value: text.slice(name.length + 1) };
}

function mentionsInReading(
  node: CommandNode,
  word: string,
  reading?: WordReading,
): SecretMention[] {
  return (reading?.steps ?? []).flatMap(({ names, optarg, error }) => {
    // The scanner does not split off the value of an ambiguous abbreviation.
    const attached = error?.kind === "ambiguous" ? splitAtValue(node, word).value : (optarg ?? "");
    const options = names.map(({ parameter }) => parameter).filter(isSecretWithValue);
    return options.map((option) => ({ option, attached }));
  });
}

/** Reads `-ts3cr3t` and `/ts3cr3t` as a letter with a value, although a strict spelling does not. */
function mentionsByLetter(node: CommandNode, word: string): SecretMention[] {
  const { style } = node.program;
  if (!style) return [];
  return [undefined, { ...style, strict: false }].flatMap((lenientStyle) => {
    const rules = { style: lenientStyle, longOnly: false, abbreviations: "all alike" } as const;
    return mentionsInReading(node, word, readWord(node, word, undefined, rules));
  });
}

/** Reads `-t=s3cr3t` as the letter, although `longOnly` may take it for a long name's start. */
function mentionsByLoneLetter(node: CommandNode, word: string): SecretMention[] {
  const { name, value } = splitAtValue(node, word);
  if (word.startsWith("--") || value === "") return [];
  const options = node.ownOptions.filter(
    (one) => isSecretWithValue(one) && one.letters.includes(name),
  );
  return options.map((option) => ({ option, attached: value }));
}

/** Finds a long name that is mistyped: `--tokn=s3cr3t`, `-token s3cr3t` or `--tokens3cr3t`. */
function mentionsByMistypedName(node: CommandNode, word: string): SecretMention[] {
  const { name, value } = splitAtValue(node, word);
  const text = withoutPrefix(node.program, word);
  return node.ownOptions.filter(isSecretWithValue).flatMap((option) => {
    const lowerNames = acceptedLongNames(option).map((longName) => longName.toLowerCase());
    if (name.length > 1 && suggest(name.toLowerCase(), lowerNames) !== undefined) {
      return [{ option, attached: value }];
    }
    const start = lowerNames.find((longName) => text.toLowerCase().startsWith(longName));
    return start === undefined ? [] : [{ option, attached: text.slice(start.length) }];
  });
}

/** Lists the secret options that `word` could name at any of these commands. */
export function secretsMentionedBy(word: string, commands: CommandNode[]): SecretMention[] {
  const readings = commands.map((node) =>
    readWord(node, word, undefined, { ...readingRulesAt(node), abbreviations: "all alike" }),
  );
  const looksLikeOption = readings.some((reading) => reading !== undefined);
  if (!looksLikeOption) return [];
  const mentions = commands.flatMap((node, nth) => [
    ...mentionsInReading(node, word, readings[nth]),
    ...mentionsByLoneLetter(node, word),
  ]);

  // An option that no command understands is probably mistyped, so it is read more loosely too.
  if (readings.some((reading) => reading?.isDeclared)) return mentions;
  return [
    ...mentions,
    ...commands.flatMap((node) => mentionsByLetter(node, word)),
    ...commands.flatMap((node) => mentionsByMistypedName(node, word)),
  ];
}
