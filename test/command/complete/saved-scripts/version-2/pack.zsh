#compdef pack
_getopt_long_pack() {
  local program=${(Q)words[1]} field suffix word label
  local -a fields spaced labels unspaced
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  whence -p -- "$program" >/dev/null || program='pack'
  while IFS= read -r -d '' field && [[ $field != *--getopt-long-end ]]; do
    fields+=("$field")
  done < <(
    GETOPT_LONG_SHELL=zsh GETOPT_LONG_VERSION=2 GETOPT_LONG_LINE="${(j: :)words[1,CURRENT]}" \
      "$program" --getopt-long-tab 2>/dev/null </dev/null
    printf '%s\0' --getopt-long-end
  )
  fields[1]=()
  if [[ ${fields[1]-} == file || ${fields[1]-} == directory ]]; then
    _getopt_long_pack__paths "$fields[1]" "$fields[2]"
    shift 2 fields
  fi
  for suffix word label in "${(@)fields}"; do
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  compset -P '*/'
  compadd -d labels -a spaced
  compadd -S '' -a unspaced
  (( compstate[nmatches] ))
}
_getopt_long_pack__paths() {
  # Set aside what stands before the path. zsh puts it back when this function returns.
  compset -P "${(b)2}" || compset -P "${(b)${(q)2}}" || [[ -z $2 ]] || return
  local expl
  if [[ $1 == file ]]; then _files; else _wanted directories expl directory _path_files -/; fi
}
_getopt_long_pack__register() {
  (( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }
  compdef _getopt_long_pack 'pack'
}
if (( ${+functions[compdef]} )); then
  _getopt_long_pack__register
else
  # compinit has yet to run, and will forget what was registered before it. So register at each prompt.
  () { emulate -L zsh; autoload -Uz add-zsh-hook; add-zsh-hook precmd _getopt_long_pack__register; }
fi
# From a folder of fpath, this file is read at the first Tab, and must answer that one too.
if [[ $ZSH_EVAL_CONTEXT == *:loadautofunc ]]; then _getopt_long_pack; fi
