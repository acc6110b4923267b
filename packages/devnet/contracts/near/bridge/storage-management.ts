// NEP-145, and what each operation needs at most.
import { storageCost, TOKEN_ACCOUNT_BYTES } from "@estuary/amm-contracts";
import { requireOneYocto } from "@estuary/amm-contracts/internal/runtime/guards";
import { input } from "@estuary/amm-contracts/internal/runtime/input";
import { sendNear } from "@estuary/amm-contracts/internal/runtime/promises";
import { accountId, amount, optional, text } from "@estuary/amm-contracts/internal/runtime/readers";
import { encode, near } from "near-sdk-js";
import { fromHex } from "../shared/bytes.ts";
import { check, panic, reply } from "../shared/host.ts";
import { ACCOUNT_COST, ACCOUNT_ID_BYTES, balances, RECORD_BYTES, type StorageBalance } from "./balances.ts";
import { waitingTransfers } from "./state.ts";
import { pendingCost } from "./transfers.ts";

declare const env: { promise_yield_resume(id: Uint8Array, payload: Uint8Array): bigint };

const ADDRESS_BYTES = 1 + ACCOUNT_ID_BYTES;
/** The real bridge sizes ids for a Bitcoin output: a chain, a hash in hex and an index. */
const LONGEST_TRANSFER_ID_BYTES = 73;
const BIND_BYTES = 3 * (RECORD_BYTES + 2 * ADDRESS_BYTES);

function changeBalance(account: string, balance: StorageBalance, change: bigint): void {
  const changed = { total: `${BigInt(balance.total) + change}`, available: `${BigInt(balance.available) + change}` };
  balances.set(account, changed);
  reply(changed);
}

export function storage_deposit(): void {
  const account = optional(input.fields().account_id, "account_id", accountId) ?? near.predecessorAccountId();
  const balance = balances.get(account);
  check(balance || near.attachedDeposit() >= ACCOUNT_COST, "ERR_NOT_ENOUGH_STORAGE_BALANCE_ATTACHED");
  changeBalance(account, balance ?? { total: "0", available: `${-ACCOUNT_COST}` }, near.attachedDeposit());

  const waiting = waitingTransfers.get(account);
  if (waiting) env.promise_yield_resume(fromHex(waiting), new Uint8Array());
}

export function storage_withdraw(): void {
  requireOneYocto();
  const account = near.predecessorAccountId();
  const balance = balances.get(account) ?? panic(`ERR_ACCOUNT_NOT_REGISTERED: ${account}`);
  const wanted = optional(input.fields().amount, "amount", amount) ?? BigInt(balance.available);
  check(wanted <= BigInt(balance.available) && wanted <= BigInt(balance.total), "ERR_NOT_ENOUGH_STORAGE_BALANCE");
  changeBalance(account, balance, -wanted);
  sendNear(account, wanted);
}

export function storage_unregister(): void {
  requireOneYocto();
  const account = near.predecessorAccountId();
  const balance = balances.get(account);
  reply(balance !== null);
  if (!balance) return;
  const refund = ACCOUNT_COST + BigInt(balance.available);
  check(input.fields().force === true || refund === BigInt(balance.total), "ERR_STORAGE_PENDING_TRANSFERS");
  balances.remove(account);
  sendNear(account, refund);
}

export function storage_balance_of(): void {
  reply(balances.get(accountId(input.fields().account_id, "account_id")));
}

export function storage_balance_bounds(): void {
  reply({ min: `${ACCOUNT_COST}`, max: null });
}

export function required_balance_for_account(): void {
  reply(`${ACCOUNT_COST}`);
}

export function required_balance_for_init_transfer(): void {
  const msg = encode(optional(input.fields().msg, "msg", text) ?? "");
  const content = 3 * ADDRESS_BYTES + 3 * 16 + 4 + msg.length;
  reply(`${pendingCost(content + 1 + LONGEST_TRANSFER_ID_BYTES, 64)}`);
}

export function required_balance_for_fin_transfer(): void {
  reply(`${storageCost(RECORD_BYTES + LONGEST_TRANSFER_ID_BYTES) + 2n}`);
}

export function required_balance_for_bind_token(): void {
  reply(`${storageCost(BIND_BYTES)}`);
}

export function required_balance_for_deploy_token(): void {
  reply(`${storageCost(BIND_BYTES + RECORD_BYTES + ACCOUNT_ID_BYTES + TOKEN_ACCOUNT_BYTES)}`);
}
