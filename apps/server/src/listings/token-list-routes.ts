import { localAddressOf } from "@estuary/amm-contracts";
import { type CatalogueToken, listTokens, type Network } from "@estuary/bridge-adapter";
import { z } from "zod";
import { address, chain, count, text } from "../api/fields.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../http/refusal.ts";
import { type Route, route } from "../http/route.ts";
import { readBookCursor } from "./books.ts";
import { labelOf } from "./pairs.ts";
import { readName } from "./token-names.ts";

const FRESH_MS = 60_000;
/** Solana has no chain id. Uniswap numbers its mainnet so, and its other clusters follow by Solana's own 101 to 103. */
const SOLANA_IDS: Record<string, number> = { "solana:mainnet": 501_000_101, "solana:testnet": 501_000_102 };
const SOLANA_DEVNET_ID = 501_000_103;

const head = z.object({
  name: text,
  timestamp: text.describe("Of the last change, in ISO 8601"),
  version: z
    .object({ major: count, minor: count, patch: count })
    .describe("Counts of removals, additions and renamings, from the start of the index"),
});
const named = { name: text, symbol: text, decimals: count };

const listSchema = head.extend({
  tokens: z.array(
    z.object({
      address: address.describe("As `/quote` takes it"),
      chain,
      ...named,
      nearId: text.describe("The account that the exchange trades it as, the same on all its chains"),
      origin: address.describe("Where it was first issued, which tells two tokens with one symbol apart"),
      isNativeCoin: z.boolean(),
      canReceive: z.boolean().describe("Whether the exchange can pay it out on this chain"),
    }),
  ),
});
type TokenList = z.infer<typeof listSchema>;

function chainIdOf(network: Network, { chain }: Pick<CatalogueToken, "chain">): number | undefined {
  if (chain === "sol") return SOLANA_IDS[network.sol?.walletChain ?? ""] ?? SOLANA_DEVNET_ID;
  return chain === "near" ? undefined : network.evm[chain]?.chainId;
}

export function tokenListRoutes({ adapter, database, quoter }: Context): Route[] {
  let last: { key: string; readAt: number; tokens: Promise<TokenList["tokens"]> } | undefined;

  /** A copy that the bridge has deployed joins once it has a route, since only that changes the version. */
  async function readTokens(): Promise<TokenList["tokens"]> {
    const reading = await quoter.read();
    const tokens = (await listTokens(reading.adapter)).filter(
      ({ listed, canReceive, address, origin }) => listed && (canReceive || address === origin),
    );
    return Promise.all(
      tokens.map(async ({ listed: _, paused: __, ...token }) => ({
        ...token,
        name: token.chain === "near" && token.isNativeCoin ? "NEAR" : await readName(reading, token.nearId),
        symbol: labelOf(token.symbol, token.nearId, 20).replaceAll(" ", "_"),
      })),
    );
  }

  async function readList(): Promise<TokenList> {
    const { removals, additions, renamings, listedAt, since } = await readBookCursor(database);
    const version = { major: 1 + removals, minor: additions, patch: renamings };
    const key = JSON.stringify(version);
    if (last?.key !== key || performance.now() - last.readAt > FRESH_MS) {
      const next = { key, readAt: performance.now(), tokens: readTokens() };
      next.tokens.catch(() => {
        if (last === next) last = undefined;
      });
      last = next;
    }
    const timestamp = new Date(Math.max(listedAt, since) * 1_000).toISOString();
    return { name: "Estuary", timestamp, version, tokens: await last.tokens };
  }

  return [
    route({
      path: "/token-lists/all.json",
      summary: "The listed tokens on every chain, NEAR and the chains' own coins included",
      parameters: {},
      ignoresUnknownParameters: true,
      response: listSchema,
      cacheSeconds: 60,
      answer: readList,
    }),
    route({
      path: "/token-lists/uniswap.json",
      summary: "Those on EVM chains and Solana, in Uniswap's format",
      description:
        "That format has no place for NEAR's accounts, and needs one token at least: with none, this is 404.",
      parameters: {},
      ignoresUnknownParameters: true,
      response: head.extend({ tokens: z.array(z.object({ chainId: count, address: text, ...named })) }),
      cacheSeconds: 60,
      async answer() {
        const list = await readList();
        const tokens = list.tokens.flatMap(({ address, name, symbol, decimals, ...token }) => {
          const chainId = token.isNativeCoin ? undefined : chainIdOf(adapter.network, token);
          return chainId ? { chainId, address: localAddressOf(address), name, symbol, decimals } : [];
        });
        if (tokens.length === 0) throw new Refusal("NOT_FOUND", "The exchange lists no token of another chain.");
        return { ...list, tokens };
      },
    }),
  ];
}
