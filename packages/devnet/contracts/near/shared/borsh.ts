// Borsh, as far as the bridge uses it. Schema-driven libraries cost more gas than the real bridge gives its neighbours.
import { encode } from "near-sdk-js";
import { concat, toText } from "./bytes.ts";
import { check } from "./host.ts";

export function u8(value: number): Uint8Array {
  return Uint8Array.of(value);
}

export function u64(value: number | bigint): Uint8Array {
  return new Uint8Array(BigUint64Array.of(BigInt(value)).buffer);
}

export function u128(value: string | bigint): Uint8Array {
  return new Uint8Array(BigUint64Array.of(BigInt(value), BigInt(value) >> 64n).buffer);
}

export function vector(bytes: Uint8Array): Uint8Array {
  return concat(new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes);
}

export function string(text: string): Uint8Array {
  return vector(encode(text));
}

export function option<T>(value: T | null, write: (value: T) => Uint8Array): Uint8Array {
  return value === null ? u8(0) : concat(u8(1), write(value));
}

export class Reader {
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly data: Uint8Array) {
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  private advance(length: number): number {
    const start = this.at;
    this.at += length;
    check(this.at <= this.data.length, "Failed to deserialize input from Borsh: it ends too soon");
    return start;
  }

  bytes(length: number): Uint8Array {
    return this.data.subarray(this.advance(length), this.at);
  }

  u8(): number {
    return this.view.getUint8(this.advance(1));
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  /** Nonces and indexes, which stay far below 2^53. */
  u64(): number {
    return Number(this.view.getBigUint64(this.advance(8), true));
  }

  /** As a decimal string. */
  u128(): string {
    const start = this.advance(16);
    return `${this.view.getBigUint64(start, true) | (this.view.getBigUint64(start + 8, true) << 64n)}`;
  }

  vector(): Uint8Array {
    return this.bytes(this.u32());
  }

  string(): string {
    return toText(this.vector());
  }

  option<T>(read: () => T): T | null {
    const tag = this.u8();
    check(tag <= 1, "Failed to deserialize input from Borsh: invalid option");
    return tag === 1 ? read() : null;
  }

  list<T>(read: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u32(); count > 0; count--) items.push(read());
    return items;
  }

  get finished(): boolean {
    return this.at === this.data.length;
  }
}

/** Reads one value that must fill the bytes exactly. */
export function parse<T>(data: Uint8Array, read: (reader: Reader) => T): T {
  const reader = new Reader(data);
  const value = read(reader);
  check(reader.finished, "Failed to deserialize input from Borsh: not all bytes read");
  return value;
}
