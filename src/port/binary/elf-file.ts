// Reads the fields and the segments of an ELF file, of either word size and byte order.

/** A program header, under ELF's names without their `p_`. */
export interface ElfSegment {
  type: number;
  offset: number;
  vaddr: number;
  filesz: number;
}

const PT_LOAD = 1;

/** The offsets of the fields that are read here, for each word size. */
const layouts = {
  narrow: { e_phoff: 28, e_phentsize: 42, e_phnum: 44, p_offset: 4, p_vaddr: 8, p_filesz: 16 },
  wide: { e_phoff: 32, e_phentsize: 54, e_phnum: 56, p_offset: 8, p_vaddr: 16, p_filesz: 32 },
};

/** The constructor and every method throw a RangeError if the file is damaged. */
export class ElfFile {
  readonly isWide: boolean;
  /** The bytes in an address. */
  readonly wordSize: number;
  readonly segments: ElfSegment[];
  private readonly isLittle: boolean;
  private readonly view: DataView;

  constructor(private readonly bytes: Buffer) {
    this.isWide = bytes[4] === 2;
    this.wordSize = this.isWide ? 8 : 4;
    this.isLittle = bytes[5] === 1;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.segments = this.readSegments();
  }

  half(at: number): number {
    return this.view.getUint16(at, this.isLittle);
  }

  int(at: number): number {
    return this.view.getUint32(at, this.isLittle);
  }

  /** A field that has 32 or 64 bits, as the machine's addresses do. */
  word(at: number): number {
    return this.isWide ? Number(this.view.getBigUint64(at, this.isLittle)) : this.int(at);
  }

  text(at: number): string {
    const end = this.bytes.indexOf(0, at);
    if (end < 0) throw new RangeError("a string has no end");
    return this.bytes.toString("latin1", at, end);
  }

  /** The offset of each entry in a table. */
  entries(start: number, size: number, count: number): number[] {
    this.checkEnd(start + size * count);
    return Array.from({ length: count }, (_, nth) => start + nth * size);
  }

  /** Where the file has what the running program has at this address. */
  offsetOf(address: number): number {
    const holder = this.segments.find(
      ({ type, vaddr, filesz }) => type === PT_LOAD && vaddr <= address && address < vaddr + filesz,
    );
    if (!holder) throw new RangeError("an address is in no segment");
    return holder.offset + (address - holder.vaddr);
  }

  private checkEnd(end: number): void {
    if (end > this.bytes.length) throw new RangeError("the file is cut short");
  }

  private readSegments(): ElfSegment[] {
    const { e_phoff, e_phentsize, e_phnum, ...field } = this.isWide ? layouts.wide : layouts.narrow;
    const headers = this.entries(this.word(e_phoff), this.half(e_phentsize), this.half(e_phnum));
    const segments = headers.map((at) => ({
      type: this.int(at),
      offset: this.word(at + field.p_offset),
      vaddr: this.word(at + field.p_vaddr),
      filesz: this.word(at + field.p_filesz),
    }));
    for (const { type, offset, filesz } of segments) {
      if (type === PT_LOAD && filesz > 0) this.checkEnd(offset + filesz);
    }
    return segments;
  }
}
