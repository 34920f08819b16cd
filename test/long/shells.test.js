import assert from "node:assert/strict";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { splitWords } from "getopt-long/argv";
import { awkward, pack } from "../command/complete/program.js";
import { behaviour, folder, root, run } from "../helpers.js";

const test = behaviour("Tab in real shells");

/** What is typed after "pack ", and the words that the program then gets. */
const rows = [
  ["--verb\t-l1", "--verbose -l1"],
  ["--no\t", "--no-verify"],
  ["ad\t--forc\t--verb\t", "add --force --verbose"],
  ["-vf z\tx", "-vf zip x"],
  ["-vfz\tx", "-vfzip x"],
  ["--form=t\tx", "--form=tar x"],
  ["--format=\tz\t", "--format=zip"],
  ["-o my\tx", "-o 'my file.txt' x"],
  ["--output=sub\tde\t", "'--output=sub dir/deep'"],
  ["-osub\tde\t", "'-osub dir/deep'"],
  ["--into su\t", "--into 'sub dir/'"],
  ["add a:\t", "add a:b=c"],
  ["add a:b=\t", "add a:b=c"],
  ["add my\\ \t", "add 'my file.txt'"],
  ["add 'my f\tx", "add 'my file.txt' x"],
  ['--output="my f\tx', "'--output=my file.txt' x"],
  ["add ~/my\t", "add 'HOME/my file.txt'"],
  ["-l0 -fzip --host \tx", "-l0 -fzip --host zip-undefined:80 x"],
  ["-ftar --host=tar-6:\t", "-ftar --host=tar-6:80"],
  ["--broken x\t --late y\t", "--broken x --late y"],
  ["--deb\t sec\t", "--deb sec"],
  ["exec m\t--verb\t", "exec make --verb"],
  ["log -- s\t", "log -- src"],
  ["</dev/null ad\t", "add"],
  ["-o '$(touch ran)' -o \"$(touch ran)\" ad\t\x15pack x", "x"],
  ["add $(touch\\ ran)/\t\x15pack x", "x"],
].map(([keys, words]) => [keys, splitWords(words)]);

for (const word of awkward) {
  const first = word[0].replace(/[~'=]/, "\\$&");
  rows.push([`--name ${first}\tx`, ["--name", word, "x"]]);
  if (first.length > 1) continue;
  for (const start of ["'", '"'])
    rows.push([`--name=${start}${first}\tx`, [`--name=${word}`, "x"]]);
}

const bashCompletion = "/usr/share/bash-completion/bash_completion";
const shells = {
  bash: {
    start: "bash --norc -i",
    prompt: "PS1='<rea''dy>'",
    source: "source <(pack --completion=bash)",
    folder: `source ${bashCompletion}`,
  },
  "bash with bash-completion": {
    start: "bash --norc -i",
    prompt: "PS1='<rea''dy>'",
    source: `source ${bashCompletion}; source <(pack --completion=bash)`,
  },
  zsh: {
    start: "zsh -fi",
    prompt: "PS1='<rea''dy>'; bindkey -e",
    source: "source <(pack --completion=zsh)",
    folder: "fpath=(~/zsh $fpath); autoload -Uz compinit; compinit -i",
  },
  fish: {
    start: "fish -i",
    prompt: "function fish_prompt; echo '<rea''dy>'; end",
    source: "pack --completion=fish | source",
    folder: "true",
  },
};

/** The screen and the program's words for each line. */
function type({ start, prompt }, setUp, lines, files = {}) {
  const HOME = folder({
    "bin/pack": `#!/usr/bin/env node\nimport("${root}test/command/complete/program.js").then(({ start }) => start());`,
    "my file.txt": "",
    "sub dir/deep": "",
    summary: "",
    "a:b=c": "",
    // Without it, fish starts to read every manual page.
    ".local/share/fish/generated_completions/none": "",
    ...files,
  });
  chmodSync(join(HOME, "bin/pack"), 0o755);
  const xdg = Object.fromEntries(["CONFIG", "DATA"].map((kind) => [`XDG_${kind}_HOME`, undefined]));
  const env = {
    ...xdg,
    HOME,
    PATH: `${HOME}/bin:${process.env.PATH}`,
    TERM: "xterm",
    LC_ALL: "C.UTF-8",
  };
  const input = JSON.stringify([
    `${prompt}; ${setUp}; pack`,
    ...lines.map((keys) => `pack ${keys}`),
  ]);
  const { stdout, stderr } = run("python3", [`${root}test/terminal.py`, ...start.split(" ")], {
    cwd: HOME,
    env,
    input,
  });
  assert.equal(stderr, "");
  assert.ok(!existsSync(join(HOME, "ran")), "something was run");
  return JSON.parse(stdout)
    .slice(1)
    .map((screen) => {
      assert.doesNotMatch(screen, /noise|banner/);
      return {
        screen,
        words: JSON.parse(
          decodeURIComponent(/%5B\S*(?=<ran>)/.exec(screen)[0]).replace(HOME, "HOME"),
        ),
      };
    });
}

for (const [name, shell] of Object.entries(shells)) {
  const needs = test.needs("python3", name.split(" ")[0], "bash-completion");
  needs(`${name}: each word reaches the program`, () => {
    const outcomes = type(
      shell,
      shell.source,
      rows.map(([keys]) => keys),
    );
    assert.deepEqual(
      outcomes.map(({ words }, nth) => [rows[nth][0], words]),
      rows,
    );
  });
  if (!shell.folder) continue;

  needs(`${name}: from the completions folder, with a listing`, () => {
    const files = {
      ".local/share/bash-completion/completions/pack": pack.completionScript("bash"),
      "zsh/_pack": pack.completionScript("zsh"),
      ".config/fish/completions/pack.fish": pack.completionScript("fish"),
    };
    const listing = name === "bash" ? "--ver\t\t\f--verify" : "--ver\t\fread it back";
    const [first, second] = type(shell, shell.folder, ["ad\t", listing], files);
    assert.deepEqual([first.words, second.words], [["add"], ["--ver"]]);
    assert.match(second.screen, name === "bash" ? /--verbose/ : /say more/);
  });
}

test.run();
