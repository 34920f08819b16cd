/* Runs cases on the C library's getopt, each in a fresh process, and reports every call.
 *
 * "probe library" prints the library's name. "probe fork" reads cases from standard input. So
 * does "probe reuse", which is many times faster because it resets getopt between cases and stays
 * in one process; it suits only a library that neither crashes nor hangs.
 *
 * A case is these fields, each ending in a NUL:
 *
 *   function (0 getopt, 1 getopt_long, 2 getopt_long_only), POSIXLY_CORRECT, opterr,
 *   whether to clear optarg before each call, call limit, optstring, number of cells,
 *   number of entries, and for each: name, has_arg, cell (-1 for none), val,
 *   number of edits, and for each: the call that it follows, kind ('=', '+' or 'r'), amount,
 *   argc, and each word.
 *
 * It prints a line a call, with these fields between tabs:
 *
 *   result, optind, optopt, longindex, optarg (hex; "-" for NULL), stderr (hex),
 *   the cells' values, argv (each word's original index)
 *
 * and then a line that starts with "." and says what cut the case short, if anything did.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

extern int optreset __attribute__((weak));

#ifdef __linux__
/* For a BSD getopt that is linked in. */
__attribute__((weak)) const char *getprogname(void) { return "prog"; }
#endif

enum { SECONDS_A_CASE = 2, SECONDS_A_BATCH = 10, ENDLESS = 90, PAST_ARGC = 91, PADDING = 4 };

struct edit {
  int call, kind, amount;
};

struct scan {
  int function, posixly_correct, opterr, clears_optarg, limit, cell_count, edit_count, argc;
  char *optstring, **argv, **original;
  int *cells;
  struct option *table;
  struct edit *edits;
};

static char *input, *input_end;
/* Where cases share a process and the library allows it, standard error is this memory. */
static char *captured;
static size_t captured_size;

static void *need(void *result) {
  if (result) return result;
  perror("probe");
  exit(1);
}

static void read_input(void) {
  size_t size = 0, got;
  do {
    input = need(realloc(input, size + 65536));
    size += got = fread(input + size, 1, 65536, stdin);
  } while (got > 0);
  input_end = input + size;
}

static char *text(void) {
  char *field = input;
  input += strlen(input) + 1;
  return field;
}

static int number(void) { return atoi(text()); }

static void read_scan(struct scan *s) {
  int i, entries;
  s->function = number();
  s->posixly_correct = number();
  s->opterr = number();
  s->clears_optarg = number();
  s->limit = number();
  s->optstring = text();
  s->cell_count = number();
  s->cells = need(calloc(s->cell_count + 1, sizeof *s->cells));
  entries = number();
  s->table = need(calloc(entries + 1, sizeof *s->table));
  for (i = 0; i < entries; i++) {
    int cell;
    s->table[i].name = text();
    s->table[i].has_arg = number();
    cell = number();
    s->table[i].flag = cell < 0 ? NULL : &s->cells[cell];
    s->table[i].val = number();
  }
  s->edit_count = number();
  s->edits = need(calloc(s->edit_count + 1, sizeof *s->edits));
  for (i = 0; i < s->edit_count; i++) {
    s->edits[i].call = number();
    s->edits[i].kind = *text();
    s->edits[i].amount = number();
  }
  s->argc = number();
  /* Some libraries read a little past argv[argc]. */
  s->argv = need(calloc(s->argc + PADDING, sizeof *s->argv));
  s->original = need(calloc(s->argc + 1, sizeof *s->original));
  for (i = 0; i < s->argc; i++) s->argv[i] = s->original[i] = text();
}

static void free_scan(struct scan *s) {
  free(s->cells);
  free(s->table);
  free(s->edits);
  free(s->argv);
  free(s->original);
}

static void print_hex(const char *bytes, size_t size) {
  for (; size--; bytes++) {
    putchar("0123456789abcdef"[*bytes >> 4 & 15]);
    putchar("0123456789abcdef"[*bytes & 15]);
  }
}

/* Prints what has reached standard error since the last time. */
static void print_messages(void) {
  off_t seen = 0;
  char chunk[4096];
  ssize_t got;
  fflush(stderr);
  if (captured) {
    print_hex(captured, captured_size);
    rewind(stderr);
    return;
  }
  for (; (got = pread(2, chunk, sizeof chunk, seen)) > 0; seen += got) print_hex(chunk, got);
  if (seen > 0 && ftruncate(2, 0) < 0) exit(1);
}

static void report(const struct scan *s, int result, int longindex) {
  int i, j;
  printf("%d\t%d\t%d\t%d\t", result, optind, optopt, longindex);
  if (optarg) print_hex(optarg, strlen(optarg));
  else putchar('-');
  putchar('\t');
  print_messages();
  putchar('\t');
  for (i = 0; i < s->cell_count; i++) printf(i ? " %d" : "%d", s->cells[i]);
  putchar('\t');
  for (i = 0; i < s->argc; i++) {
    for (j = 0; j < s->argc && s->original[j] != s->argv[i]; j++) continue;
    printf(i ? " %d" : "%d", j);
  }
  putchar('\n');
  if (!captured) fflush(stdout);
}

