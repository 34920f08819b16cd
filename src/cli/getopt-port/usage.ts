export const usage = `Usage: getopt-port [OPTION]... FILE.c
  or:  getopt-port [OPTION]... PROGRAM
Print a TypeScript module with a C program's options and getopt loop.
A FILE of C or C++ source is only read. An installed Linux PROGRAM is started
with --help, and runs until its first call of getopt.

      --js              print JavaScript
      --json            print each scan's optstring and table as a line of JSON
      --name=NAME       call the program this, in place of its file's name
  -h, --help            show this help
  -V, --version         show the version

For source:
      --translate       port the statements too, and mark the rest with todo()
      --dialect=NAME    scan as gnu (the default) or as bsd
      --cc=COMPILER     use this compiler's macros, and read its system headers
  -I DIR                look for headers in this folder too
  -D NAME[=VALUE]       define a macro, as 1 if no VALUE is given
  -U NAME               say that a macro is not defined

For a program:
      --cc=COMPILER     build the recorder with this command (default: cc)

Example:
  getopt-port --translate fold.c > fold.ts

Status: 0 done, 1 no scan can be read, 2 bad usage or no working compiler.
`;
