export function usage(name: string): string {
  return `Usage: ${name} [OPTION]... -o OPTSTRING [OPTION]... [--] WORD...
  or:  ${name} [OPTION]... [--] OPTSTRING WORD...
  or:  ${name} OPTSTRING WORD...
Check a shell script's arguments, and print them in a form that is easy to loop
over: each option on its own, then --, then the operands. The last form does not
quote its output.

  -o, --options=OPTSTRING  the letters; x: needs a value, x:: may have one
  -l, --longoptions=NAMES  the long options, between commas, with the same colons
  -a, --alternative        let a long option start with one dash
  -n, --name=NAME          report errors in the WORDs under this name
  -q, --quiet              do not report errors in the WORDs
  -Q, --quiet-output       print nothing but errors
  -s, --shell=SHELL        quote for sh, bash, csh or tcsh
  -u, --unquoted           do not quote
  -U, --unknown            keep unknown options in the output; implies -q
  -T, --test               do nothing, and exit with status 4
  -h, --help               show this help
  -V, --version            show the version

Example:
  args=$(${name} -o vo: -l verbose,output: -- "$@") || exit 2
  eval set -- "$args"

Status: 0 success, 1 an error in the WORDs, 2 bad usage, 3 a failed write, 4 -T.
`;
}
