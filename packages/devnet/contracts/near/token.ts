// One NEP-141 with two ways to mint: `new` makes a wrapped token that the bridge controls, `new_wnear` makes wNEAR.
import { storageCost, TOKEN_ACCOUNT_BYTES } from "@estuary/amm-contracts";
import { calledByParent, requireOneYocto } from "@estuary/amm-contracts/internal/runtime/guards";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import * as read from "@estuary/amm-contracts/internal/runtime/readers";
import * as ledger from "@estuary/amm-contracts/internal/token/ledger";
import { transferAndCall } from "@estuary/amm-contracts/internal/token/transfer-call";
import { near } from "near-sdk-js";
import { check, reply, requireSelf, settings } from "./shared/host.ts";

export * from "@estuary/amm-contracts/internal/token/nep141";
export * from "@estuary/amm-contracts/internal/token/nep145";
export * from "@estuary/amm-contracts/internal/token/nep148";

interface BasicMetadata {
  name: string;
  symbol: string;
  decimals: number;
}

/** The controller is null for wNEAR. */
const minting = settings<{ controller: string | null }>("minting");

function create(controller: string | null, { name, symbol, decimals }: BasicMetadata): void {
  minting.initialize({ controller });
  ledger.createToken({ spec: "ft-1.0.0", name, symbol, icon: null, reference: null, reference_hash: null, decimals });
}

function newWrappedToken(): void {
  check(calledByParent(), "Only the deployer account can init this contract");
  const { controller, metadata } = input.own<{ controller: string; metadata: BasicMetadata }>();
  create(controller, metadata);
}

export { newWrappedToken as new };

export function new_wnear(): void {
  requireSelf();
  create(null, { name: "Wrapped NEAR fungible token", symbol: "wNEAR", decimals: 24 });
}

function callerIfController(): string {
  const caller = near.predecessorAccountId();
  check(caller === minting.read().controller, "ERR_MISSING_PERMISSION");
  return caller;
}

function callerIfWnear(): string {
  check(minting.read().controller === null, "This token is not wNEAR");
  return near.predecessorAccountId();
}

/** With a message, mints to the bridge and transfers from there, so the receiver's hook sees the bridge as sender. */
export function mint(): void {
  const bridge = callerIfController();
  const args = input.fieldsOfAnySize();
  const receiver = read.accountId(args.account_id, "account_id");
  const amount = read.amount(args.amount, "amount");
  const msg = read.optional(args.msg, "msg", read.text);

  ledger.mint(msg === undefined ? receiver : bridge, amount);
  if (msg === undefined) reply(`${amount}`);
  else transferAndCall(bridge, receiver, amount, msg);
}

export function burn(): void {
  ledger.burn(callerIfController(), read.amount(input.fields().amount, "amount"));
}

/** A caller who is not registered pays for that out of the deposit. */
export function near_deposit(): void {
  const caller = callerIfWnear();
  let amount = near.attachedDeposit();
  check(amount > 0n, "Requires positive attached deposit");
  if (ledger.balanceOf(caller) === null) {
    amount -= storageCost(TOKEN_ACCOUNT_BYTES);
    check(amount >= 0n, "ERR_DEPOSIT_TOO_SMALL");
    ledger.register(caller);
  }
  ledger.mint(caller, amount);
}

export function near_withdraw(): void {
  requireOneYocto();
  const caller = callerIfWnear();
  const amount = read.amount(input.fields().amount, "amount");
  ledger.burn(caller, amount);
  near.promiseReturn(sendNear(caller, amount + 1n));
}
