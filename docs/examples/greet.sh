#!/bin/sh
args=$(getopt-long -n greet -o n:s -l times:,shout,greeting:,help -- "$@") || {
  echo "Try 'greet --help' for more information." >&2
  exit 2
}
eval set -- "$args"

times=1 shout=false greeting=${GREETING:-Hello}
while :; do
  case $1 in
    -n | --times) times=$2; shift 2 ;;
    -s | --shout) shout=true; shift ;;
    --greeting) greeting=$2; shift 2 ;;
    --help) echo "Usage: greet [-s] [-n TIMES] [--greeting=TEXT] NAMES..."; exit ;;
    --) shift; break ;;
  esac
done
case $times in
  [1-9]) ;;
  *) echo "greet: --times takes an integer from 1 to 9" >&2; exit 2 ;;
esac
[ $# -gt 0 ] || { echo "greet: missing operand NAMES" >&2; exit 2; }

for name; do
  line="$greeting, $name!"
  if $shout; then line=$(printf '%s' "$line" | tr a-z A-Z); fi
  for _ in $(seq "$times"); do printf '%s\n' "$line"; done
done
