// Answers a shell's script, which has started the program because Tab was pressed.
import { exit, exitAfter, processArgv, print, environmentVariable } from "../../host/index.js";
import { shells, type CommandNode } from "../model.js";
import { cursorAt, type Environment } from "../parse/index.js";
import { candidatesAt, paths, type Candidate } from "./candidates.js";
import { repliesFor } from "./replies.js";
import { exchange } from "./scripts.js";
import { readLine } from "./shell-line.js";

/** Returns only if no shell is asking. */
export function answerAnyTab(root: CommandNode, env: Environment): void {
  const shell =
    processArgv().at(-1) === exchange.word &&
    shells.find((name) => name === environmentVariable(exchange.shell));
  if (!shell) return;
  const line = readLine(environmentVariable(exchange.line) ?? "", shell) ?? exit(0);
  const { before, word, isRedirected } = line;
  const reply = (candidates: Candidate[]) => {
    const fields = repliesFor(shell, candidates, line, environmentVariable(exchange.piece) ?? "");
    print(`${["", ...fields].join("\0")}\0`);
  };

  const candidates = isRedirected
    ? paths(word, false, env).map((path) => ({ word: path }))
    : candidatesAt(cursorAt(root, before, word, env), word, env);
  if (!Array.isArray(candidates)) exitAfter(candidates.then(reply));
  reply(candidates);
  exit(0);
}
