// Hands out sprintf's values, each checked against what its conversion takes.

/** A conversion's request for a value. */
export interface ValueRequest {
  /** The conversion as it is written, for messages. */
  source: string;
  /** The 2 of `%2$d` or `*2$`. Without one, the next value is meant. */
  position: string | undefined;
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return value === null || typeof value === "number" ? String(value) : typeof value;
}

function refuse({ source }: ValueRequest, wanted: string, value: unknown): never {
  throw new TypeError(`sprintf: ${source} takes ${wanted}, but got ${describe(value)}`);
}

function toInteger(value: unknown): number | bigint | undefined {
  if (typeof value === "boolean") return Number(value);
  return typeof value === "bigint" || Number.isInteger(value)
    ? (value as number | bigint)
    : undefined;
}

export class FormatValues {
  readonly #values: readonly unknown[];
  #nextIndex = 0;
  /** C forbids mixing `%1$d` with `%d`, so the first request settles this for the whole format. */
  #isByPosition: boolean | undefined;

  constructor(values: readonly unknown[]) {
    this.#values = values;
  }

  #take({ source, position }: ValueRequest): unknown {
    const isByPosition = position !== undefined;
    this.#isByPosition ??= isByPosition;
    if (isByPosition !== this.#isByPosition) {
      throw new TypeError(`sprintf: ${source}: give a position for every value, or for none`);
    }
    const index = isByPosition ? Number(position) - 1 : this.#nextIndex++;
    if (index >= this.#values.length) throw new TypeError(`sprintf: no value for ${source}`);
    return this.#values[index];
  }

  integer(request: ValueRequest): number | bigint {
    const value = this.#take(request);
    return toInteger(value) ?? refuse(request, "an integer", value);
  }

  float(request: ValueRequest): number {
    const value = this.#take(request);
    if (typeof value === "number") return value;
    return Number(toInteger(value) ?? refuse(request, "a number", value));
  }

  /**
   * Takes a character or its code. For %c, the code's low 8 bits are read as Latin-1. For %lc, which
   * is wide, the code must be a code point.
   */
  character(request: ValueRequest, isWide: boolean): string {
    const value = this.#take(request);
    if (typeof value === "string" && /^.$/su.test(value)) return value;
    const code = toInteger(value);
    if (code === undefined || (isWide && (code < 0 || code > 0x10ffff))) {
      refuse(request, "one character or its code", value);
    }
    return String.fromCodePoint(Number(isWide ? code : BigInt.asUintN(8, BigInt(code))));
  }

  string(request: ValueRequest): string | null {
    const value = this.#take(request) ?? null;
    if (value === null || typeof value === "string") return value;
    return refuse(request, "a string or null", value);
  }
}
