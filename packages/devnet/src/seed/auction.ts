// A launch that is under way: a new token that every chain can be paid in, and its auction with a few bids.
import {
  buildBidOrder,
  buildCreateAuction,
  buildCreateToken,
  createdAuctionId,
  planAuction,
  sendTransactions,
} from "@estuary/amm-client";
import type { ChainAddress } from "@estuary/amm-contracts";
import { TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { levelAtOrBelow, parseAmount, parseAuctionPrice } from "@estuary/amm-math";
import { accountNamed, TREASURY } from "../accounts.ts";
import { readBuilt } from "../assets.ts";
import { DEVNET_CHAINS } from "../local-chain.ts";
import type { NearChain } from "../near/chain.ts";
import { allFinished } from "../teardown.ts";
import type { Treasury } from "../treasury.ts";
import { ROUTE_FEE_DOLLARS, SPONSOR_FEE_DOLLARS, type TokenKey, worth } from "./catalogue.ts";
import { exchangeOn, operate } from "./exchange.ts";
import type { SeededToken, SeededTokens } from "./seeded.ts";

const METADATA = { name: "Otter", symbol: "OTTR", decimals: 18 };
/** The first that the devnet's chains have. */
const QUOTE_TOKENS: TokenKey[] = ["baseUsdc", "ethUsdc", "solUsdc", "wnear"];
const FLOOR = "0.05";
const DURATION_SECONDS = 7 * 86_400;
/** Dollars, and the top price. In a dollar token they ask for more than the supply. */
const BIDS: [number, string][] = [
  [3_000, "0.2"],
  [4_500, "0.14"],
  [6_000, "0.1"],
  [5_000, "0.08"],
  [2_500, "0.06"],
];

const whole = (amount: number): bigint => parseAmount(amount.toFixed(6), METADATA.decimals);
const issuerId = (): string => accountNamed("provider").near.accountId;

export async function createLaunchToken(near: NearChain, treasury: Treasury): Promise<SeededToken> {
  const [accountId, tokenId] = [issuerId(), `otter.${issuerId()}`];
  const request = { accountId, tokenId, code: readBuilt(TOKEN_WASM_PATH), totalSupply: whole(1_000_000) };
  await sendTransactions(near.signer(accountId), await buildCreateToken(near.rpc, { ...request, metadata: METADATA }));
  return treasury.register(`near:${tokenId}`, METADATA);
}

/**
 * Call it once NEAR's clock has caught up, as the auction's times count from now.
 * @param keep_fee For the hosted relayer, which takes no fee in a new token.
 */
export async function openAuction(
  near: NearChain,
  sold: SeededToken,
  tokens: SeededTokens,
  keep_fee: boolean,
): Promise<void> {
  const exchange = exchangeOn(near);
  const key = QUOTE_TOKENS.find((each) => tokens[each]) as TokenKey;
  const token_id = sold.nearId;
  const inToken = (dollars: number): string => `${whole(dollars / Number(FLOOR))}`;
  await operate(near, [{ method: "extend_whitelisted_tokens", args: { tokens: [token_id] } }]);
  await allFinished([
    operate(near, [{ method: "set_sponsorship", args: { token_id, fee: inToken(SPONSOR_FEE_DOLLARS) } }]),
    ...DEVNET_CHAINS.filter((chain) => sold.addresses[chain]).map((chain) =>
      operate(near, [
        { method: "confirm_route", args: { token_id, chain, fee: inToken(ROUTE_FEE_DOLLARS[chain]), keep_fee } },
      ]),
    ),
  ]);

  const plan = await planAuction(exchange, {
    accountId: issuerId(),
    tokenId: token_id,
    supply: whole(200_000),
    quoteId: (tokens[key] as SeededToken).nearId,
    floor: FLOOR,
    durationSeconds: DURATION_SECONDS,
  });
  const outcomes = await sendTransactions(near.signer(issuerId()), await buildCreateAuction(exchange, plan));
  const auctionId = createdAuctionId(outcomes, exchange.exchangeId);

  const { accountId } = accountNamed(TREASURY).near;
  const bidder: ChainAddress = `near:${accountId}`;
  const deadline = (await near.rpc.block()).timestamp + DURATION_SECONDS;
  for (const [index, [dollars, price]] of BIDS.entries()) {
    const bid = { auctionId, level: levelAtOrBelow(plan.levels, parseAuctionPrice(price, plan)) };
    const order = {
      id: `seed${index}`,
      refundTo: bidder,
      recipient: bidder,
      route: [],
      minDelivered: 0n,
      deadline,
      bid,
    };
    const request = { accountId, amount: worth(key, dollars), order };
    await sendTransactions(near.signer(accountId), await buildBidOrder(exchange, request));
  }
}
