// What a program imports and exports is read from its dynamic segment, as the loader reads it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readBinary } from "../../build/port.js";
import { behaviour, folder } from "../helpers.js";
import { compile } from "./helpers.js";
import { assertProgramRefused, portProgram, program } from "./programs.js";

const test = behaviour("getopt-port on ELF files");
const onLinux = test.needs("linux", "glibc");
const call = `getopt(argc, argv, "ab")`;

/** Cuts a program's section headers off its end, and takes them out of its ELF header. */
function withoutSections(path) {
  const bytes = readFileSync(path);
  const [e_shoff, e_shentsize] = bytes[4] === 2 ? [40, 58] : [32, 46];
  const end = bytes.readUInt32LE(e_shoff);
  bytes.fill(0, e_shoff, e_shoff + 4).fill(0, e_shentsize, e_shentsize + 6);
  writeFileSync(path, bytes.subarray(0, end));
  return path;
}

// Where a program exports nothing, as with -no-pie, GNU's hash table says nothing of its symbols.
for (const flags of [[], ["-Wl,--hash-style=sysv"], ["-no-pie"], ["-no-pie", "-fno-plt"]]) {
  onLinux(`a program with no section headers is ported: cc ${flags.join(" ")}`, async () => {
    const { json, refusal } = await portProgram(withoutSections(program(call, flags)));
    assert.equal(refusal, undefined);
    assert.equal(JSON.parse(json).optstring, "ab");
  });
}

const ownGetopt =
  "imports none of getopt, getopt_long and getopt_long_only; it seems to carry its own";

/** A program that is linked to one small library and no C library, so 32 bits need no packages. */
function bareProgram(source, flags) {
  const link = (text, more) =>
    compile(folder({ "p.c": text }), "p.c", [...flags, "-nostdlib", ...more]);
  const library = link("int getopt() {}", ["-shared"]);
  return withoutSections(link(source, ["-no-pie", library]));
}

const importer = "int getopt(); void _start() { getopt(); }";
// The linker puts this getopt last in its hash table, after the first symbol of the last bucket.
const exporter = "void _start() {} int getopt() {}";
const foreign = "is for another architecture";
const bareCases = [
  // The architecture is checked only once an import of getopt has been found.
  [foreign, importer, ["-m32", "-Wl,--hash-style=gnu"]],
  [foreign, importer, ["-m32", "-Wl,--hash-style=gnu", "-fno-plt"]],
  [foreign, importer, ["-m32", "-Wl,--hash-style=sysv"]],
  [ownGetopt, exporter, ["-m32", "-Wl,--hash-style=gnu,--no-as-needed", "-rdynamic"]],
  [ownGetopt, exporter, ["-m64", "-Wl,--hash-style=gnu,--no-as-needed", "-rdynamic"]],
];
// Only the compilers for x86 have -m32.
for (const [reason, source, flags] of process.arch === "x64" ? bareCases : []) {
  onLinux(`a program that ${reason}: cc ${flags.join(" ")}`, () =>
    assertProgramRefused(bareProgram(source, flags), reason),
  );
}

/** The reasons for which these files are refused, or "accepted". None of them is started. */
async function verdictsOn(files) {
  const path = join(folder(), "prog");
  const toolchain = { compile: () => Promise.reject(new Error("accepted")) };
  const verdicts = new Set();
  for (const bytes of files) {
    writeFileSync(path, bytes, { mode: 0o755 });
    const { message } = await readBinary(path, toolchain).catch((error) => error);
    verdicts.add(message.replace(`${path}: `, "").split(",")[0]);
  }
  return [...verdicts].sort();
}

onLinux("a program that is cut short within its segments is damaged", async () => {
  const bytes = readFileSync(program(call));
  // The compiler's name is in the first section that is not loaded.
  const end = bytes.toString("latin1").search(/GCC: |clang version/);
  const files = Array.from({ length: 50 }, (_, nth) =>
    bytes.subarray(0, ((nth + 1) * end) / 50 - 9),
  );
  assert.deepEqual(await verdictsOn(files), ["is a damaged ELF binary"]);
});

onLinux("a wrong byte in the headers or the tables gives a clear refusal, or none", async () => {
  const bytes = readFileSync(program(call));
  const places = Array.from({ length: 400 }, (_, nth) => 4 + nth * 5);
  const files = places.map((at) => Buffer.from(bytes).fill(0xff, at, at + 1));
  const expected =
    /^(accepted|is a damaged ELF binary|is statically linked|imports none of getopt)$/;
  const verdicts = await verdictsOn(files);
  for (const verdict of verdicts) assert.match(verdict, expected);
  assert.ok(verdicts.includes("is a damaged ELF binary"));
});

test.run();
