import { type DollarPrice, getDollarPrices } from "@estuary/amm-client";
import { type Options, openSession, type Session } from "../session.ts";
import { CliError } from "../terminal/errors.ts";
import { listing, note, printResult } from "../terminal/output.ts";
import { openTokenBook } from "../token-book.ts";

interface PricesInput extends Options {
  stablecoin?: string[];
}

const USD = { style: "currency", currency: "USD" } as const;

/** A server also knows how long liquidity has been in each pool, so it is preferred. */
async function readPrices(
  { api, adapter, config }: Session,
  given: string[] | undefined,
): Promise<{ stablecoins: string[]; prices: DollarPrice[] }> {
  if (api && !given) {
    const { block, stablecoins, items } = await api.getPrices();
    if (!block) note("warning: The server has no prices until its index has caught up.");
    return { stablecoins, prices: items };
  }
  const stablecoins = given ?? config.stablecoins;
  if (!stablecoins?.length)
    throw CliError.usage('Name the tokens that count as a dollar, with --stablecoin or the config\'s "stablecoins".');
  return { stablecoins, prices: [...(await getDollarPrices(adapter.exchange(), { stablecoins })).values()] };
}

export async function listPrices(input: PricesInput): Promise<void> {
  const session = await openSession(input);
  const book = await openTokenBook(session.adapter);
  const given =
    input.stablecoin && (await Promise.all(input.stablecoin.map(book.findOnNear))).map(({ nearId }) => nearId);
  const { stablecoins, prices } = await readPrices(session, given);
  const rows = prices.map(({ tokenId, dollars, depth, poolId }) => [
    book.onNear(tokenId).symbol,
    dollars.toLocaleString("en", {
      ...USD,
      ...(dollars < 1 && { minimumSignificantDigits: 3, maximumSignificantDigits: 4 }),
    }),
    poolId === null ? "stablecoin" : `pool ${poolId}`,
    depth?.toLocaleString("en", { ...USD, maximumFractionDigits: 0 }) ?? "",
    tokenId,
  ]);
  const none =
    stablecoins.length > 0 ? "No token has a price." : "The server names no stablecoin, so it has no prices.";
  printResult(input, { stablecoins, prices }, listing(["token", "price", "from", "depth", "id"], rows, none));
}
