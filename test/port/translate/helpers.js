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

const todoWithPlaceholder = /\btodo\(".*(\n.*placeholder.*)?/;

/** Does what its owner would do to a module: writes the `standIns`, and then the other `todos`. */
export function filledIn(module, { standIns = {}, todos = [] }) {
  let text = module;
  for (const [name, body] of Object.entries(standIns)) {
    const standIn = new RegExp(`^(function ${name}\\([^{]*{\\n)[^]*?^}`, "m");
    text = text.replace(standIn, (_, heading) => `${heading}${body}\n}`);
  }
  for (const statement of todos) text = text.replace(todoWithPlaceholder, () => statement);
  return text;
}
