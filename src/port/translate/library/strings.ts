// The functions of string.h that only read, and ctype.h, as in C's locale.
import { int } from "../../c/index.js";
import { js, type JsDefinition, type JsExpression } from "../../js/index.js";
import { charCode, helper, libc } from "../model/index.js";
import {
  asciiRange,
  booleanOf,
  countRange,
  integer,
  isWithin,
  stringValue,
  toInteger,
  wrapped,
} from "../values/index.js";
import { pureRow, sizeType, type LibraryCall, type LibraryRow } from "./call.js";

const letterType = "string | number | undefined";

const strncmp = helper("strncmp", {
  about: "The difference between the first two letters that differ, or 0.",
  parameters: { first: "string", second: "string" },
  optional: { length: "number" },
  returns: "number",
  body: [
    "for (let at = 0; at < (length ?? Infinity) && at <= first.length; at++) {",
    "  if (first[at] !== second[at]) return charCode(first[at]) - charCode(second[at]);",
    "}",
    "return 0;",
  ],
  uses: [charCode],
});

const strncasecmp = helper("strncasecmp", {
  about: "As strncmp, with ASCII's capitals taken for small letters.",
  parameters: { first: "string", second: "string" },
  optional: { length: "number" },
  returns: "number",
  body: [
    'const [one = "", other = ""] = [first, second].map((text) =>',
    "  text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),",
    ");",
    "return strncmp(one, other, length);",
  ],
  uses: [strncmp],
});

const strstr = helper("strstr", {
  about: "The text from the first place where it has this part.",
  parameters: { text: "string", part: "string" },
  returns: "string | null",
  body: ["const at = text.indexOf(part);", "return at < 0 ? null : text.slice(at);"],
});

function letterFinder(name: string, which: string, method: string): JsDefinition {
  return helper(name, {
    about: `The text from the ${which} place where it has this letter. Its end counts as the letter 0.`,
    parameters: { text: "string", letter: letterType },
    returns: "string | null",
    body: [
      'const wanted = typeof letter === "string" ? letter : String.fromCharCode((letter ?? 0) & 255);',
      `const at = \`\${text}\\0\`.${method}(wanted);`,
      "return at < 0 ? null : text.slice(at);",
    ],
  });
}

/** A character as the helpers take it: a string if the port has one, and otherwise its code. */
function letterAt(call: LibraryCall, index: number): JsExpression {
  const value = call.value(index);
  if (value.kind === "character") return value.code;
  const number = wrapped(toInteger(value));
  return number.letter ?? number.code;
}

function comparisonRow(count: number, compare: JsDefinition): LibraryRow {
  return pureRow(count, (call) => {
    const length = count > 2 ? [call.integer(2, sizeType)] : [];
    const code = js.call(compare, call.string(0), call.string(1), ...length);
    return integer(code, int, { min: -65535n, max: 65535n });
  });
}

function finderRow(finder: JsDefinition): LibraryRow {
  return pureRow(2, (call) =>
    stringValue(js.call(finder, call.string(0), letterAt(call, 1)), true),
  );
}

/** The letters that each test accepts, and the number that glibc's gives for them. */
const letterTests: [name: string, pattern: string, trueNumber: bigint][] = [
  ["isalnum", "[0-9A-Za-z]", 8n],
  ["isalpha", "[A-Za-z]", 1024n],
  ["isblank", "[ \\t]", 1n],
  ["iscntrl", "[\\0-\\x1f\\x7f]", 2n],
  ["isdigit", "[0-9]", 2048n],
  ["isgraph", "[!-~]", 32768n],
  ["islower", "[a-z]", 512n],
  ["isprint", "[ -~]", 16384n],
  ["ispunct", "[!-/:-@[-`{-~]", 4n],
  ["isspace", "[ \\t-\\r]", 8192n],
  ["isupper", "[A-Z]", 256n],
  ["isxdigit", "[0-9A-Fa-f]", 4096n],
];

function testRow([name, pattern, trueNumber]: (typeof letterTests)[number]): [string, LibraryRow] {
  const test = helper(name, {
    parameters: { letter: letterType },
    returns: "boolean",
    body: [`return /${pattern}/.test(String.fromCharCode(charCode(letter)));`],
    uses: [charCode],
  });
  return [
    name,
    pureRow(1, (call) => ({ ...booleanOf(js.call(test, letterAt(call, 0))), trueNumber })),
  ];
}

function caseRow(name: string, first: string, last: string, change: string): LibraryRow {
  const convert = helper(name, {
    parameters: { letter: letterType },
    returns: "number",
    body: [
      "const code = charCode(letter);",
      `return code >= charCode("${first}") && code <= charCode("${last}") ? code ${change} : code;`,
    ],
    uses: [charCode],
  });
  return pureRow(1, (call) => {
    const range = isWithin(toInteger(call.value(0)), asciiRange) ? asciiRange : undefined;
    return integer(js.call(convert, letterAt(call, 0)), int, range);
  });
}

/** The locale is C's, in which a message is its own translation. */
const gettext = pureRow(1, (call) => call.nullableString(0), { isNeverNull: true });

export const stringRows: Record<string, LibraryRow> = {
  strlen: pureRow(1, (call) => integer(js.member(call.string(0), "length"), sizeType, countRange), {
    range: countRange,
  }),
  strdup: pureRow(1, (call) => stringValue(call.string(0)), { isNeverNull: true }),
  strerror: pureRow(1, (call) => stringValue(js.call(libc.strerror, call.integer(0))), {
    isNeverNull: true,
  }),
  strcmp: comparisonRow(2, strncmp),
  strncmp: comparisonRow(3, strncmp),
  strcasecmp: comparisonRow(2, strncasecmp),
  strncasecmp: comparisonRow(3, strncasecmp),
  strchr: finderRow(letterFinder("strchr", "first", "indexOf")),
  strrchr: finderRow(letterFinder("strrchr", "last", "lastIndexOf")),
  strstr: pureRow(2, (call) => stringValue(js.call(strstr, call.string(0), call.string(1)), true)),
  ...Object.fromEntries(letterTests.map(testRow)),
  tolower: caseRow("tolower", "A", "Z", "+ 32"),
  toupper: caseRow("toupper", "a", "z", "- 32"),
  gettext,
  _: gettext,
  N_: gettext,
};
