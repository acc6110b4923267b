// Roles, budgets and counters.

import { near } from "near-sdk-js";
import type { U128 } from "../../interface/views.ts";
import { notInitialized } from "./config.ts";
import { KEY } from "./keys.ts";

export interface Settings {
  ownerId: string;
  pendingOwnerId: string | null;
  guardians: string[];
  timelockSeconds: number;
  upgrade: { code_hash: string; ready_at: number } | null;
  sponsorBudget: U128;
  operatorBalance: U128;
  /** The largest code that the operator has paid storage for. */
  codeBytes: number;
  poolCount: number;
  tokenCount: number;
  openOrderCount: number;
  nextOrderNumber: number;
}

/** The most that this record, the config, the treasury's total and an empty list of tokens can take together. */
export const SETTINGS_BYTES = 1_800;

let cached: Readonly<Settings> | undefined;

export function settings(): Readonly<Settings> {
  cached ??= JSON.parse(near.storageRead(KEY.settings) ?? notInitialized()) as Settings;
  return cached;
}

export function saveSettings(next: Settings): void {
  near.storageWrite(KEY.settings, JSON.stringify(next));
  cached = next;
}

export function updateSettings(changes: Partial<Settings>): void {
  saveSettings({ ...settings(), ...changes });
}
