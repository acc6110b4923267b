// One file of the chain's log: a header, then records that are only ever appended.
//   record = u32 length of body, u32 CRC-32 of that length, u32 CRC-32 of body, body
//   body   = f64 height, u32 count, count × u32 tag, payload
// A payload is in V8's serialisation format, which later versions of Node keep reading. Numbers are little-endian.

import { closeSync, ftruncateSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { replaceFile } from "@estuary/files";

const FORMAT_VERSION = 1;
const HEADER = Buffer.from(`near-node chain ${FORMAT_VERSION}\n`);
const [BODY, COUNT, TAGS] = [12, 20, 24];

function encodeRecord(height: number, tags: number[], value: unknown): Buffer {
  const record = Buffer.concat([Buffer.alloc(TAGS + 4 * tags.length), serialize(value)]);
  record.writeUInt32LE(record.length - BODY);
  record.writeDoubleLE(height, BODY);
  record.writeUInt32LE(tags.length, COUNT);
  for (const [index, tag] of tags.entries()) record.writeUInt32LE(tag, TAGS + 4 * index);
  record.writeUInt32LE(crc32(record.subarray(0, 4)), 4);
  record.writeUInt32LE(crc32(record.subarray(BODY)), 8);
  return record;
}

/** Record 0 is a snapshot of the state after record 1. Records from 1 are blocks, by rising height. */
export class Segment {
  readonly heights: number[] = [];
  private readonly ends: number[] = [];
  /** From a tag to the records that have it. Small integers keep this cheap for the garbage collector. */
  private readonly tagged = new Map<number, number | number[]>();
  private readonly fd: number;

  /** The file appears whole or not at all. */
  static create(path: string, snapshot: unknown, height: number, tags: number[], block: unknown): Segment {
    replaceFile(path, Buffer.concat([HEADER, encodeRecord(-1, [], snapshot), encodeRecord(height, tags, block)]));
    return new Segment(path);
  }

  constructor(
    readonly path: string,
    mode: "a+" | "r" = "a+",
  ) {
    const file = readFileSync(path);
    if (!file.subarray(0, HEADER.length).equals(HEADER)) {
      const version = /^near-node chain (\d+)\n/.exec(file.toString("latin1", 0, 40))?.[1];
      throw new Error(
        version
          ? `${path} has format ${version}, and this node reads format ${FORMAT_VERSION}.`
          : `${path} is not a chain file.`,
      );
    }
    while (this.size + BODY <= file.length) {
      // Checked apart, or a damaged length would pass for a write that was cut short.
      if (crc32(file.subarray(this.size, this.size + 4)) !== file.readUInt32LE(this.size + 4)) this.damaged();
      const end = this.size + BODY + file.readUInt32LE(this.size);
      if (end > file.length) break;
      const record = file.subarray(this.size, end);
      if (crc32(record.subarray(BODY)) !== record.readUInt32LE(8)) this.damaged();
      this.index(record);
    }
    if (this.ends.length < 2) this.damaged();
    this.fd = openSync(path, mode);
    // A kill in the middle of a write leaves part of a record. No client was told of that block.
    if (mode !== "r" && this.size < file.length) ftruncateSync(this.fd, this.size);
  }

  private damaged(): never {
    throw new Error(
      `${this.path} is damaged at byte ${this.size}. Restore it, or remove its folder to start a new chain.`,
    );
  }

  get size(): number {
    return this.ends.at(-1) ?? HEADER.length;
  }

  get snapshotSize(): number {
    return this.ends[0] ?? 0;
  }

  private index(record: Buffer): void {
    const position = this.heights.push(record.readDoubleLE(BODY)) - 1;
    this.ends.push(this.size + record.length);
    for (let index = record.readUInt32LE(COUNT) - 1; index >= 0; index--) {
      const tag = record.readUInt32LE(TAGS + 4 * index);
      this.tagged.set(tag, this.tagged.has(tag) ? [...this.withTag(tag), position] : position);
    }
  }

  append(height: number, tags: number[], block: unknown): void {
    const record = encodeRecord(height, tags, block);
    writeFileSync(this.fd, record);
    this.index(record);
  }

  withTag(tag: number): number[] {
    return [this.tagged.get(tag) ?? []].flat();
  }

  /** @returns The position of the record at this height, or undefined. */
  positionOf(height: number): number | undefined {
    let [low, high] = [1, this.heights.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.heights[middle] ?? 0) < height) low = middle + 1;
      else high = middle;
    }
    return this.heights[low] === height ? low : undefined;
  }

  read<T>(position: number): T {
    const start = this.ends[position - 1] ?? HEADER.length;
    const record = Buffer.alloc((this.ends[position] ?? start) - start);
    readSync(this.fd, record, 0, record.length, start);
    return deserialize(record.subarray(TAGS + 4 * record.readUInt32LE(COUNT)));
  }

  close(): void {
    closeSync(this.fd);
  }
}
