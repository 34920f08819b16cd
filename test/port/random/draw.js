// Helpers for the generators of random C. In this folder, to "draw" is to pick or make at random.

/**
 * Calls one of the functions at random, and gives its result. `false` is skipped, so a caller can
 * write `isPossible && way`. A function that is listed several times is that much more likely.
 */
export function choose(random, ...ways) {
  return random.pick(ways.filter(Boolean))();
}

export function shuffled(random, items) {
  const keyed = items.map((item) => ({ item, key: random.below(1000) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** From 1 to `most` results of `make`. */
export function some(random, most, make) {
  return Array.from({ length: 1 + random.below(most) }, make);
}

/** Directives of the preprocessor stay at the margin. */
export function indent(lines) {
  return lines.map((line) => (line.startsWith("#") ? line : `  ${line}`));
}

/** The lines in braces, after a heading such as `if (x)`. */
export function block(heading, lines) {
  return [`${heading} {`.trimStart(), ...indent(lines), "}"];
}

export function includes(...headers) {
  return headers.map((header) => `#include <${header}.h>`);
}
