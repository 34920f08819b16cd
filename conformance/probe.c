/* Runs cases on the C library's getopt, and reports every call.
 *
 * "probe library" prints the library's name, and then the line "getopt_long_only" if it has that
 * function. "probe fork" reads cases from standard input, and runs each in a fresh process. "probe
 * reuse" runs them all in one, and resets getopt between them. That is many times faster, but suits
 * only a library that neither crashes nor hangs.
 *
 * A case is these fields, each ending in a NUL:
 *
 *   function (0 getopt, 1 getopt_long, 2 getopt_long_only), POSIXLY_CORRECT, opterr,
 *   whether to clear optarg before each call, call limit, optstring, number of cells,
 *   number of entries, and for each: name, has_arg, cell (-1 for none), val,
 *   number of edits, and for each: the call that it follows, kind ("=", "+" or "reset"), amount,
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

/* The address of each is null in a library that lacks it. glibc has no optreset, and NetBSD has no
 * getopt_long_only. */
extern int optreset __attribute__((weak));
extern int getopt_long_only(int, char *const *, const char *, const struct option *, int *)
    __attribute__((weak));

#ifdef __linux__
/* A BSD getopt that is linked in calls this for the name in its messages. */
__attribute__((weak)) const char *getprogname(void) { return "prog"; }
#endif

/* After this long, the library counts as hung. */
enum { SECONDS_PER_CASE = 2, SECONDS_PER_BATCH = 10 };
/* What run_scan returns when it cuts a scan short. A forked case exits with it. */
enum { ENDLESS = 90, PAST_ARGC = 91 };
/* The null pointers at the end of argv. Some libraries read a little past argv[argc]. */
enum { ARGV_PADDING = 4 };
enum { PLAIN_GETOPT, GETOPT_LONG, GETOPT_LONG_ONLY };

struct edit {
  int call, kind, amount;
};

struct scan {
  int function, posixly_correct, opterr, clears_optarg, limit, cell_count, edit_count, argc;
  char *optstring, **argv;
  /* A copy of argv that getopt does not permute. */
  char **original;
  int *cells;
  struct option *table;
  struct edit *edits;
};

static char *input, *input_end;
/* getopt's messages are collected in a temporary file on descriptor 2. In "reuse" mode on glibc,
 * which lets a program assign to stderr, they go to this buffer instead. */
static char *captured;
static size_t captured_size;

static void fail(void) {
  perror("probe");
  exit(1);
}

/* Returns the result of a call, or exits if that call has failed. */
static void *or_exit(void *result) {
  if (!result) fail();
  return result;
}

static void read_input(void) {
  size_t size = 0, got;
  do {
    input = or_exit(realloc(input, size + 65536));
    got = fread(input + size, 1, 65536, stdin);
    size += got;
  } while (got > 0);
  input_end = input + size;
}

static char *read_text(void) {
  char *field = input;
  input += strlen(input) + 1;
  return field;
}

static int read_number(void) { return atoi(read_text()); }

static void read_scan(struct scan *s) {
  int i, entries;
  s->function = read_number();
  s->posixly_correct = read_number();
  s->opterr = read_number();
  s->clears_optarg = read_number();
  s->limit = read_number();
  s->optstring = read_text();
  s->cell_count = read_number();
  s->cells = or_exit(calloc(s->cell_count + 1, sizeof *s->cells));
  entries = read_number();
  s->table = or_exit(calloc(entries + 1, sizeof *s->table));
  for (i = 0; i < entries; i++) {
    int cell;
    s->table[i].name = read_text();
    s->table[i].has_arg = read_number();
    cell = read_number();
    s->table[i].flag = cell < 0 ? NULL : &s->cells[cell];
    s->table[i].val = read_number();
  }
  s->edit_count = read_number();
  s->edits = or_exit(calloc(s->edit_count + 1, sizeof *s->edits));
  for (i = 0; i < s->edit_count; i++) {
    s->edits[i].call = read_number();
    s->edits[i].kind = *read_text();
    s->edits[i].amount = read_number();
  }
  s->argc = read_number();
  s->argv = or_exit(calloc(s->argc + ARGV_PADDING, sizeof *s->argv));
  s->original = or_exit(calloc(s->argc + 1, sizeof *s->original));
  for (i = 0; i < s->argc; i++) s->argv[i] = s->original[i] = read_text();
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
  while ((got = pread(2, chunk, sizeof chunk, seen)) > 0) {
    print_hex(chunk, got);
    seen += got;
  }
  if (seen > 0 && ftruncate(2, 0) < 0) exit(1);
}

static int original_index(const struct scan *s, const char *word) {
  int index = 0;
  while (index < s->argc && s->original[index] != word) index++;
  return index;
}

static void report_call(const struct scan *s, int result, int longindex) {
  int i;
  printf("%d\t%d\t%d\t%d\t", result, optind, optopt, longindex);
  if (optarg) print_hex(optarg, strlen(optarg));
  else putchar('-');
  putchar('\t');
  print_messages();
  putchar('\t');
  for (i = 0; i < s->cell_count; i++) printf(i ? " %d" : "%d", s->cells[i]);
  putchar('\t');
  for (i = 0; i < s->argc; i++) printf(i ? " %d" : "%d", original_index(s, s->argv[i]));
  putchar('\n');
  /* The next call may crash, and this line must not be lost with the process. In "reuse" mode,
   * where `captured` may be set, a crash fails the whole batch anyway. */
  if (!captured) fflush(stdout);
}

