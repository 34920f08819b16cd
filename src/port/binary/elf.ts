// As much of the ELF format as tells whether a library can be preloaded, and what a program links to.

export interface ElfFacts {
  /** The path of the dynamic loader. A static program has none. */
  loader: string | undefined;
  /** The symbols that the program takes from libraries. */
  imports: string[];
  /** The symbols that it defines and offers to them. */
  exports: string[];
}

const PT_INTERP = 3;
const SHT_DYNSYM = 11;
const SHN_UNDEF = 0;

/** The offsets of the fields that are read here, and a symbol's size, for each word size. */
const layouts = {
  narrow: {
    header: {
      e_phoff: 28,
      e_shoff: 32,
      e_phentsize: 42,
      e_phnum: 44,
      e_shentsize: 46,
      e_shnum: 48,
    },
    segment: { p_type: 0, p_offset: 4 },
    section: { sh_type: 4, sh_offset: 16, sh_size: 20, sh_link: 24 },
    symbol: { st_name: 0, st_shndx: 14, size: 16 },
  },
  wide: {
    header: {
      e_phoff: 32,
      e_shoff: 40,
      e_phentsize: 54,
      e_phnum: 56,
      e_shentsize: 58,
      e_shnum: 60,
    },
    segment: { p_type: 0, p_offset: 8 },
    section: { sh_type: 4, sh_offset: 24, sh_size: 32, sh_link: 40 },
    symbol: { st_name: 0, st_shndx: 6, size: 24 },
  },
};

/** The word size, the byte order and the machine. A preloaded library must have the same. */
export function architectureOf(bytes: Buffer): string {
  return bytes.toString("hex", 4, 6) + bytes.toString("hex", 18, 20);
}

/** Throws a RangeError if the file is cut short. */
export function readElf(bytes: Buffer): ElfFacts {
  const [isWide, isLittle] = [bytes[4] === 2, bytes[5] === 1];
  const { header, segment, section, symbol } = isWide ? layouts.wide : layouts.narrow;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Each of these reads a field at an offset. A `word` has 32 or 64 bits, as the machine's does.
  const half = (at: number) => view.getUint16(at, isLittle);
  const int = (at: number) => view.getUint32(at, isLittle);
  const word = (at: number) => (isWide ? Number(view.getBigUint64(at, isLittle)) : int(at));
  const text = (at: number) => bytes.toString("latin1", at, bytes.indexOf(0, at));
  /** The offset of each entry in a table. */
  const entries = (start: number, size: number, count: number) =>
    Array.from({ length: Math.min(count, bytes.length) }, (_, nth) => start + nth * size);

  const segments = entries(word(header.e_phoff), half(header.e_phentsize), half(header.e_phnum));
  const sections = entries(word(header.e_shoff), half(header.e_shentsize), half(header.e_shnum));
  const interpreter = segments.find((at) => int(at + segment.p_type) === PT_INTERP);
  const loader = interpreter === undefined ? undefined : text(word(interpreter + segment.p_offset));
  const facts: ElfFacts = { loader, imports: [], exports: [] };
  const table = sections.find((at) => int(at + section.sh_type) === SHT_DYNSYM);
  if (table === undefined) return facts;

  // If the link names no section, the next read is past the file's end and throws the RangeError.
  const nameSection = sections[int(table + section.sh_link)] ?? bytes.length;
  const names = word(nameSection + section.sh_offset);
  const count = word(table + section.sh_size) / symbol.size;
  for (const at of entries(word(table + section.sh_offset), symbol.size, count)) {
    const list = half(at + symbol.st_shndx) === SHN_UNDEF ? facts.imports : facts.exports;
    list.push(text(names + int(at + symbol.st_name)));
  }
  return facts;
}
