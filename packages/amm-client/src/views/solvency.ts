import { MAX_PAGE_SIZE } from "@estuary/amm-contracts";
import { ClientError } from "../errors.ts";
import { RpcError } from "../near/errors.ts";
import { type Exchange, pinExchange, viewExchange } from "./exchange.ts";
import { getTokenBalance } from "./token.ts";

export interface Liabilities {
  reserves: bigint;
  deposits: bigint;
  claims: bigint;
  orders: bigint;
  strays: bigint;
  /** Protocol fees, collected or still in pools. */
  fees: bigint;
}

export interface Solvency {
  tokenId: string;
  liabilities: Liabilities;
  /** The sum of the liabilities. */
  owed: bigint;
  /** What the token says the exchange holds. Null if it gave no usable answer. */
  balance: bigint | null;
  /** Balance less what is owed. Above zero while payouts are in flight, or after a transfer with no hook. */
  surplus: bigint | null;
  solvent: boolean;
}

async function getLiabilities(exchange: Exchange, tokenId: string): Promise<Liabilities> {
  let reserves = 0n;
  let poolFees = 0n;
  for (let from = 0; ; ) {
    const args = { token_id: tokenId, from_index: from, limit: MAX_PAGE_SIZE };
    const page = await viewExchange(exchange, "get_liabilities", args);
    reserves += BigInt(page.reserves);
    poolFees += BigInt(page.pool_fees);
    if (page.next_index === null) {
      return {
        reserves,
        deposits: BigInt(page.deposits),
        claims: BigInt(page.claims),
        orders: BigInt(page.orders),
        strays: BigInt(page.strays),
        fees: BigInt(page.fees) + poolFees,
      };
    }
    from = page.next_index;
  }
}

/** What the exchange owes in a token against what it holds, at one block. */
export async function getSolvency(exchange: Exchange, tokenId: string): Promise<Solvency> {
  const pinned = await pinExchange(exchange);
  const [liabilities, balance] = await Promise.all([
    getLiabilities(pinned, tokenId),
    // Anyone can pool a broken token. That is a finding about the token; a node that is down is not.
    getTokenBalance(pinned.rpc, tokenId, pinned.exchangeId).catch((error: unknown) => {
      if (error instanceof ClientError && !(error instanceof RpcError)) return null;
      throw error;
    }),
  ]);
  const owed = Object.values(liabilities).reduce((sum: bigint, amount: bigint) => sum + amount, 0n);
  const surplus = balance === null ? null : balance - owed;
  return { tokenId, liabilities, owed, balance, surplus, solvent: (balance ?? 0n) >= owed };
}
