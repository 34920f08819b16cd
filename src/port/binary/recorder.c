/* Preloaded into a program, this records its first call of getopt and ends the process there.
 *
 * The file that $GETOPT_PORT_RECORD names gets these fields, each ending in a NUL: the function,
 * opterr, the optstring, "table" or "none", and for each entry its name, has_arg, the flag's address,
 * the flag's value, and val; and then "end".
 *
 * A program that executes itself again is followed. If it executes another program in its own place,
 * the fields are "exec" and that program's path. In a program that one of its child processes
 * executes, nothing is recorded and getopt works as usual.
 *
 * With -DCAPABILITIES it is instead a program that prints whether a file has Linux capabilities.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <getopt.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#ifdef CAPABILITIES

int main(int argc, char **argv) {
  return puts(argc > 1 && getxattr(argv[1], "security.capability", NULL, 0) > 0 ? "yes" : "no") < 0;
}

#else

/* The file to write to. It stays NULL in a child's program, whose options are not the ones wanted. */
static char *path;

/* Whether this process is executing the file `program`. If that cannot be told, it is assumed. */
static int is_running(const char *program) {
  struct stat wanted, running;
  if (stat(program, &wanted) != 0 || stat("/proc/self/exe", &running) != 0) return 1;
  return wanted.st_dev == running.st_dev && wanted.st_ino == running.st_ino;
}

static void record_exec(void) {
  char other[4096] = "";
  FILE *out = fopen(path, "w");
  if (!out || readlink("/proc/self/exe", other, sizeof other - 1) < 0) _exit(1);
  fprintf(out, "exec%c%s", 0, other);
  _exit(fclose(out) != 0);
}

/* Another library's constructor may call getopt before this one has run, so each stand-in calls it too. */
__attribute__((constructor)) static int is_recording(void) {
  static int has_started;
  if (!has_started) {
    const char *file = getenv("GETOPT_PORT_RECORD");
    const char *program = getenv("GETOPT_PORT_PROGRAM");
    const char *parent = getenv("GETOPT_PORT_PARENT");
    has_started = 1;
    if (file && program && parent && atol(parent) == getppid()) path = strdup(file);
    if (!path) unsetenv("LD_PRELOAD");
    else if (!is_running(program)) record_exec();
  }
  return path != NULL;
}

static int record(const char *function, const char *optstring, const struct option *entry) {
  FILE *out = fopen(path, "w");
  if (!out) _exit(1);
  fprintf(out, "%s%c%d%c%s%c%s%c", function, 0, opterr, 0, optstring, 0, entry ? "table" : "none", 0);
  for (; entry && entry->name; entry++) {
    fprintf(out, "%s%c%d%c%ju%c", entry->name, 0, entry->has_arg, 0, (uintmax_t)(uintptr_t)entry->flag, 0);
    fprintf(out, "%d%c%d%c", entry->flag ? *entry->flag : 0, 0, entry->val, 0);
  }
  fputs("end", out);
  _exit(fclose(out) != 0);
}

typedef int plain_function(int, char *const *, const char *);
typedef int long_function(int, char *const *, const char *, const struct option *, int *);

int getopt(int argc, char *const *argv, const char *optstring) {
  if (is_recording()) return record("getopt", optstring, NULL);
  return ((plain_function *)dlsym(RTLD_NEXT, "getopt"))(argc, argv, optstring);
}

/* glibc's headers put this in place of getopt for a program that asks for strict POSIX. */
int __posix_getopt(int argc, char *const *argv, const char *optstring) {
  if (is_recording()) return record("posix", optstring, NULL);
  return ((plain_function *)dlsym(RTLD_NEXT, "__posix_getopt"))(argc, argv, optstring);
}

int getopt_long(int argc, char *const *argv, const char *optstring, const struct option *table,
                int *index) {
  if (is_recording()) return record("getopt_long", optstring, table);
  return ((long_function *)dlsym(RTLD_NEXT, "getopt_long"))(argc, argv, optstring, table, index);
}

int getopt_long_only(int argc, char *const *argv, const char *optstring, const struct option *table,
                     int *index) {
  if (is_recording()) return record("getopt_long_only", optstring, table);
  return ((long_function *)dlsym(RTLD_NEXT, "getopt_long_only"))(argc, argv, optstring, table, index);
}

#endif
