// What the help and Tab learn from a schema's Standard JSON Schema.
import assert from "node:assert/strict";
import { toStandardJsonSchema as adapt } from "@valibot/to-json-schema";
import { type as ark } from "arktype";
import { Schema } from "effect";
import { command } from "getopt-long/command";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { behaviour } from "../../helpers.js";
import { pressTab, replyToTab } from "../helpers.js";
import { recipes, typeFrom } from "./recipes.js";

const test = behaviour("command: schemas that describe themselves");
const toolWith = (x) => command({ name: "t", options: { x } });
const parserOf = (tool) => (words, env) => tool.parse(["t", ...words], { env });
const rowOf = (x) => /^ +--x\S* *(.*)/m.exec(toolWith(x).help("", { columns: Infinity }))[1];
const offersFor = (x, word = "") => pressTab(parserOf(toolWith(x)), ["--x"], word);

const effect = (schema) => Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema));
const describing = (input) => ({
  "~standard": { vendor: "other", validate: (value) => ({ value }), jsonSchema: { input } },
});
const ab = z.enum(["a", "b"]);
const oneOf = "one of 'a', 'b'";
const length = (text) => text.length;

assert.equal(recipes['"dev" | "prod"'].length, 4);
for (const code of recipes['"dev" | "prod"']) {
  test(`the manual's recipe ${code}`, () => {
    const type = typeFrom(code);
    assert.equal(rowOf({ type }), "where to ship (one of 'dev', 'prod')");
    // The project's folder has package.json, which a Tab for a file would offer.
    assert.deepEqual([offersFor({ type }, "p"), offersFor({ type }, "pa")], [["prod"], []]);
    assert.match(replyToTab(parserOf(toolWith({ type })), [], "--x"), /--x\twhere to ship/);
    assert.match(toolWith({ type }).manPage(), /^where to ship \(one of/m);
  });
}

for (const [title, type, expected] of [
  ["all three", ab.default("a").describe("d"), `d (${oneOf}; default: a)`],
  ["a transform's input", ab.default("a").transform(length), `(${oneOf}; default: a)`],
  ["a default after a transform", z.stringbool().default(true), ""],
  ["one that may be null", ab.describe("d").nullable().default(null), `d (${oneOf})`],
  ["a named one", ab.meta({ id: "a/b~c", description: "d" }).optional(), `d (${oneOf})`],
  ["literals", z.literal("a").describe("only a").or(ab), `(${oneOf})`],
  ["an exclusive union", z.xor([z.literal("a"), z.literal("b")]), `(${oneOf})`],
  ["a word or a number", z.literal("auto").or(z.coerce.number()).describe("d"), "d"],
  ["a list with a number", z.literal(["a", 1]), ""],
  ["a list with null", z.literal(["a", "b", null]), `(${oneOf})`],
  ["a number", z.coerce.number().default(0), "(default: 0)"],
  ["zod's catch", ab.catch("a"), `(${oneOf}; default: a)`],
  ["what zod cannot express", z.coerce.bigint().describe("d"), "d"],
  ["zod 3", z3.enum(["a"]).default("a").describe("d"), ""],
  ["valibot", adapt(v.nullish(v.picklist(["a", "b"]), "a")), `(${oneOf}; default: a)`],
  ["valibot's default for null", adapt(v.nullable(v.string(), "a")), ""],
  [
    "valibot's refused default",
    adapt(v.optional(v.pipe(v.string(), v.url()), "a")),
    "(default: a)",
  ],
  ["what valibot cannot express", adapt(v.pipe(v.string(), v.description("d"), v.trim())), "d"],
  ["valibot without its adapter", v.picklist(["a"]), ""],
  ["what ArkType cannot express", ark("string").narrow(length).describe("d"), "d"],
  ["ArkType's unused default", ark("string").configure({ default: "a" }), ""],
  ["Effect's unused default", effect(Schema.String.annotate({ default: "a" })), ""],
  ["Effect's name", effect(Schema.Literal("a").annotate({ identifier: "a b" })), "(one of 'a')"],
  ["one that throws", describing(() => assert.fail()), ""],
  ["a circular reference", describing(() => ({ $ref: "#" })), ""],
  ["a reference to elsewhere", describing(() => ({ $ref: "other.json#/a/b" })), ""],
  ["nonsense", describing(() => ({ enum: [], description: 1 })), ""],
]) {
  test(`the help of ${title}`, () => assert.equal(rowOf({ type }), expected));
}

test("the option's own fields win", () => {
  const type = ab.default("a").describe("d");
  for (const [fields, expected] of [
    [{ help: "", default: "b" }, `(${oneOf}; default: b)`],
    [{ default: null }, `d (${oneOf})`],
    [{ defaultFrom: () => "b" }, `d (${oneOf})`],
    [{ defaultHelp: false }, `d (${oneOf})`],
    [{ required: true }, `d (${oneOf}; required)`],
    [{ multiple: true }, `d (${oneOf}; repeatable)`],
    [{ secret: true }, "d"],
  ]) {
    assert.equal(rowOf({ type, ...fields }), expected);
  }
  assert.deepEqual(offersFor({ type, complete: () => ["c"] }), ["c"]);
  assert.deepEqual(offersFor({ type, secret: true }), []);
});

test("a schema with no list of choices still gets files", () => {
  assert.deepEqual(offersFor({ type: z.literal("-").or(z.string()) }, "package.j"), [
    "package.json",
  ]);
});

test("it is asked once, and never to read a line", () => {
  let questions = 0;
  const tool = toolWith({ type: describing(() => ({ enum: [`a${questions++}`] })) });
  const kinds = [[], ["--x=b"], ["-z"]].map((words) => tool.parse(["t", ...words]).kind);
  assert.deepEqual([kinds, questions], [["ok", "ok", "error"], 0]);
  tool.help();
  tool.manPage();
  assert.equal(questions, 1);
});

test("the help does not run the transform of a certain default", () => {
  let runs = 0;
  const counting = z.string().default("a");
  assert.equal(rowOf({ type: counting.transform(() => runs++) }), "(default: a)");
  assert.equal(runs, 0);
});

test.run();
