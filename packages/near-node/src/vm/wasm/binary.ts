import { decodeUtf8 } from "../../protocol/bytes.ts";
import { prepareError } from "../errors.ts";

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F32 = 0x7d;
export const F64 = 0x7c;
export const FUNCREF = 0x70;

export function malformed(): never {
  throw prepareError("Deserialization");
}

export class Reader {
  offset = 0;
  constructor(readonly bytes: Uint8Array) {}

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.offset++] ?? malformed();
  }

  u32(): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 35; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value < 2 ** 32 ? value : malformed();
    }
    return malformed();
  }

  skipInteger(): void {
    while (this.byte() >= 0x80);
  }

  take(length: number): Uint8Array {
    if (length > this.bytes.length - this.offset) malformed();
    this.offset += length;
    return this.bytes.subarray(this.offset - length, this.offset);
  }

  name(): string {
    return decodeUtf8(this.take(this.u32())) ?? malformed();
  }

  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let left = this.u32(); left > 0; left--) items.push(item());
    return items;
  }

  /** Refuses vectors and every reference but `funcref`, which V8 would accept. */
  valueType(): number {
    const type = this.byte();
    return (type >= F64 && type <= I32) || type === FUNCREF ? type : malformed();
  }
}

export class Writer {
  private buffer = new Uint8Array(256);
  length = 0;

  private reserve(extra: number): void {
    if (this.length + extra <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + extra));
    larger.set(this.buffer);
    this.buffer = larger;
  }

  byte(value: number): this {
    this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  bytes(values: ArrayLike<number>): this {
    this.reserve(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
    return this;
  }

  /** Faster than a subarray for the few bytes of an instruction. */
  copy(source: Uint8Array, start: number, end: number): this {
    this.reserve(end - start);
    for (let index = start; index < end; index++) this.buffer[this.length++] = source[index] ?? 0;
    return this;
  }

  u32(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  /** Leaves room for a constant below 2^27 that is not known yet. @returns Its position, for `fill`. */
  placeholder(): number {
    this.reserve(4);
    this.length += 4;
    return this.length - 4;
  }

  fill(position: number, value: number): void {
    for (let index = 0; index < 4; index++) {
      this.buffer[position + index] = ((value >>> (7 * index)) & 0x7f) | (index < 3 ? 0x80 : 0);
    }
  }

  sized(content: Uint8Array): this {
    return this.u32(content.length).bytes(content);
  }

  name(text: string): this {
    return this.sized(Buffer.from(text));
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }
}
