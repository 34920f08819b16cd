// Calls the real functions of glibc and libbsd, and prints what they give.
//
// Each request on standard input is three strings, each ended by a NUL: the function's name, its
// text, and its other arguments with spaces between them. Each answer is a line of JSON.
#define _GNU_SOURCE
#include <bsd/stdlib.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

static char *next_string(void) {
  char *string = NULL;
  size_t size = 0;
  return getdelim(&string, &size, '\0', stdin) < 0 ? NULL : string;
}

// The texts that the tests send have no quotes or backslashes.
static void print_string(const char *string) {
  if (!string) {
    printf("null");
    return;
  }
  putchar('"');
  for (; *string; string++) printf((unsigned char)*string < ' ' ? "\\u%04x" : "%c", *string);
  putchar('"');
}

// The value is a string, because JSON has no infinity and no NaN.
static void print_conversion(double value, const char *rest) {
  int error = errno;
  printf("{\"value\":\"%.17g\",\"errno\":\"%s\",\"rest\":", value, strerrorname_np(error));
  print_string(rest);
  putchar('}');
}

static void print_suboptions(char *text, char *words) {
  char *tokens[16] = {0}, *value;
  for (int count = 0; words; count++) tokens[count] = strsep(&words, " ");
  putchar('[');
  while (*text) {
    printf("{\"index\":%d,\"value\":", getsubopt(&text, tokens, &value));
    print_string(value);
    printf(*text ? "}," : "}");
  }
  putchar(']');
}

static void print_strtonum(const char *text, const char *limits) {
  long long min, max;
  const char *errstr;
  sscanf(limits, "%lld %lld", &min, &max);
  printf("{\"value\":%lld,\"errstr\":", strtonum(text, min, max, &errstr));
  print_string(errstr);
  putchar('}');
}

static void answer(const char *function, char *text, char *more) {
  int base = atoi(more);
  char *rest = text;
  errno = 0;
  if (!strcmp(function, "atoi")) {
    printf("%d", atoi(text));
  } else if (!strcmp(function, "strtol")) {
    long value = strtol(text, &rest, base);
    print_conversion(value, rest);
  } else if (!strcmp(function, "strtoul")) {
    unsigned long value = strtoul(text, &rest, base);
    print_conversion(value, rest);
  } else if (!strcmp(function, "strtod")) {
    double value = strtod(text, &rest);
    print_conversion(value, rest);
  } else if (!strcmp(function, "strtonum")) {
    print_strtonum(text, more);
  } else if (!strcmp(function, "getsubopt")) {
    print_suboptions(text, more);
  } else if (!strcmp(function, "strerror")) {
    print_string(strerror(atoi(text)));
  } else if (!strcmp(function, "strerrorname_np")) {
    print_string(strerrorname_np(atoi(text)));
  }
  putchar('\n');
}

int main(void) {
  for (char *function; (function = next_string());) {
    char *text = next_string();
    answer(function, text, next_string());
  }
}
