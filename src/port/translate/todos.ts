// The block that serves a port's todos. Nothing else in the port needs it, so it can be deleted whole.
import { holds } from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import { js, type JsNodeOf, type JsStatement } from "../js/index.js";
import { errorValues } from "../letters.js";
import { placeholderStatus } from "../scan.js";
import { helperFunction, libc, nodeLine, stderr, type PortModule } from "./model/index.js";
import { hasBadOption } from "./scan/index.js";

/** Whether some result makes the program fail: in the loop, or with "failLater" after it. */
function hasSequel({ scan }: FoundScan, kind: "fail" | "failLater"): boolean {
  return [...scan.source.loop.courses.values()].some(({ sequel }) => sequel.kind === kind);
}

/** The status with which a bad option ends the program, if a todo might keep the port from failing. */
function failureAtRisk(found: FoundScan, todos: JsNodeOf<"todo">[]): number | undefined {
  const { value, isSure } = found.scan.source.loop.failure;
  const passages = errorValues(found.scan).map((error) => found.passages.of(error));
  const steps = passages.flatMap(({ trace }) => [...trace.visited.keys()]);
  const passesTodo = todos.some((todo) => steps.some(({ statement }) => holds(todo, statement)));
  const mayLeave = passages.some((passage) => passage.mayLeave);
  const isSafe = isSure && !passesTodo && !mayLeave;
  const isAtRisk = hasSequel(found, "failLater") || (hasSequel(found, "fail") && !isSafe);
  if (!isAtRisk) return undefined;
  // The loop may leave the failure to its caller, which calls a `usage` that cannot be seen.
  return value || (mayLeave && !isSure ? placeholderStatus.value : undefined);
}

/** The lines of `todo` that keep a bad option from ending with status 0. */
function failureLines({ scans }: PortModule, todos: JsNodeOf<"todo">[]): (string | JsStatement)[] {
  const status = scans.all.map((found) => failureAtRisk(found, todos)).find(Boolean);
  if (!status) return [];
  const isLater = scans.all.some((one) => hasSequel(one, "failLater"));
  return [
    "// A bad option must end in failure, even if this todo was to see to that.",
    isLater ? js.verbatim("if (!hasBadOption) return;", hasBadOption) : "if (!g.error) return;",
    nodeLine("const { exit } = process;"),
    nodeLine(
      `Object.assign(process, { exitCode: ${status}, exit: (status = 0) => exit(status || ${status}) });`,
    ),
  ];
}

export function todoBlock(module: PortModule, todos: JsNodeOf<"todo">[]): JsStatement[] {
  const giveUp = helperFunction("giveUp", {
    about: "Ends a port that has gone wrong after a todo.",
    parameters: { cause: "unknown" },
    returns: "void",
    body: ["errx(70, `cannot go on (${cause}) until ${[...todosSaid].at(-1)} is ported`);"],
    uses: [libc.errx],
  });
  const endIfStuck = helperFunction("endIfStuck", {
    returns: "void",
    body: ['if (todosSaid.size > 0 && --roundsLeft === 0) giveUp("a loop does not end");'],
  });
  const todo = helperFunction("todo", {
    about: "Says that the C at this place is not ported yet.",
    parameters: { place: "string" },
    returns: "void",
    body: [
      "endIfStuck();",
      nodeLine('if (todosSaid.size === 0) process.on?.("uncaughtException", giveUp);'),
      "if (!todosSaid.has(place)) fputs(`${programName}: not ported yet: ${place}\\n`, stderr);",
      "todosSaid.add(place);",
      ...failureLines(module, todos),
    ],
    uses: [libc.fputs, stderr],
  });
  const said = { ...js.construct("Set"), typeArguments: js.type("string") };
  return js.withBlankLines([
    [
      js.comment([
        "Start of what serves the todos. Delete it, down to its end, once they are done.",
      ]),
      js.variable("const", "todosSaid", said),
      js.variable("let", "roundsLeft", js.literal(100_000)),
    ],
    todo,
    endIfStuck,
    [...giveUp, js.comment(["End of what serves the todos."])],
  ]);
}
