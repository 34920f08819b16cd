// Turns the programs of programs/ into source and into ports.
import { join } from "node:path";
import { translateSource } from "../../../build/port.js";
import { folder } from "../../helpers.js";
import { includes } from "../random/draw.js";
import { settings } from "../random/run-port.js";

const headers = includes(
  ..."assert ctype err errno error getopt stdarg stdbool stdio stdlib string strings unistd".split(
    " ",
  ),
);

/** The text of a program's C file. The word HIDDEN in it becomes the name of its hidden header. */
export function sourceOf({ body, top = "", hidden }, hiddenName = "p.h") {
  const start = [...headers, ...(hidden ? ['#include "HIDDEN"'] : [])].join("\n");
  const text = `${start}\n${top}\nint main(int argc, char **argv) {\nint c;\n${body}\nreturn 0;\n}\n`;
  return text.replaceAll("HIDDEN", hiddenName);
}

/** What `translateSource` gives for one program, with no compiler. */
export function translationOf(program, { isTyped = true, file = "p.c" } = {}) {
  const cwd = folder({ [file]: sourceOf(program) });
  return translateSource(join(cwd, file), settings, isTyped);
}

export const portOf = (program, options) => translationOf(program, options).module;

/** A `todo`, with the next line if that gives a placeholder for the value that it was to set. */
const todoWithPlaceholder = /\btodo\(".*(\n.*placeholder.*)?/;

/**
 * Finishes a port as its owner would. `standIns` has a body for each function that is left to write,
 * by name. `todos` has a statement for each `todo` that then remains, in order.
 */
export function filledIn(module, { standIns = {}, todos = [] }) {
  let text = module;
  for (const [name, body] of Object.entries(standIns)) {
    const standIn = new RegExp(`^(function ${name}\\([^{]*{\\n)[^]*?^}`, "m");
    text = text.replace(standIn, (_, heading) => `${heading}${body}\n}`);
  }
  for (const statement of todos) text = text.replace(todoWithPlaceholder, () => statement);
  return text;
}
