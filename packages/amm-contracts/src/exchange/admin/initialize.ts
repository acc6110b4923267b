// Plain functions, as the SDK cannot export a method called `new` and its `@initialize` lets anyone call.

import { near } from "near-sdk-js";
import { DEFAULT_TIMELOCK_SECONDS } from "../../interface/limits.ts";
import { STORAGE_BYTES, storageCost } from "../../interface/storage-costs.ts";
import { fail } from "../../runtime/fail.ts";
import { calledByParent, calledBySelf } from "../../runtime/guards.ts";
import { input } from "../../runtime/input.ts";
import { accountId, optional } from "../../runtime/readers.ts";
import { changeOperatorBalance } from "../ledger/budgets.ts";
import { saveConfig } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { KEY } from "../ledger/keys.ts";
import { SETTINGS_BYTES, saveSettings } from "../ledger/settings.ts";
import { accountForNear } from "../ledger/treasury.ts";
import { guardianIds, protocolShare, timelock } from "./arguments.ts";

/** Storage in use before the first write is the code, the account's own record and a few access keys. */
const ACCOUNT_AND_KEYS_BYTES = 1_000;

function initialize(): void {
  if (near.storageHasKey(KEY.config)) fail("ALREADY_INITIALIZED", "the exchange is already initialised");
  const args = input.fields();
  const init = {
    owner_id: accountId(args.owner_id, "owner_id"),
    bridge_id: accountId(args.bridge_id, "bridge_id"),
    wnear_id: optional(args.wnear_id, "wnear_id", accountId) ?? null,
    guardians: optional(args.guardians, "guardians", guardianIds) ?? [],
    protocol_share_bps: optional(args.protocol_share_bps, "protocol_share_bps", protocolShare) ?? 0,
    timelock_seconds: optional(args.timelock_seconds, "timelock_seconds", timelock) ?? DEFAULT_TIMELOCK_SECONDS,
  };
  if (init.bridge_id === near.currentAccountId()) fail("BAD_ARGUMENT", "bridge_id must not be the exchange itself");
  const bytesInUse = Number(near.storageUsage());

  saveConfig({
    bridgeId: init.bridge_id,
    wnearId: init.wnear_id,
    paused: false,
    pausedTokenCount: 0,
    protocolShareBps: init.protocol_share_bps,
    tallyCount: 0,
  });
  saveSettings({
    ownerId: init.owner_id,
    pendingOwnerId: null,
    guardians: init.guardians,
    timelockSeconds: init.timelock_seconds,
    upgrade: null,
    sponsorBudget: "0",
    operatorBalance: "0",
    codeBytes: bytesInUse - ACCOUNT_AND_KEYS_BYTES,
    poolCount: 0,
    tokenCount: 0,
    openOrderCount: 0,
    nextOrderNumber: 0,
  });
  emit("initialized", init);
  // No user has paid anything in yet, so all that is not staked is the operator's.
  accountForNear(near.accountBalance());
  changeOperatorBalance(near.accountBalance() - storageCost(bytesInUse + SETTINGS_BYTES + STORAGE_BYTES.parkedClaims));
}

function initializeBySelf(): void {
  if (!calledBySelf()) fail("FORBIDDEN", "only the exchange's own account can call new");
  initialize();
}

export function new_subaccount(): void {
  if (!calledByParent()) fail("FORBIDDEN", "only the exchange's parent account can call new_subaccount");
  initialize();
}

export { initializeBySelf as new };
