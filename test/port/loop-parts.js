// The parts from which the tests of plain ports put their loops together.
import { includes } from "./random/draw.js";

export const call = `getopt(argc, argv, ":abAn:")`;
export const each = (body) => `while ((c = ${call}) != -1) { ${body} }`;
export const cases = (text, subject = "c") => `switch (${subject}) { ${text} }`;
export const usual = "case 'a': say(1); break; case 'b': say(2); break; default: return 3;";

/** A C file with `body` in its `main`, and `top` before that. */
export function sourceOf([body, top = ""]) {
  const text = `${includes("ctype", "stdio", "stdlib", "unistd").join("\n")}
    static void say(int n) { printf("%d %s\\n", n, optarg ? optarg : "null"); }
    ${top}
    int main(int argc, char **argv) { int c, err = 0; struct { int c; } cfg = {0};\n${body}\nreturn 0; }\n`;
  return text.replace(/ say\(\d\);/g, "\n$&\n");
}