static void set_optreset(const struct scan *s) {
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
    if (e->kind == 'r') set_optreset(s);
    else if (e->kind == '=') optind = e->amount;
    else optind = optind + e->amount < 1 ? 1 : optind + e->amount;
    if (optind > s->argc) optind = s->argc;
  }
  return edited;
}

/* Returns 0 if the scan ends as it should, and otherwise ENDLESS or PAST_ARGC. */
static int run_scan(const struct scan *s) {
  int call;
  if (s->posixly_correct) setenv("POSIXLY_CORRECT", "", 1);
  else unsetenv("POSIXLY_CORRECT");
  opterr = s->opterr;
  for (call = 1; call <= s->limit; call++) {
    int result, edited, longindex = -1;
    if (s->clears_optarg) optarg = NULL;
    if (s->function == PLAIN_GETOPT) result = getopt(s->argc, s->argv, s->optstring);
    else if (s->function == GETOPT_LONG)
      result = getopt_long(s->argc, s->argv, s->optstring, s->table, &longindex);
    else result = getopt_long_only(s->argc, s->argv, s->optstring, s->table, &longindex);
    report_call(s, result, longindex);
    if (optind > s->argc) return PAST_ARGC;
    edited = edit_after(s, call);
    if (result == -1 && !edited) return 0;
  }
  return ENDLESS;
}

/* Ends a case with its "." line. A child that died may have left a line unfinished, so the reports
 * of a death, here and in run_forked, start with a newline. */
static void report_exit(int code) {
  if (code == 0) puts(".");
  else if (code == ENDLESS) puts(".never returned -1");
  else if (code == PAST_ARGC) puts(".left optind past argc");
  else printf("\n.exited with status %d\n", code);
}

static void run_forked(const struct scan *s, int messages_fd) {
  int status = 0;
  pid_t child;
  fflush(stdout);
  if (ftruncate(messages_fd, 0) < 0) fail();
  child = fork();
  if (child < 0) fail();
  if (child == 0) {
    dup2(messages_fd, 2);
    alarm(SECONDS_PER_CASE);
    _exit(run_scan(s));
  }
  if (waitpid(child, &status, 0) < 0) fail();
  if (WIFEXITED(status)) report_exit(WEXITSTATUS(status));
  else if (WTERMSIG(status) == SIGALRM) puts("\n.hung");
  else printf("\n.crashed with signal %d\n", WTERMSIG(status));
}

static void start_reusing(int messages_fd) {
  alarm(SECONDS_PER_BATCH);
  dup2(messages_fd, 2);
#ifdef __GLIBC__
  stderr = or_exit(open_memstream(&captured, &captured_size));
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

/* Where the file that holds this function is loaded. It is null throughout a static program. */
static void *file_of(void *function) {
  Dl_info found;
  return dladdr(function, &found) ? found.dli_fbase : NULL;
}

/* Another getopt may have been linked in or preloaded, whatever the headers say. So the function
 * must lie in the same file as perror, which stands for any function of the C library. A system
 * call would not do, because macOS keeps those in a file of their own. That file must not be the
 * probe itself, which is found by its own function `fail`. */
static int is_from_libc(void *function) {
  void *libc = file_of((void *)perror);
  return file_of(function) == libc && libc != file_of((void *)fail);
}

/* If another getopt_long has been linked in, the C library's getopt_long_only is no part of it. */
static int has_long_only(void) {
  if (!getopt_long_only) return 0;
  return is_from_libc((void *)getopt_long) || !is_from_libc((void *)getopt_long_only);
}

static void print_library(void) {
  if (!is_from_libc((void *)getopt) || !is_from_libc((void *)getopt_long) ||
      (getopt_long_only && !is_from_libc((void *)getopt_long_only))) {
    puts("an unknown getopt");
    return;
  }
#ifdef LIBBSD_OVERLAY
  /* Its header turns each call of getopt into one of its own wrapper. */
  printf("libbsd on ");
#endif
#if defined(__GLIBC__)
  printf("glibc %s\n", gnu_get_libc_version());
#elif defined(__APPLE__)
  puts("macOS libc");
#elif defined(__FreeBSD__)
  puts("FreeBSD libc");
#elif defined(__NetBSD__)
  puts("NetBSD libc");
#elif defined(__OpenBSD__)
  puts("OpenBSD libc");
#elif defined(__linux__) && defined(__DEFINED_size_t)
  puts("musl"); /* It defines no macro of its own, but its headers guard each type so. */
#else
  puts("unknown libc");
#endif
}

int main(int argc, char **argv) {
  const char *mode = argc > 1 ? argv[1] : "library";
  FILE *messages;
  int messages_fd;
  if (strcmp(mode, "library") == 0) {
    print_library();
    if (has_long_only()) puts("getopt_long_only");
    return 0;
  }
  read_input();
  /* On FreeBSD fileno is a macro, which needs a real FILE pointer. */
  messages = or_exit(tmpfile());
  messages_fd = fileno(messages);
  fcntl(messages_fd, F_SETFL, O_APPEND);
  if (strcmp(mode, "reuse") == 0) start_reusing(messages_fd);
  while (input < input_end) {
    struct scan scan;
    read_scan(&scan);
    if (strcmp(mode, "reuse") == 0) run_reused(&scan);
    else run_forked(&scan, messages_fd);
    free_scan(&scan);
  }
  return 0;
}
