// The script for fish, and the reply that it reads. The reply's fields are:
//   - if a path may stand here, "file" or "directory", the part of the word before the path, and
//     the start of the path in fish's quoting;
//   - one for each candidate: the word, a tab, and its help. fish picks those that match.
import { endMark, scriptVersion, tabWord, variables } from "./exchange.js";
import { helpOnOneLine, type Offer, type PathRequest } from "./offer.js";
import type { CursorWord } from "./shell-line.js";
import { sourceOf } from "./shell-tokens.js";

function quoteForFish(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

export function fishScript(programName: string, id: string): string {
  const name = quoteForFish(programName);
  return `function ${id}
    set -l program (commandline -opc)[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    command -q -- $program; or set program ${name}
    type -q -- $program; or return
    set -l line (commandline -cp | string collect)
    set -l fields
    begin
        ${variables.shell}=fish ${variables.version}=${scriptVersion} ${variables.line}=$line \\
            $program ${tabWord} 2>/dev/null </dev/null
        # The output of fish's own printf could overtake the program's.
        command printf '%s\\0' ${endMark}
    end | while read -lz field
        string match -q -- '*${endMark}' $field; and break
        set -a fields $field
    end
    set -e fields[1]
    if contains -- "$fields[1]" file directory
        # For a command that it does not know, fish completes paths.
        set -l paths (complete -C "${id}__unknown $fields[3]")
        test $fields[1] = directory; and set paths (string match -er -- '/(\\t|$)' $paths)
        if string match -qr -- '[:=]' $fields[3]
            # fish also starts a new path after these characters. A whole name is the better match.
            set -l whole (for path in $paths; test -e $path; and printf '%s\\n' $path; end)
            set -q whole[1]; and set paths $whole
        end
        set fields $fields[2]$paths $fields[4..]
    end
    string join0 -- $fields | string split0
end
complete -c ${name} -e
complete -c ${name} -f -a '(${id})'
`;
}

/** Gives the path as it was typed, so that fish can still see a `~` or a variable in it. */
function typedPath(head: string, { prefix }: PathRequest, word: CursorWord): string {
  const source = sourceOf(word.tokens);
  return source.startsWith(head) ? source.slice(head.length) : quoteForFish(prefix);
}

export function fishReply({ head, candidates, paths }: Offer, word: CursorWord): string[] {
  // fish takes the first tab for the start of the help, so a word that has one cannot be offered.
  const candidateFields = candidates
    .filter((candidate) => !candidate.word.includes("\t"))
    .map((candidate) => `${candidate.word}\t${helpOnOneLine(candidate)}`);
  return [...(paths ? [paths.kind, head, typedPath(head, paths, word)] : []), ...candidateFields];
}

/**
 * A program that calls `parse` may print the reply with `console.log`, and the script of version 1
 * would offer the added newline as a word. So the last candidate is repeated without its NUL, and
 * the newline joins its help. With no candidate the reply is empty, so the newline becomes the first
 * field, which the script drops.
 */
export function absorbTrailingNewline(reply: string): string {
  const lastField = reply.split("\0").at(-2);
  return lastField ? reply + lastField : "";
}
