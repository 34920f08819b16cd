// Source that has been damaged at random must neither crash nor hang getopt-port.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { Random } from "../../../build/conformance.js";
import { moduleOf, readSource, Refusal, translateSource } from "../../../build/port.js";
import { behaviour, folder } from "../../helpers.js";
import { choose } from "./draw.js";
import { loopProgram } from "./loops/program.js";
import { settings, withTimeLimit } from "./run-port.js";
import { seeds } from "./seeds.js";
import { randomProgram } from "./tables/program.js";
import { translatableProgram } from "./translation/program.js";

const test = behaviour("getopt-port on damaged source");

/** Tokens and directives to insert, chosen because they change the structure of the code. */
const debris = [
  ..."(){}[];,:=&*#\"'\\.<>\n\u2028",
  ...'/* */ // ## :: ... R"( case default switch do else if enum struct class const getopt'.split(
    " ",
  ),
  ...[
    "if",
    "ifdef X",
    "else",
    "endif",
    "define",
    "define c(",
    'include "p.c"',
    "include",
    "undef YES",
  ].map((directive) => `\n#${directive}\n`),
];

/** Drops, repeats, replaces or adds a few tokens, and sometimes cuts the file short. */
function damaged(random, text) {
  const tokens = text.match(/\w+|\s+|[^]/g);
  for (let count = 1 + random.below(4); count > 0; count--) {
    const at = random.below(tokens.length);
    const from = random.below(tokens.length);
    const piece = tokens.slice(from, from + random.below(12));
    const added = random.pick([[], piece, [` ${random.pick(debris)} `]]);
    tokens.splice(at, random.pick([0, 1, 1, random.below(12)]), ...added);
  }
  return tokens.slice(0, random.oneIn(10) ? random.below(tokens.length) : undefined).join("");
}

function undamagedProgram(random) {
  return choose(
    random,
    () => randomProgram(random, 1, true),
    () => loopProgram(random, "p"),
    () => translatableProgram(random, "p", random.pick(["inside", "idle", "outside"])),
  );
}

const porters = {
  plain: (path) => moduleOf(readSource(path, settings), true),
  translated: (path) => translateSource(path, settings, true).module,
};

const counts = { modules: 0, refusals: 0 };

for (const seed of seeds) {
  test(`gives a module that can be parsed, or a refusal, seed ${seed}`, () => {
    const random = new Random(seed);
    const cwd = folder();
    for (let round = 0; round < 30; round++) {
      const path = join(cwd, random.pick(["p.c", "p.c", "p.cc"]));
      const text = damaged(random, undamagedProgram(random).text);
      writeFileSync(path, text);
      for (const [kind, port] of Object.entries(porters)) {
        let module = "";
        try {
          module = withTimeLimit(() => port(path));
          transformSync(module, { loader: "ts" });
          counts.modules++;
        } catch (error) {
          if (!(error instanceof Refusal)) {
            console.log(`\n--- ${path}\n${text}\n--- its ${kind} port\n${module}`);
            throw error;
          }
          counts.refusals++;
        }
      }
    }
  });
}

test("the damage leaves most files readable, but not all", () => {
  assert.ok(counts.modules > counts.refusals && counts.refusals > 0, JSON.stringify(counts));
});

test.run();
