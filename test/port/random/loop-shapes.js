// The ways in which C programs write the loop around getopt. The result is always in `c`.
//
// A shape's `spell` takes the call and the lines of the body. `skipsCall` says that a `continue`
// would skip the next call, and so never end. `seesEnd` says that the body also runs for -1.
import { block } from "./draw.js";

const whileLoop = (condition) => ({
  spell: (call, body) => block(`while (${condition(`(c = ${call})`)})`, body),
});

/** The usual shape is listed twice, so that it is drawn more often. */
export const loopShapes = [
  whileLoop((result) => `${result} != -1`),
  whileLoop((result) => `${result} != -1`),
  whileLoop((result) => `EOF != ${result}`),
  whileLoop((result) => `${result} >= 0`),
  // This one also stops at an option that sets a flag.
  whileLoop((result) => `${result} > 0`),
  { spell: (call, body) => block(`for (; (c = ${call}) != -1;)`, body) },
  { spell: (call, body) => block("for (;;)", [`c = ${call};`, "if (c == -1) break;", ...body]) },
  { spell: (call, body) => block("while (1)", [`int c = ${call};`, "if (c < 0) break;", ...body]) },
  { spell: (call, body) => block("while (1)", [`if ((c = ${call}) == EOF) { break; }`, ...body]) },
  { spell: (call, body) => block(`for (c = ${call}; c != -1; c = ${call})`, body) },
  {
    spell: (call, body) => [`c = ${call};`, ...block("while (c != -1)", [...body, `c = ${call};`])],
    skipsCall: true,
  },
  {
    spell: (call, body) => [
      ...block("do", [`c = ${call};`, "if (c == -1) break;", ...body]),
      "while (1);",
    ],
  },
  {
    spell: (call, body) => [...block("do", [`c = ${call};`, ...body]), "while (c != -1);"],
    seesEnd: true,
  },
];
