_getopt_long_pack() {
  local IFS=$' \t\n' program=$1 piece=${2-} line=${COMP_LINE:0:COMP_POINT} has_folder= field
  # Before bash 4.3, COMP_POINT counts bytes, as printf does.
  if ((BASH_VERSINFO[0] * 10 + BASH_VERSINFO[1] < 43)); then
    printf -v line "%.${COMP_POINT}s" "$COMP_LINE"
  fi
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  type -P -- "$program" >/dev/null || program='pack'
  eval "set -- $(_getopt_long_pack__ask | _getopt_long_pack__quote_fields)"
  COMPREPLY=()
  (($# > 1)) || return 0
  shift
  if [[ $1 == file || $1 == directory ]]; then
    _getopt_long_pack__paths "$@"
    shift 8
  fi
  [[ $1 == nospace ]] && has_folder=yes
  shift
  for field; do COMPREPLY+=("$field"); done
  if ! type compopt >/dev/null 2>&1; then
    _getopt_long_pack__add_spaces
  elif [[ $has_folder ]]; then
    compopt -o nospace 2>/dev/null
  fi
}
_getopt_long_pack__ask() {
  GETOPT_LONG_SHELL=bash GETOPT_LONG_VERSION=3 GETOPT_LONG_LINE=$line \
    GETOPT_LONG_PIECE=$piece GETOPT_LONG_BREAKS=${COMP_WORDBREAKS-} \
    GETOPT_LONG_BASHOPTS=${BASHOPTS-hostcomplete} \
    "$program" --getopt-long-tab 2>/dev/null </dev/null
  printf '%s\0' --getopt-long-end
}
_getopt_long_pack__quote_fields() {
  while IFS= read -r -d '' field && [[ $field != *--getopt-long-end ]]; do
    # bash 3.2 does not quote a leading ~, so an empty string goes before it.
    printf "''%q " "$field"
  done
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
    if [[ -d $path ]]; then
      has_folder=yes
      [[ $COMP_LINE == "$line"/* ]] || name+=/
    fi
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
  [[ -z $quote && $name ]] || return 0
  local quoted
  printf -v quoted %q "$name"
  # bash 3.2 leaves a leading ~ as it is, and writes an accented letter as $'\303\251'.
  if [[ $quoted == [\$~]* && $name != *[^[:print:]]* ]]; then
    quoted=$(sed 's/[][ !"#$&'\''()*;<>?\\^`{|}~]/\\&/g' <<<"$name")
  fi
  name=$quoted
}
_getopt_long_pack__add_spaces() {
  # As readline would, this adds a space only at the end of the line, and not after a folder.
  [[ $line == "$COMP_LINE" ]] || return 0
  local before=${line%"$piece"} quote index
  quote=${before: -1}
  if [[ $quote != [\'\"] ]]; then
    for index in ${!COMPREPLY[*]}; do
      [[ ${COMPREPLY[index]} == */ ]] || COMPREPLY[index]+=' '
    done
  elif [[ ${#COMPREPLY[@]} == 1 && -z $has_folder ]] && ! bind -q menu-complete >/dev/null 2>&1; then
    # Readline closes the open quote after a lone match, but not after the common start of two.
    # menu-complete would insert each of the two whole, so it gets no space here.
    local closed=${COMPREPLY[0]%"$quote"}$quote
    COMPREPLY=("$closed " "$closed  ")
  fi
}
if type compopt >/dev/null 2>&1; then
  complete -F _getopt_long_pack -- 'pack'
else
  # The space after a word cannot be turned off at a Tab, so it is always off and the script adds it.
  complete -o nospace -F _getopt_long_pack -- 'pack'
fi
