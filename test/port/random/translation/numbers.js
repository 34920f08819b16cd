// Draws the statements that read a number from a string. A value is used only once its range has
// been tested, since a port may round what it prints past 2 ** 53.
import { block, choose } from "../draw.js";
import { string } from "./expressions.js";

function complaint({ random, program }) {
  if (program.definesWarnAndError) return 'puts(errno == ERANGE ? "range" : "junk");';
  return random.pick([
    'warn("bad %s", text);',
    "warn(NULL);",
    'warnx("bad %s, before %s", text, end);',
    'error(0, errno, "bad %s", text);',
    'printf("%d %d %s\\n", errno == ERANGE, *end, end);',
    random.pick(['err(3, "%s", text);', 'error(3, errno, "bad");']),
  ]);
}

function withEnd(scope, type, call, use) {
  const isBad = scope.random.pick([
    "errno || *end || end == text",
    "errno == ERANGE",
    "*end != '\\0'",
    "text == end || errno != 0",
    "!*text || end[0]",
  ]);
  return [
    "char *end;",
    "errno = 0;",
    `${type} number = ${call};`,
    `if (${isBad}) ${complaint(scope)}`,
    use,
  ];
}

export function numberReadingBlock(scope) {
  const { random } = scope;
  const base = random.pick([0, 0, 10, 10, 8, 16, 36]);
  const isSmall = "number > -9000000000 && number < 9000000000";
  const signed = `if (${isSmall}) printf("%ld %d\\n", number, (int) number);`;
  const unsigned = 'if (number <= UINT_MAX) printf("%lu\\n", number); else puts("huge");';
  const fraction = 'if (number > -1e6 && number < 1e6) printf("%ld\\n", (long) (number * 1000));';
  const lines = choose(
    random,
    () => withEnd(scope, "long", `strtol(text, &end, ${base})`, signed),
    () => withEnd(scope, "unsigned long", `strtoul(text, &end, ${base})`, unsigned),
    () => withEnd(scope, "double", "strtod(text, &end)", fraction),
    () => [`long number = ${random.pick(["atol(text)", `strtol(text, NULL, ${base})`])};`, signed],
    () => [
      "const char *errstr;",
      `int number = strtonum(text, ${random.pick(["1, 99", "-5, INT_MAX", "0, UINT_MAX"])}, &errstr);`,
      'if (errstr) printf("%s is %s\\n", text, errstr); else printf("%d\\n", number);',
    ],
  );
  return block("", [`const char *text = ${string(scope, 0)};`, ...lines]);
}
