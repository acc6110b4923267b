// The callbacks and views of fast transfers.
import { localAddressOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { promiseAmount } from "@estuary/amm-contracts/internal/runtime/promises";
import { near } from "near-sdk-js";
import { toHex } from "../shared/bytes.ts";
import { callBack, check, reply, requireSelf } from "../shared/host.ts";
import { charge } from "./balances.ts";
import { isRegisteredAt, SETTLE_GAS, send } from "./delivery.ts";
import type { Filling } from "./fill.ts";
import { addFill, type FillStatus, fillCost, fillKey, fills, removeFill } from "./fill-records.ts";
import { emit } from "./state.ts";
import { burnIfWrapped } from "./tokens.ts";
import { withoutFee } from "./transfers.ts";

interface Sent {
  key: string;
  tokenId: string;
  amount: string;
  hasHook: boolean;
}

/** The event comes before the delivery, so it is logged of a fill that then fails too. */
export function fast_fin_transfer_to_near_callback(): void {
  requireSelf();
  const { fill, relayer, payer } = input.own<Filling>();
  check(isRegisteredAt(0), "ERR_STORAGE_RECIPIENT_OMITTED");
  charge(payer, addFill(fill, relayer, payer) + 1n);
  emit("FastTransfer", { fast_transfer: fill, new_transfer_id: null });

  const amount = withoutFee(fill);
  const args: Sent = { key: fillKey(fill), tokenId: fill.token_id, amount: `${amount}`, hasHook: fill.msg !== "" };
  const sent = send(fill.token_id, localAddressOf(fill.recipient), amount, fill.msg);
  near.promiseReturn(callBack(sent, { method: "resolve_fast_transfer", args, gas: SETTLE_GAS }));
}

/** Answers the token with what to give back to the filler: all of it if the hook used nothing, and otherwise none. */
export function resolve_fast_transfer(): void {
  requireSelf();
  const { key, tokenId, amount, hasHook } = input.own<Sent>();
  // The delivery minted its own tokens, beside those that the filler handed in.
  burnIfWrapped(tokenId, BigInt(amount));
  const isRefused = hasHook && promiseAmount() === 0n;
  if (isRefused) removeFill(key);
  reply(isRefused ? amount : "0");
}

function askedFor(): FillStatus | null {
  const bytes = input.fields().fast_transfer_id;
  check(Array.isArray(bytes) && bytes.length === 32, "Failed to deserialize input from JSON.");
  return fills.get(toHex(Uint8Array.from(bytes)));
}

export function get_fast_transfer_status(): void {
  reply(askedFor());
}

export function is_fast_transfer_finalised(): void {
  reply(askedFor()?.finalised ?? false);
}

export function required_balance_for_fast_transfer(): void {
  reply(`${fillCost(2 * 64) + 1n}`);
}
