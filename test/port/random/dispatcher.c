/* Runs many programs on many command lines, each in a child process. run-c.js writes programs.h.

   Standard input has the runs, as fields that end in NUL: the program's number, argc, and the words.
   After each run, standard output gets "\1STATUS\1" and standard error gets "\1". */
#define _GNU_SOURCE
/* Every header that a program may include comes first, before programs.h renames anything. */
#include <assert.h>
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <error.h>
#include <getopt.h>
#include <inttypes.h>
#include <libintl.h>
#include <limits.h>
#include <locale.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef WITH_LIBBSD
#include <bsd/stdlib.h>
#endif

/* These stand for the other files of a program, which getopt-port does not see. */
#define HAVE_PROGRAM_INVOCATION_SHORT_NAME 1
const char *program_name;
void set_program_name(const char *name) { program_name = name; }
void usage_elsewhere(void) { exit(64); }
void harmless(void) {}
int harmless_with(int number, const char *text) { return 0; }

#include "programs.h"

static char *next_field(void) {
  char *field = NULL;
  size_t size = 0;
  return getdelim(&field, &size, '\0', stdin) < 0 ? NULL : field;
}

/* A failed assertion gives what a shell would report. Any other signal gives a negative number. */
static int reported(int status) {
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  return WTERMSIG(status) == SIGABRT ? 128 + SIGABRT : -WTERMSIG(status);
}

int main(void) {
  /* With a buffer, a child would lose output at _exit, and would rewind the input at exit. */
  setvbuf(stdin, NULL, _IONBF, 0);
  setvbuf(stdout, NULL, _IONBF, 0);
  /* A failed assertion must leave no core file. */
  setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
  for (char *number; (number = next_field());) {
    int argc = atoi(next_field());
    char **argv = calloc(argc + 1, sizeof *argv);
    for (int nth = 0; nth < argc; nth++) argv[nth] = next_field();
    if (fork() == 0) {
      alarm(10);
      program_invocation_name = program_invocation_short_name = argv[0];
      errno = 0;
      /* This runs the handlers that the program has given to atexit. */
      exit(mains[atoi(number)](argc, argv));
    }
    int status;
    wait(&status);
    printf("\1%d\1", reported(status));
    fputs("\1", stderr);
  }
}
