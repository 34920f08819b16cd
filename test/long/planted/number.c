/* Numbers the lines of its files. */
#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int skip_blank;
static const struct option options[] = {
  {"start", required_argument, NULL, 's'},
  {"width", required_argument, NULL, 'w'},
  {"output", required_argument, NULL, 'o'},
  {"mark", optional_argument, NULL, 'm'},
  {"verbose", no_argument, NULL, 'v'},
  {"quiet", no_argument, NULL, 'q'},
  {"skip-blank", no_argument, &skip_blank, 1},
  {"help", no_argument, NULL, 'h'},
  {NULL, 0, NULL, 0}
};

int main(int argc, char **argv) {
  const char *mark = NULL, *output = NULL;
  long number = 1, width = 80;
  int c, verbose = 0, status = 0;
  char *end, line[256];
  while ((c = getopt_long(argc, argv, "s:w:o:m::vqh", options, NULL)) != -1) {
    switch (c) {
    case 's': number = atoi(optarg); break;
    case 'w':
      width = strtol(optarg, &end, 0);
      if (*end || width < 1 || width > INT_MAX) {
        fprintf(stderr, "%s: bad width '%s'\n", argv[0], optarg);
        return 2;
      }
      break;
    case 'o': output = optarg; break;
    case 'm': mark = optarg ? optarg : "*"; break;
    case 'v': verbose++; break;
    case 'q': verbose = 0; break;
    case 'h': printf("Usage: %s [OPTION]... FILE...\n", argv[0]); return 0;
    case 0: break;
    default: fprintf(stderr, "Try '%s --help'.\n", argv[0]); return 2;
    }
  }
  if (optind == argc) {
    fprintf(stderr, "%s: missing operand\n", argv[0]);
    return 2;
  }
  FILE *out = output ? fopen(output, "a") : stdout;
  if (!out) {
    fprintf(stderr, "%s: cannot write %s\n", argv[0], output);
    return 1;
  }
  char text[16384] = "", *next = text;
  for (int i = optind; i < argc; i++) {
    FILE *in = fopen(argv[i], "r");
    if (!in) {
      fprintf(stderr, "%s: %s: %s\n", argv[0], argv[i], strerror(errno));
      status = 1;
      continue;
    }
    if (verbose > 0) next += sprintf(next, "== %s\n", argv[i]);
    if (verbose > 1) next += sprintf(next, "== from %ld\n", number);
    while (fgets(line, sizeof line, in)) {
      line[strcspn(line, "\n")] = 0;
      if (skip_blank && !*line) continue;
      next += sprintf(next, "%3ld%s %.*s\n", number++, mark ? mark : ":", (int)width, line);
    }
  }
  fputs(text, out);
  return status;
}
