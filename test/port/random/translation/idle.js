// Statements that are not translated, and change nothing. All else that such a program prints must
// stay right. dispatcher.c defines the functions.

export const idlePrototypes = [
  "void harmless(void);",
  "int harmless_with(int number, const char *text);",
];

function idleThings(program, texts) {
  return program.kind === "idle" ? texts.map((text) => ({ kind: "idle", text })) : [];
}

/** Each function gets a stand-in, so these calls may be anywhere. */
export function idleCalls(program) {
  return idleThings(program, [
    "harmless();",
    'harmless_with(1, "x");',
    "if (harmless_with(2, NULL)) harmless();",
  ]);
}

/** Each of these is a todo itself. One after the scan would end the port, so none is drawn there. */
export function idleStatements(program) {
  return idleThings(program, [
    '__asm__("");',
    "{ union { int whole; char low; } both; both.whole = 1; }",
    '{ char buffer[9]; strcpy(buffer, "x"); }',
    "free(malloc(1));",
  ]);
}
