// Making returnable, as strays, tokens that arrived with no hook. A recovery measures that surplus when it is
// announced, and can take no more than was there both then and when it is applied.
//
// A transfer with no hook leaves no trace but the exchange's balance, and a balance read across receipts can be
// inflated by transfers in flight, even by one that the hook refuses. The measure therefore catches mistakes, not
// malice. The guard is that a recovery is public first and waits as long as an upgrade, which could do the same.

import { call, near } from "near-sdk-js";
import { GAS } from "../../interface/gas.ts";
import type { RecoveryView, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { gasLeft, requireGas } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import {
  callContract,
  type PromiseIndex,
  promiseAmount,
  promiseSucceeded,
  thenCallBack,
} from "../../runtime/promises.ts";
import { accountId, flag, optional, positiveAmount, refuse } from "../../runtime/readers.ts";
import { requireGuardian, requireOwner, requireTimelockOver } from "../ledger/access.ts";
import { now } from "../ledger/clock.ts";
import { config } from "../ledger/config.ts";
import { emit } from "../ledger/emit.ts";
import { settings } from "../ledger/settings.ts";
import { loadToken, updateToken } from "../ledger/tokens.ts";
import { changeStrays } from "../ledger/totals.ts";
import { nearAccountedFor } from "../ledger/treasury.ts";
import { advanceTally, dropTally, findTally, saveTally, startTally, type Tally, totalOwed } from "../pools/index.ts";

/** The measure's callback only reads and writes a few records. Both calls also share what gas is spare. */
const ON_MEASURED_GAS = 2n * GAS.schedule;
const MEASURE_GAS = GAS.balanceQuery + ON_MEASURED_GAS + 3n * GAS.schedule;

function announcedRecovery(tokenId: string): RecoveryView {
  return loadToken(tokenId).recovery ?? fail("NOT_ANNOUNCED", `no recovery of ${tokenId} is announced`);
}

function dueRecovery(tokenId: string): Omit<RecoveryView, "present"> & { tally: Tally; present: bigint } {
  const recovery = announcedRecovery(tokenId);
  requireTimelockOver(recovery.ready_at);
  const tally = findTally(tokenId);
  if (!tally?.present) fail("NOT_ANNOUNCED", `the surplus of ${tokenId} has not been measured; call count_recovery`);
  return { ...recovery, tally, present: BigInt(tally.present) };
}

function endRecovery(tokenId: string): void {
  updateToken(tokenId, { recovery: null });
  dropTally(tokenId);
}

function surplusNear(): bigint {
  return near.accountBalance() - nearAccountedFor();
}

function readBalance(tokenId: string, gas: bigint): PromiseIndex {
  return callContract(tokenId, "ft_balance_of", { account_id: near.currentAccountId() }, 0n, gas, 1n);
}

function recordSurplus(token_id: string, tally: Tally, surplus: bigint): void {
  const present = `${surplus > 0n ? surplus : 0n}`;
  saveTally(token_id, { ...tally, present });
  emit("recovery_measured", { token_id, present });
}

/** Starts the timelock, and measures the surplus if the gas reaches to the last of the token's pools. */
function announceAndMeasure(token_id: string, amount: U128, native: true | undefined): void {
  const recovery = { amount, ready_at: now() + settings().timelockSeconds, native };
  updateToken(token_id, { recovery });
  emit("recovery_announced", { token_id, ...recovery });
  if (native) {
    recordSurplus(token_id, findTally(token_id) as Tally, surplusNear());
  } else if (advanceTally(token_id, MEASURE_GAS + GAS.schedule) && gasLeft() >= MEASURE_GAS) {
    const args = { token_id, ready_at: recovery.ready_at };
    thenCallBack(readBalance(token_id, GAS.balanceQuery), "on_recovery_measured", args, ON_MEASURED_GAS, 1n);
  }
}

function requireSurplus(present: bigint, surplus: bigint, wanted: bigint, asset: string): void {
  if (present < wanted)
    fail("NOT_ENOUGH_BALANCE", `the exchange held ${present} more ${asset} than it owed at the announcement`);
  if (surplus < wanted) fail("NOT_ENOUGH_BALANCE", `the exchange holds ${surplus} more ${asset} than it owes`);
}

/** The bridge delivers wNEAR that has no message as plain NEAR. Wrapped again, it is a stray like any other. */
function wrapSurplusNear(token_id: string, amount: U128, present: bigint): void {
  requireSurplus(present, surplusNear(), BigInt(amount), "yoctoNEAR");
  endRecovery(token_id);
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

    startTally(token_id);
    announceAndMeasure(token_id, `${positiveAmount(args.amount, "amount")}`, native);
  }

  @call({ payableFunction: true })
  count_recovery(input: Input): void {
    requireOwner();
    const token_id = accountId(input.fields().token_id, "token_id");
    const { amount, native } = announcedRecovery(token_id);
    const tally = findTally(token_id);
    // A recovery that was announced under state version 1 has no tally.
    if (tally) saveTally(token_id, { ...tally, present: null });
    else startTally(token_id);
    announceAndMeasure(token_id, amount, native);
  }

  @call({ privateFunction: true })
  on_recovery_measured(input: Input): void {
    const { token_id, ready_at } = input.own<{ token_id: string; ready_at: number }>();
    const { recovery } = loadToken(token_id);
    const tally = findTally(token_id);
    // The recovery may have been cancelled or replaced meanwhile.
    if (recovery?.ready_at !== ready_at || recovery.native || tally?.nextPoolId !== null) return;
    const balance = promiseAmount() ?? fail("UNKNOWN_TOKEN", `${token_id} did not report a balance`);
    recordSurplus(token_id, tally, balance - totalOwed(token_id, tally));
  }

  @call({ payableFunction: true })
  cancel_recovery(input: Input): void {
    const by = requireGuardian();
    const token_id = accountId(input.fields().token_id, "token_id");
    announcedRecovery(token_id);
    endRecovery(token_id);
    emit("recovery_cancelled", { token_id, by });
  }

  @call({ payableFunction: true })
  apply_recovery(input: Input): void {
    requireOwner();
    const token_id = accountId(input.fields().token_id, "token_id");
    const { amount, native, present } = dueRecovery(token_id);
    requireGas(GAS.query + GAS.callback + 3n * GAS.schedule);
    if (native) wrapSurplusNear(token_id, amount, present);
    else
      near.promiseReturn(
        thenCallBack(readBalance(token_id, GAS.query), "on_recovery_balance", { token_id }, GAS.callback),
      );
  }

  /** May throw, as no tokens are in flight: the recovery then stays announced. */
  @call({ privateFunction: true })
  on_recovery_balance(input: Input): void {
    const { token_id } = input.own<{ token_id: string }>();
    const { amount, native, tally, present } = dueRecovery(token_id);
    if (native) fail("NOT_ANNOUNCED", "the recovery was replaced by one of NEAR");
    const wanted = BigInt(amount);
    const locked = BigInt(loadToken(token_id).locked_strays);
    const unlocked = wanted < locked ? wanted : locked;

    if (wanted > unlocked) {
      requireSurplus(present, (promiseAmount() ?? 0n) - totalOwed(token_id, tally), wanted - unlocked, token_id);
      changeStrays(token_id, wanted - unlocked, { reason: "recovery" });
    }
    updateToken(token_id, { locked_strays: `${locked - unlocked}` });
    endRecovery(token_id);
    emit("recovery_applied", { token_id, amount, unlocked: `${unlocked}` });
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
