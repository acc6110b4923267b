import { check, panic } from "../shared/host.ts";

interface Item {
  isList: boolean;
  start: number;
  end: number;
}

function itemAt(data: Uint8Array, at: number): Item {
  const first = data[at] ?? panic("Invalid RLP");
  if (first < 0x80) return { isList: false, start: at, end: at + 1 };
  const isList = first >= 0xc0;
  const short = first - (isList ? 0xc0 : 0x80);
  let start = at + 1;
  let length = short;
  if (short > 55) {
    length = 0;
    for (const last = at + short - 55; start <= last; start++) length = length * 256 + (data[start] ?? 0);
  }
  check(start + length <= data.length, "Invalid RLP");
  return { isList, start, end: start + length };
}

function contentOf(data: Uint8Array, wantList: boolean): Uint8Array {
  const { isList, start, end } = itemAt(data, 0);
  check(isList === wantList && end === data.length, "Invalid RLP");
  return data.subarray(start, end);
}

/** The items of a list, each still encoded, so that only what is needed gets decoded. */
export function rlpList(encoded: Uint8Array | undefined): Uint8Array[] {
  const content = contentOf(encoded ?? panic("Invalid RLP"), true);
  const items: Uint8Array[] = [];
  for (let at = 0; at < content.length; ) {
    const { end } = itemAt(content, at);
    items.push(content.subarray(at, end));
    at = end;
  }
  return items;
}

export function rlpBytes(encoded: Uint8Array | undefined): Uint8Array {
  return contentOf(encoded ?? panic("Invalid RLP"), false);
}

/** The encoding of a whole number, in hex digits. */
export function rlpOfNumber(value: number): string {
  if (value === 0) return "80";
  const digits = value.toString(16);
  const even = digits.length % 2 === 0 ? digits : `0${digits}`;
  return value < 0x80 ? even : (0x80 + even.length / 2).toString(16) + even;
}
