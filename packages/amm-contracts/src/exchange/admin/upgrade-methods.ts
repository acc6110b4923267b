// Replacing the code of an account that has no access keys.

import { call, near } from "near-sdk-js";
import { base58ToUint256 } from "../../interface/base58.ts";
import { GAS } from "../../interface/gas.ts";
import { STATE_VERSION } from "../../interface/limits.ts";
import { STORAGE_BYTES } from "../../interface/storage-costs.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { addCall } from "../../runtime/promises.ts";
import { refuse, text } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requireTimelockOver } from "../ledger/access.ts";
import { billOperator } from "../ledger/budgets.ts";
import { now } from "../ledger/clock.ts";
import { migrateConfig } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { type Settings, settings, updateSettings } from "../ledger/settings.ts";
import { timelock } from "./arguments.ts";

function announcedUpgrade(): NonNullable<Settings["upgrade"]> {
  return settings().upgrade ?? fail("NOT_ANNOUNCED", "no upgrade is announced");
}

@NearBindgen({})
export class UpgradeMethods {
  @call({ payableFunction: true })
  set_timelock(input: Input): void {
    requireOwner();
    const seconds = timelock(input.fields().seconds, "seconds");
    const current = settings().timelockSeconds;
    if (seconds < current) refuse(seconds, "seconds", `at least ${current}: the timelock can only be lengthened`);
    updateSettings({ timelockSeconds: seconds });
    emit("timelock_changed", { seconds });
  }

  @call({ payableFunction: true })
  announce_upgrade(input: Input): void {
    requireOwner();
    const code_hash = text(input.fields().code_hash, "code_hash");
    if (base58ToUint256(code_hash) === null) refuse(code_hash, "code_hash", "a SHA-256 hash in base58");
    const upgrade = { code_hash, ready_at: now() + settings().timelockSeconds };
    updateSettings({ upgrade });
    emit("upgrade_announced", upgrade);
  }

  @call({ payableFunction: true })
  cancel_upgrade(): void {
    const by = requireGuardian();
    const { code_hash } = announcedUpgrade();
    updateSettings({ upgrade: null });
    emit("upgrade_cancelled", { code_hash, by });
  }

  @call({ payableFunction: true })
  apply_upgrade(): void {
    requireOwner();
    const { code_hash, ready_at } = announcedUpgrade();
    requireTimelockOver(ready_at);
    const code = near.inputRaw();
    const hash = near.sha256(code).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
    if (hash !== base58ToUint256(code_hash)) fail("NOT_ANNOUNCED", `the code's hash is not the announced ${code_hash}`);

    // Larger code must not be staked with NEAR that users paid for their own storage.
    const { codeBytes } = settings();
    if (code.length > codeBytes) {
      billOperator(code.length - codeBytes);
      updateSettings({ codeBytes: code.length });
    }
    // One receipt, so a failed migration undoes the deployment too.
    const batch = near.promiseBatchCreate(near.currentAccountId());
    near.promiseBatchActionDeployContract(batch, code);
    addCall(batch, "migrate", {}, 0n, GAS.callback, 1n);
    near.promiseReturn(batch);
  }

  /** Runs in the new code. Version 1's records are read as they are, so only the room for parked claims is new. */
  @call({ privateFunction: true })
  migrate(): void {
    if (migrateConfig() < 2) billOperator(STORAGE_BYTES.parkedClaims);
    const code_hash = settings().upgrade?.code_hash ?? null;
    updateSettings({ upgrade: null });
    emit("upgrade_applied", { code_hash, state_version: STATE_VERSION });
  }
}
