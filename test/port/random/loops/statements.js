// The statements of a random loop. None prints on standard output. A plain port cannot decide a
// condition, so each jump here is either certain, or never taken.

/** These go on to the next statement, although many look as if they did not. */
export const goingOn = [
  "count++;",
  "count++;",
  "err = 1;",
  "cfg.c = 'a';",
  "fatal();",
  "print_usage(0);",
  "bail();",
  "xexit(1);",
  "NOTHING;",
  'error(0, 0, "only a warning");',
  'warnx("exit(1); break;");',
  "if (argc > 99) usage(7);",
  "if (argc > 99) return 7; else count++;",
  "{ int c = 'b'; count += c; }",
  "{ int exit = 1; count += exit; }",
  "for (;;) break;",
  "do { continue; } while (0);",
  "while (count < 0) { return 7; }",
  "switch (count) { case 'a': count++; break; default: break; }",
  "switch (c) { case 'b': count++; default: count++; break; }",
  "/* break; */",
  "#if 0\nbreak;\n#endif",
];

/** These end the program. */
export function exits(status) {
  return [
    `usage(${status});`,
    `usage(${status});`,
    `exit(${status});`,
    `return ${status};`,
    `return (${status});`,
    `_exit(${status});`,
    `errx(${status}, "no");`,
    `FAIL(${status});`,
    `help(${status});`,
    `finish(${status});`,
    `{ count++; exit(${status}); }`,
    `if (count) usage(${status}); else exit(${status});`,
    `print_usage(${status} + 1);`,
    'error(EXIT_FAILURE, 0, "no");',
    "die();",
    "exit(EXIT_SUCCESS);",
    "exit(EX_USAGE);",
    "exit(256 + 3);",
    "return -1;",
    "goto failed;",
  ];
}

/** These end the program after a bad option, with a status that takes more work to find. */
export const computedExits = [
  "usage(c == 'a' ? 0 : 3);",
  "return c != 'b';",
  "exit(count ? 5 : 6);",
  "status = 5; goto out;",
  "usage_elsewhere();",
];

/** These leave the `switch`. */
export const breaks = [
  ...Array(6).fill("break;"),
  "LEAVE;",
  "if (argc > 99) break; count++; break;",
  "{ count++; break; }",
  "if (count) break; else break;",
  "break;\n#if 0\ncase 'y':\n#endif\ncount++;",
  "break;\n#if 0\ncase 'w':\n#endif\nusage(8);",
];

/** These stand before the `switch`, and change nothing that it does. */
export const harmless = [
  "count++;",
  "switch (cfg.c) { case 'a': count++; break; case 'b': break; }",
  "switch (count) { default: count++; }",
  "{ int c = 'a'; switch (c) { case 'a': count++; } }",
  "{ int c; c = 'z'; count += c; }",
  "cfg.c = c;",
];

/**
 * Each of these makes the program do what its cases do not show, so its port may need a warning.
 * `subject` replaces the `c` in `switch (c)`, and `call` wraps the call of getopt. `continues` marks
 * a `continue`, which not every shape of loop allows.
 */
export const twists = [
  { beforeSwitch: "if (c == 'b') c = 'z';" },
  { beforeSwitch: "if (c == 'b') c = 'a';" },
  { beforeSwitch: "c = tolower(c);" },
  { beforeSwitch: "if (c == 'a') continue;", continues: true },
  { beforeSwitch: "if (c == '?') continue;", continues: true },
  { beforeSwitch: "if (c == 'a') break;" },
  { beforeSwitch: "if (c == 'b') usage(6);" },
  { beforeSwitch: "if (c == '?') return 6;" },
  { beforeSwitch: "switch (c) { case 'a': exit(6); }" },
  { afterSwitch: "if (c == 'a') break;" },
  { afterSwitch: "if (c == 'b') return 6;" },
  { subject: "tolower(c)" },
  { subject: "c | 32" },
  { subject: "c == 'A' ? 'a' : c" },
  { beforeLoop: 'if (argc > 1) argv[1] = "-b";' },
  { beforeLoop: "if (argc > 2) argc = 2;" },
  { beforeLoop: "shift(argv);" },
  { beforeLoop: "if (argc > 1) optind++;" },
  { beforeLoop: 'if (argc > 1 && !strcmp(argv[1], "-a")) return 6;' },
  { call: (call) => `count > 0 ? -1 : ${call}` },
  { call: (call) => `optind < argc && argv[optind][1] == 'b' ? 'a' + 0 * optind++ : ${call}` },
  { call: (call) => `argc > 2 ? ${call} : getopt(argc, argv, "a")` },
];
