// Windows' own node.exe, under Debian's wine.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { everywhere, runChecks } from "./checks.js";

export function checkWindows(cwd, executable) {
  const env = {
    ...process.env,
    WINEPREFIX: join(cwd, "wine"),
    WINEDEBUG: "-all",
    LC_ALL: "C.UTF-8",
  };
  execFileSync("winecfg", ["-v", "win10"], { env, stdio: "ignore" });

  // There node.exe cannot use a Unix pipe, so its standard streams are files.
  const files = ["stdin", "stdout", "stderr"].map((name) => join(cwd, name));
  const start = (words) => {
    const stdio = files.map((file) => openSync(file, "w+"));
    const { status } = spawnSync("wine", [executable, ...words], { cwd, env, stdio });
    stdio.forEach((fd) => closeSync(fd));
    return [files.map((file) => readFileSync(file, "utf8")).join(""), status];
  };

  const folder = join(env.WINEPREFIX, "drive_c/my files");
  mkdirSync(folder);
  writeFileSync(join(folder, "inner.rsp"), '\ufeff/o:"C:\\a b\\x" D:\\src\\y.cs\r\n', "utf16le");
  writeFileSync(join(folder, "../outer.rsp"), '@"C:\\my files\\inner.rsp"\r\n/v\r\n');
  const ownChecks = [
    ["argv.cjs @C:\\outer.rsp", /^argv.cjs\|-oC:\\a b\\x\|D:\\src\\y.cs\|-v\n$/],
    ["argv.cjs @C:\\absent", /C:\\absent: no such file or directory/, 1],
    ["child.js", /^512 \["","loop.js: invalid option -- 'z'\\n"\]\n$/],
  ];
  try {
    return `${start(["--version"])[0].trim()} under Wine: ${runChecks([...everywhere, ...ownChecks], start)}`;
  } finally {
    spawnSync("wineserver", ["-k"], { env });
    spawnSync("wineserver", ["-w"], { env });
  }
}
