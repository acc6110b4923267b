// Transfers from other chains: verify the proof, deliver, then settle by what the recipient did with the tokens.
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import { gasLeft } from "@estuary/amm-contracts/internal/runtime/guards";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { type PromiseIndex, promiseAmount, sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { decode, near } from "near-sdk-js";
import { chainOfKind, parseAccountId } from "../shared/address.ts";
import { parse } from "../shared/borsh.ts";
import { call, callBack, check, reply, requireSelf, resultOf, tgas } from "../shared/host.ts";
import { requireRunning, requireTrustedRelayer } from "./access.ts";
import { charge, credit } from "./balances.ts";
import { provenEvent, verify } from "./proofs.ts";
import { bridge, emit } from "./state.ts";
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

const MAX_STORAGE_ACTIONS = 3;
const MAX_HOOK_GAS = tgas(210);
const MIN_HOOK_GAS = tgas(50);
const MINT_GAS = tgas(5);
const SETTLE_GAS = tgas(15);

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

/** The transfer only passes through NEAR: it now waits to be signed for its destination. */
function passOn(message: TransferMessage, tokenId: string, relayer: string): void {
  tokens.changeLocked(chainOf(message.recipient), tokenId, BigInt(message.amount));
  charge(relayer, FINALISED_MARK_COST + addPending(message, relayer), near.attachedDeposit());
  emit("FinTransfer", { transfer_message: message });
  reply(message.destination_nonce);
}

function deliver(message: TransferMessage, tokenId: string, actions: StorageAction[], relayer: string): void {
  const recipient = localAddressOf(message.recipient);
  const hasFee = message.fee.fee !== "0";

  // The relayer's storage actions must come in this order. Their results follow the prover's.
  let next = 0;
  const requireRegistered = (token: string, account: string, who: string): void => {
    const action = actions[next++];
    const result = resultOf(next);
    const registered = result !== null && decode(result).includes('"available"');
    check(registered && action?.token === token && action.account === account, `ERR_STORAGE_${who}_OMITTED`);
  };
  requireRegistered(tokenId, recipient, "RECIPIENT");
  if (hasFee) requireRegistered(tokenId, relayer, "FEE_RECIPIENT");
  if (message.fee.native_fee !== "0") {
    requireRegistered(tokens.nativeTokenId(chainOf(message.sender)), relayer, "NATIVE_FEE_RECIPIENT");
  }

  // A yoctoNEAR for each token transfer.
  charge(relayer, FINALISED_MARK_COST + (hasFee ? 2n : 1n), near.attachedDeposit());
  const sent = send(tokenId, recipient, withoutFee(message), message.msg);
  const args = { message, relayer };
  near.promiseReturn(callBack(sent, { method: "fin_transfer_send_tokens_callback", args, gas: SETTLE_GAS }));
}

function send(tokenId: string, recipient: string, units: bigint, msg: string): PromiseIndex {
  const amount = `${units}`;
  if (msg === "") {
    if (tokenId !== bridge.read().wnear_account_id) return tokens.pay(tokenId, recipient, units);
    const unwrapped = call(tokenId, { method: "near_withdraw", args: { amount }, deposit: 1n, gas: tgas(5) });
    return callBack(unwrapped, { method: "near_withdraw_callback", args: { recipient, amount }, gas: tgas(5) });
  }

  // The real bridge keeps back only the next two calls' gas; this one also needs some to schedule them.
  const spare = gasLeft() - SETTLE_GAS - MINT_GAS - tgas(5);
  const gas = spare < MAX_HOOK_GAS ? spare : MAX_HOOK_GAS;
  check(gas >= MIN_HOOK_GAS, "ERR_NOT_ENOUGH_GAS_FOR_TOKEN_TRANSFER");
  if (tokens.wrappedTokens.get(tokenId)) {
    const args = { account_id: recipient, amount, msg };
    return call(tokenId, { method: "mint", args, deposit: 1n, gas: MINT_GAS + gas });
  }
  const args = { receiver_id: recipient, amount, memo: null, msg };
  return call(tokenId, { method: "ft_transfer_call", args, deposit: 1n, gas });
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
  const { message, relayer } = input.own<{ message: TransferMessage; relayer: string }>();
  const tokenId = tokens.tokenIdOf(message.token);
  const origin = chainOf(message.sender);

  if (message.msg !== "" && promiseAmount() === 0n) {
    tokens.burnIfWrapped(tokenId, withoutFee(message));
    tokens.changeLocked(origin, tokenId, BigInt(message.amount));
    finalised.remove(keyOf(message));
    credit(relayer, FINALISED_MARK_COST);
    emit("FailedFinTransfer", { transfer_message: message });
    return;
  }

  const { fee, native_fee } = message.fee;
  if (fee !== "0") tokens.pay(tokenId, relayer, BigInt(fee));
  if (native_fee !== "0") tokens.pay(tokens.nativeTokenId(origin), relayer, BigInt(native_fee));
  emit("FinTransfer", { transfer_message: message });
}
