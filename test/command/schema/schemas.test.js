import assert from "node:assert/strict";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type as ark } from "arktype";
import { Schema, SchemaTransformation } from "effect";
import { command } from "getopt-long/command";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import * as zodMini from "zod/mini";
import { z as z3 } from "zod/v3";
import { behaviour, covered, node, script } from "../../helpers.js";
import { recipes, typeFrom } from "./recipes.js";

const test = behaviour("command: schemas and converters");
const parse = (type, ...words) =>
  command({ name: "t", options: { x: { type } } }).parse(["t", ...words]);
const standard = (validate) => ({ "~standard": { version: 1, vendor: "other", validate } });

function effectFrom(input, decode) {
  const transformation = SchemaTransformation.transform({ decode, encode: String });
  return Schema.toStandardSchemaV1(input.pipe(Schema.decodeTo(Schema.String, transformation)));
}

const orA = (text) => text ?? "a";
const refuse = () => false;
function broken() {
  throw new Error("no good");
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
  ["zod's union that coerces", z.union([z.literal("auto"), z.coerce.boolean()]), undefined],
  ["zod 3's union that coerces", z3.union([z3.literal("auto"), z3.coerce.boolean()]), undefined],
  ["zod's coercion, or undefined", z.coerce.boolean().or(z.undefined()), undefined],
  ["zod's union with a preprocessor", z.literal("b").or(z.preprocess(Boolean, z.any())), undefined],
  ["zod's union, after a number", z.coerce.number().or(z.literal("a").default("a")), "a"],
  ["zod's union with undefined", z.string().or(z.undefined()).transform(orA), "a"],
  ["zod's literal undefined", z.literal(["b", undefined]).transform(orA), "a"],
  ["zod 3's literal undefined", z3.string().or(z3.literal(undefined)).transform(orA), "a"],
  ["zod's optional, made a number", z.string().optional().pipe(z.coerce.number()), undefined],
  [
    "zod's optional, made a date",
    z
      .string()
      .optional()
      .transform((x) => new Date(x)),
    undefined,
  ],
  ["zod's optional, refused", z.string().optional().refine(Boolean), undefined],
  [
    "zod's optional, at which a transform throws",
    z.string().optional().transform(broken),
    undefined,
  ],
  ["valibot's optional, made a number", v.pipe(v.optional(v.string()), v.toNumber()), undefined],
  ["zod's coercion", z.coerce.boolean(), undefined],
  ["zod 3", z3.string().default("a"), "a"],
  ["a zod default that says undefined", z.string().default("undefined"), "undefined"],
  ["valibot", v.optional(v.string(), "undefined"), "undefined"],
  ["valibot, in a pipe", v.pipe(v.optional(v.string(), "80"), v.toNumber()), 80],
  ["zod's brand", z.string().default("a").brand(), "a"],
  ["zod 3's brand", z3.string().default("a").brand(), "a"],
  ["zod 3's brand, with no default", z3.coerce.string().brand(), undefined],
  ["valibot's nonNullable", v.nonNullable(v.optional(v.string(), "undefined")), "undefined"],
  ["valibot's nullable", v.nullable(v.nonNullable(v.optional(v.string(), "a"))), "a"],
  ["valibot's default for null", v.nullable(v.string(), "a"), undefined],
  ["valibot's nonOptional", v.nonOptional(v.optional(v.string(), "a")), undefined],
  ["valibot's adapter", toStandardJsonSchema(v.optional(v.string(), "a")), "a"],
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

const refusedByZod = z.string().default("a").refine(refuse, "no good");
const refusedByValibot = v.pipe(v.optional(v.string(), "a"), v.check(refuse, "no good"));
const throwingInValibot = v.pipe(v.optional(v.string(), "a"), v.transform(broken));
for (const [title, schema] of Object.entries({
  zod: refusedByZod,
  "zod's transform": z.string().default("a").transform(broken),
  "zod's function": z.string().default(broken),
  "zod's prefault": z.string().min(2, "no good").prefault("a"),
  "zod's union": z.literal("b").or(z.string().default("a").transform(broken)),
  "zod's optional": z.string().optional().transform(orA).refine(refuse, "no good"),
  "zod, behind a preprocessor": z.preprocess((x) => x, refusedByZod),
  "zod 3": z3.string().default("a").refine(refuse, "no good"),
  valibot: refusedByValibot,
  "valibot's transform": throwingInValibot,
  "valibot's union": v.union([v.literal("b"), throwingInValibot]),
  "valibot's lazy": v.lazy(() => refusedByValibot),
  ArkType: ark("string | undefined").pipe(orA, ark("'b'").configure({ message: "no good" })),
})) {
  test(`a default that fails in ${title}`, () => {
    const { code, option, message } = parse(schema);
    assert.deepEqual([code, option], ["invalid-value", "--x"]);
    assert.equal(message, "t: invalid default for '--x': no good");
  });
}

test("a failing default does no harm where it is not needed", () => {
  const type = z.string().default("a").pipe(z.literal("b"));
  assert.equal(parse(type, "--x=b").options.x, "b");
  assert.equal(parse(type, "--help").kind, "help");
});

test("a failing default names its operand, and quotes no secret", () => {
  const failureOf = (declaration) => command({ name: "t", ...declaration }).parse(["t"]);
  const { operand, message } = failureOf({ operands: { dir: { type: refusedByZod } } });
  assert.deepEqual([operand, message], ["dir", "t: invalid default for 'DIR': no good"]);
  const secret = { type: refusedByZod, secret: true };
  assert.equal(failureOf({ options: { secret } }).message, "t: invalid default for '--secret'");
  const options = { x: { type: refusedByZod }, key: { ...secret, default: "good" } };
  assert.equal(failureOf({ options }).message, "t: invalid default for '--x': no ***");
});

for (const [library, schema, reason] of [
  [
    "zod",
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.array(z.object({ user: z.string() }))),
    /: 0\.user: Invalid input/,
  ],
  [
    "valibot",
    v.pipe(v.string(), v.parseJson(), v.array(v.object({ user: v.string() }))),
    /: 0\.user: Invalid key/,
  ],
  [
    "valibot's set",
    v.pipe(
      v.string(),
      v.transform((text) => new Set(text)),
      v.set(v.number()),
    ),
    /'--x': Invalid type/,
  ],
  [
    "Effect",
    Schema.toStandardSchemaV1(
      Schema.fromJsonString(Schema.Array(Schema.Struct({ user: Schema.String }))),
    ),
    /: 0\.user: Missing key/,
  ],
  [
    "a library that names it already",
    standard(() => ({ issues: [{ message: "user is missing", path: ["user"] }] })),
    /'--x': user is missing$/,
  ],
  [
    "ArkType",
    ark("string.json.parse").to([{ user: "string" }, "[]"]),
    /: 0\.user: must be a string/,
  ],
]) {
  test(`the path of an issue in ${library}`, () => {
    assert.match(parse(schema, "--x=[{}]").message, reason);
  });
}

