// Hands tokens to a recipient on NEAR, for a proved transfer or for a fill.
import { gasLeft } from "@estuary/amm-contracts/internal/runtime/guards";
import type { PromiseIndex } from "@estuary/amm-contracts/internal/runtime/promises";
import { decode } from "near-sdk-js";
import { call, callBack, check, resultOf, tgas } from "../shared/host.ts";
import { bridge } from "./state.ts";
import * as tokens from "./tokens.ts";

const MAX_HOOK_GAS = tgas(210);
const MIN_HOOK_GAS = tgas(50);
const MINT_GAS = tgas(5);
export const SETTLE_GAS = tgas(15);

/** Whether the `checkOrRegister` at this place among a callback's results found the account registered. */
export function isRegisteredAt(index: number): boolean {
  const result = resultOf(index);
  return result !== null && decode(result).includes('"available"');
}

export function send(tokenId: string, recipient: string, units: bigint, msg: string): PromiseIndex {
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
