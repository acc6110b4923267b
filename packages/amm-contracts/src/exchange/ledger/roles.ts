// Roles that the settings have no room for.

import { near } from "near-sdk-js";
import { writeAtOperatorsCost } from "./budgets.ts";
import { now } from "./clock.ts";
import { KEY } from "./keys.ts";
import { settings } from "./settings.ts";

interface Roles {
  /** Guardians whom the owner has removed. They serve until `leaveAt`, so that they can still cancel what follows. */
  leaving: string[];
  leaveAt: number;
  feeSetterId: string | null;
}

export function roles(): Roles {
  const stored: Roles | null = JSON.parse(near.storageRead(KEY.roles) ?? "null");
  if (stored && now() < stored.leaveAt) return stored;
  return { leaving: [], leaveAt: 0, feeSetterId: stored?.feeSetterId ?? null };
}

export function updateRoles(changes: Partial<Roles>): void {
  writeAtOperatorsCost(KEY.roles, { ...roles(), ...changes });
}

export function servingGuardians(): string[] {
  return [...settings().guardians, ...roles().leaving];
}
