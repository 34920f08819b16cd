// As much of the ELF format as tells whether a library can be preloaded, and what a program links to.
// Like the loader, this reads only segments, because a program needs no section headers to run.
import { ElfFile, type ElfSegment } from "./elf-file.js";

export interface ElfFacts {
  /** The path of the dynamic loader. A static program has none. */
  loader: string | undefined;
  /** The symbols that the program takes from libraries. */
  imports: string[];
  /** The symbols that it defines and offers to them. */
  exports: string[];
}

/** The value of each tag in the dynamic segment. */
type DynamicTags = Map<number, number>;

const PT_DYNAMIC = 2;
const PT_INTERP = 3;
const DT_NULL = 0;
const DT_PLTRELSZ = 2;
const DT_HASH = 4;
const DT_STRTAB = 5;
const DT_SYMTAB = 6;
const DT_RELA = 7;
const DT_RELASZ = 8;
const DT_REL = 17;
const DT_RELSZ = 18;
const DT_PLTREL = 20;
const DT_JMPREL = 23;
const DT_GNU_HASH = 0x6ffffef5;
const SHN_UNDEF = 0;

/** The word size, the byte order and the machine. A preloaded library must have the same. */
export function architectureOf(bytes: Buffer): string {
  return bytes.toString("hex", 4, 6) + bytes.toString("hex", 18, 20);
}

function readTags(file: ElfFile, dynamic: ElfSegment): DynamicTags {
  const tags: DynamicTags = new Map();
  for (let at = file.offsetOf(dynamic.vaddr); file.word(at) !== DT_NULL; at += 2 * file.wordSize) {
    tags.set(file.word(at), file.word(at + file.wordSize));
  }
  return tags;
}

/** The offset of the table that a tag points to. */
function tableAt(file: ElfFile, tags: DynamicTags, tag: number): number {
  const address = tags.get(tag);
  if (address === undefined) throw new RangeError("a table is missing");
  return file.offsetOf(address);
}

/**
 * The index of the last symbol in GNU's hash table, or 0 if it is empty. The table has four counts,
 * a Bloom filter, the index of each bucket's first symbol, and a hash for each symbol that it holds.
 */
function lastHashedSymbol(file: ElfFile, table: number): number {
  const bucketCount = file.int(table);
  const firstHashed = file.int(table + 4);
  const filterWords = file.int(table + 8);
  const buckets = table + 16 + filterWords * file.wordSize;
  const hashes = buckets + bucketCount * 4;
  let last = 0;
  for (const at of file.entries(buckets, 4, bucketCount)) last = Math.max(last, file.int(at));
  if (last === 0) return 0;
  // An odd hash marks the last symbol of a bucket.
  while (file.int(hashes + (last - firstHashed) * 4) % 2 === 0) last++;
  return last;
}

/** The highest index of a symbol that a relocation names. */
function lastRelocatedSymbol(file: ElfFile, tags: DynamicTags): number {
  const tables = [
    { tag: DT_REL, bytes: tags.get(DT_RELSZ), hasAddend: false },
    { tag: DT_RELA, bytes: tags.get(DT_RELASZ), hasAddend: true },
    { tag: DT_JMPREL, bytes: tags.get(DT_PLTRELSZ), hasAddend: tags.get(DT_PLTREL) === DT_RELA },
  ];
  // A relocation's second word has the symbol's index, above the bits of the relocation's type.
  const typeBits = file.isWide ? 32 : 8;
  let last = 0;
  for (const { tag, bytes, hasAddend } of tables) {
    if (!bytes) continue;
    const size = (hasAddend ? 3 : 2) * file.wordSize;
    for (const at of file.entries(tableAt(file, tags, tag), size, bytes / size)) {
      last = Math.max(last, Math.floor(file.word(at + file.wordSize) / 2 ** typeBits));
    }
  }
  return last;
}

/**
 * No tag gives the length of the symbol table. The older hash table states it. GNU's holds no
 * imports, so those are found as the loader finds them, in the relocations.
 */
function symbolCount(file: ElfFile, tags: DynamicTags): number {
  if (!tags.has(DT_GNU_HASH)) return file.int(tableAt(file, tags, DT_HASH) + 4);
  const lastHashed = lastHashedSymbol(file, tableAt(file, tags, DT_GNU_HASH));
  return Math.max(lastHashed, lastRelocatedSymbol(file, tags)) + 1;
}

/** Throws a RangeError if the file is damaged. */
export function readElf(bytes: Buffer): ElfFacts {
  const file = new ElfFile(bytes);
  const interpreter = file.segments.find(({ type }) => type === PT_INTERP);
  const dynamic = file.segments.find(({ type }) => type === PT_DYNAMIC);
  if (!interpreter) return { loader: undefined, imports: [], exports: [] };
  if (!dynamic) throw new RangeError("the dynamic segment is missing");

  const facts: ElfFacts = { loader: file.text(interpreter.offset), imports: [], exports: [] };
  const tags = readTags(file, dynamic);
  const names = tableAt(file, tags, DT_STRTAB);
  const { size, st_shndx } = file.isWide ? { size: 24, st_shndx: 6 } : { size: 16, st_shndx: 14 };
  for (const at of file.entries(tableAt(file, tags, DT_SYMTAB), size, symbolCount(file, tags))) {
    const list = file.half(at + st_shndx) === SHN_UNDEF ? facts.imports : facts.exports;
    list.push(file.text(names + file.int(at)));
  }
  return facts;
}
