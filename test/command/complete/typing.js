// Types into real shells on a terminal, in a home folder that has `pack` on its PATH.
import assert from "node:assert/strict";
import { chmodSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { joinWords, splitWords } from "getopt-long/argv";
import { folder, root, run } from "../../helpers.js";

export const loadBashCompletion = "source /usr/share/bash-completion/bash_completion";
export const loadCompinit = "autoload -Uz compinit; compinit -i";

/** The line that the manual gives for setting up completion in a shell. */
function manualLine(shell) {
  const manual = readFileSync(`${root}docs/completion.md`, "utf8");
  const [, line] = new RegExp(`^\\| ${shell} +\\|[^\`]*\`[^\`]*\` +\\| \`(.*?)\``, "m").exec(
    manual,
  );
  return line.replaceAll("\\|", "|");
}

// The quotes inside each prompt keep its echo from being taken for the prompt itself.
const bash = {
  name: "bash",
  start: ["bash", "--norc", "-i"],
  prepare: "PS1='<rea''dy>'",
  install: manualLine("bash"),
};
export const shells = {
  bash,
  "bash with bash-completion": { ...bash, prepare: `${bash.prepare}; ${loadBashCompletion}` },
  zsh: {
    name: "zsh",
    start: ["zsh", "-fi"],
    prepare: "PS1='<rea''dy>'; bindkey -e",
    install: manualLine("zsh"),
  },
  fish: {
    name: "fish",
    start: ["fish", "-i"],
    prepare: "function fish_prompt; echo '<rea''dy>'; end",
    install: manualLine("fish"),
  },
};

/**
 * At a Tab, or when asked for its script, this program runs one export of program.js. Otherwise it
 * shows its words, in hexadecimal so that the terminal cannot change them.
 */
export function executable(entry) {
  const source = `import("${root}test/command/complete/program.js").then((all) => all.${entry}())`;
  return `#!/bin/sh
case $* in *--getopt-long-tab | --completion=*)
  exec ${joinWords([process.execPath, folder({ "pack.js": source }) + "/pack.js"])} "$@"
esac
echo "<words>$(for word; do printf '%s\\0' "$word"; done | od -An -v -tx1 | tr -d ' \\n')<ran>"`;
}

function wordsOn(screen, home) {
  const [, hex] = /<words>(\w*)<ran>/.exec(screen);
  return Buffer.from(hex, "hex").toString().replaceAll(home, "HOME").split("\0").slice(0, -1);
}

function makeHome(files) {
  const all = {
    "bin/pack": executable("start"),
    // This one only runs its arguments, so that the tests need no password.
    "bin/sudo": '#!/bin/sh\nexec "$@"',
    "my file.txt": "",
    "sub dir/deep": "",
    summary: "",
    "a:b=c": "",
    // Without this folder, fish starts to read every manual page.
    ".local/share/fish/generated_completions/none": "",
    ...files,
  };
  const home = folder(all);
  for (const name of Object.keys(all)) {
    if (name.startsWith("bin/")) chmodSync(join(home, name), 0o755);
  }
  // No script is installed for this name, so it shows what the shell does by itself.
  symlinkSync("pack", join(home, "bin/bare"));
  return home;
}

/**
 * Runs `setUp`, and then types each line and Enter. Gives what the screen showed for each line, and
 * the words that the program got, with "HOME" for the home folder.
 */
export function type(shell, lines, { setUp = shell.install, files = {} } = {}) {
  const HOME = makeHome(files);
  const env = {
    HOME,
    PATH: `${HOME}/bin:${process.env.PATH}`,
    TERM: "xterm",
    LC_ALL: "C.UTF-8",
    XDG_CONFIG_HOME: undefined,
    XDG_DATA_HOME: undefined,
  };
  const input = JSON.stringify([`${shell.prepare}; ${setUp}; pack`, ...lines]);
  const typed = run("python3", [`${root}test/terminal.py`, ...shell.start], {
    cwd: HOME,
    env,
    input,
  });
  assert.equal(typed.stderr, "");
  assert.ok(!existsSync(join(HOME, "ran")), "a Tab ran something");
  const screens = JSON.parse(typed.stdout);
  assert.doesNotMatch(screens.join(""), /noise|banner|not found|bad |unbound|not set|error/i);
  return screens.slice(1).map((screen) => ({ screen, words: wordsOn(screen, HOME) }));
}

/** Each row is the keys that are typed after `start`, and the words that `pack` must then get. */
export function checkRows(shell, rows, { start = "pack ", ...settings } = {}) {
  const lines = rows.map(([keys]) => start + keys);
  const actual = type(shell, lines, settings).map(({ words }, nth) => [rows[nth][0], words]);
  const expected = rows.map(([keys, words]) => [keys, splitWords(words)]);
  assert.deepEqual(actual, expected);
}

/** Registers a test for each shell, or for those that are named. It gets the shell. */
export function inShells(test, title, body, names = Object.keys(shells)) {
  // SHELLS picks some of them. With SHELLS=bash, another bash can be tried by putting it on the PATH.
  const picked = process.env.SHELLS?.split(",") ?? names;
  for (const name of names.filter((one) => picked.includes(one))) {
    const shell = shells[name];
    const needs = test.needs("python3", shell.name, "bash-completion");
    needs(`${name}: ${title}`, () => body(shell));
  }
}
