import { hash } from "node:crypto";
import { base58 } from "@scure/base";

export const ZERO_HASH = "11111111111111111111111111111111";

export const sha256 = (data: Uint8Array | string): Buffer => hash("sha256", data, "buffer");

/** SHA-256 in base58, which is how NEAR writes every hash. */
export const hashOf = (data: Uint8Array | string): string => base58.encode(sha256(data));

export function isHash(text: string): boolean {
  return /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(text) && base58.decode(text).length === 32;
}

/** A Buffer over the same memory. */
export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const toBase64 = (bytes: Uint8Array): string => asBuffer(bytes).toString("base64");

/** One character per byte: usable as a map key, and sorts as the bytes do. */
export const toBinary = (bytes: Uint8Array): string => asBuffer(bytes).toString("latin1");
export const fromBinary = (text: string): Buffer => Buffer.from(text, "latin1");

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** @returns Undefined unless the bytes are well-formed UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function u128ToBytes(value: bigint): Buffer {
  const bytes = Buffer.alloc(16);
  bytes.writeBigUInt64LE(BigInt.asUintN(64, value));
  bytes.writeBigUInt64LE(BigInt.asUintN(64, value >> 64n), 8);
  return bytes;
}

export function u128FromBytes(bytes: Uint8Array): bigint {
  const buffer = asBuffer(bytes);
  return buffer.readBigUInt64LE() | (buffer.readBigUInt64LE(8) << 64n);
}
