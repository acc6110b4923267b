/**
 * Every storage key of the exchange. Each kind has its own first character, and parts are joined by "|", which no
 * account id or address contains, so keys cannot collide. Records that swaps read are "|"-joined text as well,
 * which costs less gas than JSON.
 *
 * Accounts, positions and claims cannot be listed, so no migration can convert them: a later version may only
 * append fields, and must read the shorter record when it meets one. It also raises STATE_VERSION.
 */
export const KEY = {
  config: "STATE",
  settings: "g",
  listedTokens: "w",
  treasury: "n",
  roles: "d",
  parkedClaims: "h",
  auctionCount: "C",
  auction: (auctionId: number): string => `A${auctionId}`,
  bid: (auctionId: number, bidNumber: number): string => `B${auctionId}|${bidNumber}`,
  reserve: (tokenId: string): string => `e${tokenId}`,
  feeTerms: (tokenId: string): string => `f${tokenId}`,
  tally: (tokenId: string): string => `u${tokenId}`,
  account: (accountId: string): string => `a${accountId}`,
  totals: (tokenId: string): string => `b${tokenId}`,
  claim: (owner: string, tokenId: string): string => `c${owner}|${tokenId}`,
  integrator: (number: number): string => `I${number}`,
  heldPosition: (owner: string, poolId: number, homeAt: number): string => `H${owner}|${poolId}|${homeAt}`,
  heldCount: (owner: string): string => `J${owner}`,
  heldAt: (owner: string, index: number): string => `L${owner}|${index}`,
  counter: (name: "nonce" | "integrator" | "concentratedPool" | "range"): string => `N${name}`,
  range: (positionId: number): string => `P${positionId}`,
  newestRange: (owner: string): string => `O${owner}`,
  tick: (poolId: number, tick: number): string => `T${poolId}|${tick}`,
  tickWord: (poolId: number, word: number): string => `W${poolId}|${word}`,
  tickWords: (poolId: number): string => `V${poolId}`,
  tokenAt: (index: number): string => `i${index}`,
  openOrderAt: (index: number): string => `l${index}`,
  order: (orderNumber: number): string => `o${orderNumber}`,
  pool: (poolId: number): string => `p${poolId}`,
  referrer: (accountId: string): string => `r${accountId}`,
  position: (poolId: number, accountId: string): string => `s${poolId}|${accountId}`,
  token: (tokenId: string): string => `t${tokenId}`,
  tokenPoolAt: (tokenId: string, index: number): string => `x${tokenId}|${index}`,
};
