#include <err.h>
#include <getopt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static const struct option options[] = {
  {"count", required_argument, NULL, 'n'},
  {"gift", no_argument, NULL, 'g'},
  {"help", no_argument, NULL, 'h'},
  {NULL, 0, NULL, 0}
};

static void usage(FILE *out, int status) {
  fputs("Usage: price [--gift] [--count=N] CENTS\n", out);
  exit(status);
}

int main(int argc, char **argv) {
  int c, count = 1;
  bool gift = false;
  while ((c = getopt_long(argc, argv, "n:gh", options, NULL)) != -1) {
    switch (c) {
    case 'n':
      count = atoi(optarg);
      if (count < 1) errx(1, "invalid count '%s'", optarg);
      break;
    case 'g': gift = true; break;
    case 'h': usage(stdout, 0);
    default: usage(stderr, 2);
    }
  }
  if (optind != argc - 1) usage(stderr, 2);
  int cents = count * atoi(argv[optind]) + (gift ? 250 : 0);
  printf("%d.%02d\n", cents / 100, cents % 100);
}
