/* Times getopt_long. Usage: glibc REPEATS OPTSTRING [NAME[:]]... with one word a line on standard
 * input. Prints nanoseconds a scan, and the options and operands that a scan found. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_WORDS = 200000 };

int main(int argc, char **argv) {
  static char *words[MOST_WORDS] = {"prog"}, *copy[MOST_WORDS];
  char word[256];
  int repeats = atoi(argv[1]), count = 1, options = 0;
  struct option *table = calloc(argc, sizeof *table);
  struct timespec start, end;

  for (int i = 3; i < argc; i++) {
    int has_arg = strchr(argv[i], ':') != NULL;
    table[i - 3] = (struct option){strtok(argv[i], ":"), has_arg, NULL, 256 + i};
  }
  while (count < MOST_WORDS - 1 && scanf("%255s", word) == 1) words[count++] = strdup(word);

  clock_gettime(CLOCK_MONOTONIC, &start);
  for (int i = 0; i < repeats; i++) {
    int c;
    /* Each scan gets the words in their first order, since it permutes them. */
    memcpy(copy, words, count * sizeof *words);
    optind = 0;
    options = 0;
    while ((c = getopt_long(count, copy, argv[2], table, NULL)) != -1) {
      if (c != '?') options++;
    }
  }
  clock_gettime(CLOCK_MONOTONIC, &end);
  double elapsed = (end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec);
  printf("%f %d %d\n", elapsed / repeats, options, count - optind);
  return 0;
}
