import assert from "node:assert/strict";
import fc from "fast-check";
import { losslessArgv, toBytes } from "getopt-long/argv";
import { bash, behaviour, covered, folder, script } from "../helpers.js";
import { search } from "./search.js";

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
  const arrays = fc.sample(fc.array(fc.constantFrom(...edges)), search(2000));
  const words = arrays.map((bytes) => Buffer.from(bytes).toString("hex"));
  const quoted = words.map((hex) => `$'${hex.replace(/../g, "\\x$&")}'`);
  const dump = `console.log(losslessArgv().slice(2).map((word) => toBytes(word).toString("hex")).join())`;
  assert.equal(inBash(`"$@" ${quoted.join(" ")}`, dump), `${words.join()}\n`);
});

test.needs("linux")("it is a plain copy where the bytes are not known for certain", () => {
  // Each change is undone but the title's, so that comes last.
  const report = `const fs = (await import("node:fs")).default;
    const { syncBuiltinESMExports } = await import("node:module");
    function isPlainWith(object, key, value) {
      const before = object[key];
      object[key] = value;
      syncBuiltinESMExports();
      const isPlain = losslessArgv().join() === process.argv.join();
      object[key] = before;
      syncBuiltinESMExports();
      return isPlain;
    }
    console.log(JSON.stringify({
      "fewer words": isPlainWith(process, "argv", process.argv.slice(0, -1)),
      "another word": isPlainWith(process.argv, 3, "c"),
      "Deno, which would ask for permission": isPlainWith(globalThis, "Deno", {}),
      "no /proc": isPlainWith(fs, "readFileSync", null),
      "no change": isPlainWith({}, "key", 0),
      "a short title": isPlainWith(process, "title", "x"),
      "a long title": isPlainWith(process, "title", "x".repeat(999)),
    }));`;
  const results = Object.entries(JSON.parse(inBash(`"$@" $'caf\\xe9' b`, report)));
  assert.deepEqual(
    results.filter(([, isPlain]) => !isPlain),
    [["no change", false]],
  );
});

test("it is a copy, and toBytes gives UTF-8 for ordinary text", () => {
  assert.deepEqual(losslessArgv(), process.argv);
  assert.notEqual(losslessArgv(), process.argv);
  assert.deepEqual(toBytes("é\u{1f480}\ufffd"), Buffer.from("é\u{1f480}\ufffd"));
  assert.throws(() => toBytes(null), /^TypeError: word must be a string/);
});

test.run();
