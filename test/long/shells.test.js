// Setting up completion, and completing words, in real shells. Paths are in shells-paths.test.js.
import assert from "node:assert/strict";
import { pack } from "../command/complete/program.js";
import * as rows from "../command/complete/rows.js";
import { checkRows, executable, inShells, loadCompinit, type } from "../command/complete/typing.js";
import { tableOf } from "../docs/markdown.js";
import { behaviour } from "../helpers.js";

const test = behaviour("Tab in real shells");
const bashes = ["bash", "bash with bash-completion"];
const sample = [
  ["ad\t", "add"],
  ["--format=z\t", "--format=zip"],
  ["-omy\t", "'-omy file.txt'"],
  ["add sub\tde\t", "add 'sub dir/deep'"],
  ["-l \t", "-l"],
];

inShells(test, "names and values", (shell) => checkRows(shell, [...rows.names, ...rows.values]));
inShells(test, "values that need quoting", (shell) => checkRows(shell, rows.awkwardValues));
inShells(test, "a substitution is one word, and is not run", (shell) => {
  const ownSyntax =
    shell.name === "fish"
      ? ["-o (echo a b) ad\t", "-o 'a b' add"]
      : ["-o `printf %s a b` -o ${none:-a\\ b} -o $'a b' ad\t", "-o ab -o 'a b' -o 'a b' add"];
  checkRows(shell, [...rows.substitutions, ownSyntax]);
});

inShells(
  test,
  "quotes that readline misreads leave the line as it is",
  (shell) => {
    const expected = `-o "it's" ${shell.name === "bash" ? "ad" : "add"}`;
    checkRows(shell, [
      ["-o $'it\\'s' ad\t", expected],
      [`-o "$(echo "it's")" ad\t`, expected],
    ]);
  },
  [...bashes, "zsh"],
);

for (const command of ["sudo", "nice", "true | xargs"]) {
  inShells(
    test,
    `after ${command}`,
    (shell) => checkRows(shell, rows.afterAnotherCommand, { start: `${command} pack ` }),
    ["bash with bash-completion"],
  );
}

inShells(
  test,
  "with other word breaks, and with set -u",
  (shell) => {
    const setUp = `set -u; COMP_WORDBREAKS=$' \\t\\n,@'; ${shell.install}`;
    const more = [
      ["--tags=red,g\t", "--tags=red,green"],
      ["--output=my\t", "'--output=my file.txt'"],
      ["add me@\t", "add me@home"],
    ];
    checkRows(shell, [...sample, ...rows.values, ...more], { setUp, files: { "me@home": "" } });
  },
  bashes,
);

// Each of these trips a script in bash 3.2 that works in bash 5.
const bashSetUps = {
  "with no space in IFS": (install) => `${install}; IFS=$'\\n\\t'`,
  "in POSIX mode": (install) => `set -o posix; ${install}`,
  "with POSIX mode set later": (install) => `${install}; set -o posix`,
};
for (const [title, setUpWith] of Object.entries(bashSetUps)) {
  const body = (shell) => checkRows(shell, sample, { setUp: setUpWith(shell.install) });
  inShells(test, title, body, ["bash"]);
}

for (const [title, setting] of [
  ["with compopt", "true"],
  ["without compopt", "enable -n compopt 2>/dev/null"],
]) {
  inShells(
    test,
    `menu-complete, ${title}`,
    (shell) => {
      const menu = [
        ["add sub\tx", "add 'sub dir/x'"],
        // Ctrl-B and Ctrl-F end the menu, so that the next Tab starts a new one.
        ["add sub\t\x02\x06\t", "add 'sub dir/deep'"],
        ["-f \t\tx", "-f zip x"],
        ["add 'my f\t x", "add 'my file.txt' x"],
      ];
      checkRows(shell, menu, { setUp: `${setting}; ${shell.install}; bind TAB:menu-complete` });
    },
    ["bash"],
  );
}

