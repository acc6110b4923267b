// Roles, pauses and the exchange's own settings.

import { call, view } from "near-sdk-js";
import { MAX_GUARDIANS, STATE_VERSION } from "../../interface/limits.ts";
import type { ConfigView, MetadataView } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { accountId, optional } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requireRole } from "../ledger/access.ts";
import { now } from "../ledger/clock.ts";
import { config, saveConfig } from "../ledger/config.ts";
import { countOf } from "../ledger/counters.ts";
import { emit } from "../ledger/emit.ts";
import { roles, servingGuardians, updateRoles } from "../ledger/roles.ts";
import { settings, updateSettings } from "../ledger/settings.ts";
import { networkId } from "../ledger/signatures.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";
import { loadRange } from "../payouts/parked.ts";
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

/** Here null is a choice, and leaving the field out a mistake. */
function accountOrNull(value: unknown, name: string): string | null {
  return value === null ? null : accountId(value, name);
}

function guardiansView(): Pick<ConfigView, "guardians" | "pending_guardians"> {
  const { leaving, leaveAt } = roles();
  const pending = leaving.length > 0 ? { guardians: settings().guardians, ready_at: leaveAt } : null;
  return { guardians: servingGuardians(), pending_guardians: pending };
}

@NearBindgen({})
export class GovernanceMethods {
  @call({ payableFunction: true })
  propose_owner(input: Input): void {
    requireOwner();
    const pendingOwnerId = accountOrNull(input.fields().owner_id, "owner_id");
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
    const before = roles();
    const leaving = servingGuardians().filter((id, i, all) => !guardians.includes(id) && all.indexOf(id) === i);
    if (leaving.length > MAX_GUARDIANS) fail("TOO_LARGE", `at most ${MAX_GUARDIANS} guardians can be leaving at once`);
    const isNew = leaving.some((id) => !before.leaving.includes(id));
    updateRoles({ leaving, leaveAt: isNew ? now() + settings().timelockSeconds : before.leaveAt });
    updateSettings({ guardians });
    emit("guardians_changed", guardiansView());
  }

  @call({ payableFunction: true })
  set_fee_setter(input: Input): void {
    requireOwner();
    const account_id = accountOrNull(input.fields().account_id, "account_id");
    updateRoles({ feeSetterId: account_id });
    emit("fee_setter_changed", { account_id });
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
      ...guardiansView(),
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
      fee_setter_id: roles().feeSetterId,
      parked_claim_count: loadRange().count,
      concentrated_pool_count: countOf("concentratedPool"),
      network_id: networkId(),
    };
  }

  @view({})
  metadata(): MetadataView {
    const { wnearId, paused, protocolShareBps } = config();
    const { ownerId, poolCount } = settings();
    return {
      version: `${STATE_VERSION}`,
      owner: ownerId,
      guardians: servingGuardians(),
      pool_count: poolCount,
      state: paused ? "Paused" : "Running",
      admin_fee_bps: protocolShareBps,
      wnear_id: wnearId,
    };
  }
}
