export const usage = `Usage: getopt-compare [OPTION]... -o OPTSTRING [--] WORD...
  or:  getopt-compare [OPTION]... --suite
  or:  getopt-compare [OPTION]... --random=N [--seed=N] [-o OPTSTRING]
Run getopt-long beside the system's C library, and show where they differ.
A case is misread if the difference would make a program act otherwise.

One case:
  -o, --options=OPTSTRING  the letters; x: needs a value, x:: may have one
  -l, --longoptions=NAMES  call getopt_long; between commas, each name is
                             NAME[:|::][=VAL][@CELL], with CELL a flag's number
  -a, --alternative        call getopt_long_only
  -q, --quiet              set opterr to 0
      --posix              set POSIXLY_CORRECT
      --edit=CALL:CHANGE   after that call, set optind (=N), move it (+N, -N),
                             or set optreset (reset)

Many cases:
      --suite              run the named cases, and sum up by behaviour
      --random=N           run N generated cases; with -o or -l, N command
                             lines for those options
      --seed=N             generate them from this seed (default: 1)

Always:
      --dialect=NAME       compare the gnu (default) or the bsd dialect
      --cc=COMPILER        build the probe with this command (default: cc)
      --json               print one JSON object
  -h, --help               show this help
  -V, --version            show the version

Example:
  getopt-compare -o ab: -l all,color:: -- x -ab1 --col

Status: 0 the same, 1 different, 2 bad usage or no working compiler.
`;
