// Making tokens returnable as strays, where that takes trust: those that arrived with no hook, and those whose
// owner is known but had no claim record.
//
// A transfer with no hook leaves no trace but the exchange's balance, and a balance read across receipts can be
// inflated by transfers in flight. The check below therefore catches mistakes, not malice. The guard is that a
// recovery is public first and waits as long as an upgrade, which could do the same.

import { call, near } from "near-sdk-js";
import { GAS } from "../../interface/gas.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { callContract, promiseAmount, promiseSucceeded, thenCallBack } from "../../runtime/promises.ts";
import { accountId, flag, optional, positiveAmount, refuse } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requireTimelockOver } from "../ledger/access.ts";
import { now } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { settings } from "../ledger/settings.ts";
import { loadToken, type Token, updateToken } from "../ledger/tokens.ts";
import { changeStrays } from "../ledger/totals.ts";
import { nearAccountedFor } from "../ledger/treasury.ts";
import { liabilitiesOf } from "../pools/index.ts";

type Recovery = NonNullable<Token["recovery"]>;

function announcedRecovery(tokenId: string): Recovery {
  return loadToken(tokenId).recovery ?? fail("NOT_ANNOUNCED", `no recovery of ${tokenId} is announced`);
}

function dueRecovery(tokenId: string): Recovery {
  const recovery = announcedRecovery(tokenId);
  requireTimelockOver(recovery.ready_at);
  return recovery;
}

function requireSurplus(surplus: bigint, wanted: bigint, asset: string): void {
  if (surplus < wanted) fail("NOT_ENOUGH_BALANCE", `the exchange holds ${surplus} more ${asset} than it owes`);
}

/** The bridge delivers wNEAR that has no message as plain NEAR. Wrapped again, it is a stray like any other. */
function wrapSurplusNear(token_id: string, amount: U128): void {
  requireSurplus(near.accountBalance() - nearAccountedFor(), BigInt(amount), "yoctoNEAR");
  updateToken(token_id, { recovery: null });
  const wrapping = callContract(token_id, "near_deposit", {}, BigInt(amount), GAS.wrap);
  near.promiseReturn(thenCallBack(wrapping, "on_recovery_wrapped", { token_id, amount }, GAS.callback));
}

@NearBindgen({})
export class RecoveryMethods {
  @call({ payableFunction: true })
  announce_recovery(input: Input): void {
    requireOwner();
    const args = input.fields();
    const token_id = accountId(args.token_id, "token_id");
    const native = optional(args.native, "native", flag) || undefined;
    if (native && token_id !== config().wnearId) refuse(token_id, "token_id", "the wNEAR contract, to recover NEAR");

    const amount = `${positiveAmount(args.amount, "amount")}`;
    const recovery = { amount, ready_at: now() + settings().timelockSeconds, native };
    updateToken(token_id, { recovery });
    emit("recovery_announced", { token_id, ...recovery });
  }

  @call({ payableFunction: true })
  cancel_recovery(input: Input): void {
    const by = requireGuardian();
    const token_id = accountId(input.fields().token_id, "token_id");
    announcedRecovery(token_id);
    updateToken(token_id, { recovery: null });
    emit("recovery_cancelled", { token_id, by });
  }

  @call({ payableFunction: true })
  apply_recovery(input: Input): void {
    requireOwner();
    const token_id = accountId(input.fields().token_id, "token_id");
    const { amount, native } = dueRecovery(token_id);
    requireGas(GAS.query + GAS.callback + 3n * GAS.schedule);
    if (native) {
      wrapSurplusNear(token_id, amount);
      return;
    }
    const query = callContract(token_id, "ft_balance_of", { account_id: near.currentAccountId() }, 0n, GAS.query);
    near.promiseReturn(thenCallBack(query, "on_recovery_balance", { token_id }, GAS.callback, 1n));
  }

  /** May throw, as no tokens are in flight: the recovery then stays announced. */
  @call({ privateFunction: true })
  on_recovery_balance(input: Input): void {
    const { token_id } = input.own<{ token_id: string }>();
    const wanted = BigInt(dueRecovery(token_id).amount);
    const { locked_strays, pool_count } = loadToken(token_id);
    const unlocked = wanted < BigInt(locked_strays) ? wanted : BigInt(locked_strays);

    if (wanted > unlocked) {
      const everyPool = Array.from({ length: pool_count }, (_, index) => index);
      const owed = Object.values(liabilitiesOf(token_id, everyPool)).reduce((sum, part) => sum + BigInt(part), 0n);
      requireSurplus((promiseAmount() ?? 0n) - owed, wanted - unlocked, token_id);
      changeStrays(token_id, wanted - unlocked, { reason: "recovery" });
    }
    updateToken(token_id, { recovery: null, locked_strays: `${BigInt(locked_strays) - unlocked}` });
    emit("recovery_applied", { token_id, amount: `${wanted}`, unlocked: `${unlocked}` });
  }

  /** If wrapping failed, the NEAR has come back and is surplus again. */
  @call({ privateFunction: true })
  on_recovery_wrapped(input: Input): void {
    if (!promiseSucceeded()) return;
    const { token_id, amount } = input.own<{ token_id: string; amount: U128 }>();
    changeStrays(token_id, BigInt(amount), { reason: "recovery" });
    emit("recovery_applied", { token_id, amount, unlocked: "0" });
  }
}
