export const usage = `Usage: getopt-port [--js | --json] [--cc=COMPILER] PROGRAM
Print a TypeScript module with an installed C program's options and getopt loop.
The PROGRAM is started with --help, and runs until its first call of getopt.

      --js           print JavaScript
      --json         print the optstring and the table as one JSON object
      --cc=COMPILER  build the recorder with this command (default: cc)
  -h, --help         show this help
  -V, --version      show the version

Example:
  getopt-port ls > ls.ts

Status: 0 done, 1 no table to be had, 2 bad usage or no working compiler.
`;
