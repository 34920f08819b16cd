// Prints the lines that output.js times, with C's own fputs.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  if (!strcmp(argv[2], "unbuffered")) setvbuf(stdout, NULL, _IONBF, 0);
  char line[32];
  for (int count = atoi(argv[1]), nth = 0; nth < count; nth++) {
    sprintf(line, "line %d\n", nth);
    fputs(line, stdout);
  }
}
