// The devnet's own account at work. What it gives out on NEAR has really crossed the bridge, so every wrapped
// token is backed on its own chain.
import { type Action, functionCall, getTokenBalance } from "@estuary/amm-client";
import {
  ATTACHED_GAS,
  type ChainAddress,
  chainOf,
  storageCost,
  TGAS,
  TOKEN_ACCOUNT_BYTES,
} from "@estuary/amm-contracts";
import {
  buildSwap,
  createBridgeAdapter,
  createRelayer,
  getTokenAddresses,
  isNativeCoin,
  quoteSwap,
  registerToken,
  sendSteps,
  type TokenDetails,
} from "@estuary/bridge-adapter";
import pLimit, { type LimitFunction } from "p-limit";
import { accountNamed, addressOn, TREASURY } from "./accounts.ts";
import type { Chains } from "./chains.ts";
import { NEAR } from "./near/chain.ts";
import { NEAR_IDS } from "./near/ids.ts";
import type { SeededToken } from "./seed/seeded.ts";
import { signersOf } from "./signers.ts";

export interface Treasury {
  /** Registers a token with the bridge. One from NEAR goes to every chain, any other to NEAR alone. */
  register(origin: ChainAddress, details: TokenDetails): Promise<SeededToken>;
  /** Registers each account on the NEAR token and pays it its amount, which may be zero. */
  pay(token: SeededToken, payments: [accountId: string, amount: bigint][]): Promise<void>;
}

/** Long enough for a busy machine, and short enough to report a finality that a test has left on hold. */
const RELAY_TIMEOUT_MS = 120_000;
/** A refill brings this many times what is needed, so that most payments need no transfer. */
const REFILL_FACTOR = 3n;
const CALL_GAS = 10n * TGAS;

export async function createTreasury(chains: Chains, signal: AbortSignal): Promise<Treasury> {
  const { network, near } = chains;
  const account = accountNamed(TREASURY);
  const { accountId } = account.near;
  const adapter = createBridgeAdapter(network, { rpc: near.rpc });
  const signers = { ...(await signersOf(network, account)), near: near.signer(accountId) };
  const relayer = createRelayer(adapter, signers);
  const turns = new Map<string, LimitFunction>();

  async function obtain({ origin, nearId }: SeededToken, amountIn: bigint): Promise<void> {
    const chain = chainOf(origin);
    if (chain === "near") {
      await near.send(accountId, nearId, [functionCall("near_deposit", {}, CALL_GAS, amountIn + NEAR)]);
      return;
    }
    const sender = addressOn(chain, account);
    await chains.foreign(chain).mint(origin, sender, amountIn);
    const request = { tokenIn: origin, tokenOut: `near:${nearId}`, amountIn, sender, recipient: `near:${accountId}` };
    const txHash = await sendSteps(adapter, await buildSwap(adapter, await quoteSwap(adapter, request)), signers);
    await relayer.relay({ chain, txHash }, { signal, timeoutMs: RELAY_TIMEOUT_MS });
  }

  /** A chain's coin has no contract to describe it, so the bridge's DAO adds it. */
  async function addCoin(coin: ChainAddress, details: TokenDetails): Promise<Record<string, ChainAddress>> {
    const args = { chain_kind: chainOf(coin), ...details };
    const call = functionCall("deploy_native_token", args, ATTACHED_GAS.maximum, NEAR / 100n);
    await near.send(accountNamed("operator").near.accountId, NEAR_IDS.bridge, [call]);
    return getTokenAddresses(adapter, await near.rpc.view<string>(NEAR_IDS.bridge, "get_token_id", { address: coin }));
  }

  return {
    async register(origin, { name, symbol, decimals }) {
      const targets = chainOf(origin) === "near" ? chains.names : [];
      const addresses = isNativeCoin(origin)
        ? await addCoin(origin, { name, symbol, decimals })
        : (await registerToken(adapter, { token: origin, chains: targets, signers, signal })).addresses;
      return { name, symbol, decimals, origin, nearId: addresses.near?.slice("near:".length) ?? "", addresses };
    },

    pay(token, payments) {
      const inTurn = turns.get(token.nearId) ?? pLimit(1);
      turns.set(token.nearId, inTurn);
      return inTurn(async () => {
        const total = payments.reduce((sum, [, amount]) => sum + amount, 0n);
        if ((await getTokenBalance(near.rpc, token.nearId, accountId)) < total)
          await obtain(token, total * REFILL_FACTOR);
        const actions = payments.flatMap(([id, amount]): Action[] => [
          functionCall("storage_deposit", { account_id: id }, CALL_GAS, storageCost(TOKEN_ACCOUNT_BYTES)),
          ...(amount > 0n ? [functionCall("ft_transfer", { receiver_id: id, amount: `${amount}` }, CALL_GAS, 1n)] : []),
        ]);
        await near.send(accountId, token.nearId, actions);
      });
    },
  };
}
