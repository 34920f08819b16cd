/* Preloaded into a program, this records its first call of getopt and ends the process there.
 *
 * The file that $GETOPT_PORT_RECORD names gets these fields, each ending in a NUL: the function,
 * opterr, the optstring, "table" or "none", and for each entry its name, has_arg, the flag's address,
 * the flag's value, and val; and then "end".
 *
 * With -DCAPABILITIES it is a program that prints whether a file has any.
 */
#define _GNU_SOURCE
#include <getopt.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#ifdef CAPABILITIES

int main(int argc, char **argv) {
  return puts(argc > 1 && getxattr(argv[1], "security.capability", NULL, 0) > 0 ? "yes" : "no") < 0;
}

#else

static char *path;

/* A child's options are not the program's. */
__attribute__((constructor)) static void start(void) {
  const char *named = getenv("GETOPT_PORT_RECORD");
  if (named && !path) path = strdup(named);
  unsetenv("LD_PRELOAD");
}

static int record(const char *function, const char *optstring, const struct option *entry) {
  FILE *out;
  start(); /* Another library's constructor may call before this one's has run. */
  if (!path || !(out = fopen(path, "w"))) _exit(1);
  fprintf(out, "%s%c%d%c%s%c%s%c", function, 0, opterr, 0, optstring, 0, entry ? "table" : "none", 0);
  for (; entry && entry->name; entry++) {
    fprintf(out, "%s%c%d%c%ju%c", entry->name, 0, entry->has_arg, 0, (uintmax_t)(uintptr_t)entry->flag, 0);
    fprintf(out, "%d%c%d%c", entry->flag ? *entry->flag : 0, 0, entry->val, 0);
  }
  fputs("end", out);
  _exit(fclose(out) != 0);
}

int getopt(int argc, char *const *argv, const char *optstring) {
  return record("getopt", optstring, NULL);
}

/* glibc's headers put this in place of getopt for a program that asks for strict POSIX. */
int __posix_getopt(int argc, char *const *argv, const char *optstring) {
  return record("posix", optstring, NULL);
}

int getopt_long(int argc, char *const *argv, const char *optstring, const struct option *table,
                int *index) {
  return record("getopt_long", optstring, table);
}

int getopt_long_only(int argc, char *const *argv, const char *optstring, const struct option *table,
                     int *index) {
  return record("getopt_long_only", optstring, table);
}

#endif