inShells(test, "in the middle of a line that has characters of several bytes", (shell) => {
  const back = "\x02".repeat(" --verbose".length);
  checkRows(shell, [[`add café😀 --forc --verbose${back}\t`, "add café😀 --force --verbose"]]);
});

const zshSetUps = {
  "before compinit": (install) => `${install}; ${loadCompinit}`,
  "after compinit": (install) => `${loadCompinit}; ${install}`,
  "before a compinit that reads its dump": (install) =>
    `(${loadCompinit}); ${install}; ${loadCompinit}`,
  "under ksh_arrays": (install) => `setopt ksh_arrays nounset; ${install}`,
  "under ksh_arrays, after compinit": (install) => `${loadCompinit}; setopt ksh_arrays; ${install}`,
};
for (const [title, setUpWith] of Object.entries(zshSetUps)) {
  const body = (shell) => checkRows(shell, sample, { setUp: setUpWith(shell.install) });
  inShells(test, `loaded ${title}`, body, ["zsh"]);
}

inShells(test, "a schema's choices, and values that depend on operands", (shell) => {
  const files = { "bin/pack": executable("startWithOperands"), "prod.env": "" };
  checkRows(shell, rows.schemasAndOperands, { files });
});

const [, ...aliasRows] = tableOf("docs/completion.md", "After an alias");
const [progcompAlias, sameFunction] = aliasRows.map(([, line]) => line.replaceAll("`", ""));
const plainAlias = ["p ad\t--format=z\t", "add --format=zip"];
const longerAlias = ["pa --forc\t", "add --force"];
for (const [title, line, typed, names] of [
  ["by itself", "true", [plainAlias, longerAlias], ["zsh", "fish"]],
  ["with progcomp_alias", progcompAlias, [plainAlias, longerAlias], ["bash"]],
  ["with the program's function", sameFunction, [plainAlias], bashes],
]) {
  const body = (shell) => {
    const setUp = `${shell.install}; ${line}; alias p=pack; alias pa='pack add'`;
    checkRows(shell, typed, { setUp, start: "" });
  };
  inShells(test, `after an alias, ${title}`, body, names);
}

inShells(test, "only zsh expands an alias of the program's own name", (shell) => {
  const line = shell.name === "bash" ? progcompAlias : "true";
  const setUp = `${shell.install}; ${line}; alias pack='pack add'`;
  const expected = `add --verbose ${shell.name === "zsh" ? "--force" : "--forc"}`;
  checkRows(shell, [["--verb\t--forc\t", expected]], { setUp });
});

inShells(test, "a child that keeps standard output open is not waited for", (shell) => {
  checkRows(shell, sample, { files: { "bin/pack": executable("startWithChild") } });
});

inShells(test, "a program that calls parse completes, and does no work", (shell) => {
  const wrapperRows = [
    ["--form\t\tx", "--format zip x"],
    ["-x my\t", "-x 'my file.txt'"],
    ["--quiet \tx", "--quiet x"],
  ];
  checkRows(shell, wrapperRows, { files: { "bin/pack": executable("startWrapper") } });
});

inShells(
  test,
  "from the completions folder, with a listing",
  (shell) => {
    const files = {
      ".local/share/bash-completion/completions/pack": pack.completionScript("bash"),
      "zsh/_pack": pack.completionScript("zsh"),
      ".config/fish/completions/pack.fish": pack.completionScript("fish"),
    };
    const setUp =
      shell.name === "zsh" ? `fpath=(~/zsh $fpath); ${loadCompinit}; setopt ksh_arrays` : "true";
    const listing = shell.name === "bash" ? "--ver\t\t\f--verify" : "--ver\t\fread it back";
    const [first, second] = type(shell, ["pack ad\t", `pack ${listing}`], { setUp, files });
    assert.deepEqual([first.words, second.words], [["add"], ["--ver"]]);
    assert.match(second.screen, shell.name === "bash" ? /--verbose/ : /say more/);
  },
  ["bash with bash-completion", "zsh", "fish"],
);

test.run();
