// Getting tokens from a wallet to the exchange.
import { STORAGE_BYTES, storageCost } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { RequestError } from "../errors.ts";
import { printable } from "../near/errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getConfig, getToken } from "../views/exchange.ts";
import { getNearBalance, getTokenBalance, getTokenMetadata } from "../views/token.ts";
import { callContract, callExchange, plan, type Signed } from "./call.ts";
import { buildRegistration } from "./registration.ts";

/** @param place Where the balance is, as in "in its wallet". */
export async function notEnough(
  rpc: NearRpc,
  tokenId: string,
  accountId: string,
  { has, needs, place }: { has: bigint; needs: bigint; place: string },
): Promise<RequestError> {
  const { symbol, decimals } = await getTokenMetadata(rpc, tokenId).catch(() => ({ symbol: tokenId, decimals: 0 }));
  const held = `${accountId} has ${formatAmount(has, decimals)} ${printable(symbol)} ${place}`;
  return new RequestError("NOT_ENOUGH_BALANCE", `${held}, and this needs ${formatAmount(needs, decimals)}.`);
}

export async function checkWalletBalance(rpc: NearRpc, tokenId: string, accountId: string, needs: bigint): Promise<[]> {
  const has = await getTokenBalance(rpc, tokenId, accountId);
  if (has < needs) throw await notEnough(rpc, tokenId, accountId, { has, needs, place: "in its wallet" });
  return [];
}

export async function checkNearBalance(rpc: NearRpc, accountId: string, needs: bigint): Promise<[]> {
  const has = await getNearBalance(rpc, accountId);
  if (has >= needs) return [];
  const free = formatAmount(has, 24, { maxDecimals: 5 });
  const wanted = formatAmount(needs, 24, { maxDecimals: 5, rounding: "up" });
  throw new RequestError(
    "NOT_ENOUGH_BALANCE",
    `${accountId} can spend ${free} NEAR, and this needs ${wanted} and gas.`,
  );
}

export async function checkIsWrappedNear(exchange: Exchange, tokenId: string): Promise<[]> {
  if ((await getConfig(exchange)).wnear_id === tokenId) return [];
  throw new RequestError(
    "BAD_ARGUMENT",
    `${tokenId} is not this exchange's wNEAR, so it cannot be paid or received as NEAR.`,
  );
}

/** The exchange pays another NEAR account only if a claim's record is paid for, in case the payout fails. */
export async function prepayClaim(
  exchange: Exchange,
  accountId: string,
  tokenId: string,
  recipientId = accountId,
): Promise<UnsignedTransaction[]> {
  if (recipientId === accountId || (await getToken(exchange, tokenId))?.prepaid_claims !== 0) return [];
  const options = { deposit: storageCost(STORAGE_BYTES.claim), description: `Prepay a claim's record for ${tokenId}` };
  return [callExchange(exchange, accountId, "prepay_claims", { token_id: tokenId }, options)];
}

interface TransferCall extends Signed {
  tokenId: string;
  amount: bigint;
  msg: string;
  gas: bigint;
  description: string;
  /** Take the whole amount from the account's NEAR, leaving its wNEAR alone. */
  wrapNear: boolean | undefined;
}

/** An `ft_transfer_call` to the exchange, with any wrapping in the same transaction. */
export async function transferToExchange(exchange: Exchange, transfer: TransferCall): Promise<UnsignedTransaction[]> {
  const { rpc, exchangeId } = exchange;
  const { accountId, tokenId, amount, msg, gas, description } = transfer;
  const args = { receiver_id: exchangeId, amount: amount.toString(), msg };
  const call = callContract(accountId, tokenId, "ft_transfer_call", args, { gas, description });
  const registerExchange = (): Promise<UnsignedTransaction[]> =>
    buildRegistration(rpc, { accountId, contractId: tokenId, forAccountId: exchangeId });

  if (!transfer.wrapNear) return plan(checkWalletBalance(rpc, tokenId, accountId, amount), registerExchange(), call);
  await checkIsWrappedNear(exchange, tokenId);
  return plan(
    checkNearBalance(rpc, accountId, amount),
    registerExchange(),
    buildRegistration(rpc, { accountId, contractId: tokenId }),
    callContract(
      accountId,
      tokenId,
      "near_deposit",
      {},
      { deposit: amount, description: `Wrap ${formatAmount(amount, 24)} NEAR` },
    ),
    call,
  );
}
