// The protocol's fees, the sponsor budget and the operator's balance.
import { buildFundSponsor, getSolvency } from "@estuary/amm-client";
import { MAX_PROTOCOL_SHARE_BPS } from "@estuary/amm-contracts";
import type { Options } from "../../session.ts";
import { submitAndReport } from "../../submit.ts";
import { CliError } from "../../terminal/errors.ts";
import { formatNear, formatPercent, formatToken, NEAR_DECIMALS } from "../../terminal/format.ts";
import { readAmount } from "../../token-book.ts";
import { openOperator } from "./operator.ts";

/** `share` is in basis points. */
export async function setShare(input: Options & { share: number }): Promise<void> {
  if (input.share > MAX_PROTOCOL_SHARE_BPS) {
    throw CliError.usage(`The protocol's share is at most ${formatPercent(MAX_PROTOCOL_SHARE_BPS)}.`);
  }
  const { config, call } = await openOperator(input);
  const change = `from ${formatPercent(config.protocol_share_bps)} to ${formatPercent(input.share)}`;
  await call(`change the protocol's share of each pool's fee ${change}`, {
    method: "set_protocol_share",
    args: { share_bps: input.share },
  });
}

export async function setReferrer(input: Options & { referrer: string; share: number }): Promise<void> {
  const { call } = await openOperator(input);
  await call(`give ${input.referrer} ${formatPercent(input.share)} of the protocol's share of swaps that it refers`, {
    method: "set_referrer",
    args: { account_id: input.referrer, share_bps: input.share },
  });
}

export async function withdrawFees(input: Options & { token: string; to?: string }): Promise<void> {
  const operator = await openOperator(input);
  const token = await operator.token(input.token);
  const { fees } = (await getSolvency(operator.exchange, token.nearId)).liabilities;
  if (fees === 0n) throw new CliError("NOTHING_TO_DO", `The protocol has earned no ${token.symbol} to withdraw.`);
  const receiver = input.to ?? operator.config.owner_id;
  await operator.call(`pay ${formatToken(fees, token)} of fees to ${receiver}`, {
    method: "withdraw_fees",
    args: { token_id: token.nearId, receiver_id: receiver },
  });
}

export async function fundSponsor(input: Options & { amount: string }): Promise<void> {
  const amount = readAmount(input.amount, { decimals: NEAR_DECIMALS });
  const { session, exchange, accountId } = await openOperator(input);
  await submitAndReport(session, {
    summary: [`${exchange.exchangeId}: add ${formatNear(amount)} to the sponsor budget`],
    steps: await buildFundSponsor(exchange, { accountId, amount }),
  });
}

export async function withdrawSponsor(input: Options & { amount: string }): Promise<void> {
  const amount = String(readAmount(input.amount, { decimals: NEAR_DECIMALS }));
  const { config, call } = await openOperator(input);
  await call(`pay ${formatNear(amount)} of the sponsor budget to ${config.owner_id}`, {
    method: "withdraw_sponsor",
    args: { amount },
  });
}

export async function withdrawOperatorBalance(input: Options & { amount: string }): Promise<void> {
  const amount = String(readAmount(input.amount, { decimals: NEAR_DECIMALS }));
  const { config, call } = await openOperator(input);
  await call(
    `pay ${formatNear(amount)} of the operator's ${formatNear(config.operator_balance)} to ${config.owner_id}`,
    {
      method: "withdraw_operator_balance",
      args: { amount },
    },
  );
}

export async function setSponsorFee(input: Options & { token: string; amount: string }): Promise<void> {
  const operator = await openOperator(input);
  const token = await operator.token(input.token);
  const fee = String(readAmount(input.amount, token));
  await operator.call(`set the sponsor's fee to ${formatToken(fee, token)}`, {
    method: "set_sponsorship",
    args: { token_id: token.nearId, fee },
  });
}

export async function prepayClaims(input: Options & { token: string }): Promise<void> {
  const operator = await openOperator(input);
  const { symbol, nearId } = await operator.token(input.token);
  await operator.call(`prepay claim records for ${symbol}`, { method: "prepay_claims", args: { token_id: nearId } });
}
