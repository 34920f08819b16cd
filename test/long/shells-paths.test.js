// Paths at a Tab, in real shells. The judge is the same shell with no script installed.
import assert from "node:assert/strict";
import { userInfo } from "node:os";
import * as rows from "../command/complete/rows.js";
import { checkRows, executable, inShells, loadCompinit, type } from "../command/complete/typing.js";
import { behaviour } from "../helpers.js";

const test = behaviour("paths at a Tab");
const files = {
  "src/lib/util.c": "",
  "Notes.txt": "",
  "it's $x!": "",
  ".hidden": "",
  "café/é": "",
};
const ignoreCase = {
  bash: "bind 'set completion-ignore-case on'",
  zsh: `${loadCompinit}; zstyle ':completion:*' matcher-list 'm:{a-zA-Z}={A-Za-z}'`,
  fish: "true",
};
const settingsFor = (shell) => ({ files, setUp: `${ignoreCase[shell.name]}; ${shell.install}` });

inShells(test, "files and folders", (shell) => checkRows(shell, rows.paths));
inShells(test, "free text falls back to files", (shell) => {
  checkRows(shell, rows.fallingBackToFiles);
});

inShells(
  test,
  "a path is completed as it is with no script",
  (shell) => {
    const typed = [
      "notes\tx",
      "SR\t\t\tx",
      "$HOME/sr\t\t\tx",
      "~/sr\tx",
      `~${userInfo().username}/../../../../etc/passw\t`,
      "it\tx",
      ".hid\tx",
      "caf\t\tx",
      "src\tx",
      "src/\tx",
      "src/\x02\t",
      "sr/lib\x02\x02\x02\x02\t",
      "s/l/u\t",
      "absent\tx",
      "x <my\t",
      "if=my\tx",
      "host:sr\tx",
      "$(echo .)/sr\tx",
      ...(shell.name === "fish" ? ["{$HOME}/sr\tx"] : ["${HOME}/sr\tx", '"${HOME}/my\tx']),
    ];
    const wordsAfter = (start) =>
      type(
        shell,
        typed.map((keys) => start + keys),
        settingsFor(shell),
      ).map(({ words }, nth) => [typed[nth], words.slice(1)]);
    const alone = wordsAfter("bare add ");
    assert.deepEqual(alone[0][1], ["Notes.txt", "x"]);
    assert.deepEqual(wordsAfter("pack add "), alone);
    assert.deepEqual(wordsAfter("pack --title "), alone);
  },
  ["bash", "zsh", "fish"],
);

inShells(test, "a path that is attached to its option", (shell) => {
  const attached = [
    ["-onotes\tx", "-oNotes.txt x"],
    ["-voMY\\ F\tx", "'-vomy file.txt' x"],
    ["--output=notes\tx", "--output=Notes.txt x"],
    ["-o$HOME/sr\t\t\tx", "-oHOME/src/lib/util.c x"],
    ["--output=$HOME/sr\tx", "--output=HOME/src/x"],
    ["--into ~/sr\tx", "--into HOME/src/x"],
    ["-oit\tx", `"-oit's \\$x!" x`],
    ["-oit\\'s\tx", `"-oit's \\$x!" x`],
    ["-ocaf\t\tx", "-ocafé/é x"],
    ["'-omy\tx", "'-omy file.txt' x"],
    ["--into=$HOME/su\tx", "'--into=HOME/sub dir/x'"],
    ["--into SR\t\tx", "--into src/lib/x"],
    ["--into summ\t", "--into summ"],
  ];
  checkRows(shell, attached, settingsFor(shell));
});

inShells(
  test,
  "a path with quotes in it, which the script has to quote itself",
  (shell) => {
    const quoted = [
      ["-otw\t", "-otw"],
      ["-o${HOME}/sr\tx", "-oHOME/src/x"],
      ["'-oit\tx", `"-oit's \\$x!" x`],
      ['"-oit\tx', `"-oit's \\$x!" x`],
      [`"-oit's\tx`, `"-oit's \\$x!" x`],
      ["-oBob\t\tx", `"-oBob's/a\\\\b\\"" x`],
      [`"-oBob\t\tx`, `"-oBob's/a\\\\b\\"" x`],
      [`'-oBob\t\tx`, `"-oBob's/a\\\\b\\"" x`],
    ];
    checkRows(shell, quoted, { files: { ...files, "two\nlines": "", "Bob's/a\\b\"": "" } });
  },
  ["bash"],
);

inShells(test, "paths beside subcommands, and in a list", (shell) => {
  const mixed = [
    ["ad\tx", "add x"],
    ["my\tx", "'my file.txt' x"],
    ["hel\t", "hel"],
    ["--list=summary,sub\tde\t", "'--list=summary,sub dir/deep'"],
    ["--list my\\ file.txt,summ\tx", "--list 'my file.txt,summary' x"],
  ];
  checkRows(shell, mixed, {
    files: { "bin/pack": executable("startWithDefaultCommand"), helm: "" },
  });
});

inShells(
  test,
  "without compopt, as in bash 3.2",
  (shell) => {
    const all = [...rows.paths, ...rows.fallingBackToFiles, ...rows.substitutions];
    const more = [
      ["add caf\t\tx", "add café/é x"],
      ["add src/\x02\t", "add src/"],
      ["add \\~ro\t", "add '~root'"],
    ];
    const setUp = `enable -n compopt 2>/dev/null; ${shell.install}`;
    checkRows(shell, [...all, ...rows.values, ...rows.awkwardValues], { setUp });
    checkRows(shell, more, { setUp, files: { ...files, "~root": "" } });
  },
  ["bash"],
);

test.run();
