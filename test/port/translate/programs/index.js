// C programs on which a translation could easily go wrong, in tables by what their ports must do.
//
// Each has the `body` of its `main`, and may have code at its `top` and command `lines` of its own. A
// `hidden` text is in a header that the compiler finds and getopt-port does not. One with `flags` for
// the compiler, even none, or with a `suffix` for its file, is compiled apart from the others.
import assert from "node:assert/strict";
import * as arrays from "./arrays.js";
import * as conversions from "./conversions.js";
import * as counters from "./counters.js";
import * as initialisers from "./initialisers.js";
import * as numbers from "./numbers.js";
import * as options from "./options.js";
import * as order from "./order.js";
import * as output from "./output.js";
import * as pointers from "./pointers.js";
import * as process from "./process.js";
import * as scans from "./scans.js";
import * as statements from "./statements.js";
import * as strings from "./strings.js";
import * as structs from "./structs.js";
import * as todos from "./todos.js";
import * as types from "./types.js";

const subjects = [
  arrays,
  conversions,
  counters,
  initialisers,
  numbers,
  options,
  order,
  output,
  pointers,
  process,
  scans,
  statements,
  strings,
  structs,
  todos,
  types,
];

/** One table with the programs of every subject. A repeated title would hide a program. */
function gathered(table) {
  const entries = subjects.flatMap((subject) => Object.entries(subject[table] ?? {}));
  const programs = Object.fromEntries(entries);
  assert.equal(Object.keys(programs).length, entries.length, `a title is repeated in ${table}`);
  return programs;
}

/** All of each is on the manual's list, so its port has no `todo` and no warning. */
export const whole = gathered("whole");

/** Each has something that is not on the list. Its port may say so, and must not differ in silence. */
export const partial = gathered("partial");

/** Each has a todo that changes nothing, so all else must be right. */
export const idle = gathered("idle");

/** Each gives JavaScript for the bodies of its `standIns`, and for its other `todos` in order. */
export { finished } from "./finished.js";

/** Each is named after words in the reason for its todo. */
export { reasons } from "./reasons.js";

/** Each is named after a macro. A port that differs from the C must have a warning that names it. */
export { dependent } from "./macros.js";

/** These are compiled with NetBSD's getopt, and have no `todo`. */
export { bsd } from "./scans.js";

/** The names that a program may define outside its functions. */
export const globals = `cfg config count die f first h kept list names parse process program_name
  table text usage ONE TWO`.split(/\s+/);

export const usualLines = [[], ["-ab", "x"], ["x", "-n5", "y"], ["-n"], ["-x", "-a"], ["--", "-a"]];
