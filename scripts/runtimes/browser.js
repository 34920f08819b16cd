// The main entry and typed commands, as they are shipped, in Debian's headless chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFolder } from "./checks.js";

const page = `<!doctype html><meta charset="utf-8"><body><script type="module">
  import { GetOpt, mainArgv } from "./${packageFolder}/dist/index.js";
  import { command } from "./${packageFolder}/dist/command.js";
  const logged = [];
  console.error = (line) => logged.push(line);
  const g = new GetOpt(["p", "x", "-vz"], "v");
  const tool = command({ name: "t", options: { n: { type: "integer", env: "N", help: "名前" } } });
  const results = {
    options: Array.from(g, ({ opt }) => opt),
    operands: g.operands,
    logged,
    mainArgv: mainArgv(),
    typedOptions: tool.parse(["t", "--n=7"]).options,
    kindWithNoArgv: tool.parse().kind,
    message: tool.parse(["t", "-z"]).message,
    helpIsParsed: tool.parse(["t", "--help"]).text === tool.help(),
    helpLine: tool.help().split("\\n")[3],
  };
  document.body.textContent = encodeURIComponent(JSON.stringify(results));
</script>`;
const expected = {
  options: ["v", "?"],
  operands: ["x"],
  logged: ["p: invalid option -- 'z'"],
  mainArgv: [""],
  typedOptions: { n: 7 },
  kindWithNoArgv: "ok",
  message: "t: invalid option -- 'z'",
  helpIsParsed: true,
  helpLine: "      --n=N   名前 (env: N)",
};

const offlineFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];

function chromium(args) {
  return execFileSync("chromium", args, { encoding: "utf8", stdio: "pipe", timeout: 60_000 });
}

export function checkBrowser(cwd) {
  const file = join(cwd, "page.html");
  writeFileSync(file, page);
  const flags = ["--headless", "--disable-gpu", "--allow-file-access-from-files", ...offlineFlags];
  flags.push(`--user-data-dir=${join(cwd, "profile")}`);
  // Chromium refuses to start as root with its sandbox on.
  if (process.getuid?.() === 0) flags.push("--no-sandbox");

  const dom = chromium([...flags, "--dump-dom", pathToFileURL(file).href]);
  const results = /<body>([^<]+)</.exec(dom)?.[1];
  assert.ok(results, "the page's script did not finish");
  assert.deepEqual(JSON.parse(decodeURIComponent(results)), expected);
  const [version] = /\w+ \d+/.exec(chromium(["--version"]));
  return { version, count: Object.keys(expected).length };
}
