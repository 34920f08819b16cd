// Matching a typed word is left to zsh and fish. The judge is the same shell, with the same words
// declared for the program `bare` in its own language.
import assert from "node:assert/strict";
import { checkRows, executable, inShells, loadCompinit, type } from "../command/complete/typing.js";
import { behaviour } from "../helpers.js";

const test = behaviour("the shell's own matching");
const files = {
  "bin/pack": executable("startWithScripts"),
  "bare.zsh": `_bare() {
    _arguments --verbose '--format=:format:(tar zip)' \\
      '--tags=:tags:{compset -P "*,"; _wanted tags expl tag compadd red green}' \\
      '--branch=:branch:(origin/main upstream/next)' '--token=:token:' '1:script:(build\\:prod lint)'
  }
  compdef _bare bare`,
  "bare.fish": `complete -c bare -fa 'build:prod lint'
    complete -c bare -l verbose
    complete -c bare -l format -xa 'tar zip'
    complete -c bare -l tags -xa '(__fish_complete_list , "echo red; echo green")'
    complete -c bare -l branch -xa 'origin/main upstream/next'
    complete -c bare -l token -x`,
};

const matchers = `${loadCompinit}; zstyle ':completion:*' matcher-list '' 'm:{a-zA-Z}={A-Za-z}' 'l:|=* r:|=*'`;
const typed = [
  "prod\tx",
  "LI\tx",
  "--VERB\tx",
  "--format Z\tx",
  "--format ip\tx",
  "--tags red,GR\t",
  "--branch main\tx",
  "--branch Origin/m\tx",
  "--branch origin/M\tx",
  "--token HUN\t",
  "--DEBU\t",
  "ternal\t",
];

function checkAgainstBare(shell, setting, expectedFirst) {
  const setUp = `${setting}; source bare.${shell.name}; ${shell.install}`;
  const lines = ["bare", "pack"].flatMap((name) => typed.map((keys) => `${name} ${keys}`));
  const results = type(shell, lines, { setUp, files }).map(({ words }, nth) => [
    typed[nth % typed.length],
    words,
  ]);
  assert.deepEqual(results[0][1], expectedFirst);
  assert.deepEqual(results.slice(typed.length), results.slice(0, typed.length));
}

const found = ["build:prod", "x"];
inShells(test, "as it is", (shell) => checkAgainstBare(shell, "true", found), ["fish"]);
inShells(test, "as it is", (shell) => checkAgainstBare(shell, loadCompinit, ["prodx"]), ["zsh"]);
inShells(test, "with a matcher-list", (shell) => checkAgainstBare(shell, matchers, found), ["zsh"]);

// fish 3.6 is no judge of these: with its own declarations, it drops the option from the word.
inShells(
  test,
  "a value that is attached to its option, or quoted",
  (shell) => {
    const rows = [
      ["--format=Z\tx", "--format=zip x"],
      ["--format=ip\tx", "--format=zip x"],
      ["-fZ\tx", "-fzip x"],
      ["--tags=red,GR\t", "--tags=red,green"],
      ["--tags='red',GR\t", "--tags=red,green"],
      ["--branch=origin/M\tx", "--branch=origin/main x"],
      ["--branch=next\tx", "--branch=upstream/next x"],
      ["--format 'Z\tx", "--format zip x"],
    ];
    const setting = shell.name === "zsh" ? matchers : "true";
    checkRows(shell, rows, { setUp: `${setting}; ${shell.install}`, files });
  },
  ["zsh", "fish"],
);

inShells(
  test,
  "a # starts a comment only under interactive_comments",
  (shell) => {
    checkRows(shell, [
      ["--title #fff ad\t", "--title '#fff' add"],
      ["--title # --title a#b ad\t", "--title '#' --title a#b add"],
    ]);
    const [{ screen, words }] = type(shell, ["pack --title #fff ad\t"], {
      setUp: `setopt interactive_comments; ${shell.install}`,
    });
    assert.deepEqual(words, ["--title"]);
    assert.doesNotMatch(screen, /add/);
  },
  ["zsh"],
);

inShells(
  test,
  "in the middle of a word, under complete_in_word",
  (shell) => {
    // Ctrl-B moves the cursor back.
    const rows = [
      ["--verose\x02\x02\x02\t", "--verbose"],
      ["--format=zp\x02\t", "--format=zip"],
      ["--tags=red,gen\x02\x02\t", "--tags=red,green"],
      ["--name '1 spaces'\x02\x02\x02\x02\x02\x02\x02\t", "--name '1 two  spaces'"],
      ["-o sumry\x02\x02\t", "-o summary"],
      ["--verb\t", "--verbose"],
    ];
    checkRows(shell, rows, { setUp: `setopt complete_in_word; ${shell.install}` });
  },
  ["zsh"],
);

test.run();
