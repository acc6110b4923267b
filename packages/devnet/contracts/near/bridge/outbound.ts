// Transfers that start on NEAR. Nothing here checks that the destination can take the token, and there is no cancel.
import { type ChainAddress, chainOf, localAddressOf, storageCost } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import type { PromiseIndex } from "@estuary/amm-contracts/internal/runtime/promises";
import { accountId, amount, text, toU128 } from "@estuary/amm-contracts/internal/runtime/readers";
import { encode, near } from "near-sdk-js";
import { toAddress } from "../shared/address.ts";
import { concat, toHex } from "../shared/bytes.ts";
import { check, panic, reply, requireSelf, resultOf, tgas } from "../shared/host.ts";
import { hasRole, requireRunning } from "./access.ts";
import { ACCOUNT_ID_BYTES, availableTo, balances, charge, credit, RECORD_BYTES } from "./balances.ts";
import { startFill } from "./fill.ts";
import { emit, waitingTransfers } from "./state.ts";
import { burnIfWrapped, changeLocked } from "./tokens.ts";
import { addPending, contentBytes, type Fee, nextNonce, pendingCost, type TransferMessage } from "./transfers.ts";

/** The SDK has no wrappers for these. */
declare const env: {
  promise_yield_create(method: string, args: Uint8Array, gas: bigint, weight: bigint, register: number): PromiseIndex;
  read_register(register: number): Uint8Array;
};

interface Request {
  recipient: ChainAddress;
  fee: Fee;
  msg: string;
  externalId: string;
}

interface Outgoing {
  message: TransferMessage;
  /** The transaction's signer pays, never the sender, whom a token can invent. */
  signer: string;
  /** An id derived from the transfer, which anyone can fund so as to pay for it. */
  messageAccount: string;
  /** The record at its largest, and the native fee. */
  cost: string;
}

const MAX_MSG_BYTES = 2048;
const MAX_EXTERNAL_ID_BYTES = 64;
const WAITING_COST = storageCost(RECORD_BYTES + ACCOUNT_ID_BYTES + 32);

function parseRequest(json: string): Request {
  const refuse = (): never => panic("ERR_PARSE_MSG");
  const u128 = (value: unknown): string => `${(typeof value === "string" ? toU128(value) : null) ?? refuse()}`;
  const bounded = (value: unknown, limit: number): string =>
    typeof value === "string" && encode(value).length <= limit ? value : refuse();
  try {
    const parsed = JSON.parse(json);
    const request = parsed.InitTransfer ?? parsed;
    return {
      recipient: toAddress(request.recipient) ?? refuse(),
      fee: { fee: u128(request.fee), native_fee: u128(request.native_token_fee) },
      msg: bounded(request.msg ?? "", MAX_MSG_BYTES),
      externalId: bounded(request.external_id ?? "", MAX_EXTERNAL_ID_BYTES),
    };
  } catch {
    return refuse();
  }
}

function fillRequestIn(json: string): unknown {
  try {
    return JSON.parse(json).FastFinTransfer;
  } catch {
    return undefined;
  }
}

export function ft_on_transfer(): void {
  requireRunning("ft_on_transfer");
  const args = input.fields();
  const units = amount(args.amount, "amount");
  const json = text(args.msg, "msg");
  const fill = fillRequestIn(json);
  if (fill) startFill(fill, units);
  else startTransfer(parseRequest(json), units, accountId(args.sender_id, "sender_id"));
}

function startTransfer({ recipient, fee, msg, externalId }: Request, units: bigint, senderId: string): void {
  check(chainOf(recipient) !== "near", "ERR_INVALID_RECIPIENT_CHAIN");
  check(BigInt(fee.fee) < units, "ERR_INVALID_FEE");

  const message: TransferMessage = {
    origin_nonce: nextNonce("near"),
    token: `near:${near.predecessorAccountId()}`,
    amount: `${units}`,
    recipient,
    fee,
    sender: `near:${senderId}`,
    msg,
    destination_nonce: nextNonce(chainOf(recipient)),
    origin_transfer_id: null,
  };
  const content = contentBytes(message);
  const outgoing: Outgoing = {
    message,
    signer: near.signerAccountId(),
    messageAccount: toHex(near.sha256(concat(content, encode(externalId)))),
    cost: `${pendingCost(content.length, 64) + BigInt(fee.native_fee)}`,
  };
  if (moveMessageFunds(outgoing) || signerCanPay(outgoing)) start(outgoing);
  else waitForFunds(outgoing);
}

/** Moves the message account's whole balance to the signer, if the signer can then pay. */
function moveMessageFunds({ message, signer, messageAccount, cost }: Outgoing): boolean {
  const funds = balances.get(messageAccount);
  const available = availableTo(signer);
  if (!funds || available === null) return false;
  const total = BigInt(funds.total);
  if (total < BigInt(message.fee.native_fee) || available + total < BigInt(cost)) return false;
  credit(signer, total);
  balances.remove(messageAccount);
  return true;
}

function signerCanPay({ message, signer, cost }: Outgoing): boolean {
  const barred = message.fee.native_fee !== "0" && hasRole(signer, "NativeFeeRestricted");
  return !barred && (availableTo(signer) ?? 0n) >= BigInt(cost);
}

function start({ message, signer }: Outgoing): void {
  const tokenId = localAddressOf(message.token);
  charge(signer, addPending(message, signer) + BigInt(message.fee.native_fee));
  burnIfWrapped(tokenId, BigInt(message.amount));
  changeLocked(chainOf(message.recipient), tokenId, BigInt(message.amount));
  emit("InitTransfer", { transfer_message: message });
  reply("0");
}

/** Until `storage_deposit` on the message account, or the protocol's timeout. */
function waitForFunds(outgoing: Outgoing): void {
  const promise = env.promise_yield_create("init_transfer_resume", encode(JSON.stringify(outgoing)), tgas(10), 0n, 0);
  check(!waitingTransfers.set(outgoing.messageAccount, toHex(env.read_register(0))), "ERR_KEY_EXISTS");
  charge(near.currentAccountId(), WAITING_COST);
  near.log(`Yield init transfer until storage is available at ${outgoing.messageAccount}`);
  near.promiseReturn(promise);
}

export function init_transfer_resume(): void {
  requireSelf();
  const outgoing = input.own<Outgoing>();
  waitingTransfers.remove(outgoing.messageAccount);
  credit(near.currentAccountId(), WAITING_COST);
  if (resultOf(0) === null) near.log("Init transfer resume timeout");

  if (moveMessageFunds(outgoing)) {
    start(outgoing);
  } else {
    near.log("Error paying native fee and storage");
    reply(outgoing.message.amount);
  }
}
