// The one way in for tokens. The caller is the token, and nothing else that it says can be trusted beyond that
// token: `sender_id` never authorises spending a balance.

import { call, near } from "near-sdk-js";
import type { ChainAddress } from "../../interface/address.ts";
import { MAX_MESSAGE_LENGTH } from "../../interface/limits.ts";
import { isOrderMessage } from "../../interface/order.ts";
import type { U128 } from "../../interface/views.ts";
import { NearBindgen } from "../../runtime/bindgen.ts";
import { fail } from "../../runtime/fail.ts";
import type { Input } from "../../runtime/input.ts";
import { parseBoundedJson } from "../../runtime/json.ts";
import { accountId, amount, fields, text } from "../../runtime/readers.ts";
import { requireNotPaused } from "../ledger/access.ts";
import { changeDeposits, loadAccount } from "../ledger/accounts.ts";
import { config } from "../ledger/config.ts";
import { findToken } from "../ledger/tokens.ts";
import { type Arrival, causeOf, receiveBridgedTransfer, receiveNearOrder } from "./intake.ts";
import { executeSwap, flowOf, payFlow } from "./swap-actions.ts";
import { readSwapRequest } from "./swap-request.ts";

function deposit({ tokenId, senderId, amount }: Arrival): void {
  requireNotPaused([tokenId]);
  const account = loadAccount(senderId);
  // Otherwise any contract could fill a stranger's storage by inventing deposits of itself.
  if (!account.tokenIds.includes(tokenId) && !findToken(tokenId)?.listed) {
    fail("TOKEN_NOT_ACCEPTED", `${tokenId} is not listed, and ${senderId} has not registered it`);
  }
  changeDeposits(account, [{ tokenId, delta: amount }], "transfer");
}

/** Returns the input that the actions left unspent. */
function swap(arrival: Arrival): bigint {
  const { tokenId, senderId, amount, message } = arrival;
  const parsed = parseBoundedJson(message, MAX_MESSAGE_LENGTH, "BAD_MESSAGE", "the message");
  const request = readSwapRequest(fields(parsed, "the message"));
  const sender: ChainAddress = `near:${senderId}`;
  const { flows } = executeSwap(request, sender, amount);
  const paidIn = flowOf(flows, tokenId);
  paidIn.delta += amount;

  // A route that ends in the token it started with has an output to pay, not change to give back.
  const isChange = !request.actions.some((action) => action.tokenOut === tokenId);
  for (const flow of flows) {
    if (flow.delta < 0n)
      fail("NOT_ENOUGH_BALANCE", `the actions spend ${-flow.delta} more ${flow.tokenId} than was sent`);
    if (flow.delta > 0n && !(flow === paidIn && isChange))
      payFlow(flow, request.recipient ?? sender, request.unwrap, causeOf(arrival));
  }
  return isChange ? paidIn.delta : 0n;
}

@NearBindgen({})
export class TransferHook {
  /** Returns the unused amount, and never a promise: one that failed would let the token take the input back. */
  @call({})
  ft_on_transfer(input: Input): U128 {
    const args = input.fieldsOfAnySize();
    const arrival: Arrival = {
      tokenId: near.predecessorAccountId(),
      senderId: accountId(args.sender_id, "sender_id"),
      amount: amount(args.amount, "amount"),
      message: text(args.msg, "msg"),
    };

    if (arrival.senderId === config().bridgeId) receiveBridgedTransfer(arrival);
    else if (arrival.message === "") deposit(arrival);
    else if (isOrderMessage(arrival.message)) receiveNearOrder(arrival);
    else return `${swap(arrival)}`;
    return "0";
  }
}
