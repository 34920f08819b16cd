import assert from "node:assert/strict";
import fc from "fast-check";
import { GetOpt } from "getopt-long";
import { splitWords, toGnu } from "getopt-long/argv";
import { behaviour } from "../helpers.js";
import { search } from "./search.js";

const test = behaviour("toGnu");
const letters = "vqo:c::";
const table = [
  { name: "verbose", val: "v" },
  { name: "version" },
  { name: "output", has_arg: 1, val: "o" },
  { name: "color", has_arg: 2 },
  { name: "colour", has_arg: 2, val: "color" },
  { name: "dryRun" },
  { name: "help" },
];

/** Each row is the typed words, and what they become if they change. */
function spellings(settings, rows, optstring = letters) {
  for (const [typed, expected = typed] of rows) {
    test(`${JSON.stringify(settings)} ${optstring}: ${typed}`, () => {
      const argv = Object.freeze(["/v", ...splitWords(typed)]);
      assert.deepEqual(toGnu(argv, optstring, table, settings), ["/v", ...splitWords(expected)]);
    });
  }
}

spellings({ style: "windows" }, [
  ["/v /vq", "-v -vq"],
  ["/o file /ofile /o:file /o=file /vo:file", "-o file -ofile -ofile -ofile -vofile"],
  ["/output:file /output=file /output file", "--output=file --output=file --output file"],
  ["/output:a:b=c /o::x /output:/tmp/x /o:/tmp/x", "--output=a:b=c -o:x --output=/tmp/x -o/tmp/x"],
  ["'/oC:\\x' '/o:C:\\x'", "'-oC:\\x' '-oC:\\x'"],
  ["/vo: /v", "-vo '' -v"],
  ["/o: /v /output: /v /c: /v", "-o '' -v --output= -v -c -v"],
  ["/?", "--help"],
  ["/out x /col /ver /verb:1", "--output x --color --ver --verbose=1"],
  ["/o /v", "-o /v"],
  ["/vo /v /v", "-vo /v -v"],
  ["/output /v /v", "--output /v -v"],
  ["-o /v -vo /v --out /v"],
  ["/c /v /color /v", "-c -v --color -v"],
  ["/o -- /v", "-o -- -v"],
  ["x /v y /q", "x -v y -q"],
  ["/var/log /opt/x /v/ /output/"],
  ["/var /z / // /: /- /-v '' /OUTPUT /V"],
  ["-- /v"],
  ["-z --nope /v /o", "-z --nope -v -o"],
]);
spellings({ style: "windows" }, [["/?", "-?"]], "?");
spellings({ style: "windows" }, [["/v sub /v", "-v sub /v"]], "+v");
spellings({ style: "windows" }, [["/W output /v /v", "-W output /v -v"]], "vW;");
spellings({ style: "windows", posixlyCorrect: true }, [["sub /v"]]);
spellings({ style: "windows", longOnly: true }, [["-output /v /v", "-output /v -v"]]);
spellings({ style: "windows", ignoreCase: true }, [
  ["/OUTPUT:File /DRYRUN /VER", "--output=File --dryRun --ver"],
  ["--Output X --OUT=Y --verb", "--output X --output=Y --verb"],
  ["/Q /VQ"],
]);
spellings({ style: "powershell" }, [
  ["-Output file -output:file -output=file", "--output file --output=file --output=file"],
  ["-Verbose -dryrun -Out x -?", "--verbose --dryRun --output x --help"],
  ["-Output -Verbose", "--output -Verbose"],
  ["-v -vq -ofile -o: -o=x -o -Verbose --output=x - -5 /v -Nope"],
  ["-- -Verbose"],
]);
spellings({ style: "powershell", ignoreCase: false }, [["-Output -verbose", "-Output --verbose"]]);
spellings({ style: { short: "+", long: "++" } }, [
  ["+vq ++output:x +o +v ++ + +help /v", "-vq --output=x -o +v ++ + +help /v"],
]);
spellings({ style: { long: "-" } }, [["-verbose -vq", "--verbose -vq"]]);

