import { type ChainAddress, chainOf } from "@estuary/amm-contracts";
import { nativeCoinOf } from "@estuary/bridge-adapter";
import { accountNamed, addressOn } from "../accounts.ts";
import type { Chains } from "../chains.ts";
import { NEAR_IDS } from "../near/ids.ts";
import { allFinished } from "../teardown.ts";
import type { Treasury } from "../treasury.ts";
import { createLaunchToken, openAuction } from "./auction.ts";
import {
  type CataloguePool,
  CONCENTRATED_POOLS,
  GRANT_DOLLARS,
  OFF_ALLOWLIST,
  POOLS,
  TOKEN_KEYS,
  TOKENS,
  type TokenKey,
  UNREGISTERED_TOKEN,
  worth,
} from "./catalogue.ts";
import { createPools, deployExchange, listTokens, nameFeeSetter, openTokens, startTimelock } from "./exchange.ts";
import { tradeInPools } from "./history.ts";
import type { Seeded, SeededToken, SeededTokens, SeedLevel } from "./seeded.ts";

const HOLDERS = ["trader", "issuer", "provider"];
const UNREGISTERED_SUPPLY = 1_000_000n * 10n ** BigInt(UNREGISTERED_TOKEN.decimals);

/** Each chain works through its transactions in the order they are asked for, so addresses are the same every run. */
function createOrigin(chains: Chains, key: TokenKey): Promise<ChainAddress> | ChainAddress {
  const token = TOKENS[key];
  if (token.chain === "near") return `near:${NEAR_IDS.wnear}`;
  return token.native ? nativeCoinOf(token.chain) : chains.foreign(token.chain).createToken(token);
}

async function createUnregistered(chains: Chains): Promise<ChainAddress[]> {
  const creations = chains.names.map(async (name) => {
    const chain = chains.foreign(name);
    const token = await chain.createToken(UNREGISTERED_TOKEN);
    await chain.mint(token, addressOn(name, accountNamed("issuer")), UNREGISTERED_SUPPLY);
    return token;
  });
  return allFinished(creations);
}

/** Fills the test wallets on the token's own chain and on NEAR, and gives the provider what its pools need. */
async function distribute(
  { chains, treasury, pools }: { chains: Chains; treasury: Treasury; pools: CataloguePool[] },
  key: TokenKey,
  token: SeededToken,
): Promise<void> {
  const grant = worth(key, GRANT_DOLLARS);
  const pooled = pools.reduce((sum, pool) => sum + (pool.tokens.includes(key) ? worth(key, pool.dollars) : 0n), 0n);
  const payments = HOLDERS.map((name): [string, bigint] => [
    accountNamed(name).near.accountId,
    name === "provider" ? grant + pooled : grant,
  ]);
  const home = chainOf(token.origin);
  const atHome =
    home === "near" || TOKENS[key].native ? [] : HOLDERS.map((name) => addressOn(home, accountNamed(name)));
  await allFinished([
    treasury.pay(token, [...payments, [NEAR_IDS.exchange, 0n]]),
    ...atHome.map((holder) => chains.foreign(home).mint(token.origin, holder, grant)),
  ]);
}

export async function seed(
  chains: Chains,
  treasury: Treasury,
  { level, hosted }: { level: SeedLevel; hosted: boolean },
  report: (message: string) => void,
): Promise<Seeded> {
  const { near, names } = chains;
  if (level === "bridge") return { tokens: {}, unregisteredTokens: [], pools: [] };
  if (level === "exchange") {
    report("Deploying the exchange");
    await deployExchange(near);
    await startTimelock(near);
    return { tokens: {}, unregisteredTokens: [], pools: [] };
  }

  const keys = TOKEN_KEYS.filter((key) => ["near", ...names].includes(TOKENS[key].chain));
  const catalogue = level === "history" ? [...POOLS, ...CONCENTRATED_POOLS] : POOLS;
  const pools = catalogue
    .map((pool) => ({ ...pool, tokens: pool.tokens.filter((key) => keys.includes(key)) }))
    .filter((pool) => pool.tokens.length >= 2);

  report("Deploying the exchange, and registering tokens with the bridge");
  const preparations = keys.map(async (key): Promise<[TokenKey, SeededToken]> => {
    const token = await treasury.register(await createOrigin(chains, key), TOKENS[key]);
    await distribute({ chains, treasury, pools }, key, token);
    return [key, token];
  });
  const [prepared, unregisteredTokens, launched] = await allFinished([
    allFinished(preparations),
    createUnregistered(chains),
    level === "history" && createLaunchToken(near, treasury),
    deployExchange(near),
  ]);
  const tokens: SeededTokens = Object.fromEntries(prepared);

  report("Listing the tokens, confirming bridge routes and filling the pools");
  await listTokens(near, tokens);
  const [created] = await allFinished([
    createPools(near, tokens, pools),
    openTokens(near, tokens, hosted ? OFF_ALLOWLIST : []),
    hosted && nameFeeSetter(near),
  ]);
  await startTimelock(near);

  if (launched) {
    report("Making two days of trades, and opening an auction");
    await tradeInPools(near, tokens, pools, created);
    await openAuction(near, launched, tokens, Boolean(hosted));
  }
  return { tokens, unregisteredTokens, pools: created };
}
