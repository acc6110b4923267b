import { ATTACHED_GAS } from "@estuary/amm-contracts";
import { checkAccountId, checkAmount } from "../checks.ts";
import { RequestError } from "../errors.ts";
import type { UnsignedTransaction } from "../near/transaction.ts";
import { type Exchange, getToken, viewExchange } from "../views/exchange.ts";
import { callExchange, plan, type Signed } from "./call.ts";
import { checkIsWrappedNear, notEnough, transferToExchange } from "./funding.ts";
import { buildRegistration, openDeposits } from "./registration.ts";

export interface DepositRequest extends Signed {
  tokenId: string;
  amount: bigint;
  /** Pay with NEAR. The token must be wNEAR. */
  wrapNear?: boolean;
}

export interface WithdrawRequest extends Signed {
  tokenId: string;
  /** Default: all of it. */
  amount?: bigint;
  /** Receive NEAR. The token must be wNEAR. */
  unwrapNear?: boolean;
}

export async function getDeposit(exchange: Exchange, accountId: string, tokenId: string): Promise<bigint> {
  return BigInt(await viewExchange(exchange, "get_deposit", { account_id: accountId, token_id: tokenId }));
}

export async function checkDeposit(exchange: Exchange, accountId: string, tokenId: string, needs: bigint): Promise<[]> {
  const has = await getDeposit(exchange, accountId, tokenId);
  if (has < needs) throw await notEnough(exchange.rpc, tokenId, accountId, { has, needs, place: "on deposit" });
  return [];
}

/** The transfer alone: the account's deposit must be open by then. */
export function transferToDeposit(exchange: Exchange, request: DepositRequest): Promise<UnsignedTransaction[]> {
  const description = `Deposit ${request.tokenId}`;
  return transferToExchange(exchange, {
    ...request,
    wrapNear: request.wrapNear,
    msg: "",
    gas: ATTACHED_GAS.deposit,
    description,
  });
}

/** The call alone: unless it unwraps, the account must be registered on the token by then. */
export function withdrawCall(
  exchange: Exchange,
  { accountId, tokenId, amount, unwrapNear }: WithdrawRequest,
): UnsignedTransaction {
  const args = { token_id: tokenId, amount: (amount ?? 0n).toString(), skip_unwrap_near: !unwrapNear };
  return callExchange(exchange, accountId, "withdraw", args, {
    gas: ATTACHED_GAS.payout,
    description: `Withdraw ${tokenId}`,
  });
}

export async function buildDeposit(exchange: Exchange, request: DepositRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenId, amount } = request;
  checkAccountId(accountId, "account");
  checkAccountId(tokenId, "token");
  checkAmount(amount);
  if (!(await getToken(exchange, tokenId))) {
    throw new RequestError("UNKNOWN_TOKEN", `${tokenId} is not listed and has no pool. Create a pool for it first.`);
  }
  return plan(openDeposits(exchange, accountId, [tokenId]), transferToDeposit(exchange, request));
}

export async function buildWithdraw(exchange: Exchange, request: WithdrawRequest): Promise<UnsignedTransaction[]> {
  const { accountId, tokenId, amount, unwrapNear } = request;
  checkAccountId(accountId, "account");
  checkAccountId(tokenId, "token");
  // On the wire zero means everything, which a caller who passes it does not mean.
  if (amount !== undefined) checkAmount(amount);
  else if ((await getDeposit(exchange, accountId, tokenId)) === 0n) {
    throw new RequestError("NOT_ENOUGH_BALANCE", `${accountId} has no ${tokenId} on deposit.`);
  }
  return plan(
    amount === undefined ? [] : checkDeposit(exchange, accountId, tokenId, amount),
    unwrapNear
      ? checkIsWrappedNear(exchange, tokenId)
      : buildRegistration(exchange.rpc, { accountId, contractId: tokenId }),
    withdrawCall(exchange, request),
  );
}
