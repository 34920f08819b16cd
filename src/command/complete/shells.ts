// The table of shells: each one's script, and the reply that this script reads.
import type { Shell } from "../model.js";
import { bashReply, bashScript } from "./bash.js";
import type { TabQuestion } from "./exchange.js";
import { fishReply, fishScript } from "./fish.js";
import type { Offer } from "./offer.js";
import type { CursorWord } from "./shell-line.js";
import { zshReply, zshScript } from "./zsh.js";

interface ShellSupport {
  /** `id` is a name for the script's functions that no other program's script has. */
  script(programName: string, id: string): string;
  reply(offer: Offer, word: CursorWord, question: TabQuestion): string[];
}

const support: Record<Shell, ShellSupport> = {
  bash: { script: bashScript, reply: bashReply },
  zsh: { script: zshScript, reply: zshReply },
  fish: { script: fishScript, reply: fishReply },
};

export function completionScript(programName: string, shell: Shell): string {
  const identifier = programName.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`);
  return support[shell].script(programName, `_getopt_long_${identifier}`);
}

export function replyFields(offer: Offer, word: CursorWord, question: TabQuestion): string[] {
  return support[question.shell].reply(offer, word, question);
}
