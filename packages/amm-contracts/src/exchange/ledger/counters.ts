import { near } from "near-sdk-js";
import { KEY } from "./keys.ts";

type Counter = Parameters<typeof KEY.counter>[0];

/** How many numbers it has given. */
export function countOf(name: Counter): number {
  return Number(near.storageRead(KEY.counter(name)));
}

/** Counts from 0, and gives no value twice. Each record that takes a number is billed with room for the counter. */
export function nextNumber(name: Counter): number {
  const number = countOf(name);
  near.storageWrite(KEY.counter(name), `${number + 1}`);
  return number;
}
