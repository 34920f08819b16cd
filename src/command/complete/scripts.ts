// Each shell's script. At a Tab it starts the program with the line in its environment, where Node
// cannot take a word such as --env-file for its own. The reply's fields each end in a NUL, and what
// comes before the first NUL is whatever else the program printed.
import { singleQuote } from "../../argv/index.js";
import type { Shell } from "../model.js";

export const exchange = {
  shell: "GETOPT_LONG_SHELL",
  line: "GETOPT_LONG_LINE",
  piece: "GETOPT_LONG_PIECE",
  /** It counts only with the variables. Another program of the same name will refuse it, and not run. */
  word: "--getopt-long-tab",
};

const ask = `${exchange.word} 2>/dev/null </dev/null`;

const bash = (name: string, id: string) => `${id}() {
  local program=$1 field reply=()
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  type -P -- "$program" >/dev/null || program=${singleQuote(name)}
  while IFS= read -r -d '' field; do reply+=("$field"); done < <(
    ${exchange.shell}=bash ${exchange.line}=\${COMP_LINE:0:COMP_POINT} ${exchange.piece}=$2 \\
      "$program" ${ask}
  )
  [[ \${reply[1]-} == nospace ]] && compopt -o nospace 2>/dev/null
  COMPREPLY=("\${reply[@]:2}")
}
complete -F ${id} -- ${singleQuote(name)}
`;

const zsh = (name: string, id: string) => `#compdef ${name.replace(/\s/g, "_")}
${id}() {
  local program=\${(Q)words[1]} suffix word label
  local -a fields spaced labels unspaced
  [[ $program == '~/'* ]] && program=$HOME\${program:1}
  whence -p -- "$program" >/dev/null || program=${singleQuote(name)}
  fields=("\${(@0)$(${exchange.shell}=zsh ${exchange.line}="\${(j: :)words[1,CURRENT]}" \\
    "$program" ${ask})}")
  for suffix word label in "\${(@)fields[2,-2]}"; do
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  compset -P '*/'
  compadd -d labels -a spaced
  compadd -S '' -a unspaced
  (( compstate[nmatches] ))
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
compdef ${id} ${singleQuote(name)}
# From a folder of fpath, this is read at the first Tab.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id}; fi
`;

function fish(name: string, id: string): string {
  const quoted = `'${name.replace(/['\\]/g, "\\$&")}'`;
  return `function ${id}
    set -l program (commandline -opc)[1]
    string match -q -- '~/*' $program; and set program $HOME(string sub -s 2 -- $program)
    command -q -- $program; or set program ${quoted}
    type -q -- $program; or return
    set -lx ${exchange.shell} fish
    set -lx ${exchange.line} (commandline -cp | string collect)
    set -l fields ($program ${ask} | string split0)
    string join0 -- $fields[2..-1] | string split0
end
complete -c ${quoted} -e
complete -c ${quoted} -f -a '(${id})'
`;
}

export function completionScript(name: string, shell: Shell): string {
  const id = `_getopt_long_${name.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}`)}`;
  return { bash, zsh, fish }[shell](name, id);
}
