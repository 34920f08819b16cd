// The scripts that version 0.1.0 printed, with today's program. Users have saved them, so the
// copies in saved-scripts/ must never be changed.
import * as rows from "../command/complete/rows.js";
import { checkRows, executable, inShells } from "../command/complete/typing.js";
import { behaviour, root } from "../helpers.js";

const test = behaviour("saved completion scripts");
const sourceSaved = ({ name }) =>
  `source '${root}test/command/complete/saved-scripts/pack.${name}'`;

for (const group of [
  "names",
  "values",
  "awkwardValues",
  "paths",
  "fallingBackToFiles",
  "substitutions",
]) {
  const body = (shell) => checkRows(shell, rows[group], { setUp: sourceSaved(shell) });
  inShells(test, group, body, ["bash with bash-completion", "zsh", "fish"]);
}

inShells(
  test,
  "after sudo",
  (shell) => {
    checkRows(shell, rows.afterAnotherCommand, { start: "sudo pack ", setUp: sourceSaved(shell) });
  },
  ["bash with bash-completion"],
);

inShells(test, "a program that calls parse completes, and does no work", (shell) => {
  const wrapperRows = [
    ["--form\t\tx", "--format zip x"],
    ["--quiet \tx", "--quiet x"],
  ];
  const files = { "bin/pack": executable("startWrapper") };
  checkRows(shell, wrapperRows, { setUp: sourceSaved(shell), files });
});

test.run();
