// Compares a ported program's messages on bad options with the program's own.
import { basename } from "node:path";
import { no_argument, required_argument } from "getopt-long";
import { badOption, recordProgram, runPort, runProgram } from "./run.js";

const firstMessage = ({ stderr }) => stderr.split("\n")[0];

/**
 * Words that getopt rejects: an unknown option and one that lacks its argument. With a table there
 * are also an abbreviation of all its names, and an argument for an option that takes none.
 */
function badWords({ optstring, longopts }) {
  const words = [badOption];
  const letterWithArgument = /([a-z]):(?!:)/i.exec(optstring)?.[1];
  if (letterWithArgument) words.push(`-${letterWithArgument}`);
  if (!longopts) return words;

  words.push("--no-such=1");
  // The empty name in "--=" abbreviates every name, unless an entry has exactly that name.
  if (longopts.length > 1 && longopts.every((entry) => entry.name)) words.push("--=");
  const lastNameWith = (has_arg) => longopts.findLast((entry) => entry.has_arg === has_arg)?.name;
  const nameWithArgument = lastNameWith(required_argument);
  const nameWithoutArgument = lastNameWith(no_argument);
  if (nameWithArgument) words.push(`--${nameWithArgument}`);
  if (nameWithoutArgument) words.push(`--${nameWithoutArgument}=1`);
  return words;
}

/**
 * Ports the program at `path`. If getopt-port refuses it, this gives `{ refusal }` with the reason.
 * Otherwise it gives `{ lines }`: for each bad word `{ word, ours, theirs }`, with the first line that
 * the port and the program wrote to standard error.
 */
export async function checkPort(path) {
  const table = await recordProgram(path, "--json");
  // The reason follows the command and the path.
  if (table.status !== 0) return { refusal: table.stderr.replace(/^(.*?: ){2}/, "").trim() };

  const { stdout: module } = await recordProgram(path, "--js");
  const lines = [];
  for (const word of badWords(JSON.parse(table.stdout))) {
    const ours = firstMessage(await runPort(module, basename(path), word));
    lines.push({ word, ours, theirs: firstMessage(await runProgram(path, word)) });
  }
  return { lines };
}
