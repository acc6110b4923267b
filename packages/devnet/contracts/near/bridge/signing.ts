// Has the MPC signer sign what other chains are to act on: a transfer, or a NEAR token's metadata.
import { chainOf } from "@estuary/amm-contracts";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { promiseText } from "@estuary/amm-contracts/internal/runtime/promises";
import { accountId, fields, integerIn, optional, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { near } from "near-sdk-js";
import { addressBytes, chainBytes, chainName } from "../shared/address.ts";
import { option, string, u8, u64, u128, vector } from "../shared/borsh.ts";
import { concat, fromHex } from "../shared/bytes.ts";
import { call, callBack, check, panic, requireSelf, tgas } from "../shared/host.ts";
import { requireRunning, requireTrustedRelayer } from "./access.ts";
import { bridge, emit } from "./state.ts";
import { addressOn, tokenIdOf, unitOf } from "./tokens.ts";
import { getPending, parseTransferId, removePending, withoutFee } from "./transfers.ts";

interface Signing {
  event: "SignTransfer" | "LogMetadata";
  /** Logged beside the signature. */
  data: object;
  /** A transfer with no fee to claim, whose record can go once it is signed. */
  finishedKey?: string;
}

const TRANSFER_PREFIX = 0;
const METADATA_PREFIX = 1;
const DESTINATION_MESSAGE = /^\s*\{\s*"DestHexMsg"\s*:\s*"((?:[0-9a-fA-F]{2})*)"\s*\}\s*$/;

function sign(bytes: Uint8Array, signing: Signing): void {
  const request = { payload: Array.from(near.keccak256(bytes)), path: "bridge-1", key_version: 0 };
  const details = { method: "sign", args: { request }, deposit: near.attachedDeposit(), gas: tgas(250) };
  const signature = call(bridge.read().mpc_signer, details);
  near.promiseReturn(callBack(signature, { method: "sign_callback", args: signing, gas: tgas(5) }));
}

/** A signer that fails leaves no event and no error: the transfer just stays unsigned. */
export function sign_callback(): void {
  requireSelf();
  const { event, data, finishedKey } = input.own<Signing>();
  const signature = promiseText();
  if (signature === null) return;
  if (finishedKey) removePending(finishedKey);
  emit(event, { signature: JSON.parse(signature), ...data });
}

export function sign_transfer(): void {
  requireTrustedRelayer();
  requireRunning("sign_transfer");
  const args = input.fields();
  const key = parseTransferId(args.transfer_id);
  const feeRecipient = optional(args.fee_recipient, "fee_recipient", accountId) ?? null;
  const { message } = getPending(key);
  const { fee, native_fee } = message.fee;
  const expected = optional(args.fee, "fee", fields);
  check(!expected || (expected.fee === fee && expected.native_fee === native_fee), "ERR_INVALID_FEE");

  const { recipient, origin_nonce, destination_nonce } = message;
  const token = addressOn(chainOf(recipient), tokenIdOf(message.token)) ?? panic("ERR_FAILED_TO_GET_TOKEN_ADDRESS");
  const amount = withoutFee(message) / unitOf(token);
  check(amount > 0n, "ERR_INVALID_AMOUNT_TO_TRANSFER");

  const origin = chainOf(message.sender);
  const passedOn = fromHex(DESTINATION_MESSAGE.exec(message.msg)?.[1] ?? "");
  const bytes = concat(
    u8(TRANSFER_PREFIX),
    u64(destination_nonce),
    chainBytes(origin),
    u64(origin_nonce),
    addressBytes(token),
    u128(amount),
    addressBytes(recipient),
    option(feeRecipient, string),
    passedOn.length > 0 ? vector(passedOn) : passedOn,
  );
  const message_payload = {
    prefix: "TransferMessage",
    destination_nonce,
    transfer_id: { origin_chain: chainName(origin), origin_nonce },
    token_address: token,
    amount: `${amount}`,
    recipient,
    fee_recipient: feeRecipient,
    message: Array.from(passedOn),
  };
  const finishedKey = fee === "0" && native_fee === "0" ? key : undefined;
  sign(bytes, { event: "SignTransfer", data: { message_payload }, finishedKey });
}

export function log_metadata(): void {
  requireRunning("log_metadata");
  const token = accountId(input.fields().token_id, "token_id");
  const metadata = call(token, { method: "ft_metadata", args: {}, gas: tgas(10) });
  const details = { method: "log_metadata_callback", args: { token }, deposit: near.attachedDeposit(), gas: tgas(260) };
  near.promiseReturn(callBack(metadata, details));
}

export function log_metadata_callback(): void {
  requireSelf();
  const { token } = input.own<{ token: string }>();
  const metadata = fields(JSON.parse(promiseText() ?? panic("Callback computation 0 was not successful")), "metadata");
  const [name, symbol] = [text(metadata.name, "name"), text(metadata.symbol, "symbol")];
  const decimals = integerIn(metadata.decimals, "decimals", 0, 255);
  check(name !== "" && symbol !== "", "ERR_INVALID_METADATA");

  const bytes = concat(u8(METADATA_PREFIX), string(token), string(name), string(symbol), u8(decimals));
  const metadata_payload = { prefix: "Metadata", token, name, symbol, decimals };
  sign(bytes, { event: "LogMetadata", data: { metadata_payload } });
}
