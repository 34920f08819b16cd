// The scripts that earlier versions printed, with today's program. Users have saved them, so the
// copies in saved-scripts/ must never be changed.
import { readFileSync } from "node:fs";
import { pack } from "../command/complete/program.js";
import * as rows from "../command/complete/rows.js";
import { checkRows, executable, inShells } from "../command/complete/typing.js";
import { behaviour, root } from "../helpers.js";

const test = behaviour("saved completion scripts");
const groups = ["names", "values", "awkwardValues", "paths", "fallingBackToFiles", "substitutions"];

for (const version of [1, 2, 3]) {
  const savedScripts = `${root}test/command/complete/saved-scripts/version-${version}`;
  const check = (title, typed, settings, shellNames) => {
    const body = (shell) => {
      checkRows(shell, typed, {
        setUp: `source '${savedScripts}/pack.${shell.name}'`,
        ...settings,
      });
    };
    inShells(test, `version ${version}: ${title}`, body, shellNames);
  };

  check("a schema's choices, and values that depend on operands", rows.schemasAndOperands, {
    files: { "bin/pack": executable("startWithOperands"), "prod.env": "" },
  });
  // The other files try the rest on the scripts that are printed today.
  const isPrintedToday = (shell) =>
    readFileSync(`${savedScripts}/pack.${shell}`, "utf8") === pack.completionScript(shell);
  if (["bash", "zsh", "fish"].every(isPrintedToday)) continue;

  for (const group of groups) {
    check(group, rows[group], {}, ["bash with bash-completion", "zsh", "fish"]);
  }
  check("after sudo", rows.afterAnotherCommand, { start: "sudo pack " }, [
    "bash with bash-completion",
  ]);
  check(
    "a program that calls parse completes, and does no work",
    [
      ["--form\t\tx", "--format zip x"],
      ["--quiet \tx", "--quiet x"],
    ],
    { files: { "bin/pack": executable("startWrapper") } },
  );
  // From version 3 on, zsh and fish match by their own rules.
  if (version >= 3) continue;
  check(
    "a word is matched by its start only",
    [
      ["bu\t", "build:prod"],
      ["prod\t", "prod"],
      ["--branch origin/\t", "--branch origin/main"],
      ["--branch other/\t", "--branch other/"],
    ],
    { files: { "bin/pack": executable("startWithScripts") } },
  );
}

test.run();
