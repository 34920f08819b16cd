// The script for zsh, and the reply that it reads. The reply's fields are:
//   - if a path may stand here, "file" or "directory", and the part of the word before the path;
//   - from version 3 on, perhaps "after" and a typed start of the word, which is left on the line;
//     without these two, the word is left up to its last "/";
//   - three for each candidate: "space" or "nospace", which says what follows it; the candidate
//     without the start that is left; and its line in a listing.
import { singleQuote } from "../../argv/index.js";
import { endMark, scriptVersion, tabWord, variables, type TabQuestion } from "./exchange.js";
import { helpOnOneLine, isFolder, narrowedTo, type Offer } from "./offer.js";
import type { CursorWord } from "./shell-line.js";

/**
 * zsh resets the user's options for a completion function. The lines outside it run under those
 * options, such as `ksh_arrays`, so they put braces around each subscript and index no array.
 */
export function zshScript(programName: string, id: string): string {
  const name = singleQuote(programName);
  return `#compdef ${programName.replace(/\s/g, "_")}
${id}() {
  local program=\${(Q)words[1]} field head suffix word label
  local -a typed fields spaced labels unspaced expl
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  whence -p -- "$program" >/dev/null || program=${name}
  typed=("\${(@)words[1,CURRENT]}")
  # Under complete_in_word, the word goes on after the cursor.
  [[ -n $SUFFIX$ISUFFIX ]] && typed[-1]=$QIPREFIX$IPREFIX$PREFIX
  # zsh has already left any comment out, so a leading # is escaped to show that it starts none.
  typed=("\${(@)typed/#\\#/\\\\#}")
  while IFS= read -r -d '' field && [[ $field != *${endMark} ]]; do
    fields+=("$field")
  done < <(
    ${variables.shell}=zsh ${variables.version}=${scriptVersion} ${variables.line}="\${(j: :)typed}" \\
      "$program" ${tabWord} 2>/dev/null </dev/null
    printf '%s\\0' ${endMark}
  )
  fields[1]=()
  if [[ \${fields[1]-} == file || \${fields[1]-} == directory ]]; then
    ${id}__paths "$fields[1]" "$fields[2]"
    shift 2 fields
  fi
  if [[ \${fields[1]-} == after ]]; then
    # If the head is quoted in a way that compset cannot match, each word gets it back.
    compset -P "\${(b)fields[2]}" || compset -P "\${(b)\${(q)fields[2]}}" || head=$fields[2]
    shift 2 fields
  else
    compset -P '*/'
  fi
  for suffix word label in "\${(@)fields}"; do
    word=$head$word
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  # This puts the user's styles in expl, such as the rule of matcher-list that is being tried.
  _description arguments expl argument
  compadd "\${(@)expl}" -d labels -a spaced
  compadd "\${(@)expl}" -S '' -a unspaced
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

export function zshReply(offer: Offer, word: CursorWord, question: TabQuestion): string[] {
  const { head, paths } = offer;
  // Typed folders stay on the line as they are, so that a `~` or a variable in them is not quoted.
  // If no candidate is in those folders, zsh matches them too: `Origin/m` may be `origin/main`.
  const folders = word.text.slice(0, word.text.lastIndexOf("/") + 1);
  const isInFolders =
    folders.length > head.length && narrowedTo(folders, offer).candidates.length > 0;
  const leavesFolders = isInFolders || !question.matchesWords;
  const start = leavesFolders ? folders : head;

  const candidateFields = narrowedTo(start, offer).candidates.flatMap((candidate) => {
    const tail = candidate.word.slice(start.length);
    const label = candidate.help ? `${tail}  -- ${helpOnOneLine(candidate)}` : tail;
    return [isFolder(candidate) ? "nospace" : "space", tail, label];
  });
  return [
    ...(paths ? [paths.kind, head] : []),
    ...(leavesFolders ? [] : ["after", head]),
    ...candidateFields,
  ];
}
