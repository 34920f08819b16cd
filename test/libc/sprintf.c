// Calls glibc's snprintf, and prints each result as a line of hexadecimal.
//
// Each request on standard input is five strings, each ended by a NUL: the format, the C type of its
// value, the value, and the ints for its first and second "*", which are empty if there are fewer.
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static char *next_string(void) {
  char *string = NULL;
  size_t size = 0;
  return getdelim(&string, &size, '\0', stdin) < 0 ? NULL : string;
}

static char result[8192];

#define FORMAT(...) snprintf(result, sizeof result, format, __VA_ARGS__)
#define WITH_STARS(value)                                  \
  (*second  ? FORMAT(atoi(first), atoi(second), value)     \
   : *first ? FORMAT(atoi(first), value)                   \
            : FORMAT(value))

static int answer(char *format, char *type, char *value, char *first, char *second) {
  static wchar_t wide[1024];
  if (!strcmp(type, "int")) return WITH_STARS((int)strtoul(value, NULL, 10));
  if (!strcmp(type, "long")) return WITH_STARS(strtoul(value, NULL, 10));
  if (!strcmp(type, "double")) return WITH_STARS(strtod(value, NULL));
  if (!strcmp(type, "long double")) return WITH_STARS((long double)strtod(value, NULL));
  if (!strcmp(type, "char *")) return WITH_STARS(value);
  if (!strcmp(type, "null")) return WITH_STARS(NULL);
  mbstowcs(wide, value, 1024);
  return WITH_STARS(wide);
}

int main(void) {
  // The wide conversions need this to write UTF-8. Numbers are still written as in the C locale.
  if (!setlocale(LC_CTYPE, "C.UTF-8")) return 1;
  for (char *format; (format = next_string());) {
    char *type = next_string();
    char *value = next_string();
    char *first = next_string();
    int length = answer(format, type, value, first, next_string());
    if (length < 0 || length >= (int)sizeof result) return 1;
    for (int index = 0; index < length; index++) printf("%02x", (unsigned char)result[index]);
    putchar('\n');
  }
}
