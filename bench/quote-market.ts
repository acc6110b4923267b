// An exchange of 1,000 funded pools on a real node, made by real calls, and traders who hold its four main tokens.
import { readFileSync } from "node:fs";
import {
  buildCreateToken,
  type FunctionCallAction,
  functionCall,
  type NearSigner,
  sendTransactions,
} from "@estuary/amm-client";
import {
  FIRST_CONCENTRATED_POOL_ID,
  MAX_TOKENS_PER_ACCOUNT,
  poolCreationCost,
  TGAS,
} from "../packages/amm-contracts/src/interface/index.ts";
import { TOKEN_WASM_PATH } from "../packages/amm-contracts/src/wasm.ts";
import { seededRandom } from "../packages/amm-contracts/test/random.ts";
import { createBridgeAdapter, nativeCoinOf } from "../packages/bridge-adapter/src/index.ts";
import { type Devnet, signersOf } from "../packages/devnet/src/index.ts";

export const POOLS = 1_000;
/** As many as one account can have on deposit. So few make the graph dense, and the router's search long. */
const TOKENS = MAX_TOKENS_PER_ACCOUNT;
const HUBS = 4;
const TRADERS = 100;
const POOLS_PER_STABLE_POOL = 20;
const CONCENTRATED_POOLS = 100;
const CALLS_PER_TRANSACTION = 20;
const NEAR = 10n ** 24n;
const WHOLE = 10n ** 18n;

export interface QuoteMarket {
  /** A seeded request: another sender, pair and amount each time. */
  nextQuery(): Record<string, string>;
  /** Moves one pool. */
  trade(): Promise<void>;
}

async function sendAll(signer: NearSigner, receiverId: string, calls: FunctionCallAction[]): Promise<void> {
  for (let start = 0; start < calls.length; start += CALLS_PER_TRANSACTION) {
    const actions = calls.slice(start, start + CALLS_PER_TRANSACTION);
    await sendTransactions(signer, [{ signerId: signer.accountId, receiverId, actions }]);
  }
}

export async function openQuoteMarket(devnet: Devnet): Promise<QuoteMarket> {
  const { fraction, pick } = seededRandom(14);
  const { rpc, exchangeId } = createBridgeAdapter(devnet.network).exchange();
  const owner = (await signersOf(devnet.network, devnet.accounts.operator)).near as NearSigner;
  const { accountId } = owner;
  const call = (method: string, args: object, deposit = 1n, tgas = 45n): FunctionCallAction =>
    functionCall(method, args, tgas * TGAS, deposit);
  const register = (account_id: string): FunctionCallAction => call("storage_deposit", { account_id }, NEAR / 100n);
  await devnet.mint(nativeCoinOf("near"), `near:${accountId}`, 1_000n * NEAR);

  const tokens = Array.from({ length: TOKENS }, (_, index) => `token-${index}.${accountId}`);
  const hubs = tokens.slice(0, HUBS);
  const code = readFileSync(TOKEN_WASM_PATH);
  for (const [index, tokenId] of tokens.entries()) {
    const metadata = { name: `Token ${index}`, symbol: `T${index}`, decimals: 18 };
    await sendTransactions(
      owner,
      await buildCreateToken(rpc, { accountId, tokenId, code, metadata, totalSupply: 10n ** 32n }),
    );
  }
  await sendAll(owner, exchangeId, [
    call("storage_deposit", {}, NEAR),
    ...tokens.map((token) => call("extend_whitelisted_tokens", { tokens: [token] }, NEAR / 10n)),
  ]);
  const deposit = call("ft_transfer_call", { receiver_id: exchangeId, amount: `${10n ** 30n}`, msg: "" }, 1n, 100n);
  for (const token of tokens) await sendAll(owner, token, [register(exchangeId), deposit]);

  const other = (token: string): string => pick(tokens.filter((each) => each !== token));
  const pools = Array.from({ length: POOLS }, (_, id) => {
    const first = id === 0 || fraction() < 0.5 ? pick(hubs) : pick(tokens);
    return [first, other(first)];
  });
  const calls = pools.flatMap((pair, pool_id) => {
    const depth = 1_000 * 1_000 ** fraction();
    const amounts = pair.map(() => `${BigInt(Math.round(depth * (0.997 + 0.006 * fraction()))) * WHOLE}`);
    const place = pool_id - (POOLS - CONCENTRATED_POOLS);
    if (place >= 0) {
      const range = { pool_id: FIRST_CONCENTRATED_POOL_ID + place, lower_tick: -6_000, upper_tick: 6_000, amounts };
      const terms = { tokens: pair, fee: 30, sqrt_price: `${2n ** 96n}` };
      return [call("add_concentrated_pool", terms, NEAR / 10n), call("open_range", range, NEAR / 10n)];
    }
    const isStable = pool_id % POOLS_PER_STABLE_POOL === 1;
    const terms = isStable ? { fee: 5, amp_factor: 240 } : { fee: pick([5, 20, 30, 30, 100]) };
    return [
      call(isStable ? "add_stable_swap_pool" : "add_simple_pool", { tokens: pair, ...terms }, poolCreationCost(2, 0)),
      call(isStable ? "add_stable_liquidity" : "add_liquidity", { pool_id, amounts, min_shares: "1" }, NEAR / 100n),
    ];
  });
  await sendAll(owner, exchangeId, calls);

  const traders: string[] = [];
  for (let index = 0; index < TRADERS; index++)
    traders.push((await devnet.createAccount(`trader-${index}`)).near.accountId);
  const gifts = traders.flatMap((id) => [
    register(id),
    call("ft_transfer", { receiver_id: id, amount: `${10n ** 24n}` }),
  ]);
  for (const hub of hubs) await sendAll(owner, hub, gifts);

  const [token_in, token_out] = pools[0] as string[];
  const actions = [{ pool_id: 0, token_in, token_out, amount_in: `${WHOLE}`, min_amount_out: "0" }];
  return {
    nextQuery() {
      const [tokenIn, sender] = [pick(hubs), pick(traders)];
      const amountIn = `${BigInt(Math.round(10 * 5_000 ** fraction())) * WHOLE}`;
      return { tokenIn: `near:${tokenIn}`, tokenOut: `near:${other(tokenIn)}`, amountIn, sender, recipient: sender };
    },
    trade: () => sendAll(owner, exchangeId, [call("swap", { actions })]),
  };
}
