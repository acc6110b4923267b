// Each test plays a token whose `ft_transfer` has the bridge take a fee in NEAR from the transaction's signer.
import {
  buildAddLiquidity,
  buildCreatePool,
  createdPoolId,
  functionCall,
  sendTransaction,
  sendTransactions,
} from "@estuary/amm-client";
import {
  buildBridgeGuard,
  buildBridgeStorage,
  buildSwap,
  findWaitingPayouts,
  quoteSwap,
} from "@estuary/bridge-adapter";
import { signersOf } from "@estuary/devnet";
import { beforeAll, expect, test } from "vitest";
import { eventually } from "../../../apps/server/test/waiting.ts";
import { PUPPET_WASM } from "../../../packages/amm-contracts/test/chain.ts";
import { NEAR, USD } from "./stage.ts";

const LOOT = NEAR / 10n;

export function strangerSuite(s): void {
  let thief;
  let poolId: number;
  let attempts = 0;
  const balanceOf = (accountId) => s.adapter.bridge.getStorageBalance(accountId);
  const nearOf = async (accountId) => (await s.adapter.rpc.account(accountId)).balance + (await balanceOf(accountId));

  /** It names the exchange as the sender. */
  async function arm(nativeFee: bigint): Promise<void> {
    const { bridge, exchange } = s.devnet.network.near;
    const msg = JSON.stringify({ recipient: thief.on("eth"), fee: "0", native_token_fee: `${nativeFee}` });
    const args = { sender_id: exchange, amount: `${++attempts}`, msg };
    const script = { calls: [{ to: bridge, method: "ft_on_transfer", args }] };
    await s.call(thief, thief.accountId, "set_script", { method: "ft_transfer", script });
  }

  async function deposit({ accountId, signers }): Promise<void> {
    await sendTransactions(signers.near, await buildBridgeStorage(s.adapter, { accountId, extra: NEAR }));
  }

  /** Runs work in which the token strikes, and sees that the bridge finds nothing to take and waits instead. */
  async function expectFoiled(accountId: string, work: () => Promise<unknown>): Promise<void> {
    const [before, bridgesOwn] = [await nearOf(accountId), await balanceOf(s.devnet.network.near.bridge)];
    const working = work();
    // The bridge pays for a wait out of its own balance.
    await eventually(() => balanceOf(s.devnet.network.near.bridge)).toBeLessThan(bridgesOwn);
    await s.outwaitBridge();
    await working;
    await eventually(async () => before - (await nearOf(accountId))).toBeLessThan(LOOT / 4n);
  }

  const buyLoot = (tokenIn) => ({
    tokenIn,
    tokenOut: thief.on("near"),
    amountIn: 5n * USD,
    recipient: s.provider.on("near"),
  });

  beforeAll(async () => {
    thief = await s.newUser();
    const { accountId, signers } = thief;
    const actions = [{ type: "DeployContract", code: PUPPET_WASM }];
    await sendTransaction(signers.near, { signerId: accountId, receiverId: accountId, actions });
    const metadata = { spec: "ft-1.0.0", name: "Loot", symbol: "LOOT", decimals: 6 };
    await s.call(thief, accountId, "new", { owner_id: s.provider.accountId, total_supply: `${10n ** 12n}`, metadata });
    await s.call(thief, accountId, "storage_deposit", {}, NEAR / 100n);

    const [exchange, provider] = [s.adapter.exchange(), { accountId: s.provider.accountId }];
    const tokens = [s.devnet.tokens.baseUsdc.nearId, accountId];
    const send = (transactions) => sendTransactions(s.provider.signers.near, transactions);
    const created = await send(await buildCreatePool(exchange, { ...provider, tokens, feeBps: 30 }));
    poolId = createdPoolId(created, exchange.exchangeId);
    await send(await buildAddLiquidity(exchange, { ...provider, poolId, amounts: [1_000n * USD, 1_000n * USD] }));
  });

  test("the theft is real: it takes from a signer who keeps a balance", async () => {
    const victim = await s.newUser();
    await Promise.all([deposit(victim), arm(LOOT)]);
    const before = await balanceOf(victim.accountId);
    await s.call(victim, thief.accountId, "ft_transfer", {}, 1n);
    expect(before - (await balanceOf(victim.accountId))).toBeGreaterThan(LOOT);
  });

  test("it takes nothing from our relayer, which goes on to pay out with no balance", async () => {
    await s.useKeeper(null);
    await Promise.all([deposit(s.keeper), arm(LOOT)]);
    const free = { relayerFee: { fee: 0n, nativeFee: 0n } };
    const order = await s.send({ ...buyLoot(s.token("baseUsdc")), ...free });
    await expectFoiled(s.keeper.accountId, () => s.relayer.relay(order));
    expect(await balanceOf(s.keeper.accountId)).toBe(0n);

    const swap = await s.payOut("ethUsdc", free);
    await s.relayer.relay(swap);
    await s.arrives(swap);
  });

  test("it takes nothing from a trader who buys it", async () => {
    await Promise.all([deposit(s.trader), arm(LOOT)]);
    await expectFoiled(s.trader.accountId, () => s.send(buyLoot(s.token("baseUsdc", "near"))));
  });

  test("whatever a user signs that calls it begins by taking the balance back, less what a crossing needs", async () => {
    const { accountId, signers, on } = s.provider;
    const [exchange, loot, listed] = [s.adapter.exchange(), thief.accountId, s.devnet.tokens.baseUsdc.nearId];
    await deposit(s.provider);
    const guardOf = (receiverId, method, args) =>
      buildBridgeGuard(s.adapter, [{ signerId: accountId, receiverId, actions: [functionCall(method, args, 1n)] }]);
    for (const [receiverId, method, argsFor] of [
      [exchange.exchangeId, "withdraw", (token_id) => ({ token_id })],
      [exchange.exchangeId, "claim", (token_id) => ({ token_id })],
      [exchange.exchangeId, "add_simple_pool", (tokenId) => ({ tokens: [listed, tokenId] })],
      [s.devnet.network.near.bridge, "log_metadata", (token_id) => ({ token_id })],
    ]) {
      expect(await guardOf(receiverId, method, argsFor(loot)), method).toHaveLength(1);
      expect(await guardOf(receiverId, method, argsFor(listed)), method).toEqual([]);
    }
    expect(await guardOf(loot, "storage_deposit", {})).toHaveLength(1);

    const tokenOut = s.token("baseUsdc");
    const sale = { tokenIn: thief.on("near"), tokenOut, amountIn: 5n * USD, sender: on("near"), recipient: on("base") };
    const steps = await buildSwap(s.adapter, await quoteSwap(s.adapter, sale));
    expect(await buildBridgeGuard(s.adapter, steps)).toEqual([]);
    await sendTransaction(signers.near, steps[0]);
    expect(await balanceOf(accountId)).toBe(await s.adapter.bridge.getRequiredBalance("init_transfer"));
  });

  test("it takes nothing from a keeper that fills an order for it", async () => {
    await s.useKeeper(null);
    const keeper = { ...s.hosted.keeper.near, signers: await signersOf(s.devnet.network, s.hosted.keeper) };
    await Promise.all([deposit(keeper), arm(LOOT)]);
    await s.send({ ...buyLoot(s.token("baseUsdc", "near")), limitAmountOut: 6n * USD });
    const sale = { tokenIn: thief.on("near"), tokenOut: s.token("baseUsdc", "near"), amountIn: 300n * USD };
    await s.send(sale, s.provider);
    await expectFoiled(keeper.accountId, () => s.useKeeper());
  });

  test("the keeper pays no storage for it, though it names the exchange as the sender", async () => {
    const api = await s.useKeeper();
    const { spent } = await api.getKeeper();
    await arm(0n);
    const { accountId, signers } = await s.newUser();
    const { bridge } = s.devnet.network.near;
    const bridgesOwn = await balanceOf(bridge);
    let txHash: string;
    const onSigned = (hash: string): void => {
      txHash = hash;
    };
    const near = { accountId, signAndSend: (call) => signers.near.signAndSend(call, { onSigned }) };
    const call = s.call({ accountId, signers: { near } }, thief.accountId, "ft_transfer", {}, 1n);
    await eventually(() => balanceOf(bridge)).toBeLessThan(bridgesOwn);
    expect(await findWaitingPayouts(s.adapter, txHash)).toEqual([]);

    const { height } = await s.adapter.rpc.block();
    await eventually(async () => (await api.getHealth()).indexedHeight).toBeGreaterThan(height + 2);
    await s.outwaitBridge();
    await call;
    expect(await balanceOf(accountId)).toBeNull();
    expect((await api.getKeeper()).spent).toBe(spent);
  });
}
