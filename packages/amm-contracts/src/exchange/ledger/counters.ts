import { near } from "near-sdk-js";
import { KEY } from "./keys.ts";

/** Counts from 0, and gives no value twice. Each record that takes a number is billed with room for the counter. */
export function nextNumber(name: Parameters<typeof KEY.counter>[0]): number {
  const number = Number(near.storageRead(KEY.counter(name)));
  near.storageWrite(KEY.counter(name), `${number + 1}`);
  return number;
}
