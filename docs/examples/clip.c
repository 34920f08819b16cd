#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

enum { PREFIX_OPTION = CHAR_MAX + 1 };
static int numbered;

static const struct option options[] = {
  {"width", required_argument, NULL, 'w'},
  {"prefix", required_argument, NULL, PREFIX_OPTION},
  {"number", no_argument, &numbered, 1},
  {NULL, 0, NULL, 0}
};

int main(int argc, char **argv) {
  const char *prefix = "";
  int c, width = 80;
  if (getenv("COLUMNS")) width = atoi(getenv("COLUMNS"));
  while ((c = getopt_long(argc, argv, "w:", options, NULL)) != -1) {
    switch (c) {
    case 'w':
      if (sscanf(optarg, "%d", &width) != 1) return 64;
      break;
    case PREFIX_OPTION: prefix = optarg; break;
    case 0: break;
    default: return 64;
    }
  }
  for (int i = optind; i < argc; i++) {
    if (numbered) printf("%d ", i - optind + 1);
    printf("%s%.*s\n", prefix, width, argv[i]);
  }
}
