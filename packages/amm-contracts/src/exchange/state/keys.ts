/**
 * Every storage key of the exchange. Each kind has its own first character, and parts are joined by "|", which no
 * account id or address contains, so keys cannot collide. Records that swaps read are "|"-joined text as well,
 * which costs less gas than JSON. A change to a key or a record needs a new STATE_VERSION and a step in `migrate`.
 */
export const KEY = {
  config: "STATE",
  settings: "g",
  listedTokens: "w",
  account: (accountId: string): string => `a${accountId}`,
  totals: (tokenId: string): string => `b${tokenId}`,
  claim: (owner: string, tokenId: string): string => `c${owner}|${tokenId}`,
  tokenAt: (index: number): string => `i${index}`,
  openOrderAt: (index: number): string => `l${index}`,
  order: (orderNumber: number): string => `o${orderNumber}`,
  pool: (poolId: number): string => `p${poolId}`,
  referrer: (accountId: string): string => `r${accountId}`,
  position: (poolId: number, accountId: string): string => `s${poolId}|${accountId}`,
  token: (tokenId: string): string => `t${tokenId}`,
  tokenPoolAt: (tokenId: string, index: number): string => `x${tokenId}|${index}`,
};