spellings({ style: { short: "/", long: "//" } }, [
  ["//output:x /v //output:/tmp/x", "--output=x -v --output=/tmp/x"],
  ["//output/x /v/x // /output/"],
]);
spellings({ style: "windows", strict: true }, [
  ["/ouput:x /verbse /ofile /z /vz /-", "--ouput=x --verbse --ofile -z --vz ---"],
  ["/Output:x /VERBOSE /out x /co", "--output=x --verbose --output x --color"],
  ["/vq /o:x /vo=x /o /z /?", "-vq -ox -vox -o /z --help"],
  ["/=x /:x /:", "--/=x --/:x -:"],
  ["/output: x", "--output= x"],
  ["/var/log / -ofile --nope x -- /z"],
]);
spellings({ style: "windows", strict: true, ignoreCase: false }, [["/Output", "--Output"]]);
spellings({ style: "powershell", strict: true }, [
  ["-out x -o:x -ofile -Verbse -vq", "--output x -ox --ofile --Verbse -vq"],
  ["-Output: x -o: -v -Color: y -Nope: z", "--output=x -o-v --color=y --Nope=z"],
  ["-o: '' -v -Output:", "-o '' -v --output"],
  ["--output: x - -o -Output: y"],
]);
spellings({ style: "equals" }, [
  ["-o=3 -o:3 -vo=3 -c=x -o==3 -o= -v", "-o3 -o3 -vo3 -cx -o=3 -o '' -v"],
  ["-o3 -o =3 -v=1 --output=3 -output -? -- -o=3"],
]);
spellings({ style: "equals", strict: true }, [["-o=3 -vo=3 -o3 -o 3", "-o3 -vo3 --o3 -o 3"]]);
spellings({ style: "windows", longOnly: true }, [
  ["/o:ut /v /o:x", "-o ut -v -ox"],
  ["/c:ol /c:x", "--/c:ol -cx"],
]);

spellings({ style: { short: "//", long: "/" } }, [["//v /output:x", "-v --output=x"]]);
spellings({ style: { short: "+" }, strict: true }, [["+a/b", "--a/b"]]);
spellings({ style: { long: "-" }, strict: true }, [
  ["-v -vq -verb -ofile", "-v -vq --verbose --ofile"],
]);
spellings({ style: { short: "-" }, strict: true }, [["-o: x", "-o '' x"]]);
spellings({ style: "windows" }, [["/-v /v-", "/-v -v-"]], "v-");

const named = (...names) => names.map((name) => ({ name }));
const longOnly = { style: "windows", longOnly: true };
for (const [line, expected, optstring, longopts, settings = longOnly] of [
  ["/vf:o /v", "-v -f o -v", "vf:", named("vfo")],
  ["/f:-f /v", "-f -f -v", "vf:", named("f-f")],
  ["/vc:x /vq /v", "-v -cx -v -q -v", "vqc::", named("vcx", "vqq", "verbose")],
  ["/v-", "--/v-", "v-", named("v-x")],
  ["/zap /vz", "-zap -vz", "v", null, { style: "windows", strict: true }],
  ["/v /vq", "-v -vq", "vq", named("v", "vq1", "vq2"), { style: "windows" }],
  [
    "/A",
    "--A",
    "",
    named("ab", "ac", "Ad", "Ae").toSpliced(2, 0, { name: "AF" }),
    { style: "windows", ignoreCase: true },
  ],
  ["/vo /v /v", "-vo /v -v", "vo:", [], { style: "windows" }],
]) {
  test(`${line} with ${optstring} and ${longopts?.map(({ name }) => name)}`, () => {
    assert.deepEqual(
      toGnu(splitWords(`p ${line}`), optstring, longopts, settings),
      splitWords(`p ${expected}`),
    );
  });
}

test("options that differ only in their cells are no synonyms, so neither takes a word", () => {
  const longopts = ["aa", "ab"].map((name) => ({ name, has_arg: 1, flag: { value: 0 }, val: 1 }));
  assert.deepEqual(toGnu(["p", "--a", "/v"], "v", longopts, { style: "windows" }), [
    "p",
    "--a",
    "-v",
  ]);
});

test("under longOnly, a rewritten word scans as it was meant", () => {
  const longopts = [{ name: "force" }, { name: "vfx" }, { name: "color", has_arg: 2, val: "c" }];
  const settings = { style: "windows", longOnly: true };
  for (const [line, meant] of [
    ["/f:o", "f=o"],
    ["/vf x /v", "v f=x v"],
    ["/vf:x /vf:", "v f=x v f="],
    ["/c:ol", "c=ol"],
    ["/forc", "force"],
  ]) {
    const argv = toGnu(["p", ...splitWords(line)], "vf:c::", longopts, settings);
    const calls = [...new GetOpt(argv, "-vf:c::", longopts, settings)];
    assert.equal(
      calls.map(({ opt, optarg }) => (optarg === null ? opt : `${opt}=${optarg}`)).join(" "),
      meant,
    );
  }
});

