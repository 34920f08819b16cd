// Draws the statements that print.
import { choose, some } from "../draw.js";
import {
  double,
  integer,
  masked,
  stream,
  string,
  stringLiterals,
  truncated,
} from "./expressions.js";
import { cast, long, unsignedLong, valueOf } from "./integers.js";

/** Text for a C string or comment, which must not become code in the port. */
const hostile = ["`", "${g}", "\\\\", '\\"', "$", "{", "\u2028", "\u2029", "é", "</script>", "\\t"];

export function comment(random) {
  const text = random.pick([...hostile, "@ts-nocheck", "\u2028process.exit(9);"]);
  return random.pick([`/* ${text} */`, `// ${text} */ x`]);
}

function integerConversion(scope) {
  const { random } = scope;
  const value = integer(scope);
  const width = random.pick(["", "", "", "", ..."1,5,-5,05,012,+, ,.3,5.0,-+6.2".split(",")]);
  if (!value.isWide) {
    const letters = random.pick(["d", "d", "d", "i", "u", "u", "x", "X", "o", "hd", "hhu"]);
    if (random.oneIn(12)) return [random.pick(["%#x", "%#o", "%#08X"]), value.text];
    return [`%${width}${letters}`, value.text];
  }
  if (value.isUnsigned)
    return [`%${width}${random.pick(["lu", "zu", "llu", "jx", "lo"])}`, value.text];
  return [`%${width}${random.pick(["ld", "lld", "jd", "zd"])}`, value.text];
}

/** The sign of a NaN is not specified, and printf shows it. */
function doubleConversion(scope) {
  const { random } = scope;
  const value = double(scope);
  const flags = random.pick(["", "", ".2", ".0", "8.3", "-9.1", "+", "010.4", "#", ".17"]);
  return [`%${flags}${random.pick("fffeggEG")}`, `${value} == ${value} ? ${value} : 0.125`];
}

const letter = (scope) => `'A' + (int) (${masked(scope, 31).text})`;

/** The format and the arguments of a call such as printf. */
export function formatted(scope, ending = "\\n") {
  const { random } = scope;
  const parts = some(random, 3, () =>
    choose(
      random,
      ...Array(4).fill(() => integerConversion(scope)),
      () => [`%${random.pick(["", "", "", "6", "-6", ".2", "4.1"])}s`, string(scope)],
      () => doubleConversion(scope),
      () => [
        `%${random.pick(["", "3", "-3"])}c`,
        random.oneIn(4) ? `256 + ${letter(scope)}` : letter(scope),
      ],
      () => [
        random.pick(["%*s", "%-*s", "%.*s"]),
        `(int) (${masked(scope, 7).text}) - 3`,
        string(scope, 0),
      ],
      () => [random.pick([...hostile, "%%", "*/", "%%d"])],
    ),
  );
  const literal = `"${parts.map(([format]) => format).join(random.pick(["", " ", "|"]))}${ending}"`;
  const format = random.oneIn(6) ? `${random.pick(["_", "gettext"])}(${literal})` : literal;
  return [format, ...parts.flatMap(([, ...args]) => args)].join(", ");
}

/** Functions that only pass their `...` on, by name. */
export function variadicFunctions({ definesWarnAndError }) {
  const variadic = (name, statements) => `static void ${name}(const char *format, ...) {
  va_list args; va_start(args, format); ${statements} va_end(args);
}`;
  return {
    report: variadic("report", "vprintf(format, args);"),
    complain: variadic("complain", 'fputs("! ", stderr); vfprintf(stderr, format, args);'),
    ...(!definesWarnAndError && { caution: variadic("caution", "vwarnx(format, args);") }),
  };
}

export function printStatement(scope) {
  const { random, program } = scope;
  const message = () =>
    program.definesWarnAndError
      ? random.pick([`warn(${string(scope)});`, "error(1);"])
      : random.pick([`warnx(${formatted(scope, "")});`, `error(0, 0, ${formatted(scope, "")});`]);
  return choose(
    random,
    ...Array(4).fill(() => `printf(${formatted(scope)});`),
    () => `fprintf(${stream(scope)}, ${formatted(scope)});`,
    () => `puts(${string(scope)});`,
    () =>
      `(void) fputs("${random.pick(hostile)}" ${random.pick(stringLiterals)}, ${stream(scope)});`,
    () => random.pick([`putchar(${letter(scope)});`, `fputc(${letter(scope)}, ${stream(scope)});`]),
    message,
    () => `${random.pick(Object.keys(variadicFunctions(program)))}(${formatted(scope)});`,
    () =>
      random.pick([
        "puts(__func__);",
        // A port leaves this call out, so its argument must have no effect.
        `{ FILE *flushed = ${stream(scope)}; fflush(flushed); }`,
        `{ errno = ${random.pick(["ERANGE", "2", "0"])}; perror(${random.pick(stringLiterals)}); }`,
        `printf("%2$s %1$d\\n", ${letter(scope)}, ${string(scope, 0)});`,
      ]),
  );
}

/** Prints a scalar variable under its name. */
export function printVariable({ kind, text, type }) {
  const print = (format, value) => `printf("${text}=${format}\\n", ${value});`;
  if (kind === "double") return print("%d", truncated(`(${text} * 100)`).text);
  if (kind === "huge") return print("%ld %lu", `(long) ${text}, (unsigned long) (${text} % 1000)`);
  if (kind === "stream") return print("%d", `${text} == stdout`);
  if (kind !== "integer") return print("%s", `${text} ? ${text} : "(none)"`);
  if (type.size < 64) return print(type.isSigned ? "%d" : "%u", text);
  const wide = cast(type.isSigned ? long : unsignedLong, valueOf(text, type));
  return print(type.isSigned ? "%ld" : "%lu", wide.text);
}

/** Prints every variable that the program can have changed. */
export function printVariables(scope) {
  const kinds = ["integer", "huge", "double", "string", "nullable", "stream"];
  return scope.things
    .filter(({ kind, isReadOnly }) => kinds.includes(kind) && !isReadOnly)
    .map(printVariable);
}
