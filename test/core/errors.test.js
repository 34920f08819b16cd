import assert from "node:assert/strict";
import fc from "fast-check";
import { GetOpt } from "getopt-long";
import { behaviour } from "../helpers.js";

const test = behaviour("errors");
const table = [{ name: "color" }, { name: "column", has_arg: 1 }];

const ambiguous = "option '--col=1' is ambiguous; possibilities: '--color' '--column'";
for (const [word, kind, option, text, candidates = []] of [
  ["-z", "unknown", "-z", "invalid option -- 'z'"],
  ["-o", "missing-argument", "-o", "option requires an argument -- 'o'"],
  ["--zap=1", "unknown", "--zap", "unrecognized option '--zap=1'"],
  ["--col=1", "ambiguous", "--col", ambiguous, ["--color", "--column"]],
  ["--colu", "missing-argument", "--column", "option '--column' requires an argument"],
  ["--colo=1", "unexpected-argument", "--color", "option '--color' doesn't allow an argument"],
]) {
  for (const opterr of [1, true, 0, false]) {
    test(`${word} is described when opterr is ${opterr}`, () => {
      const printed = [];
      const g = new GetOpt(["bin/p", word], "o:", table, { stderr: (line) => printed.push(line) });
      g.opterr = opterr;
      const message = `bin/p: ${text}`;
      assert.deepEqual(
        Array.from(g, ({ error }) => error),
        [{ kind, option, message, candidates }],
      );
      assert.deepEqual(printed, opterr ? [`${message}\n`] : []);
      assert.equal(g.error, null);
    });
  }
}

test("progname replaces argv[0], even when empty", () => {
  for (const progname of ["tool", ""]) {
    const [{ error }] = new GetOpt(["p", "-z"], ":", undefined, { progname });
    assert.equal(error.message, `${progname}: invalid option -- 'z'`);
  }
});

for (const [args, message] of [
  [["-a", "a"], "argv must be an array of strings"],
  [[["p", 1], "a"], "argv[1] must be a string"],
  [[Array(1), "a"], "argv[0] must be a string"],
  [[Object.freeze(["p"]), "a"], "argv must be writable, not frozen: pass a copy"],
  [[["p"]], "optstring must be a string"],
  [[["p"], "", { longOnly: true }], "longopts must be an array"],
  [[["p"], "", [{ name: "a" }, null]], "longopts[1].name must be a string"],
  [[["p"], "", ["all"]], "longopts[0].name must be a string"],
  [
    [["p"], "", [{ name: "a", has_arg: true }]],
    "longopts[0].has_arg must be no_argument, required_argument or optional_argument",
  ],
  [[["p"], "", [{ name: "a", flag: 1 }]], "longopts[0].flag must be a { value } cell"],
  [[["p"], "", [{ name: "a", flag: [] }]], "longopts[0].flag must be a { value } cell"],
  [[["p"], "", [{ name: "a", val: true }]], "longopts[0].val must be a string or a number"],
  [[["p"], "", [], true], "settings must be an object"],
  [[["p"], "", [], null], "settings must be an object"],
  [[["p"], "", [], { progname: 1 }], "settings.progname must be a string"],
  [[["p"], "", [], { stderr: process.stderr }], "settings.stderr must be a function"],
]) {
  test(message, () => assert.throws(() => new GetOpt(...args), { name: "TypeError", message }));
}

test("what a user types never throws, always ends, and loses no word", () => {
  const unit = fc.constantFrom(..."--=:;aoWc \0é😀", "\ud83d", "\ude00");
  const words = fc.array(fc.string({ unit, maxLength: 5 }), { maxLength: 8 });
  const property = fc.property(
    words,
    fc.string({ unit }),
    fc.boolean(),
    (args, optstring, longOnly) => {
      const g = new GetOpt(["p", ...args], optstring, table, { longOnly, stderr() {} });
      for (let calls = 0; g.getNextOpt() !== -1; calls++) assert.ok(calls < 100);
      assert.deepEqual(g.argv.slice(1).sort(), args.toSorted());
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.run();
