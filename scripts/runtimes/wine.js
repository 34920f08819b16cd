// Windows' own node.exe, under Debian's wine.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commonChecks, runChecks } from "./checks.js";

const windowsChecks = [
  { line: "argv.cjs @C:\\outer.rsp", output: /^argv.cjs\|-oC:\\a b\\x\|D:\\src\\y.cs\|-v\n$/ },
  { line: "argv.cjs @C:\\absent", output: /C:\\absent: no such file or directory/, status: 1 },
  // 512 is the number of words that child.js sends through joinWords.
  { line: "child.js", output: /^512 \["","loop.js: invalid option -- 'z'\\n"\]\n$/ },
  { line: "closed-pipe.js", output: /^141\n$/ },
];

/** Writes C:\outer.rsp, which includes a UTF-16 file from a folder with a space in its name. */
function writeResponseFiles(driveC) {
  mkdirSync(join(driveC, "my files"));
  const inner = '\ufeff/o:"C:\\a b\\x" D:\\src\\y.cs\r\n';
  writeFileSync(join(driveC, "my files/inner.rsp"), inner, "utf16le");
  writeFileSync(join(driveC, "outer.rsp"), '@"C:\\my files\\inner.rsp"\r\n/v\r\n');
}

export function checkWindows(cwd, executable) {
  const WINEPREFIX = join(cwd, "wine");
  const env = { ...process.env, WINEPREFIX, WINEDEBUG: "-all", LC_ALL: "C.UTF-8" };
  execFileSync("winecfg", ["-v", "win10"], { env, stdio: "ignore" });
  writeResponseFiles(join(WINEPREFIX, "drive_c"));

  // Under Wine, node.exe cannot use a Unix pipe, so its standard streams are files.
  const files = ["stdin", "stdout", "stderr"].map((name) => join(cwd, name));
  function start(words) {
    const stdio = files.map((file) => openSync(file, "w+"));
    const { status } = spawnSync("wine", [executable, ...words], { cwd, env, stdio });
    for (const fd of stdio) closeSync(fd);
    return { output: files.map((file) => readFileSync(file, "utf8")).join(""), status };
  }

  try {
    const count = runChecks([...commonChecks, ...windowsChecks], start);
    return { version: `${start(["--version"]).output.trim()} under Wine`, count };
  } finally {
    // The server of this prefix must have ended before its folder can be removed.
    spawnSync("wineserver", ["-k"], { env });
    spawnSync("wineserver", ["-w"], { env });
  }
}