test("under strict, no word with the prefix is an operand or gives a letter a stray value", () => {
  const unit = fc.constantFrom(..."vqocutz-:=", "out", "ver");
  const texts = fc.string({ unit, minLength: 1, maxLength: 4 });
  const property = fc.property(
    texts,
    fc.boolean(),
    fc.constantFrom(table, null),
    (text, longOnly, longopts) => {
      const argv = toGnu(["p", `/${text}`], letters, longopts, {
        style: "windows",
        strict: true,
        longOnly,
      });
      const calls = [...new GetOpt(argv, `-:${letters}`, longopts, { longOnly })];
      const value = /[:=](.*)/.exec(text)?.[1];
      const isMeant = ({ opt, optarg }) => opt !== 1 && (optarg === null || optarg === value);
      assert.ok(calls.length > 0 && (calls.some(({ error }) => error) || calls.every(isMeant)));
    },
  );
  fc.assert(property, search(3000));
});

test("the caller's flag cells are left alone, and no table is needed", () => {
  const flag = { value: 0 };
  const settings = { style: "windows" };
  assert.deepEqual(toGnu(["p", "/all"], "", [{ name: "all", flag }], settings), ["p", "--all"]);
  assert.equal(flag.value, 0);
  assert.deepEqual(toGnu(["p", "/v", "/?"], "v", undefined, settings), ["p", "-v", "/?"]);
  assert.deepEqual(toGnu([], "v", null, settings), []);
});

test("the script's path in process.argv passes through", () => {
  const { argv } = process;
  process.argv = ["/usr/bin/node", "/v", "/v"];
  try {
    assert.deepEqual(toGnu(process.argv, "v", [], { style: "windows" }).slice(1), ["/v", "-v"]);
  } finally {
    process.argv = argv;
  }
});

test("a bad style is a TypeError", () => {
  for (const style of [
    undefined,
    null,
    "dos",
    {},
    { short: "" },
    { long: 1 },
    { short: "/", long: "" },
  ]) {
    assert.throws(
      () => toGnu(["p"], "", [], { style }),
      /^TypeError: settings.style must be "windows"/,
    );
  }
  assert.throws(() => toGnu(7, "", [], {}), /^TypeError: argv must be/);
  assert.throws(() => toGnu(["p"], "", []), /^TypeError: settings must be/);
});

spellings({ style: "windows" }, [["/c: /color:", "-c --color"]]);
spellings({ style: "equals" }, [["-dry -dryRun"]]);
spellings({ style: { short: "/", long: "//" } }, [["/dryRun //dryRun", "/dryRun --dryRun"]]);

test("a line that GNU accepts, and a rewritten one, are left as they are", () => {
  const gnu = ["-v", "-vq", "-o", "-ox", "-c", "--output", "--col=/v", "--verb", "--", "x", "-"];
  const other = ["/v", "/o", "/o:", "/out", "/ver", "/Output:1", "-Output", "-Verb", "/?", "/a/b"];
  const styles = fc.constantFrom("windows", "powershell");
  const property = fc.property(
    fc.array(fc.constantFrom(...gnu, ...other)),
    styles,
    (words, style) => {
      const rewrite = (argv) => toGnu(argv, letters, table, { style });
      const once = rewrite(["p", ...words]);
      assert.deepEqual(rewrite(once), once);
      const plain = ["p", ...words.filter((word) => gnu.includes(word))];
      assert.deepEqual(rewrite(plain), plain);
    },
  );
  fc.assert(property, search(500));
});

test("the scan reads what was meant", () => {
  const argv = toGnu(["p", "/var/log", "/o", "/v", "/vq"], letters, table, { style: "windows" });
  const g = new GetOpt(argv, letters, table);
  assert.deepEqual(
    Array.from(g, ({ opt, optarg }) => optarg ?? opt),
    ["/v", "v", "q"],
  );
  assert.deepEqual(g.operands, ["/var/log"]);
});

test.run();
