#compdef pack
_getopt_long_pack() {
  local program=${(Q)words[1]} suffix word label
  local -a fields spaced labels unspaced
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  whence -p -- "$program" >/dev/null || program='pack'
  fields=("${(@0)$(GETOPT_LONG_SHELL=zsh GETOPT_LONG_LINE="${(j: :)words[1,CURRENT]}" \
    "$program" --getopt-long-tab 2>/dev/null </dev/null)}")
  for suffix word label in "${(@)fields[2,-2]}"; do
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  compset -P '*/'
  compadd -d labels -a spaced
  compadd -S '' -a unspaced
  (( compstate[nmatches] ))
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
compdef _getopt_long_pack 'pack'
# From a folder of fpath, this is read at the first Tab.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _getopt_long_pack; fi
