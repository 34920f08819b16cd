// As much of the ELF format as tells whether a library can be preloaded, and what a program imports.

const PT_INTERP = 3;
const SHT_DYNSYM = 11;

/** The word size, the byte order and the machine. A preloaded library must have the same. */
export function architectureOf(bytes: Buffer): string {
  return bytes.toString("hex", 4, 6) + bytes.toString("hex", 18, 20);
}

/** Throws a RangeError if the file is cut short. */
export function readElf(bytes: Buffer): { isDynamic: boolean; imports: string[] } {
  const [isWide, isLittle] = [bytes[4] === 2, bytes[5] === 1];
  const word = isWide ? 8 : 4;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const half = (at: number) => view.getUint16(at, isLittle);
  const int = (at: number) => view.getUint32(at, isLittle);
  const offset = (at: number) => (isWide ? Number(view.getBigUint64(at, isLittle)) : int(at));
  const entries = (start: number, size: number, count: number) =>
    Array.from({ length: Math.min(count, bytes.length) }, (_, nth) => start + nth * size);

  const sizes = 30 + 3 * word;
  const segments = entries(offset(24 + word), half(sizes), half(sizes + 2));
  const sections = entries(offset(24 + 2 * word), half(sizes + 4), half(sizes + 6));
  const isDynamic = segments.some((at) => int(at) === PT_INTERP);
  const table = sections.find((at) => int(at + 4) === SHT_DYNSYM);
  if (table === undefined) return { isDynamic, imports: [] };

  const startOf = (section: number) => offset(section + 8 + 2 * word);
  const names = startOf(sections[int(table + 8 + 4 * word)] ?? bytes.length);
  const symbolSize = 8 + 2 * word;
  const imports = entries(startOf(table), symbolSize, offset(table + 8 + 3 * word) / symbolSize)
    .filter((symbol) => half(symbol + (isWide ? 6 : 14)) === 0)
    .map((symbol) => names + int(symbol))
    .map((name) => bytes.toString("latin1", name, bytes.indexOf(0, name)));
  return { isDynamic, imports };
}
