// A filler hands in tokens for a transfer that is not yet proved, and the bridge delivers them as if it were.
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import { accountId, amount, fields, natural, optional, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { chainName, parseAddress, parseChain } from "../shared/address.ts";
import { callBack, check, panic, reply, tgas } from "../shared/host.ts";
import { isTrusted } from "./access.ts";
import { charge } from "./balances.ts";
import { addFill, type Fill } from "./fill-records.ts";
import { emit } from "./state.ts";
import * as tokens from "./tokens.ts";
import { addPending, finalised, nextNonce, type TransferMessage, transferKey, withoutFee } from "./transfers.ts";

export interface Filling {
  fill: Fill;
  /** Who is repaid. */
  relayer: string;
  /** The transaction's signer, whose balance pays for the record. */
  payer: string;
}

/** The filler's tokens leave as a new transfer from the bridge itself, which names the one that it stands for. */
function sendOn({ fill, relayer, payer }: Filling): void {
  const destination = chainOf(fill.recipient);
  const message: TransferMessage = {
    origin_nonce: nextNonce("near"),
    token: `near:${fill.token_id}`,
    amount: fill.amount,
    recipient: fill.recipient,
    fee: fill.fee,
    sender: `near:${near.currentAccountId()}`,
    msg: fill.msg,
    destination_nonce: nextNonce(destination),
    origin_transfer_id: fill.transfer_id,
  };
  tokens.burnIfWrapped(fill.token_id, withoutFee(fill));
  tokens.changeLocked(destination, fill.token_id, withoutFee(fill));
  charge(payer, addFill(fill, relayer, payer) + addPending(message, payer));
  const new_transfer_id = { origin_chain: chainName("near"), origin_nonce: message.origin_nonce };
  emit("FastTransfer", { fast_transfer: fill, new_transfer_id });
  reply("0");
}

/** @param request The `FastFinTransfer` of a token's message, whose amounts are in the source chain's units. */
export function startFill(request: unknown, received: bigint): void {
  const payer = near.signerAccountId();
  check(isTrusted(payer), "Relayer is not active");
  const args = fields(request, "FastFinTransfer");
  const [id, fee] = [fields(args.transfer_id, "transfer_id"), fields(args.fee, "fee")];
  const origin = parseChain(id.origin_chain);
  const nonce = natural(fields(id.kind, "kind").Nonce, "Nonce");
  const tokenId = near.predecessorAccountId();
  const unit = tokens.unitOf(tokens.addressOn(origin, tokenId) ?? panic("ERR_TOKEN_NOT_FOUND"));
  const fill: Fill = {
    transfer_id: { origin_chain: chainName(origin), kind: { Nonce: nonce } },
    token_id: tokenId,
    amount: `${amount(args.amount, "amount") * unit}`,
    fee: { fee: `${amount(fee.fee, "fee") * unit}`, native_fee: `${amount(fee.native_fee, "native_fee")}` },
    recipient: parseAddress(args.recipient),
    msg: text(args.msg, "msg"),
  };
  check(withoutFee(fill) === received, "ERR_INVALID_FAST_TRANSFER_AMOUNT");
  check(!finalised.get(transferKey(origin, nonce)), "ERR_TRANSFER_ALREADY_FINALISED");

  const filling = { fill, relayer: accountId(args.relayer, "relayer"), payer };
  if (chainOf(fill.recipient) === "near") {
    const deposit = optional(args.storage_deposit_amount, "storage_deposit_amount", amount) ?? null;
    if (deposit) charge(payer, deposit);
    const checked = tokens.checkOrRegister(tokenId, localAddressOf(fill.recipient), deposit);
    near.promiseReturn(
      callBack(checked, { method: "fast_fin_transfer_to_near_callback", args: filling, gas: tgas(220) }),
    );
  } else sendOn(filling);
}
