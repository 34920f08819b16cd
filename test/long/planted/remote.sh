#!/bin/sh
# Prints the command that it would run on a host.
usage() {
  echo "usage: ${0##*/} [-v] [-n TRIES] [-u USER] [-e NAME]... HOST [WORD]..." >&2
  exit 64
}
tries=1 user=root verbose=false names=
while getopts :vn:u:e: letter; do
  case $letter in
    v) verbose=true ;;
    n) tries=$OPTARG ;;
    u) user=$OPTARG ;;
    e) names="$names [$OPTARG]" ;;
    :) echo "${0##*/}: -$OPTARG needs a value" >&2; usage ;;
    *) echo "${0##*/}: unknown option -$OPTARG" >&2; usage ;;
  esac
done
shift $((OPTIND - 1))
case $tries in '' | *[!0-9]*) echo "${0##*/}: bad count" >&2; exit 65 ;; esac
[ $# -gt 0 ] || usage
host=$1
shift
if $verbose; then echo "trying $tries times" >&2; fi
printf 'ssh %s@%s%s' "$user" "$host" "$names"
for word; do printf ' <%s>' "$word"; done
echo
