// Roles, pauses and the exchange's own settings.

import { call, view } from "near-sdk-js";
import { STATE_VERSION } from "../../interface/limits.ts";
import type { ConfigView, MetadataView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, optional } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requireRole } from "../ledger/access.ts";
import { config, saveConfig } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { settings, updateSettings } from "../ledger/settings.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";
import { guardianIds, protocolShare } from "./arguments.ts";

function setPaused(input: Input, paused: boolean, by: string): void {
  const tokenId = optional(input.fields().token_id, "token_id", accountId);
  const current = config();
  if (tokenId === undefined) {
    saveConfig({ ...current, paused });
  } else if (loadToken(tokenId).paused !== paused) {
    updateToken(tokenId, { paused });
    saveConfig({ ...current, pausedTokenCount: current.pausedTokenCount + (paused ? 1 : -1) });
  }
  emit("pause_changed", { paused, token_id: tokenId, by });
}

@NearBindgen({})
export class GovernanceMethods {
  @call({ payableFunction: true })
  propose_owner(input: Input): void {
    requireOwner();
    const { owner_id } = input.fields();
    const pendingOwnerId = owner_id === null ? null : accountId(owner_id, "owner_id");
    updateSettings({ pendingOwnerId });
    emit("owner_proposed", { owner_id: pendingOwnerId });
  }

  @call({ payableFunction: true })
  accept_ownership(): void {
    const ownerId = requireRole("the proposed owner", [settings().pendingOwnerId]);
    updateSettings({ ownerId, pendingOwnerId: null });
    emit("owner_changed", { owner_id: ownerId });
  }

  @call({ payableFunction: true })
  set_guardians(input: Input): void {
    requireOwner();
    const guardians = guardianIds(input.fields().guardians, "guardians");
    updateSettings({ guardians });
    emit("guardians_changed", { guardians });
  }

  @call({ payableFunction: true })
  pause(input: Input): void {
    setPaused(input, true, requireGuardian());
  }

  @call({ payableFunction: true })
  resume(input: Input): void {
    setPaused(input, false, requireOwner());
  }

  @call({ payableFunction: true })
  set_protocol_share(input: Input): void {
    requireOwner();
    const share_bps = protocolShare(input.fields().share_bps, "share_bps");
    saveConfig({ ...config(), protocolShareBps: share_bps });
    emit("protocol_share_changed", { share_bps });
  }

  @view({})
  get_config(): ConfigView {
    const { bridgeId, wnearId, paused, protocolShareBps } = config();
    const current = settings();
    return {
      state_version: STATE_VERSION,
      owner_id: current.ownerId,
      pending_owner_id: current.pendingOwnerId,
      guardians: current.guardians,
      bridge_id: bridgeId,
      wnear_id: wnearId,
      paused,
      protocol_share_bps: protocolShareBps,
      timelock_seconds: current.timelockSeconds,
      upgrade: current.upgrade,
      sponsor_budget: current.sponsorBudget,
      operator_balance: current.operatorBalance,
      pool_count: current.poolCount,
      token_count: current.tokenCount,
      open_order_count: current.openOrderCount,
    };
  }

  @view({})
  metadata(): MetadataView {
    const { wnearId, paused, protocolShareBps } = config();
    const { ownerId, guardians, poolCount } = settings();
    return {
      version: `${STATE_VERSION}`,
      owner: ownerId,
      guardians,
      pool_count: poolCount,
      state: paused ? "Paused" : "Running",
      admin_fee_bps: protocolShareBps,
      wnear_id: wnearId,
    };
  }
}
