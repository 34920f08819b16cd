_getopt_long_pack() {
  local program=$1 field reply=()
  [[ $program == '~/'* ]] && program=$HOME${program:1}
  type -P -- "$program" >/dev/null || program='pack'
  while IFS= read -r -d '' field; do reply+=("$field"); done < <(
    GETOPT_LONG_SHELL=bash GETOPT_LONG_LINE=${COMP_LINE:0:COMP_POINT} GETOPT_LONG_PIECE=$2 \
      "$program" --getopt-long-tab 2>/dev/null </dev/null
  )
  [[ ${reply[1]-} == nospace ]] && compopt -o nospace 2>/dev/null
  COMPREPLY=("${reply[@]:2}")
}
complete -F _getopt_long_pack -- 'pack'
