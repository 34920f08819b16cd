// The main entry and typed commands, as they are shipped, in Debian's headless chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installed } from "./checks.js";

const page = `<!doctype html><meta charset="utf-8"><body><script type="module">
  import { GetOpt, mainArgv } from "./${installed}/dist/index.js";
  import { command } from "./${installed}/dist/command.js";
  const logged = [];
  console.error = (line) => logged.push(line);
  const g = new GetOpt(["p", "x", "-vz"], "v");
  const tool = command({ name: "t", options: { n: { type: "integer", env: "N", help: "名前" } } });
  const results = [
    Array.from(g, ({ opt }) => opt) + g.operands, logged, mainArgv(),
    tool.parse(["t", "--n=7"]).options, tool.parse().kind, tool.parse(["t", "-z"]).message,
    tool.parse(["t", "--help"]).text === tool.help(), tool.help().split("\\n")[3],
  ];
  document.body.textContent = encodeURIComponent(JSON.stringify(results));
</script>`;
const expected = [
  "v,?x",
  ["p: invalid option -- 'z'"],
  [""],
  { n: 7 },
  "ok",
  "t: invalid option -- 'z'",
  true,
  "      --n=N   名前 (env: N)",
];

export function checkBrowser(cwd) {
  writeFileSync(join(cwd, "page.html"), page);
  const flags =
    "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync allow-file-access-from-files dump-dom".split(
      " ",
    );
  if (process.getuid?.() === 0) flags.push("no-sandbox");
  const start = (...args) =>
    String(execFileSync("chromium", args, { stdio: "pipe", timeout: 60_000 }));
  const dom = start(
    ...flags.map((flag) => `--${flag}`),
    `--user-data-dir=${join(cwd, "profile")}`,
    pathToFileURL(join(cwd, "page.html")).href,
  );
  const [, results = "null"] = /<body>([^<]+)</.exec(dom) ?? [];
  assert.deepEqual(JSON.parse(decodeURIComponent(results)), expected);
  return `${/\w+ \d+/.exec(start("--version"))}: ${expected.length}`;
}
