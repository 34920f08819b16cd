import assert from "node:assert/strict";
import { type as ark } from "arktype";
import { Schema, SchemaTransformation } from "effect";
import { transformSync } from "esbuild";
import { command } from "getopt-long/command";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import * as zodMini from "zod/mini";
import { z as z3 } from "zod/v3";
import { tableOf } from "../../docs/markdown.js";
import { behaviour, folder, node, script, typeErrors } from "../../helpers.js";

const test = behaviour("command: schemas and converters");
const parse = (type, ...words) =>
  command({ name: "t", options: { x: { type } } }).parse(["t", ...words]);
const standard = (validate) => ({ "~standard": { version: 1, vendor: "other", validate } });

function effectFrom(input, decode) {
  const transformation = SchemaTransformation.transform({ decode, encode: String });
  return Schema.toStandardSchemaV1(input.pipe(Schema.decodeTo(Schema.String, transformation)));
}

const withoutDefault = {
  Effect: (change) => effectFrom(Schema.Unknown, change),
  "zod's preprocess, before an optional": (change) => z.preprocess(change, z.string().optional()),
  "zod 3's preprocess, before an optional": (change) =>
    z3.preprocess(change, z3.string().optional()),
  valibot: (change) => v.pipe(v.unknown(), v.transform(change)),
  "zod's preprocess": (change) => z.preprocess(change, z.string()),
  "zod's any": (change) => z.any().transform(change),
  "zod 3's preprocess": (change) => z3.preprocess(change, z3.string()),
  "zod 3's any": (change) => z3.any().transform(change),
  "zod/mini": (change) => zodMini.pipe(zodMini.unknown(), zodMini.transform(change)),
  ArkType: (change) => ark("unknown").pipe(change),
};
for (const [library, make] of Object.entries(withoutDefault)) {
  test(`${library}: a schema with no default is not run for an absent option`, () => {
    const inputs = [];
    const schema = make((input) => {
      inputs.push(input);
      return `${input}.json`;
    });
    assert.equal(parse(schema).options.x, undefined);
    assert.equal(parse(schema).sources.x, "absent");
    assert.equal(parse(schema, "--x=a").options.x, "a.json");
    assert.deepEqual(inputs, ["a"]);
  });
}

for (const [title, schema, expected] of [
  ["zod", z.coerce.number().default(80), 80],
  ["zod's prefault", z.string().transform(Number).prefault("80"), 80],
  ["zod, under a transform", z.string().default("80").transform(Number), 80],
  ["zod, behind a preprocessor", z.preprocess((x) => x, z.string().default("a")), "a"],
  ["zod, spoilt by a preprocessor", z.preprocess(String, z.string().default("a")), undefined],
  [
    "zod's optional",
    z
      .string()
      .optional()
      .transform((x) => x ?? "a"),
    "a",
  ],
  ["zod 3, spoilt by a preprocessor", z3.preprocess(String, z3.string().default("a")), undefined],
  [
    "zod, before a preprocessor",
    z.preprocess(String, z.string()).default("undefined"),
    "undefined",
  ],
  ["Effect's optional", effectFrom(Schema.UndefinedOr(Schema.String), (x) => x ?? "a"), "a"],
  ["zod's catch", z.string().catch("a"), "a"],
  ["zod's lazy", z.lazy(() => z.string().default("a")), "a"],
  ["zod's union", z.union([z.literal("b"), z.string().default("a")]), "a"],
  ["zod's coercion", z.coerce.boolean(), undefined],
  ["zod 3", z3.string().default("a"), "a"],
  ["a zod default that says undefined", z.string().default("undefined"), "undefined"],
  ["valibot", v.optional(v.string(), "undefined"), "undefined"],
  ["valibot, in a pipe", v.pipe(v.optional(v.string(), "80"), v.toNumber()), 80],
  ["valibot's fallback", v.fallback(v.string(), "a"), "a"],
  ["valibot's lazy", v.lazy(() => v.optional(v.string(), "a")), "a"],
  ["valibot, optional", v.pipe(v.optional(v.string()), v.transform(Number)), undefined],
  ["ArkType", ark("string | undefined").pipe((x) => x ?? "a"), "a"],
  ["Effect", Schema.toStandardSchemaV1(Schema.FiniteFromString), undefined],
  ["another library", standard((value = "a") => ({ value })), "a"],
  ["another library's text", standard((x) => ({ value: ["a", `${x}.json`] })), undefined],
  ["another library's refusal", standard(() => ({ value: 1, issues: [] })), undefined],
  ["another library's exception", standard((x) => ({ value: x.length })), undefined],
  ["an asynchronous library", yup.string().default("a"), undefined],
]) {
  test(`the default of ${title}`, () => assert.equal(parse(schema).options.x, expected));
}

