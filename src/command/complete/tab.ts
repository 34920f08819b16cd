// Answers a shell's script, which has started the program because Tab was pressed. The steps are:
// read the shell's line, find the cursor's place in the declaration, decide what to offer there,
// and put that in the shell's form.
import { exit, exitAfter, print, processArgv } from "../../host/index.js";
import type { CommandNode } from "../model.js";
import { cursorAt, type Environment, type Line } from "../parse/index.js";
import { offerAt } from "./candidates.js";
import { customValuesAt, isCompleteRunning } from "./custom-values.js";
import { encodeReply, tabIn, type Tab, type TabQuestion } from "./exchange.js";
import { absorbTrailingNewline } from "./fish.js";
import { withPathsListed } from "./listed-paths.js";
import { narrowedTo, shortenedFor, type Offer } from "./offer.js";
import { readShellLine } from "./shell-line.js";
import { replyFields } from "./shells.js";

interface TabAnswer {
  /** Gives the reply without waiting, and so without the values that are only promised. */
  now(): string;
  /** This is set if a `complete` function returned a promise. It waits, and gives the whole reply. */
  later?: () => Promise<string>;
}

function answer(root: CommandNode, question: TabQuestion, env: Environment): TabAnswer {
  const line = readShellLine(question.line, question.shell);
  if (!line) return { now: () => encodeReply([]) };
  const { before, word } = line;
  const replyTo = (offer: Offer, isMisread: (path: string) => boolean) => {
    const narrow = question.matchesWords ? shortenedFor : narrowedTo;
    const matched = narrow(word.text, offer);
    const usable = question.completesPaths ? matched : withPathsListed(matched, isMisread, env);
    return encodeReply(replyFields(usable, word, question));
  };

  if (word.isRedirected) {
    const anyFile: Offer = {
      head: "",
      candidates: [],
      paths: { kind: "file", prefix: word.text },
    };
    return { now: () => replyTo(anyFile, () => false) };
  }

  const cursor = cursorAt(root, before, word.text, env);
  if (word.runsCommand) {
    // The value of a word such as `$(pwd)/` is not known, so no candidate can be matched with it.
    // The shell may still complete it as a path.
    const offer = offerAt(cursor, word.text, []);
    return { now: () => replyTo({ ...offer, candidates: [] }, cursor.isMisread) };
  }
  const { ready, pending } = customValuesAt(cursor);
  const replyWith = (values: string[]) =>
    replyTo(offerAt(cursor, word.text, values), cursor.isMisread);
  const now = () => replyWith(ready);
  if (pending.length === 0) return { now };
  return { now, later: async () => replyWith([ready, ...(await Promise.all(pending))].flat()) };
}

function findTab({ words, env }: Line): Tab | undefined {
  const tab = tabIn(words, env);
  // A `complete` function may parse a line of its own, and needs the real result.
  if (tab || isCompleteRunning()) return tab;
  // The program may have passed words of its own, without the Tab's word. If the process was started
  // for a Tab, it must still answer and not run its command.
  return tabIn(processArgv(), env);
}

/** For `parse`, which cannot wait or exit: gives the reply, if the line is that of a Tab. */
export function replyToAnyTab(root: CommandNode, line: Line): string | undefined {
  const tab = findTab(line);
  if (!tab) return undefined;
  if (tab === "unreadable") return "";
  const reply = answer(root, tab, line.env).now();
  const isOldFishScript = tab.shell === "fish" && !tab.completesPaths;
  return isOldFishScript ? absorbTrailingNewline(reply) : reply;
}

/** For `main`: prints the reply and exits. It returns only if no shell is asking. */
export function answerAnyTab(root: CommandNode, line: Line): void {
  const tab = findTab(line);
  if (!tab) return;
  if (tab === "unreadable") exit(0);
  const { now, later } = answer(root, tab, line.env);
  // `exitAfter` does not return, so only one of the two replies is printed.
  if (later) exitAfter(later().then(print));
  print(now());
  exit(0);
}