static void reset(const struct scan *s) {
  int saved = optind;
  if (&optreset) {
    optreset = 1;
    return;
  }
  /* glibc has no optreset. An empty scan from optind 0 clears the same state. */
  optind = 0;
  getopt(1, s->argv, s->optstring);
  optind = saved;
}

/* Makes the edits that follow this call, keeping optind within argv. Tells if there were any. */
static int edit_after(const struct scan *s, int call) {
  int i, edited = 0;
  for (i = 0; i < s->edit_count; i++) {
    const struct edit *e = &s->edits[i];
    if (e->call != call) continue;
    edited = 1;
    if (e->kind == 'r') reset(s);
    else if (e->kind == '=') optind = e->amount;
    else optind = optind + e->amount < 1 ? 1 : optind + e->amount;
    if (optind > s->argc) optind = s->argc;
  }
  return edited;
}

static int run_scan(const struct scan *s) {
  int call;
  if (s->posixly_correct) setenv("POSIXLY_CORRECT", "", 1);
  else unsetenv("POSIXLY_CORRECT");
  opterr = s->opterr;
  for (call = 1; call <= s->limit; call++) {
    int result, longindex = -1;
    if (s->clears_optarg) optarg = NULL;
    if (s->function == 0) result = getopt(s->argc, s->argv, s->optstring);
    else if (s->function == 1) result = getopt_long(s->argc, s->argv, s->optstring, s->table, &longindex);
    else result = getopt_long_only(s->argc, s->argv, s->optstring, s->table, &longindex);
    report(s, result, longindex);
    if (optind > s->argc) return PAST_ARGC;
    if (!edit_after(s, call) && result == -1) return 0;
  }
  return ENDLESS;
}

static void report_exit(int code) {
  if (code == 0) puts(".");
  else if (code == ENDLESS) puts(".never returned -1");
  else if (code == PAST_ARGC) puts(".left optind past argc");
  else printf("\n.exited with status %d\n", code);
}

static void run_forked(const struct scan *s, int messages) {
  int status = 0;
  pid_t child = -1;
  fflush(stdout);
  if (ftruncate(messages, 0) == 0 && (child = fork()) == 0) {
    dup2(messages, 2);
    alarm(SECONDS_A_CASE);
    _exit(run_scan(s));
  }
  if (child < 0 || waitpid(child, &status, 0) < 0) need(NULL);
  if (WIFEXITED(status)) report_exit(WEXITSTATUS(status));
  else if (WTERMSIG(status) == SIGALRM) puts("\n.hung");
  else printf("\n.crashed with signal %d\n", WTERMSIG(status));
}

static void start_reusing(int messages) {
  alarm(SECONDS_A_BATCH);
  dup2(messages, 2);
#ifdef __GLIBC__
  stderr = need(open_memstream(&captured, &captured_size));
  fflush(stderr);
#endif
}

static void run_reused(const struct scan *s) {
  static const struct option none[1];
  char *unknown[] = {"probe", "--unknown", NULL};
  if (&optreset) {
    optreset = optind = 1;
    optopt = 0;
    optarg = NULL;
  } else {
    /* optind 0 resets everything but optopt, which an unknown long option clears. */
    optind = 0;
    getopt_long(2, unknown, ":", none, NULL);
    optind = 0;
  }
  report_exit(run_scan(s));
}

/* Another getopt may have been linked in or preloaded, whatever the headers say. */
static int is_from_libc(void *function) {
  Dl_info its, libc, own;
  if (!dladdr(function, &its) || !dladdr((void *)ftruncate, &libc)) return 0;
  return dladdr((void *)need, &own) && its.dli_fbase == libc.dli_fbase && its.dli_fbase != own.dli_fbase;
}

static void print_library(void) {
  if (!is_from_libc((void *)getopt) || !is_from_libc((void *)getopt_long) ||
      !is_from_libc((void *)getopt_long_only)) {
    puts("an unknown getopt");
    return;
  }
#if defined(__GLIBC__)
  printf("glibc %s\n", gnu_get_libc_version());
#elif defined(__APPLE__)
  puts("macOS libc");
#elif defined(__linux__) && defined(__DEFINED_size_t)
  puts("musl"); /* It defines no macro of its own, but its headers guard each type so. */
#else
  puts("unknown libc");
#endif
}

int main(int argc, char **argv) {
  const char *mode = argc > 1 ? argv[1] : "library";
  int messages;
  if (strcmp(mode, "library") == 0) {
    print_library();
    return 0;
  }
  read_input();
  messages = fileno(need(tmpfile()));
  fcntl(messages, F_SETFL, O_APPEND);
  if (strcmp(mode, "reuse") == 0) start_reusing(messages);
  while (input < input_end) {
    struct scan scan;
    read_scan(&scan);
    if (strcmp(mode, "reuse") == 0) run_reused(&scan);
    else run_forked(&scan, messages);
    free_scan(&scan);
  }
  return 0;
}
