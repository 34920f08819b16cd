// The scripts that earlier versions printed, with today's program. Users have saved them, so the
// copies in saved-scripts/ must never be changed.
import * as rows from "../command/complete/rows.js";
import { checkRows, executable, inShells } from "../command/complete/typing.js";
import { behaviour, root } from "../helpers.js";

const test = behaviour("saved completion scripts");
const groups = ["names", "values", "awkwardValues", "paths", "fallingBackToFiles", "substitutions"];

for (const version of [1, 2]) {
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
