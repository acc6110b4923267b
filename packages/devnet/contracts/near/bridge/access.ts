// Roles and pausing, with the names that near-plugins gives them.
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { accountId, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { check, reply, table } from "../shared/host.ts";
import { bridge } from "./state.ts";

/** By account. */
const roles = table<string[]>("roles");
/** Method names, or "ALL". */
const pauses = table<string[]>("paused");

export function hasRole(account: string, ...anyOf: string[]): boolean {
  return roles.get(account)?.some((role) => anyOf.includes(role)) ?? false;
}

/** Returns whether that changed anything. */
export function setRole(account: string, role: string, granted: boolean): boolean {
  const held = roles.get(account) ?? [];
  roles.set(account, [...held.filter((other) => other !== role), ...(granted ? [role] : [])]);
  return held.includes(role) !== granted;
}

export function requireRole(method: string, ...anyOf: string[]): void {
  check(
    hasRole(near.predecessorAccountId(), ...anyOf),
    `Insufficient permissions for method ${method} restricted by access control. Requires one of these roles: ${anyOf}`,
  );
}

/** The real bridge also trusts relayers who stake; the stand-in has only the roles. */
export function isTrusted(account: string): boolean {
  return hasRole(account, "DAO", "UnrestrictedRelayer");
}

export function requireTrustedRelayer(): void {
  check(isTrusted(near.predecessorAccountId()), "ERR_RELAYER_NOT_ACTIVE");
}

function isPaused(method: string): boolean {
  return pauses.get("")?.some((key) => key === method || key === "ALL") ?? false;
}

export function requireRunning(method: string): void {
  check(!isPaused(method) || hasRole(near.predecessorAccountId(), "DAO"), "Pausable: Method is paused");
}

function changeRole(granted: boolean): void {
  const { role, account_id } = input.fields();
  const allowed = near.predecessorAccountId() === bridge.read().super_admin;
  reply(allowed ? setRole(accountId(account_id, "account_id"), text(role, "role"), granted) : null);
}

export function acl_grant_role(): void {
  changeRole(true);
}

export function acl_revoke_role(): void {
  changeRole(false);
}

export function acl_has_role(): void {
  const { role, account_id } = input.fields();
  reply(hasRole(accountId(account_id, "account_id"), text(role, "role")));
}

export function is_trusted_relayer(): void {
  reply(isTrusted(accountId(input.fields().account_id, "account_id")));
}

function changePause(paused: boolean): void {
  const key = text(input.fields().key, "key");
  const keys = pauses.get("") ?? [];
  pauses.set("", [...keys.filter((other) => other !== key), ...(paused ? [key] : [])]);
  reply(keys.includes(key) !== paused);
}

export function pa_pause_feature(): void {
  requireRole("pa_pause_feature", "PauseManager");
  changePause(true);
}

export function pa_unpause_feature(): void {
  requireRole("pa_unpause_feature", "DAO", "UnpauseManager");
  changePause(false);
}

export function pa_is_paused(): void {
  reply(isPaused(text(input.fields().key, "key")));
}
