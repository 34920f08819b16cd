_getopt_long_pack() {
  local program=$1 has_folder= field fields=()
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  type -P -- "$program" >/dev/null || program='pack'
  while IFS= read -r -d '' field && [[ $field != *--getopt-long-end ]]; do
    fields+=("$field")
  done < <(
    GETOPT_LONG_SHELL=bash GETOPT_LONG_VERSION=2 GETOPT_LONG_LINE=${COMP_LINE:0:COMP_POINT} \
      GETOPT_LONG_PIECE=$2 GETOPT_LONG_BREAKS=${COMP_WORDBREAKS-} \
      GETOPT_LONG_BASHOPTS=${BASHOPTS-hostcomplete} \
      "$program" --getopt-long-tab 2>/dev/null </dev/null
    printf '%s\0' --getopt-long-end
  )
  COMPREPLY=()
  ((${#fields[@]} > 1)) || return 0
  set -- "${fields[@]:1}"
  if [[ $1 == file || $1 == directory ]]; then
    _getopt_long_pack__paths "$@"
    shift 8
  fi
  [[ $1 == nospace ]] && has_folder=yes
  shift
  for field; do COMPREPLY+=("$field"); done
  [[ $has_folder ]] || return 0
  compopt -o nospace 2>/dev/null && return
  # Without compopt, only a second match keeps bash from putting a space after a folder.
  if ((${#COMPREPLY[@]} == 1)); then COMPREPLY+=("${COMPREPLY[0]}."); fi
}
_getopt_long_pack__paths() {
  local kind=$1 method=$2 stem=$3 kept=$4 quote=$5 prefix paths path name
  # These options make bash complete a path by itself if COMPREPLY stays empty.
  local fallback=default
  [[ $kind == directory ]] && fallback=dirnames
  compopt -o bashdefault -o "$fallback" 2>/dev/null && [[ $method == readline ]] && return
  # compgen expands the folder's name, and must not be given a command to run.
  [[ $8 == *'$('* || $8 == *'`'* ]] && return
  for prefix in "$6" "$7" "$8"; do
    _getopt_long_pack__expand_prefix
    paths=$(compgen -A "$kind" -- "$prefix") && break
  done
  [[ $paths ]] || return
  while IFS= read -r path; do
    # A name with a newline arrives as two lines, and neither is a path.
    [[ -e $path || -L $path ]] || continue
    name=${path##*/}
    [[ $name == "$kept"* ]] || continue
    name=${name#"$kept"}
    _getopt_long_pack__quote_name
    [[ -d $path ]] && name+=/ has_folder=yes
    # Readline takes a quote at the end of a completion for the closing one.
    [[ $name == *"$quote" ]] && name+=$quote
    COMPREPLY+=("$stem$name")
  done <<<"$paths"
}
_getopt_long_pack__expand_prefix() {
  # This expands a leading ~, ~user, $NAME or ${NAME}. The pattern lets nothing else reach eval.
  local pattern='^(~[[:alnum:]._-]*|[$][[:alnum:]_]+|[$][{][[:alpha:]_][[:alnum:]_]*[}])(/.*)$' start
  [[ $prefix =~ $pattern ]] || return 0
  { start=$(eval "start=${BASH_REMATCH[1]}"; printf %s "$start"); } 2>/dev/null
  prefix=$start${BASH_REMATCH[2]}
}
_getopt_long_pack__quote_name() {
  case $quote$name in
    \'*\'*) name=$(sed "s/'/'\\\\''/g" <<<"$name") ;;
    \"*[\\\$\`\"\!]*) name=$(sed 's/[\\$`"]/\\&/g; s/!/"\\!"/g' <<<"$name") ;;
  esac
  if [[ -z $quote && $name ]]; then printf -v name %q "$name"; fi
}
complete -F _getopt_long_pack -- 'pack'
