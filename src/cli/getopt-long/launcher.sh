#!/usr/bin/env /bin/sh
":" /*
# The executable is both this sh script and JavaScript. To sh, the line above does nothing. To Node,
# it opens a comment, which the last line closes. The build puts the bundle after that line.
#
# Node obeys some words wherever they stand on its command line, even after "--", and some of those
# run code. So the name and the words go through a pipe, each ended by a NUL, and words.ts reads them.
#
# The first line goes through env because publint accepts no other form. It gives the shell's whole
# path, so that neither the caller's PATH nor npm's shim has to find an sh.

# With these variables, Node would run other code, or print into what the script evals.
unset NODE_OPTIONS NODE_EXTRA_CA_CERTS NODE_DEBUG NODE_DEBUG_NATIVE NODE_CHANNEL_FD

# Where sh is bash, it sets POSIXLY_CORRECT=y for itself. If it has inherited "set -a" through
# SHELLOPTS, it exports that too, and the scan would stop at the first operand.
case $-:${POSIXLY_CORRECT-} in *a*:y) unset POSIXLY_CORRECT ;; esac

printf '%s\0' "$0" "$@" | GETOPT_LONG_PIPED_WORDS=$# node -- "$0"
result=$?

# If SIGPIPE has ended Node, this shell ends by it too, so that the caller sees the signal. Shells
# report it as 13 more than a multiple of 128.
if [ $((result % 128)) -eq 13 ]; then
  kill -s PIPE $$
  # The shell is still here if the caller ignores SIGPIPE. The output is lost, so it says so.
  name=${0##*[/\\]}
  printf '%s: write error\n' "${name%.cjs}" >&2
  exit 3
fi
exit "$result"
*/