test("the manual's way to read a number in each library", () => {
  const [, ...rows] = tableOf("docs/command-reference.md", "Functions and schemas");
  const checks = Array.from(
    rows,
    ([, code]) => `{
      const tool = command({ name: "t", options: { x: { type: ${code.replaceAll("`", "")} } } });
      const value: number | undefined = tool.main(["t", "--x=1.5"]).options.x;
      console.log(value, tool.main(["t"]).options.x, tool.parse(["t", "--x=abc"]).kind);
    }`,
  );
  const source = `import { type } from "arktype";
    import { Schema } from "effect";
    import { command } from "getopt-long/command";
    import * as v from "valibot";
    import * as yup from "yup";
    import { z } from "zod";
    ${checks.join("\n")}`;
  const { code } = transformSync(source, { loader: "ts" });
  const cwd = folder({ "read.ts": source, "read.js": code }, { inProject: true });
  assert.equal(node(["read.js"], { cwd }).stdout, "1.5 undefined error\n".repeat(5));
  assert.equal(typeErrors("typescript", ["read.ts"], cwd, { skipLibCheck: true }), "");
});

test("a zod transform that throws is run once", () => {
  for (const zod of [z, z3]) {
    let runs = 0;
    const schema = zod.string().transform(() => {
      runs++;
      throw new Error("no such user");
    });
    assert.equal(parse(schema, "--x=a").message, "t: invalid value 'a' for '--x': no such user");
    assert.equal(runs, 1);
  }
});

test("an asynchronous schema's rejection does not end the process", async () => {
  const rejecting = standard(() => Promise.reject(new Error("nobody waits for this")));
  assert.equal(parse(rejecting).options.x, undefined);
  await new Promise((resolve) => setTimeout(resolve));
});

test("an asynchronous schema is the programmer's fault", () => {
  for (const schema of [z.string().refine(async () => true), yup.string()]) {
    assert.throws(() => parse(schema, "--x=a"), /^TypeError: the type of x must be synchronous/);
  }
});

test("an Effect schema must be made standard", () => {
  assert.throws(() => parse(Schema.FiniteFromString), /x\.type must be .*toStandardSchemaV1/);
});

test("each issue of a schema is reported", () => {
  const schema = z.string().min(3, "too short").startsWith("/", "not absolute");
  assert.match(parse(schema, "--x=a").message, /: too short; not absolute$/);
});

for (const [thrown, reason] of [
  ["not a colour", "not a colour"],
  [{ message: "no" }, "no"],
  [null, "null"],
  [Object.create(null), ""],
  [{ toString: () => "never" }, "never"],
]) {
  test(`a converter that throws ${reason}`, () => {
    const refuse = () => {
      throw thrown;
    };
    assert.equal(parse(refuse, "--x=a").message, `t: invalid value 'a' for '--x': ${reason}`);
  });
}

test("NaN is an invalid value", () => {
  for (const type of [Number, parseFloat, z.string().transform(Number)]) {
    assert.match(parse(type, "--x=abc").message, /'abc' for '--x': expected a number$/);
    assert.equal(parse(type, "--x=1.5").options.x, 1.5);
  }
});

test("type: Boolean gets one warning, and works as it is written", () => {
  const tool = script(`import { command } from "getopt-long/command";
    const tool = command({
      name: "t",
      options: { a: { type: Boolean }, b: { type: String } },
      commands: { go: { operands: { c: { type: Boolean } } } },
    });
    tool.parse();
    console.log(tool.main().options.a);`);
  const { stdout, stderr, status } = node([tool, "--a", "x", "go"]);
  assert.deepEqual([stdout, status], ["true\n", 0]);
  assert.match(stderr, /^t: warning: .*"flag".* in options\.a, commands\.go\.operands\.c\n$/);
});

test.run();
