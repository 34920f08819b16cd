// What the properties share: a parser that leaves notes, and a declaration's random lines.
import { command } from "getopt-long/command";
import { drawLine } from "./lines.js";

export const linesPerDeclaration = 12;

/** Makes a function that parses words, and notes them and their outcome for a failure's report. */
export function parserOf(declaration, notes) {
  notes.declaration = declaration;
  const tool = command(declaration);
  return (words, env = {}) => {
    Object.assign(notes, { words, env, outcome: undefined });
    notes.outcome = tool.parse(["t", ...words], { env });
    return notes.outcome;
  };
}

export function drawLines(random, declaration) {
  return random.list(linesPerDeclaration, linesPerDeclaration, () => drawLine(random, declaration));
}
