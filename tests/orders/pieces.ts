import { buildFillOrder, getDeposits, getMarket, quoteSwap as routeSwap } from "@estuary/amm-client";
import { decodeOrder, TWAP_PERIOD_SECONDS } from "@estuary/amm-contracts";
import { quoteSwap } from "@estuary/bridge-adapter";
import { expect, test } from "vitest";
import { abroad, eventually, reaches, restingOrder, stage, USDC } from "./stage.ts";

const NEAR = 10n ** 24n;
const indexed = async (number) =>
  (await stage.api.getOrders({ state: "all" })).items.find(({ orderNumber }) => orderNumber === number);
const listed = async (account, hash) =>
  (await stage.api.getTransfers({ account })).items.find(({ sourceTx }) => sourceTx === hash);
/** Lets the average prices catch up with the trades so far. */
const settlePrices = () => stage.devnet.advanceTime(2 * TWAP_PERIOD_SECONDS + 1);

async function trade(from, to, amountIn) {
  const [tokenIn, tokenOut] = [from, to].map((key) => stage.token(key, "near"));
  await stage.devnet.mint(tokenIn, stage.issuer.on("near"), amountIn);
  await stage.send({ tokenIn, tokenOut, amountIn }, stage.issuer);
}

export function pieces() {
  test("options that contradict each other, or cannot work, are refused by name", async () => {
    const request = { tokenIn: stage.token("baseUsdc"), tokenOut: stage.token("wnear"), amountIn: 100n * USDC };
    const cases = [
      [{ parts: 3 }, "Give both"],
      [{ parts: 1, everySeconds: 60 }, "from 2 to 999"],
      [{ parts: 3, everySeconds: 0 }, "time between parts"],
      [{ parts: 3, everySeconds: 60, mayRest: false }, "allowed to rest"],
      [{ parts: 3, everySeconds: 60, leastFill: USDC }, "not both"],
      [{ parts: 3, everySeconds: 3_600, deadlineSeconds: 3_600 }, "The last part is due"],
      [{ parts: 20, everySeconds: 30 * 86_400 }, "at most 90 days"],
      [{ parts: 50, everySeconds: 60 }, "each piece must be at least 3 of the token"],
      [{ leastFill: USDC }, "each piece must be at least 3 of the token"],
      [{ leastFill: 3n * USDC, tokenOut: stage.token("weth") }, /least fill must be 3\.\d+ or more/],
      [{ leastFill: 51n * USDC }, "at most half"],
      [{ integrator: 77 }, "no integrator 77"],
      [{ integratorFeeBps: 5 }, "needs the integrator's number"],
      [{ integrator: 0, integratorFeeBps: 101 }, "1 to 100"],
      [{ parts: 2, everySeconds: 60, tokenOut: stage.token("baseUsdc", "near") }, "only for a swap"],
    ];
    for (const [options, problem] of cases)
      await expect(quoteSwap(stage.adapter, { ...request, ...options })).rejects.toThrow(problem);
    expect(await stage.terminal.refusal(`quote 9 base:USDC NEAR --parts 3 ${abroad()}`)).toContain("go together");
  });

  test("the keeper sells each part, and the order pays out once", async () => {
    await settlePrices();
    const [tokenOut, owner] = [stage.token("sol"), stage.trader.on("sol")];
    const received = await stage.watch(tokenOut, owner);
    const swap = `swap 900 base:USDC sol:SOL --parts 3 --every 1s --no-wait ${abroad()}`;
    const { sourceTx, quote } = await stage.terminal.json(swap);
    expect(quote.pieces).toMatchObject({ count: 3, everySeconds: 1, amountIn: "299990000" });
    const { orderNumber, steps } = await reaches(sourceTx, "delivered");
    expect(steps.filter(({ kind }) => kind === "deliver")).toHaveLength(1);
    expect(await received()).toBeGreaterThanOrEqual(BigInt(quote.minAmountOut));
    expect(await received()).toBeLessThan(BigInt(quote.amountOut));
    const order = await indexed(orderNumber);
    expect(order).toMatchObject({ state: "filled", sold: order.amount });
    expect(decodeOrder(order.fullMessage).parts).toEqual({ count: 3, everySeconds: 1 });
    await eventually(() => listed(owner, sourceTx)).toMatchObject({ state: "delivered" });
  });

  test("a filler cannot push a part down to its floor, and cancelling returns both tokens", async () => {
    await settlePrices();
    const [tokenIn, tokenOut] = [stage.token("solUsdc"), stage.token("weth")];
    const [owner, recipient] = [stage.trader.on("sol"), stage.trader.on("eth")];
    const request = { tokenIn, tokenOut, amountIn: 900n * USDC, recipient, parts: 3, everySeconds: 600 };
    const { txHash, quote } = await stage.send({ ...request, slippageBps: 2_000 });
    const [bought, refunded] = [await stage.watch(tokenOut, recipient), await stage.watch(tokenIn, owner)];
    await eventually(async () => (await stage.api.getTransfer(txHash)).sold?.amount).toBe("299990000");
    const { orderNumber, summary, output } = await stage.api.getTransfer(txHash);
    expect(summary).toMatch(/sold 33.33%.*The next of 2 parts is due at/);
    expect(output.amount).toBe("599980000");
    await eventually(() => listed(owner, txHash)).toMatchObject({ state: "resting", output: { amount: "599980000" } });

    // This moves the price by a few percent, far above the floor, just before the part is due.
    await stage.devnet.advanceTime(560);
    await trade("ethUsdc", "weth", 40_000n * USDC);
    await stage.devnet.advanceTime(41);
    const fill = buildFillOrder(stage.adapter.exchange(), { accountId: stage.issuer.accountId, orderNumber });
    await expect(fill).rejects.toMatchObject({ code: "TWAP" });
    const { progress } = await restingOrder(orderNumber);
    expect(progress.parts_left).toBe(2);
    expect((await stage.terminal.run(`orders list ${abroad().split(" --evm")[0]}`)).stdout).toContain("2 parts left");

    await stage.terminal.json(`orders cancel ${orderNumber} ${abroad()}`);
    const status = await reaches(txHash, "refunded");
    expect(status.bought).toMatchObject({ token: tokenOut, owner: recipient, amount: `${await bought()}` });
    expect(status.output).toMatchObject({ token: tokenIn, owner, amount: `${await refunded()}` });
    expect(await bought()).toBeGreaterThan(quote.minAmountOut / 3n);
    expect(await refunded()).toBe(599_980_000n - quote.onMiss.refund.cost);
    await eventually(() => listed(owner, txHash)).toMatchObject({
      state: "refunded",
      reason: "cancelled, partly filled",
    });
  });

  test("the keeper fills as much of a limit order as its price allows, and the rest when it can", async () => {
    await settlePrices();
    const [tokenIn, tokenOut] = [stage.token("baseUsdc"), stage.token("wnear")];
    const { baseUsdc, wnear } = stage.devnet.tokens;
    const market = await getMarket(stage.adapter.exchange());
    const half = routeSwap(market, { tokenIn: baseUsdc.nearId, tokenOut: wnear.nearId, amountIn: 10_000n * USDC });
    const recipient = stage.trader.on("near");
    const terms = { amountIn: 20_000n * USDC, limitAmountOut: 2n * half.amountOut, leastFill: 500n * USDC };
    const received = await stage.watch(tokenOut, recipient);
    const { txHash } = await stage.send({ tokenIn, tokenOut, recipient, ...terms });
    await eventually(async () => (await stage.api.getTransfer(txHash)).sold).toBeDefined();
    const { sold } = await stage.api.getTransfer(txHash);
    expect(BigInt(sold.amount)).toBeGreaterThan(2_000n * USDC);
    expect(BigInt(sold.amount)).toBeLessThan(11_000n * USDC);
    expect(await received()).toBe(0n);

    await trade("wnear", "ethUsdc", 20_000n * NEAR);
    await reaches(txHash, "delivered");
    expect(await received()).toBeGreaterThanOrEqual(terms.limitAmountOut);
  });

  test("an integrator registers, is paid what the quote shows and only on a fill, and withdraws", async () => {
    const { terminal, submitter, devnet } = stage;
    const own = `--network ${stage.server.url} --near-key near.json`;
    expect(await terminal.refusal(`integrator register 1.01 ${own}`)).toContain("1 to 100");
    const { number } = await terminal.json(`integrator register 0.5 sol:SOL ${own}`);
    const earned = async () =>
      (await getDeposits(stage.adapter.exchange(), submitter.accountId)).get(devnet.tokens.sol.nearId);
    const terms = `100 base:USDC sol:SOL --integrator ${number} ${abroad()}`;
    expect(await terminal.refusal(`quote ${terms} --integrator-fee 0.51`)).toContain("at most 50 basis points");
    expect((await terminal.run(`quote ${terms}`)).stdout).toMatch(/Integrator's fee +0\.00\d+ SOL/);
    const unpaid = await terminal.json(`quote 100 base:USDC eth:ETH --integrator ${number} ${abroad()}`);
    expect(unpaid.terms.integrator).toBeUndefined();

    const { status: rested } = await terminal.json(`swap ${terms} --limit 0.012`);
    await terminal.json(`orders cancel ${rested.orderNumber} ${abroad()}`);
    expect(await earned()).toBe(0n);

    const { quote, status, sourceTx } = await terminal.json(`swap ${terms} --integrator-fee 0.25`);
    const fee = BigInt(quote.fees.find(({ kind }) => kind === "integrator").amount);
    expect(fee).toBe((BigInt(quote.trade.amountOut) * 25n) / 10_000n);
    expect(status).toMatchObject({ state: "delivered", output: { amount: quote.amountOut } });
    expect(await earned()).toBe(fee);
    await eventually(() => listed(stage.trader.on("base"), sourceTx)).toMatchObject({ state: "delivered" });

    expect((await terminal.json(`integrator show ${number} --network ${stage.server.url}`)).maxFeeBps).toBe(50);
    const withdrawn = await stage.watch(stage.token("sol", "near"), `near:${submitter.accountId}`);
    await terminal.json(`integrator withdraw sol:SOL ${own}`);
    expect(await withdrawn()).toBe(fee);
  });
}
