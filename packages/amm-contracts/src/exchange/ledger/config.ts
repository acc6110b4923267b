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
  /** While this is 0, a change to a pool need not look for recoveries that count it. */
  tallyCount: number;
}

type ConfigRecord = [string, string, string, string, string, string, string?];

let cached: Config | undefined;

export function notInitialized(): never {
  return fail("NOT_INITIALIZED", "the exchange has not been initialised");
}

function readRecord(): ConfigRecord {
  return (near.storageRead(KEY.config) ?? notInitialized()).split("|") as ConfigRecord;
}

function decode(record: ConfigRecord): Config {
  return {
    bridgeId: record[1],
    wnearId: record[2] || null,
    paused: record[3] === "1",
    pausedTokenCount: +record[4],
    protocolShareBps: +record[5],
    tallyCount: +(record[6] ?? 0),
  };
}

export function config(): Config {
  if (cached) return cached;
  const record = readRecord();
  if (+record[0] !== STATE_VERSION) fail("BAD_VERSION", `this code reads state version ${STATE_VERSION} only`);
  cached = decode(record);
  return cached;
}

export function saveConfig(next: Config): void {
  const { bridgeId, wnearId, paused, pausedTokenCount, protocolShareBps, tallyCount } = next;
  const record = [STATE_VERSION, bridgeId, wnearId ?? "", paused ? 1 : 0, pausedTokenCount, protocolShareBps];
  near.storageWrite(KEY.config, `${record.join("|")}|${tallyCount}`);
  cached = next;
}

/** Marks older state as of this version, and returns the version that it had. */
export function migrateConfig(): number {
  const record = readRecord();
  const version = +record[0];
  if (!(version <= STATE_VERSION)) fail("BAD_VERSION", `this code reads state versions up to ${STATE_VERSION} only`);
  saveConfig(decode(record));
  return version;
}
