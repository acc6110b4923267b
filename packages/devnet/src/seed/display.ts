import { TOKENS, type TokenKey } from "./catalogue.ts";
import { entriesOf, type Seeded } from "./seeded.ts";

const LOGOS = {
  wnear: "near",
  ethUsdc: "usdc",
  ethUsdt: "usdt",
  weth: "eth",
  eth: "eth",
  baseUsdc: "usdc",
  baseEth: "eth",
  solUsdc: "usdc",
  sol: "sol",
} as const satisfies Record<TokenKey, string>;

export interface TokenDisplay {
  stablecoins: string[];
  logos: Record<string, (typeof LOGOS)[TokenKey]>;
}

/** What an operator would tell their server about the seeded tokens. */
export function displayOf({ tokens }: Seeded): TokenDisplay {
  const entries = entriesOf(tokens);
  return {
    stablecoins: entries.filter(([key]) => TOKENS[key].dollars === 1).map(([, { nearId }]) => nearId),
    logos: Object.fromEntries(entries.map(([key, { nearId }]) => [nearId, LOGOS[key]])),
  };
}
