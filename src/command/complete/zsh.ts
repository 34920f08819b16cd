// The script for zsh, and the reply that it reads. The reply's fields are:
//   - if a path may stand here, "file" or "directory", and the part of the word before the path;
//   - three for each candidate: "space" or "nospace", which says what follows it; the candidate
//     after the last "/" that is typed; and its line in a listing.
import { singleQuote } from "../../argv/index.js";
import { endMark, tabWord, variables } from "./exchange.js";
import { helpOnOneLine, isFolder, type Offer } from "./offer.js";
import type { CursorWord } from "./shell-line.js";

/**
 * zsh resets the user's options for a completion function. The lines outside it run under those
 * options, such as `ksh_arrays`, so they put braces around each subscript and index no array.
 */
export function zshScript(programName: string, id: string): string {
  const name = singleQuote(programName);
  return `#compdef ${programName.replace(/\s/g, "_")}
${id}() {
  local program=\${(Q)words[1]} field suffix word label
  local -a fields spaced labels unspaced
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  whence -p -- "$program" >/dev/null || program=${name}
  while IFS= read -r -d '' field && [[ $field != *${endMark} ]]; do
    fields+=("$field")
  done < <(
    ${variables.shell}=zsh ${variables.version}=2 ${variables.line}="\${(j: :)words[1,CURRENT]}" \\
      "$program" ${tabWord} 2>/dev/null </dev/null
    printf '%s\\0' ${endMark}
  )
  fields[1]=()
  if [[ \${fields[1]-} == file || \${fields[1]-} == directory ]]; then
    ${id}__paths "$fields[1]" "$fields[2]"
    shift 2 fields
  fi
  for suffix word label in "\${(@)fields}"; do
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  compset -P '*/'
  compadd -d labels -a spaced
  compadd -S '' -a unspaced
  (( compstate[nmatches] ))
}
${id}__paths() {
  # Set aside what stands before the path. zsh puts it back when this function returns.
  compset -P "\${(b)2}" || compset -P "\${(b)\${(q)2}}" || [[ -z $2 ]] || return
  local expl
  if [[ $1 == file ]]; then _files; else _wanted directories expl directory _path_files -/; fi
}
${id}__register() {
  (( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }
  compdef ${id} ${name}
}
if (( \${+functions[compdef]} )); then
  ${id}__register
else
  # compinit has yet to run, and will forget what was registered before it. So register at each prompt.
  () { emulate -L zsh; autoload -Uz add-zsh-hook; add-zsh-hook precmd ${id}__register; }
fi
# From a folder of fpath, this file is read at the first Tab, and must answer that one too.
if [[ $ZSH_EVAL_CONTEXT == *:loadautofunc ]]; then ${id}; fi
`;
}

export function zshReply({ candidates, paths }: Offer, word: CursorWord): string[] {
  // The script's `compset -P '*/'` leaves the typed folders on the line, so only the rest is sent.
  const tailStart = word.text.lastIndexOf("/") + 1;
  const candidateFields = candidates.flatMap((candidate) => {
    const tail = candidate.word.slice(tailStart);
    const label = candidate.help ? `${tail}  -- ${helpOnOneLine(candidate)}` : tail;
    return [isFolder(candidate) ? "nospace" : "space", tail, label];
  });
  return [...(paths ? [paths.kind, paths.head] : []), ...candidateFields];
}
