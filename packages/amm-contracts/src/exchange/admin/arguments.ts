// Readers for the settings that both `new` and a later call can give.
import { MAX_GUARDIANS, MAX_PROTOCOL_SHARE_BPS, MAX_TIMELOCK_SECONDS } from "../../interface/limits.ts";
import { accountId, integerIn, list } from "../../runtime/readers.ts";

export function guardianIds(value: unknown, name: string): string[] {
  return list(value, name, MAX_GUARDIANS, accountId);
}

export function protocolShare(value: unknown, name: string): number {
  return integerIn(value, name, 0, MAX_PROTOCOL_SHARE_BPS);
}

export function timelock(value: unknown, name: string): number {
  return integerIn(value, name, 0, MAX_TIMELOCK_SECONDS);
}