for (const [codes, values] of [
  [recipes.number, { 1.5: 1.5, 0: 0 }],
  [recipes.boolean, { true: true, false: false }],
]) {
  assert.equal(codes.length, 5);
  for (const code of codes) {
    test(`the manual's recipe ${code}`, () => {
      const type = typeFrom(code);
      assert.deepEqual(parse(type).options, { x: undefined });
      for (const [word, x] of Object.entries(values)) {
        assert.deepEqual(parse(type, "--x", word).options, { x });
      }
      for (const word of ["", " ", "abc"]) assert.equal(parse(type, "--x", word).kind, "error");
    });
  }
}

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
    const throwing = () => {
      throw thrown;
    };
    assert.equal(parse(throwing, "--x=a").message, `t: invalid value 'a' for '--x': ${reason}`);
  });
}

test("NaN is an invalid value", () => {
  for (const type of [Number, parseFloat, z.string().transform(Number)]) {
    assert.match(parse(type, "--x=abc").message, /'abc' for '--x': expected a number$/);
    assert.equal(parse(type, "--x=1.5").options.x, 1.5);
  }
});

test("type: Boolean gets one warning when it is checked, and works as it is written", () => {
  const tool = script(`import { command } from "getopt-long/command";
    const tool = command({
      name: "t",
      options: { a: { type: Boolean }, b: { type: String } },
      commands: {
        go: { operands: { c: { type: Boolean } } },
        later: () => ({ options: { d: { type: Boolean } } }),
      },
    });
    tool.parse();
    tool.help();
    console.log(tool.main().options.a);`);
  const { stdout, stderr, status } = node([tool, "--a", "x", "go"], { env: covered });
  assert.deepEqual([stdout, status], ["true\n", 0]);
  assert.match(
    stderr,
    /^t: warning: .*"flag".* in options\.a, commands\.go\.operands\.c\nt: .* in commands\.later\.options\.d\n$/,
  );
});

test.run();
