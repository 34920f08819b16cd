// Ways to draw, for the writers of random C.

/** Calls one of the functions, and gives its result. A way that is `false` is not on offer. */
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
