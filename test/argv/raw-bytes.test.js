import assert from "node:assert/strict";
import fc from "fast-check";
import { losslessArgv, toBytes } from "getopt-long/argv";
import { bash, behaviour, covered, folder, script } from "../helpers.js";

const test = behaviour("raw bytes");
const imports = `import { readFileSync } from "node:fs";
  import { GetOpt } from "getopt-long";
  import { losslessArgv, toBytes } from "getopt-long/argv";`;
const inBash = (line, source) =>
  bash(line, [process.execPath, script(imports + source)], { cwd: folder(), env: covered }).stdout;

for (const flags of ["", "--no-warnings --stack-size=900"]) {
  test.needs("linux")(
    `a Latin-1 name passes through a loop and opens, with flags "${flags}"`,
    () => {
      const cat = `const g = new GetOpt(losslessArgv(), "f:");
      for (const { optarg } of g) process.stdout.write(readFileSync(toBytes(optarg)));
      console.log(JSON.stringify(g.operands));`;
      const line = `echo hello >$'caf\\xe9'; "$1" ${flags} "$2" '' é -f$'caf\\xe9' $'\\xff' '' ''`;
      assert.equal(inBash(line, cat), 'hello\n["","é","\\udcff","",""]\n');
    },
  );
}

test.needs("linux")("characters beside stray bytes stay characters", () => {
  const line = `"$@" $'\\xffé€😀\\xc3é\\xe2é\\xe2\\x82€\\xf0😀a€aaa😀'`;
  const word = "\udcffé€😀\udcc3é\udce2é\udce2\udc82€\udcf0😀a€aaa😀";
  assert.equal(
    inBash(line, "console.log(JSON.stringify(losslessArgv()[2]))"),
    `${JSON.stringify(word)}\n`,
  );
});

test.needs("linux")("any bytes come back", () => {
  const edges = [
    0x41, 0x80, 0x9f, 0xa0, 0xbd, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff,
  ];
  const arrays = fc.sample(fc.array(fc.constantFrom(...edges)), { seed: 1, numRuns: 2000 });
  const words = arrays.map((bytes) => Buffer.from(bytes).toString("hex"));
  const quoted = words.map((hex) => `$'${hex.replace(/../g, "\\x$&")}'`);
  const dump = `console.log(losslessArgv().slice(2).map((word) => toBytes(word).toString("hex")).join())`;
  assert.equal(inBash(`"$@" ${quoted.join(" ")}`, dump), `${words.join()}\n`);
});

for (const change of [
  `process.title = "x"`,
  `process.title = "x".repeat(999)`,
  `process.argv.pop()`,
  `process.argv[3] = "c"`,
]) {
  test.needs("linux")(`after ${change} it is a plain copy`, () => {
    const report = `${change}; console.log(losslessArgv().join() === process.argv.join())`;
    assert.equal(inBash(`"$@" $'caf\\xe9' b`, report), "true\n");
  });
}

test.needs("linux")(
  "so it is under Deno, which would ask for permission, and where /proc is shut",
  () => {
    const report = `console.log(JSON.stringify(losslessArgv()[2]))`;
    assert.equal(inBash(`"$@" $'\\xe9'`, `globalThis.Deno = {}; ${report}`), '"\ufffd"\n');
    const shut = `(await import("node:fs")).default.readFileSync = null; (await import("node:module")).syncBuiltinESMExports();`;
    assert.equal(inBash(`"$@" $'\\xe9'`, shut + report), '"\ufffd"\n');
  },
);

test("it is a copy, and toBytes gives UTF-8 for ordinary text", () => {
  assert.deepEqual(losslessArgv(), process.argv);
  assert.notEqual(losslessArgv(), process.argv);
  assert.deepEqual(toBytes("é\u{1f480}\ufffd"), Buffer.from("é\u{1f480}\ufffd"));
  assert.throws(() => toBytes(null), /^TypeError: word must be a string/);
});

test.run();
