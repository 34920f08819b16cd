#compdef pack
_getopt_long_pack() {
  local program=${(Q)words[1]} field head suffix word label
  local -a typed fields spaced labels unspaced expl
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  whence -p -- "$program" >/dev/null || program='pack'
  typed=("${(@)words[1,CURRENT]}")
  # Under complete_in_word, the word goes on after the cursor.
  [[ -n $SUFFIX$ISUFFIX ]] && typed[-1]=$QIPREFIX$IPREFIX$PREFIX
  # zsh has already left any comment out, so a leading # is escaped to show that it starts none.
  typed=("${(@)typed/#\#/\\#}")
  while IFS= read -r -d '' field && [[ $field != *--getopt-long-end ]]; do
    fields+=("$field")
  done < <(
    GETOPT_LONG_SHELL=zsh GETOPT_LONG_VERSION=3 GETOPT_LONG_LINE="${(j: :)typed}" \
      "$program" --getopt-long-tab 2>/dev/null </dev/null
    printf '%s\0' --getopt-long-end
  )
  fields[1]=()
  if [[ ${fields[1]-} == file || ${fields[1]-} == directory ]]; then
    _getopt_long_pack__paths "$fields[1]" "$fields[2]"
    shift 2 fields
  fi
  if [[ ${fields[1]-} == after ]]; then
    # If the head is quoted in a way that compset cannot match, each word gets it back.
    compset -P "${(b)fields[2]}" || compset -P "${(b)${(q)fields[2]}}" || head=$fields[2]
    shift 2 fields
  else
    compset -P '*/'
  fi
  for suffix word label in "${(@)fields}"; do
    word=$head$word
    if [[ $suffix == space ]]; then spaced+=("$word") labels+=("$label"); else unspaced+=("$word"); fi
  done
  # This puts the user's styles in expl, such as the rule of matcher-list that is being tried.
  _description arguments expl argument
  compadd "${(@)expl}" -d labels -a spaced
  compadd "${(@)expl}" -S '' -a unspaced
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
