import { decode, encode, str } from "near-sdk-js";
import { check } from "./host.ts";

export function concat(...parts: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Compared as strings, which the engine does for a fraction of the gas of a loop. */
export function equal(a: Uint8Array, b: Uint8Array): boolean {
  return str(a) === str(b);
}

/** Refuses bytes that are not UTF-8, as Rust's `String` does. */
export function toText(bytes: Uint8Array): string {
  const text = decode(bytes);
  check(equal(encode(text), bytes), "Invalid UTF-8");
  return text;
}

const HEX_OF_BYTE = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function toHex(bytes: Uint8Array): string {
  let hex = "";
  for (let i = 0; i < bytes.length; i++) hex += HEX_OF_BYTE[bytes[i] as number];
  return hex;
}

/** Takes six bytes a step, the most that a number holds: a message of some kilobytes must fit a prover's gas. */
export function fromHex(hex: string): Uint8Array {
  check(hex.length % 2 === 0, "ERR_INVALID_HEX");
  const padded = `${hex}0000000000`;
  const view = new DataView(new ArrayBuffer(padded.length / 2));
  for (let at = 0; at < hex.length; at += 12) {
    const digits = padded.slice(at, at + 12);
    // With a leading 1, anything but twelve digits comes out negative or as NaN.
    const value = Number(`0x1${digits}`) - 2 ** 48;
    if (!(value >= 0)) check(false, "ERR_INVALID_HEX");
    view.setUint16(at / 2, value / 2 ** 32);
    view.setUint32(at / 2 + 2, value);
  }
  return new Uint8Array(view.buffer, 0, hex.length / 2);
}

/** Big-endian. */
export function toBigInt(bytes: Uint8Array): bigint {
  return BigInt(`0x0${toHex(bytes)}`);
}

/** Big-endian, in 32 bytes. */
export function fromUint256(value: bigint): Uint8Array {
  return fromHex(value.toString(16).padStart(64, "0"));
}
