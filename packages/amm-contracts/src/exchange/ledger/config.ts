// The few settings that every swap needs, kept apart from the rest so that they are cheap to read.

import { near } from "near-sdk-js";
import { STATE_VERSION } from "../../interface/limits.ts";
import { fail } from "../../runtime/fail.ts";
import { KEY } from "./keys.ts";

export interface Config {
  bridgeId: string;
  wnearId: string | null;
  paused: boolean;
  /** While this is 0, swaps need not read their tokens' records. */
  pausedTokenCount: number;
  protocolShareBps: number;
}

type ConfigRecord = [string, string, string, string, string, string];

let cached: Config | undefined;

export function notInitialized(): never {
  return fail("NOT_INITIALIZED", "the exchange has not been initialised");
}

export function config(): Config {
  if (cached) return cached;
  const record = (near.storageRead(KEY.config) ?? notInitialized()).split("|") as ConfigRecord;
  if (+record[0] !== STATE_VERSION) fail("BAD_VERSION", `this code reads state version ${STATE_VERSION} only`);
  cached = {
    bridgeId: record[1],
    wnearId: record[2] || null,
    paused: record[3] === "1",
    pausedTokenCount: +record[4],
    protocolShareBps: +record[5],
  };
  return cached;
}

export function saveConfig(next: Config): void {
  const { bridgeId, wnearId, paused, pausedTokenCount, protocolShareBps } = next;
  const record = [STATE_VERSION, bridgeId, wnearId ?? "", paused ? 1 : 0, pausedTokenCount, protocolShareBps];
  near.storageWrite(KEY.config, record.join("|"));
  cached = next;
}
