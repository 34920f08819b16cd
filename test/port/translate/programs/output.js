// Formats, streams and bytes.
import { afterLoop, apart, each, onNumber, show } from "./shapes.js";

const passing = (name, statements) =>
  `static void ${name}(const char *format, ...) { va_list args; va_start(args, format); ${statements} va_end(args); }`;

export const whole = {
  "bytes in an array of char that is written": onNumber(
    "char list[2]; list[0] = -62; list[1] = -80; putchar(list[0]); putchar(list[1]);",
  ),
  "a letter that has become a byte": onNumber(
    `char first = *"x"; first -= 'x' + 62; putchar(first); first += -18; putchar(first);`,
  ),
  formats: onNumber(`printf("%5d|%-5u|%05d|%hhx|%*s|%c|%%\\n", n, n, n, n, -4, optarg, 'a' + 1);`),
  "%hh prints only the lowest byte": onNumber(`printf("%hhd %hhu\\n", n, n);`),
  "error with a status that may be 0": onNumber(`error(n == 7, 0, "bad"); puts("goes on");`),
  "numbered arguments": onNumber(`printf("%2$s %1$3d %2$-4s|%%\\n", n, optarg);`),
  "a format in a constant": onNumber(
    `printf(text, optarg, n); fprintf(stderr, kept);`,
    `static const char text[] = "%s is %d\\n"; static const char *kept = "plain\\n";`,
  ),
  "long text in a struct": onNumber(
    `struct { const char *help; int n; } v = { "${"a line of the help\\n".repeat(5)}", n }; puts(v.help);`,
  ),
  "a stream that is chosen": onNumber(
    `FILE *out = n ? stdout : stderr; fprintf(out, "%s\\n", out == stdout ? "o" : "e"); fputc('x', out); fputs(n ? "a" : "", out);`,
  ),
  "errno in messages": onNumber(`if (n == 7) err(2, "x %s", optarg); errno = ERANGE;
    warn(NULL); warn("%d", n); warnx("%c", 'a'); errno = n == 0 ? 2 : 0; warn("z");`),
  "%.2f in a usage that returns": {
    top: `static double kept = 2.675;
    static void usage(void) { puts("Usage:"); printf("  -n  the rate [%.2f]\\n", kept); puts("  -a  all"); }`,
    body: each("case 'n': kept = atof(optarg); break; default: usage(); return 2;"),
  },
  "doubles in formats": onNumber(`double d = n / 8.0;
    printf("%f %.0f %.2f %8.3e %g %G %-9.1f|%+.1f %#.0f %lf\\n", d, 2.5, 0.125, d, d, 1e-10, d, d, d, -d);`),
  "flags and precisions":
    onNumber(`printf("%+d|% d|%#x|%#o|%.3d|%5.0d|%.2s|", n, n, n, n, n, n, optarg);
    printf("%.*s|%0*d|%-*d|%hd\\n", 1, optarg, 4, n, -4, n, n);`),
  "a value of another type than its conversion": onNumber(
    `bool on = n; printf("%d %3d %u %lx %c%3c\\n", on, n > 0, n, (long) n & 0xffffffffff, 'a' + on, 256 + 'b');`,
  ),
  "the option's letter in formats": {
    body: each(`default: printf("%c %d %#x %-3c|%.3d\\n", c, c, c, c, c);`),
  },
  "a character in two calls of putchar": afterLoop(
    `putchar(0xc2); putchar(0xb0); fputc(0xc2, stderr); fputc(0xb0, stderr);`,
  ),
  "a byte that is worked out": onNumber(`putchar(0xc2); putchar(0xb0 + (n & 7));`),
  "a die that takes ...": onNumber(
    `if (n < 1) die("bad %s, %d or %5.1f\\n", optarg, n, n / 2.0); die("100%%\\n");`,
    passing("die", "vfprintf(stderr, format, args); exit(3);"),
  ),
  "a ... after other parameters": onNumber(
    `f(n, "%s %d|", optarg, n > 0); f(1, "none\\n");`,
    `static void f(int level, const char *format, ...) {
    va_list args; if (!level) return; va_start(args, format); vprintf(format, args); va_end(args); }`,
  ),
  "a ... that goes to vwarnx and verrx": onNumber(
    `f("%s", optarg); if (n) die("%u", n);`,
    `${passing("f", "vwarnx(format, args);")} ${passing("die", "verrx(4, format, args);")}`,
  ),
  "the option's letter through a ...": {
    top: passing("f", "vprintf(format, args);"),
    body: each(`default: f("%c %d %c\\n", c, c, 'x');`),
  },
  __func__: afterLoop(
    "f(); puts(__func__);",
    `static void f(void) { printf("%s: here\\n", __func__); }`,
  ),
  "bytes that are printed through a pointer": onNumber(
    `unsigned char bytes[] = { 0xc3, 0xa9 }; f(bytes);`,
    `static void f(unsigned char *p) { printf("%c%c", *p, p[1]); }`,
  ),
  "a letter that is printed in bytes, or from a string": apart(
    [
      `putchar((char) ~"<"[0]); putchar((char) ~"V"[0]);`,
      `putchar(n ? 256 + 65 : *word); putchar(n ? 65 - 256 : *word);`,
      `char a = 'a', b = a; a = b; putchar(a);`,
      `printf("%1$d %1$x %2$c\\n", n, 'a');`,
      `char a = f(*word), b = h(*word); putchar(a); putchar(b);`,
      "static const char text[] = { 0xc3, 0xa9 }; putchar(text[0]); putchar(text[1]);",
      'char b[2] = "ab"; b[0] = f(0); b[1] = h(0); putchar(b[0]); putchar(b[1]);',
      'static const char text[] = "é"; for (int i = 0; text[i]; i++) { char letter = text[i]; putchar(letter); }',
    ],
    "static int f(int k) { return 0xc3; } static int h(int k) { return 0xa9; }",
  ),
};

export const partial = {
  "a character in two bytes of a format": onNumber(
    `printf("%c%c|%c", 0xc2, 0xb0, 0xc2); printf("%c\\n", 0xb0 + (n & 7));`,
  ),
  "a ... that is read": onNumber(
    `die(1, optarg);`,
    "static void die(int n, ...) { va_list args; va_start(args, n); puts(va_arg(args, char *)); exit(n); }",
  ),
  "a ... that is passed on twice": onNumber(
    `f("%d ", n);`,
    passing(
      "f",
      "va_list copy; va_copy(copy, args); vprintf(format, args); vprintf(format, copy);",
    ),
  ),
  "%m through a ...": onNumber(
    `errno = ERANGE; f("%m %d\\n", n);`,
    passing("f", "vprintf(format, args);"),
  ),
  "%a and %n": onNumber(`printf("%a\\n", 1.5); printf("ab%n\\n", &n); ${show("n")}`),
  "a null string in a format": onNumber(
    `const char *s = n ? "x" : NULL; printf("[%s] [%8s]\\n", s, s);`,
  ),
  "what printf returns": onNumber(show(`printf("ab%d", n)`)),
  "one value as a number and as a character": onNumber(`printf("%1$d %1$c", 65 + (n & 7));`),
};
