import { getPool, viewExchange } from "@estuary/amm-client";
import { encodeOrder, leavePoolAction } from "@estuary/amm-contracts";
import { cancelRequest, quoteSwap, signAction, whyCannotSign } from "@estuary/bridge-adapter";
import { startServer } from "@estuary/server";
import { ACTIONS_PER_SUBJECT, createApiClient, isServersRefusal } from "@estuary/server/api";
import { PublicKey } from "@solana/web3.js";
import { createTestClient, getAddress, http } from "viem";
import { expect, onTestFinished, test } from "vitest";
import { safeWallet } from "../wallets/test/evm-wallets.ts";
import { abroad, eventually, reaches, restFrom, restingOrder, stage, USDC } from "./stage.ts";

async function signedCancel(order, signers = stage.trader.signers) {
  const { method, args, owner, action } = cancelRequest(order);
  return { method, args: { ...args, signed: await signAction(stage.adapter, signers, owner, action) } };
}

const keepersNear = async () => (await stage.adapter.rpc.account(stage.keeperId)).balance;
const actionsSpent = async () => BigInt((await stage.api.getKeeper()).actionsSpent);

export function signedActions() {
  test.each(["base", "sol"])("the command cancels an order owned on %s, with no NEAR account", async (chain) => {
    const { txHash, order, quote } = await restFrom(chain);
    const refunded = await stage.watch(quote.tokenIn, stage.trader.on(chain));
    const cancel = `orders cancel ${order.order_number} ${abroad()}`;
    expect((await stage.terminal.json(cancel, "--dry-run")).textToSign).toContain(`Order: ${order.order_number} (`);
    expect(await restingOrder(order.order_number)).toBeDefined();

    const { transactions } = await stage.terminal.json(cancel);
    expect((await reaches(txHash, "refunded")).summary).toContain("was cancelled");
    await reaches(transactions[0].hash, "refunded");
    expect(await refunded()).toBe(quote.onMiss.refund.amount);
  });

  test("with no server, any NEAR account submits it", async () => {
    const { txHash, order } = await restFrom("base");
    const cancel = `orders cancel ${order.order_number} ${abroad("serverless.json")}`;
    expect(await stage.terminal.refusal(cancel)).toMatch(/names no server.*have anyone call cancel_order.*"signature"/);
    stage.terminal.write("other.txt", stage.devnet.accounts.issuer.evm.privateKey);
    expect(await stage.terminal.refusal(cancel, "--evm-key other.txt")).toContain(`Only ${stage.trader.on("base")}`);
    await stage.terminal.json(cancel, "--near-key near.json");
    await reaches(txHash, "refunded");
  });

  test("a stranger cannot make the server pay for a call that fails, or twice for one", async () => {
    const { order } = await restFrom("base");
    const call = await signedCancel(order);
    const { signed } = call.args;
    const owner = stage.trader.on("base");
    const [near, spent] = [await keepersNear(), await actionsSpent()];
    const forged = { ...signed, signature: await stage.issuer.signers.evm.signMessage("something else") };
    const refused = [
      // More than the limit on one order, so that the owner would be locked out if they counted.
      ...Array(ACTIONS_PER_SUBJECT + 1).fill({ ...call, args: { ...call.args, signed: forged } }),
      { ...call, args: { ...call.args, signed: { ...signed, valid_until: signed.valid_until + 1 } } },
      { ...call, args: { ...call.args, order_number: 999_999 } },
      { ...call, args: { order_number: order.order_number } },
      { ...call, args: { ...call.args, signed: "yes" } },
      // A preview with no signature only quotes, and would pass.
      { method: "leave_pool", args: { pool_id: 0, shares: "1000", owner: stage.provider.on("near") } },
      { method: "send_position_home", args: { pool_id: 0, owner, home_at: 1 } },
      ...["withdraw", "fill_order", "constructor"].map((method) => ({ ...call, method })),
    ];
    for (const each of refused) await expect(stage.api.submitAction(each)).rejects.toMatchObject({ status: 400 });
    expect([await keepersNear(), await actionsSpent()]).toEqual([near, spent]);

    const copies = Array.from({ length: 8 }, (_, padding) => ({ ...call, args: { ...call.args, padding } }));
    const answers = await Promise.allSettled(copies.map((copy) => stage.api.submitAction(copy)));
    expect(answers.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
    expect(answers.filter(({ reason }) => /^Transaction/.test(reason?.message))).toEqual([]);
    await expect(stage.api.submitAction(call)).rejects.toThrow("would refuse");
    const counted = (await actionsSpent()) - spent;
    expect(counted).toBeLessThan(5n * 10n ** 22n);
    // Beside the one-time registration on the bridge, the budget counts all that the keeper lost.
    const registration = await stage.adapter.bridge.getRequiredBalance("account");
    await eventually(async () => near - (await keepersNear())).toBeLessThanOrEqual(counted + registration);
  });

  test("an owner cannot have the server pay for a position's shares one by one", async () => {
    const { adapter, trader, devnet } = stage;
    const [owner, exchange] = [trader.on("base"), adapter.exchange()];
    const zap = { id: "zap", refundTo: owner, recipient: owner, route: [], minDelivered: 1n, deadline: 4e9 };
    await stage.sendRaw(stage.token("baseUsdc"), 100n * USDC, encodeOrder({ ...zap, zap: { poolId: 1 } }));
    const position = async () => (await viewExchange(exchange, "get_held_positions", { owner }))[0];
    await eventually(position).toBeDefined();
    const { tokens } = await getPool(exchange, 1);
    const { nearId } = devnet.tokens.baseUsdc;
    const paths = tokens.map((token) => (token === nearId ? "" : `1:${tokens.indexOf(nearId)}`));
    const into = { token_id: nearId, recipient: owner, min_delivered: "1", paths };
    const leaving = { pool_id: 1, shares: `${BigInt((await position()).shares) / 20n}`, into };
    async function leave(spelling) {
      const action = leavePoolAction(leaving, tokens, (await position()).nonce);
      const signed = await signAction(adapter, trader.signers, owner, action);
      return stage.api.submitAction({ method: "leave_pool", args: { ...leaving, owner, signed, ...spelling } });
    }
    for (let count = 0; count < ACTIONS_PER_SUBJECT; count++) await leave();
    for (const spelling of [{}, { home_at: null }, { owner: `base:${getAddress(owner.slice(5))}` }])
      await expect(leave(spelling)).rejects.toMatchObject({ status: 429, code: "RATE_LIMITED" });
  });

  test("a server sends nothing beyond its budget, and says that another can", async () => {
    const { order } = await restFrom("base");
    const keeper = { ...(await stage.devnet.createAccount("thrifty")), actionBudget: 10n ** 21n };
    const server = await startServer({ network: stage.devnet.network, port: 0, keeper, log: { level: "silent" } });
    onTestFinished(() => server.stop());
    const call = await signedCancel(order);
    const refusal = await createApiClient(server.url)
      .submitAction(call)
      .catch((error) => error);
    expect(refusal).toMatchObject({ status: 503, message: expect.stringContaining("Any NEAR account can submit it") });
    expect(isServersRefusal(refusal)).toBe(true);
    expect(await restingOrder(order.order_number)).toBeDefined();
    await stage.api.submitAction(call);
  });

  test("a Safe and a program's address are told that they cannot cancel, before they deposit", async () => {
    const { adapter, devnet, trader } = stage;
    const safe = (await safeWallet(devnet.network.evm.eth)).address;
    const [vault] = PublicKey.findProgramAddressSync([Buffer.from("vault")], new PublicKey(devnet.network.sol.bridge));
    const [program] = PublicKey.findProgramAddressSync([Buffer.from("ours")], vault);
    const delegated = (await stage.newUser()).on("eth");
    const anvil = createTestClient({ mode: "anvil", transport: http(devnet.network.evm.eth.rpcUrl) });
    await anvil.setCode({ address: delegated.slice(4), bytecode: `0xef0100${safe.slice(2)}` });

    const warningOf = async (key, sender, more) => {
      const request = { tokenIn: stage.token(key), tokenOut: stage.token("wnear"), amountIn: 100n * USDC, sender };
      const { warnings } = await quoteSwap(adapter, { ...request, mayRest: true, ...more });
      return warnings.find(({ code }) => code === "OWNER_CANNOT_SIGN")?.message;
    };
    expect(await warningOf("ethUsdc", `eth:${safe}`)).toMatch(/is a contract.*\d\d:\d\d UTC, and then anyone can/);
    expect(await warningOf("solUsdc", `sol:${program}`)).toContain("has no key");
    expect(await warningOf("ethUsdc", `eth:${safe}`, { mayRest: false })).toBeUndefined();
    expect(await warningOf("ethUsdc", `eth:${safe}`, { refundTo: trader.on("eth") })).toBeUndefined();
    expect(await warningOf("ethUsdc", delegated)).toBeUndefined();
    expect(await warningOf("solUsdc", trader.on("sol"))).toBeUndefined();
    // Not deployed there yet.
    expect(await whyCannotSign(adapter, `base:${safe}`)).toContain("is a contract on");
  });
}
