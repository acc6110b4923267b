export function unsigned(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];
}

/** Signed LEB128 of a number that is not negative. */
export function signed(value: number): number[] {
  return value < 64 ? [value] : [(value & 127) | 128, ...signed(value >>> 7)];
}

export type Bytes = Uint8Array | number[];

export function concat(parts: Bytes[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function withLength(bytes: Bytes): Uint8Array {
  return concat([unsigned(bytes.length), bytes]);
}

export function vector(items: Bytes[]): Uint8Array {
  return concat([unsigned(items.length), ...items]);
}

export class Reader {
  offset = 0;

  constructor(readonly bytes: Uint8Array) {}

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  byte(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw new Error("The WebAssembly module is cut short");
    return byte;
  }

  /** LEB128. Exact up to 2^53, which covers every index, size and address. */
  integer(isSigned = false): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return isSigned && byte >= 64 ? value - scale * 128 : value;
    }
  }

  take(length: number = this.integer()): Uint8Array {
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  name(): string {
    return Buffer.from(this.take()).toString();
  }

  vector<T>(item: () => T): T[] {
    return Array.from({ length: this.integer() }, item);
  }
}
