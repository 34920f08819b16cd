// Decides whether a result accounts for each word of its line exactly once. It does not read the
// line as the parser would. It tries every way to match the words with the parts of the result.
import { commandsAlong, declaredText, namesOf, takesValue } from "./declarations.js";

const textsIn = (value) =>
  [value].flat().filter((one) => typeof one === "string" && one !== declaredText);

/** Lists what is left of an option word once a name of `option` is taken off its start. */
function restsAfterName(text, option, isFirstInWord) {
  const { longs, negations, letters } = namesOf(option);
  const rests = letters.filter((letter) => text.startsWith(letter)).map(() => text.slice(1));
  const [typed] = text.split(/[:=]/);
  const fits = (name) => name.toLowerCase().startsWith(typed.toLowerCase());
  if (isFirstInWord && [...longs, ...negations].some(fits)) rests.push(text.slice(typed.length));
  // In the other spellings, `?` stands for the name "help".
  if (typed === "?" && longs.includes("help")) rests.push(text.slice(1));
  return rests;
}

const startsWithAll = (words, start) => start.every((word, nth) => words[nth] === word);

/**
 * Lists the ways in which `text`, the rest of an option word, could give the next occurrences.
 * Each way is what would be left of `words` and of `given`.
 */
function waysToReadOptions(text, words, given, isFirstInWord) {
  if (given.length === 0) return [];
  const [{ option, values }, ...laterGiven] = given;
  return restsAfterName(text, option, isFirstInWord).flatMap((rest) => {
    const ways = [];
    const thenTaking = (next) => {
      if (startsWithAll(words, next))
        ways.push({ words: words.slice(next.length), given: laterGiven });
    };
    if (rest === "" || (takesValue(option) && /^[:=]$/.test(rest))) thenTaking(values);
    if (rest !== "" && [rest, rest.replace(/^[:=]/, "")].includes(values[0]))
      thenTaking(values.slice(1));
    if (!takesValue(option)) ways.push(...waysToReadOptions(rest, words, laterGiven, false));
    return ways;
  });
}

/** `left` holds the words, and the parts of the result, that have not been matched yet. */
function canMatch(left) {
  const { words, given, operands, steps, mayDropDashes } = left;
  // A default command is entered without a word.
  if (steps[0]?.isDefault && canMatch({ ...left, steps: steps.slice(1) })) return true;
  if (words.length === 0) return given.length + operands.length + steps.length === 0;

  const [word, ...later] = words;
  const ways = [];
  if (word === operands[0]) ways.push({ operands: operands.slice(1) });
  if (steps[0]?.names.includes(word)) ways.push({ steps: steps.slice(1) });
  if (word === "--" && mayDropDashes(operands.length)) ways.push({ mayDropDashes: () => false });
  for (const prefix of ["-", "--", "/", "//", "+"].filter((one) => word.startsWith(one))) {
    ways.push(...waysToReadOptions(word.slice(prefix.length), later, given, true));
  }
  return ways.some((way) => canMatch({ ...left, words: later, ...way }));
}

/** The declaration must be drawn with `textOnly`, and have no `overrides`. */
export function accountsForEveryWord(declaration, words, result) {
  const commands = commandsAlong(declaration, result.command);
  const options = Object.assign({}, ...commands.map((one) => one.options));
  const given = result.given.map(({ key, value }) => ({
    option: options[key],
    values: textsIn(value),
  }));
  const operands = Object.values(result.operands).flatMap(textsIn);
  const names = result.command.split(" ").filter(Boolean);
  const steps = names.map((name, nth) => ({
    names: [name, ...commands[nth + 1].aliases],
    isDefault: commands[nth].defaultCommand === name,
  }));

  // One `--` may end the options. But a wrapper must pass it on once its own operands have begun.
  const last = commands.at(-1);
  const isWrapper =
    commands.findLast((one) => one.unknownOptions)?.unknownOptions === "operands" &&
    !Object.values(last.operands).some(({ afterDashes }) => afterDashes) &&
    !last.commands;
  const ownCount = Object.keys(last.operands).flatMap((key) =>
    textsIn(result.operands[key]),
  ).length;
  const mayDropDashes = (operandsLeft) => !isWrapper || operandsLeft >= ownCount;
  return canMatch({ words, given, operands, steps, mayDropDashes });
}
