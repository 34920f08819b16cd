// The C twin of the script in output.test.js. Its argument says how it ends.
#include <bsd/stdlib.h>
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
  fputs("no newline, é😀", stdout);
  fputs("to stderr\n", stderr);
  warnx("%s", "100%s");
  warnx("%s", "");
  warnx(NULL);
  fopen("absent", "r");
  warn("absent");
  warn("%s", "");
  warn(NULL);
  errno = 0;
  warn("nothing");
  errno = ERANGE;
  if (!strcmp(argv[1], "err")) err(3, "width");
  if (!strcmp(argv[1], "errx")) errx(258, "width");
  if (!strcmp(argv[1], "exit")) exit(-1);
  setprogname("/usr/bin/fold");
  // BSD's errx prints this name. glibc's does not know of libbsd's setprogname.
  fprintf(stderr, "%s: renamed\n", getprogname());
}
