import { buildDeposit, getDeposits, getOrders } from "@estuary/amm-client";
import { encodeOrder } from "@estuary/amm-contracts";
import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { evmKeySigner } from "@estuary/bridge-adapter/evm";
import { expect, test } from "vitest";
import { createParking } from "../../claims/parking.ts";
import { button, card, confirm, PATIENCE, see, sendAs, visit, watchBalance, world } from "../session.ts";

export function holdings() {
  test("a deposit can be withdrawn", async () => {
    const { tokens, accounts } = world.devnet;
    const { accountId } = accounts.trader.near;
    const tokenId = tokens.ethUsdt.nearId;
    const change = await watchBalance(`near:${tokenId}`, `near:${accountId}`);
    await sendAs(accounts.trader, buildDeposit(world.exchange, { accountId, tokenId, amount: 7_000_000n }));
    const page = await visit("/pools", "Trader");
    await button(page, "Withdraw 7 USDT").click();
    await confirm(page);
    expect(await change()).toBe(0n);
    expect((await getDeposits(world.exchange, accountId)).get(tokenId) ?? 0n).toBe(0n);
  });

  test("a refund too small for its bridge fee is a claim, which a NEAR account can pay to send home", async () => {
    const { tokens, accounts, network } = world.devnet;
    const { evm } = accounts.provider;
    const [sender, token] = [`eth:${evm.address}`, tokens.ethUsdc.origin];
    const change = await watchBalance(token, sender);
    const expired = {
      id: "late",
      refundTo: sender,
      recipient: sender,
      route: [{ poolId: 0, outIndex: 0 }],
      minDelivered: 1n,
      deadline: 1,
    };
    const transfer = {
      token,
      amount: 2_000_000n,
      fee: 0n,
      nativeFee: 0n,
      sender,
      recipient: `near:${network.near.exchange}`,
    };
    const steps = await (await world.adapter.port("eth")).prepareTransfer({
      ...transfer,
      message: encodeOrder(expired),
    });
    const hash = await sendSteps(world.adapter, steps, { evm: evmKeySigner(network, evm.privateKey) });

    const page = await visit(`/activity/${hash}`, "Trader");
    await button(page, "Claim 2 USDC").waitFor();
    await see(page, "you pay 0.25 USDC of the bridge's fee");
    await button(page, "Claim 2 USDC").click();
    await confirm(page);
    await expect.poll(change, PATIENCE).toBe(-500_000n);
  });

  test("a parked claim is tracked, shown beside a recorded one, and claimed though its proof has changed", async () => {
    const { nearId, origin } = world.devnet.tokens.ethUsdt;
    // Parking mints on NEAR alone. Without backing, later quotes would rightly warn that the bridge is short.
    await world.devnet.mint(origin, `eth:${world.devnet.network.evm.eth.bridge}`, 10_000_000_000n);
    const owner = `near:${(await world.devnet.createAccount("parked")).near.accountId}`;
    const parking = await createParking(world.devnet, world.exchange, nearId);
    await parking.usePrepaid();
    const { parked: stuck } = await parking.useReserve(1_000_000_000n);
    await (await createParking(world.devnet, world.exchange, world.devnet.tokens.weth.nearId)).refund(owner, 10n);
    const { txHash } = await parking.refund(owner, 12_000_000n);

    const page = await visit(`/activity/${txHash}`, "Trader");
    await see(page, `parked for ${owner} as number 1`);
    await see(card(page, "Claims"), "12 USDT parked");
    expect(await card(page, "Claims").getByRole("button").count()).toBe(2);
    await Promise.all([parking.fill(1n), parking.fill(1n)]);
    await button(page, "Claim 12 USDT").click();
    await confirm(page);
    expect(await world.devnet.balanceOf(`near:${nearId}`, owner)).toBe(12_000_000n);
    await see(page, /^Refunded$/);

    await page.goto(`/activity?account=${stuck.owner}`);
    await see(card(page, "Claims"), `The exchange has no route for ${nearId}`);
    expect(await card(page, "Claims").getByRole("button").count()).toBe(0);
  });

  test("anyone can fill an order that pays on Ethereum, and refund one that has expired", async () => {
    const { tokens, accounts } = world.devnet;
    const sender = `near:${accounts.issuer.near.accountId}`;
    const recipient = `eth:${accounts.issuer.evm.address}`;
    const [wnear, usdc] = [tokens.wnear.origin, tokens.ethUsdc.addresses.near];
    const swap = async (request) =>
      sendAs(accounts.issuer, buildSwap(world.adapter, await quoteSwap(world.adapter, request)));
    const request = { tokenIn: wnear, tokenOut: tokens.ethUsdc.origin, amountIn: 10n ** 26n, sender, recipient };
    const limit = ((await quoteSwap(world.adapter, request)).amountOut * 1001n) / 1000n;
    await swap({ ...request, limitAmountOut: limit });
    await swap({ ...request, limitAmountOut: 2n * limit, deadlineSeconds: 600 });
    await swap({ tokenIn: usdc, tokenOut: wnear, amountIn: 10_000_000_000n, sender });
    const [fillable, hopeless] = (await getOrders(world.exchange)).sort((a, b) => a.order_number - b.order_number);
    await world.devnet.advanceTime(700);

    const received = await watchBalance(tokens.ethUsdc.origin, recipient);
    const refunded = await watchBalance(wnear, sender);
    const page = await visit(`/activity?account=${sender}`, "Provider");
    await button(page, `Fill order ${fillable.order_number}`).click();
    await confirm(page);
    await button(page, `Refund order ${hopeless.order_number}`).click();
    await confirm(page);
    expect(await refunded()).toBe(BigInt(hopeless.amount));
    await expect.poll(received, PATIENCE).toBeGreaterThanOrEqual(limit);
  });
}
