// The relayer's fee on an outbound transfer: raised while it waits, claimed with proof that it arrived.
import { chainOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { amount, fields } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { parseChain } from "../shared/address.ts";
import { callBack, check, panic, requireSelf, tgas } from "../shared/host.ts";
import { requireRunning, requireTrustedRelayer } from "./access.ts";
import { fillKeyOf, fills, removeFill } from "./fill-records.ts";
import { provenEvent, verifyInput } from "./proofs.ts";
import { emit } from "./state.ts";
import { addressOn, changeLocked, nativeTokenId, pay, tokenIdOf, unitOf } from "./tokens.ts";
import { getPending, parseTransferId, pendingTransfers, removePending, transferKey } from "./transfers.ts";

export function update_transfer_fee(): void {
  requireRunning("update_transfer_fee");
  const args = input.fields();
  const key = parseTransferId(args.transfer_id);
  const wanted = fields(fields(args.fee, "fee").Fee, "fee.Fee");
  const [fee, nativeFee] = [amount(wanted.fee, "fee"), amount(wanted.native_fee, "native_fee")];
  const { message, owner } = getPending(key);

  check(!message.origin_transfer_id, "ERR_UPDATE_FEE_NOT_ALLOWED_FOR_TRANSFER");
  const raise = fee - BigInt(message.fee.fee);
  const nativeRaise = nativeFee - BigInt(message.fee.native_fee);
  check(raise >= 0n && fee < BigInt(message.amount), "ERR_INVALID_FEE");
  const bySender = message.sender === `near:${near.predecessorAccountId()}`;
  check(raise === 0n || bySender, "ERR_SENDER_CAN_UPDATE_TOKEN_FEE_ONLY");
  check(nativeRaise >= 0n, "ERR_LOWER_FEE");
  check(nativeRaise === near.attachedDeposit(), "ERR_INVALID_ATTACHED_DEPOSIT");

  message.fee = { fee: `${fee}`, native_fee: `${nativeFee}` };
  pendingTransfers.set(key, { message, owner });
  emit("UpdateFee", { transfer_message: message });
}

export function claim_fee(): void {
  requireTrustedRelayer();
  requireRunning("claim_fee");
  const args = { claimer: near.predecessorAccountId() };
  near.promiseReturn(callBack(verifyInput(), { method: "claim_fee_callback", args, gas: tgas(50) }));
}

export function claim_fee_callback(): void {
  requireSelf();
  const { claimer } = input.own<{ claimer: string }>();
  const arrival = provenEvent("FinTransfer");
  check(arrival.feeRecipient !== null, "ERR_FEE_RECIPIENT_NOT_SET_OR_EMPTY");
  check(arrival.feeRecipient === claimer, "ERR_ONLY_FEE_RECIPIENT_CAN_CLAIM");

  const message = removePending(transferKey(arrival.origin, arrival.nonce));
  const tokenId = tokenIdOf(message.token);
  const fillKey = message.origin_transfer_id && fillKeyOf(message, tokenId);
  const fill = fillKey && fills.get(fillKey);
  if (fill) {
    // Until the source is proved, the fee is only the filler's word.
    check(fill.finalised, "ERR_FAST_TRANSFER_NOT_FINALISED");
    removeFill(fillKey);
  }
  const destination = chainOf(message.recipient);
  const token = addressOn(destination, tokenId) ?? panic("ERR_FAILED_TO_GET_TOKEN_ADDRESS");
  // All that did not arrive: the fee, and the dust below the destination's decimals.
  const fee = BigInt(message.amount) - BigInt(arrival.amount) * unitOf(token);
  const nativeFee = BigInt(message.fee.native_fee);

  changeLocked(destination, tokenId, -fee);
  emit("ClaimFee", { transfer_message: message });
  const origin = message.origin_transfer_id ? parseChain(message.origin_transfer_id.origin_chain) : arrival.origin;
  if (nativeFee > 0n && origin === "near") sendNear(claimer, nativeFee);
  else if (nativeFee > 0n) pay(nativeTokenId(origin), claimer, nativeFee);
  if (fee > 0n) near.promiseReturn(pay(tokenId, claimer, fee));
}
