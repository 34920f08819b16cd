// The declarations that a random loop may use. A program gets only those that it mentions.
import { includes } from "../draw.js";

const declarations = {
  say: 'static void say(int n) { printf("%d %s\\n", n, optarg ? optarg : "null"); }',
  count: "static int count;",
  cfg: "static struct { int c; } cfg;",
  flag: "static int flag;",
  longopts: `static const struct option longopts[] = {
  {"all", no_argument, NULL, 'a'}, {"flag", no_argument, &flag, 1}, {"long", no_argument, NULL, 200}, {0}
};`,
  usage: 'static void usage(int status) { fputs("usage\\n", stderr); exit(status); }',
  die: 'static void die(void) { fputs("fatal\\n", stderr); usage(4); }',
  help: "static void help(int is_bad) { if (is_bad) exit(64); count++; exit(0); }",
  finish: "static void finish(int status) { status += 2; exit(status > 3 ? 9 : status); }",
  // The next four have the names of functions that exit, but return.
  fatal: 'static void fatal(void) { fputs("not really\\n", stderr); }',
  print_usage: "static void print_usage(int status) { if (status) exit(status); }",
  bail: "static void bail(void) { if (argc_seen < 99) return; exit(1); }",
  xexit: "#define xexit(status) (count += (status))",
  argc_seen: "static int argc_seen;",
  shift: 'static void shift(char **words) { if (words[1]) words[1] = "-a"; }',
  CASE: "#define CASE(value) case value",
  FAIL: "#define FAIL(status) do { count++; exit(status); } while (0)",
  LEAVE: "#define LEAVE break",
  EX_USAGE: "#define EX_USAGE 64",
  NOTHING: "#define NOTHING do { if (count) break; count++; } while (0)",
};

/** The names that `code` needs, each after those that its own declaration needs. */
function namesIn(code, seen = new Set()) {
  return code.match(/\w+/g).flatMap((name) => {
    if (!Object.hasOwn(declarations, name) || seen.has(name)) return [];
    seen.add(name);
    return [...namesIn(declarations[name], seen), name];
  });
}

/** The whole `text` of a file that ends in `code`, and the `globals` that its prelude declares. */
export function withPrelude(code) {
  const names = namesIn(code);
  const lines = [
    ...includes("ctype", "err", "error", "getopt", "stdio", "stdlib", "string", "unistd"),
    ...names.map((name) => declarations[name]),
  ];
  const globals = names.filter((name) => !declarations[name].startsWith("#"));
  return { text: `${lines.join("\n")}\n${code}\n`, globals };
}
