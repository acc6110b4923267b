// LP shares as a multi-token, under Ref Finance's names.

import { call, near, view } from "near-sdk-js";
import type { ExchangeEventData } from "../../interface/events.ts";
import type { ShareMetadata, U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import { requireOneYocto } from "../../runtime/guards.ts";
import type { Input } from "../../runtime/input.ts";
import { callHook, hookRefund } from "../../runtime/promises.ts";
import { accountId, type Fields, memo, optional, positiveAmount, refuse, text } from "../../runtime/readers.ts";
import { requirePayee } from "../ledger/access.ts";
import { billCaller } from "../ledger/billing.ts";
import { emit } from "../ledger/emit.ts";
import { payNearBack } from "../ledger/treasury.ts";
import { POSITION_COST } from "./liquidity.ts";
import { changePosition, findPosition, removePosition, savePosition, sharesOf } from "./positions.ts";
import { loadPool, type StoredPool } from "./record.ts";

type ShareTransfer = ExchangeEventData["shares_transferred"];

const SHARE_ID = /^:(?:0|[1-9]\d{0,8})$/;

function poolOf({ token_id }: Fields): StoredPool {
  if (typeof token_id !== "string" || !SHARE_ID.test(token_id)) refuse(token_id, "token_id", '":" and a pool id');
  return loadPool(Number(token_id.slice(1)));
}

function readHolder(args: Fields): { poolId: number; holder: string } {
  return { poolId: poolOf(args).id, holder: accountId(args.account_id, "account_id") };
}

/** @param calls 1 if a hook follows, which may give shares back. */
function send(args: Fields, calls: 0 | 1): ShareTransfer {
  requireOneYocto();
  const pool_id = poolOf(args).id;
  const sender_id = near.predecessorAccountId();
  const receiver_id = accountId(args.receiver_id, "receiver_id");
  const shares = positiveAmount(args.amount, "amount");
  const note = optional(args.memo, "memo", memo);
  if (sender_id === receiver_id) fail("BAD_RECIPIENT", "the sender and the receiver must differ");
  requirePayee(`near:${receiver_id}`);

  changePosition(pool_id, sender_id, -shares, calls);
  changePosition(pool_id, receiver_id, shares);
  const transfer = { pool_id, sender_id, receiver_id, shares: `${shares}` };
  emit("shares_transferred", { ...transfer, memo: note });
  return transfer;
}

@NearBindgen({})
export class ShareMethods {
  @call({ payableFunction: true })
  mft_register(input: Input): void {
    const { poolId, holder } = readHolder(input.fields());
    requirePayee(`near:${holder}`);
    const isNew = findPosition(poolId, holder) === null;
    if (isNew) savePosition(poolId, holder, { shares: 0n, callsInFlight: 0 });
    billCaller(isNew ? POSITION_COST : 0n);
  }

  @call({ payableFunction: true })
  mft_unregister(input: Input): void {
    requireOneYocto();
    const poolId = poolOf(input.fields()).id;
    const holder = near.predecessorAccountId();
    const position =
      findPosition(poolId, holder) ?? fail("NOT_REGISTERED", `${holder} has no position in pool ${poolId}`);
    if (position.shares > 0n || position.callsInFlight > 0)
      fail("NOT_EMPTY", "the position has shares, or may get some back");
    removePosition(poolId, holder);
    payNearBack(holder, POSITION_COST);
  }

  @call({ payableFunction: true })
  mft_transfer(input: Input): void {
    send(input.fields(), 0);
  }

  @call({ payableFunction: true })
  mft_transfer_call(input: Input): void {
    const args = input.fields();
    const msg = text(args.msg, "msg");
    const sent = send(args, 1);
    const hookArgs = { token_id: `:${sent.pool_id}`, sender_id: sent.sender_id, amount: sent.shares, msg };
    callHook(sent.receiver_id, "mft_on_transfer", hookArgs, "mft_resolve_transfer", sent);
  }

  /** Returns how many of the shares the receiver kept. */
  @call({ privateFunction: true })
  mft_resolve_transfer(input: Input): U128 {
    const { pool_id, sender_id, receiver_id, shares } = input.own<ShareTransfer>();
    const refund = hookRefund(BigInt(shares), sharesOf(pool_id, receiver_id));
    changePosition(pool_id, sender_id, refund, -1);
    if (refund > 0n) {
      changePosition(pool_id, receiver_id, -refund);
      const back = { sender_id: receiver_id, receiver_id: sender_id };
      emit("shares_transferred", { pool_id, ...back, shares: `${refund}`, memo: "refund" });
    }
    return `${BigInt(shares) - refund}`;
  }

  @view({})
  mft_balance_of(input: Input): U128 {
    const { poolId, holder } = readHolder(input.fields());
    return `${sharesOf(poolId, holder)}`;
  }

  @view({})
  mft_has_registered(input: Input): boolean {
    const { poolId, holder } = readHolder(input.fields());
    return findPosition(poolId, holder) !== null;
  }

  @view({})
  mft_total_supply(input: Input): U128 {
    return `${poolOf(input.fields()).math.shares}`;
  }

  @view({})
  mft_metadata(input: Input): ShareMetadata {
    const { id, math } = poolOf(input.fields());
    const decimals = math.kind === "simple" ? 24 : 18;
    const labels = { name: `Estuary pool ${id}`, symbol: `EST-POOL-${id}` };
    return { spec: "mft-1.0.0", ...labels, decimals, icon: null, reference: null, reference_hash: null };
  }
}
