// Transfers from other chains: verify the proof, deliver, then settle by what the recipient did with the tokens.
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { promiseAmount, sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { near } from "near-sdk-js";
import { chainOfKind, parseAccountId } from "../shared/address.ts";
import { parse } from "../shared/borsh.ts";
import { callBack, check, reply, requireSelf, resultOf, tgas } from "../shared/host.ts";
import { requireRunning, requireTrustedRelayer } from "./access.ts";
import { charge, credit } from "./balances.ts";
import { isRegisteredAt, SETTLE_GAS, send } from "./delivery.ts";
import { fillKeyOf, fills, removeFill } from "./fill-records.ts";
import { provenEvent, verify } from "./proofs.ts";
import { emit } from "./state.ts";
import * as tokens from "./tokens.ts";
import {
  addPending,
  FINALISED_MARK_COST,
  finalised,
  keyOf,
  nextNonce,
  type TransferMessage,
  withoutFee,
} from "./transfers.ts";

interface StorageAction {
  token: string;
  account: string;
  deposit: string | null;
}

interface Settling {
  message: TransferMessage;
  /** Who submitted the proof. */
  relayer: string;
  feeRecipient: string;
  hasHook: boolean;
}

const MAX_STORAGE_ACTIONS = 3;

export function fin_transfer(): void {
  requireTrustedRelayer();
  requireRunning("fin_transfer");
  const { chain, actions, proverArgs } = parse(near.inputRaw(), (r) => ({
    chain: chainOfKind(r.u8()),
    actions: r.list<StorageAction>(() => ({
      token: parseAccountId(r.string()),
      account: parseAccountId(r.string()),
      deposit: r.option(() => r.u128()),
    })),
    proverArgs: r.vector(),
  }));
  check(actions.length <= MAX_STORAGE_ACTIONS, "ERR_INVALID_STORAGE_ACCOUNTS_LEN");
  const deposit = actions.reduce((left, action) => left - BigInt(action.deposit ?? 0), near.attachedDeposit());
  check(deposit >= 0n, "ERR_INSUFFICIENT_STORAGE_DEPOSIT");

  const proof = verify(chain, proverArgs);
  const checks = actions.map((action) =>
    tokens.checkOrRegister(action.token, action.account, action.deposit === null ? null : BigInt(action.deposit)),
  );
  const all = checks.length > 0 ? near.promiseAnd(proof, ...checks) : proof;
  const args = { actions, relayer: near.predecessorAccountId() };
  near.promiseReturn(callBack(all, { method: "fin_transfer_callback", args, deposit, gas: tgas(250) }));
}

export function fin_transfer_callback(): void {
  requireSelf();
  const { actions, relayer } = input.own<{ actions: StorageAction[]; relayer: string }>();
  const event = provenEvent("InitTransfer");
  const unit = tokens.unitOf(event.token);
  const destination = chainOf(event.recipient);
  const message: TransferMessage = {
    origin_nonce: event.nonce,
    token: event.token,
    amount: `${BigInt(event.amount) * unit}`,
    recipient: event.recipient,
    fee: { fee: `${BigInt(event.fee) * unit}`, native_fee: event.nativeFee },
    sender: event.sender,
    msg: event.msg,
    destination_nonce: destination === "near" ? 0 : nextNonce(destination),
    origin_transfer_id: null,
  };
  check(!finalised.set(keyOf(message), true), "ERR_TRANSFER_ALREADY_FINALISED");
  const tokenId = tokens.tokenIdOf(message.token);
  tokens.changeLocked(chainOf(message.sender), tokenId, -BigInt(message.amount));

  if (destination === "near") deliver(message, tokenId, actions, relayer);
  else passOn(message, tokenId, relayer);
}

/** The transfer only passes through NEAR: it now waits to be signed for its destination, unless a fill went ahead. */
function passOn(message: TransferMessage, tokenId: string, relayer: string): void {
  const key = fillKeyOf(message, tokenId);
  const fill = fills.get(key);
  tokens.changeLocked(chainOf(message.recipient), tokenId, BigInt(fill ? message.fee.fee : message.amount));
  if (fill) {
    check(!fill.finalised, "ERR_FAST_TRANSFER_ALREADY_FINALISED");
    send(tokenId, fill.relayer, withoutFee(message), "");
    fills.set(key, { ...fill, finalised: true });
  }
  charge(relayer, FINALISED_MARK_COST + (fill ? 0n : addPending(message, relayer)), near.attachedDeposit());
  emit("FinTransfer", { transfer_message: message });
  reply(message.destination_nonce);
}

function deliver(message: TransferMessage, tokenId: string, actions: StorageAction[], relayer: string): void {
  // A filler takes the place of both the recipient and the relayer, and the message is not delivered again.
  const key = fillKeyOf(message, tokenId);
  const filler = fills.get(key)?.relayer;
  if (filler) removeFill(key);
  const recipient = filler ?? localAddressOf(message.recipient);
  const feeRecipient = filler ?? relayer;
  const msg = filler ? "" : message.msg;
  const hasFee = message.fee.fee !== "0";

  // The relayer's storage actions must come in this order. Their results follow the prover's.
  let next = 0;
  const requireRegistered = (token: string, account: string, who: string): void => {
    const action = actions[next++];
    check(isRegisteredAt(next) && action?.token === token && action.account === account, `ERR_STORAGE_${who}_OMITTED`);
  };
  requireRegistered(tokenId, recipient, "RECIPIENT");
  if (hasFee) requireRegistered(tokenId, feeRecipient, "FEE_RECIPIENT");
  if (message.fee.native_fee !== "0") {
    requireRegistered(tokens.nativeTokenId(chainOf(message.sender)), feeRecipient, "NATIVE_FEE_RECIPIENT");
  }

  // A yoctoNEAR for each token transfer.
  charge(relayer, FINALISED_MARK_COST + (hasFee ? 2n : 1n), near.attachedDeposit());
  const sent = send(tokenId, recipient, withoutFee(message), msg);
  const args: Settling = { message, relayer, feeRecipient, hasHook: msg !== "" };
  near.promiseReturn(callBack(sent, { method: "fin_transfer_send_tokens_callback", args, gas: SETTLE_GAS }));
}

export function near_withdraw_callback(): void {
  requireSelf();
  const { recipient, amount } = input.own<{ recipient: string; amount: string }>();
  check(resultOf(0), "ERR_NEAR_WITHDRAW_FAILED");
  near.promiseReturn(sendNear(recipient, BigInt(amount)));
}

/**
 * Only a hook that used nothing undoes the transfer. If it used a part, the rest stays on the bridge's account;
 * if the token call itself failed, the transfer counts as done. Neither is ever refunded to the origin.
 */
export function fin_transfer_send_tokens_callback(): void {
  requireSelf();
  const { message, relayer, feeRecipient, hasHook } = input.own<Settling>();
  const tokenId = tokens.tokenIdOf(message.token);
  const origin = chainOf(message.sender);

  if (hasHook && promiseAmount() === 0n) {
    tokens.burnIfWrapped(tokenId, withoutFee(message));
    tokens.changeLocked(origin, tokenId, BigInt(message.amount));
    finalised.remove(keyOf(message));
    credit(relayer, FINALISED_MARK_COST);
    emit("FailedFinTransfer", { transfer_message: message });
    return;
  }

  const { fee, native_fee } = message.fee;
  if (fee !== "0") tokens.pay(tokenId, feeRecipient, BigInt(fee));
  if (native_fee !== "0") tokens.pay(tokens.nativeTokenId(origin), feeRecipient, BigInt(native_fee));
  emit("FinTransfer", { transfer_message: message });
}
