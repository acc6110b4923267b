import { readFile } from "node:fs/promises";
import {
  buildAdminCall,
  buildDeployExchange,
  buildFundSponsor,
  functionCall,
  getConfig,
  getHealth,
  getSolvency,
  getToken,
} from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { EXCHANGE_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { buildSwap, quoteSwap, sendSteps } from "@estuary/bridge-adapter";
import { evmKeySigner } from "@estuary/bridge-adapter/evm";
import { expect, test } from "vitest";
import { installNearWallet } from "../extensions.ts";
import { act, tab } from "../operating.ts";
import {
  button,
  card,
  confirm,
  connect,
  dialog,
  downloaded,
  fact,
  field,
  link,
  newPage,
  PATIENCE,
  see,
  sendAs,
  visit,
  watchBalance,
  world,
} from "../session.ts";

const NEAR = 10n ** 24n;

/** An exchange with no timelock and a sponsor budget of 3 NEAR, which lists a token with a route to Ethereum. */
async function deployWith(token_id) {
  const { accounts, network } = world.devnet;
  const { accountId } = accounts.operator.near;
  const exchange = { rpc: world.adapter.rpc, exchangeId: `third.${accountId}` };
  const init = {
    owner_id: accountId,
    bridge_id: network.near.bridge,
    guardians: [accounts.trader.near.accountId],
    timelock_seconds: 0,
  };
  const deployment = { accountId, exchangeId: exchange.exchangeId, code: await readFile(EXCHANGE_WASM_PATH), init };
  await sendAs(accounts.operator, buildDeployExchange(exchange.rpc, deployment));
  await sendAs(accounts.operator, buildFundSponsor(exchange, { accountId, amount: 3n * NEAR }));
  const register = functionCall("storage_deposit", { account_id: exchange.exchangeId }, 10n ** 13n, NEAR / 100n);
  await sendAs(accounts.operator, [{ signerId: accountId, receiverId: token_id, actions: [register] }]);
  for (const [method, args] of [
    ["extend_whitelisted_tokens", { tokens: [token_id] }],
    ["confirm_route", { token_id, chain: "eth", fee: "250000" }],
  ]) {
    await sendAs(accounts.operator, buildAdminCall(exchange, { accountId, method, args }));
  }
  return exchange;
}

export function operator() {
  test("deploys an exchange, sets it up, upgrades it, locks it, and keeps it in the manifest", async () => {
    const { tokens, accounts } = world.devnet;
    const { near } = accounts.operator;
    const exchangeId = `second.${near.accountId}`;
    const exchange = { rpc: world.adapter.rpc, exchangeId };
    const spent = await watchBalance("near:near", `near:${near.accountId}`);

    const page = await visit("/operate/new", "Operator");
    await field(page, "Account").fill("second");
    await field(page, "Guardians (optional)").fill(accounts.trader.near.accountId);
    await field(page, "Upgrade timelock").fill("0");
    await page.getByLabel("Leave no access key").uncheck();
    await field(page, "Public key").fill(createKeySigner({ rpc: exchange.rpc, ...near }).publicKey);
    await button(page, "Review the cost").click();
    const cost = Number.parseFloat(await fact(dialog(page), "NEAR attached").innerText());
    await confirm(page, { next: "Open the deployment" });
    expect(Number(-(await spent())) / 1e24).toBeCloseTo(cost, 1);
    await tab(page, "Health");
    await see(page, "Matches this build");
    expect(await fact(page, "Guardians").innerText()).toBe(accounts.trader.near.accountId);

    await act(page, "Pause trading");
    expect((await getConfig(exchange)).paused).toBe(true);
    await act(page, "Resume trading");

    await tab(page, "Tokens");
    await act(page, "List tokens", { "Token accounts on NEAR": tokens.ethUsdc.nearId });
    await button(page, "Manage USDC").click();
    await act(page, "Confirm the route to Ethereum", { Fee: "0.25" });
    await act(page, "Set the sponsor fee", { Fee: "0,02" });
    await button(dialog(page), "Close").click();
    expect(await getToken(exchange, tokens.ethUsdc.nearId)).toMatchObject({
      listed: true,
      sponsor_fee: "20000",
      routes: [{ chain: "eth", fee: "250000" }],
    });

    await tab(page, "Funds");
    await act(page, "Fund the sponsor", { Amount: "3" });
    await act(page, "Set the protocol's share", { "Share of each pool's fee": "12.5" });
    expect(await getConfig(exchange)).toMatchObject({
      paused: false,
      sponsor_budget: String(3n * NEAR),
      protocol_share_bps: 1250,
    });

    const spare = BigInt((await getConfig(exchange)).operator_balance);
    await act(page, "Withdraw from the storage balance", { Amount: "1" });
    expect(Number(spare - BigInt((await getConfig(exchange)).operator_balance))).toBe(1e24);

    await tab(page, "Control");
    await button(page, "Announce an upgrade").click();
    await button(page, "Review").click();
    await confirm(page);
    await button(page, "Apply the upgrade").click();
    await button(page, "Review").click();
    await field(page, `Type ${exchangeId} to confirm`).fill("second");
    expect(await button(page, "Confirm").isDisabled()).toBe(true);
    await confirm(page, { phrase: exchangeId });
    expect((await getConfig(exchange)).upgrade).toBeNull();

    await link(page, "Operate").click();
    const manifest = await downloaded(page, button(page, "Save manifest"));
    const { codeHash } = await getHealth(exchange);
    expect(JSON.parse(manifest)).toMatchObject({
      version: 1,
      deployments: [{ network: world.devnet.network.name, exchangeId, codeHash }],
    });

    // Another browser, with the exchange's own key, takes over from the file as Windows would save it.
    const other = await newPage();
    const wallet = await installNearWallet(other, { ...near, accountId: exchangeId });
    await other.goto("/operate");
    const load = (buffer) =>
      field(other, "Load a manifest").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
    await load(Buffer.from(`\ufeff${manifest.replaceAll("\n", "\r\n")}`, "utf16le"));
    await see(other, "Loaded 1 deployment.");
    await load(Buffer.from(manifest.replace(exchangeId, "Not an account")));
    await see(other, /^mine.json: deployments\[0\].exchangeId: expected a NEAR account/);
    expect(await downloaded(other, button(other, "Save manifest"))).toBe(manifest);

    await connect(other, wallet.name);
    await other.getByRole("link", { name: exchangeId }).click();
    await tab(other, "Control");
    await button(other, "Lock the account").click();
    await Promise.all([confirm(other, { phrase: exchangeId }), wallet.press("Approve")]);
    expect(await exchange.rpc.accessKeys(exchangeId)).toEqual([]);
    await see(other, "None: the account is locked");
  });

  test("undoes a token's settings, recovers tokens sent with no message, and hands over", async () => {
    const { tokens, accounts } = world.devnet;
    const [trader, issuer] = [accounts.trader.near.accountId, accounts.issuer.near.accountId];
    const usdc = tokens.ethUsdc.nearId;
    const exchange = await deployWith(usdc);
    const { exchangeId } = exchange;
    const actions = [functionCall("ft_transfer", { receiver_id: exchangeId, amount: "4000000" }, 10n ** 13n, 1n)];
    await sendAs(accounts.trader, [{ signerId: trader, receiverId: usdc, actions }]);

    const page = await visit(`/operate/${exchangeId}/funds`, "Operator");
    await act(page, "Recover USDC");
    await act(page, "Cancel the recovery of USDC");
    expect((await getToken(exchange, usdc)).recovery).toBeNull();
    // With this little gas an announcement cannot measure, as when a token has many pools.
    const announce = functionCall("announce_recovery", { token_id: usdc, amount: "4000000" }, 18n * 10n ** 12n, 1n);
    const owner = accounts.operator.near.accountId;
    await sendAs(accounts.operator, [{ signerId: owner, receiverId: exchangeId, actions: [announce] }]);
    await page.reload();
    await act(page, "Measure the recovery of USDC");
    await act(page, "Apply the recovery of USDC");
    expect((await getSolvency(exchange, usdc)).liabilities.strays).toBe(4_000_000n);
    await act(page, "Withdraw from the sponsor", { Amount: "1" });

    await tab(page, "Control");
    await act(page, "Name the fee setter", { Account: trader });
    const setter = await visit(`/operate/${exchangeId}/tokens`, "Trader");
    await button(setter, "Manage USDC").click();
    await act(setter, "Set fee of the route to Ethereum", { Fee: "0.4" });

    await tab(page, "Tokens");
    await button(page, "Manage USDC").click();
    for (const name of ["Close the route to Ethereum", "Pause this token", "Delist"]) await act(page, name);
    await see(page, "Closed to new orders, with a fee of 0.4 USDC");
    await button(dialog(page), "Close").click();
    expect(await getToken(exchange, usdc)).toMatchObject({ listed: false, paused: true, routes: [] });

    const typed = { phrase: exchangeId };
    await tab(page, "Control");
    await act(page, "Set the guardians", { Guardians: `${trader}, ${issuer}` });
    await act(page, "Lengthen the timelock", { Timelock: "2" }, typed);
    await act(page, "Set the guardians", { Guardians: issuer });
    await see(page, /^Guardians from /);
    await button(page, "Announce an upgrade").click();
    await button(page, "Review").click();
    await confirm(page);
    await act(page, "Cancel the upgrade");
    await act(page, "Offer ownership", { "New owner": trader }, typed);
    await act(page, "Withdraw the offer");
    expect((await getConfig(exchange)).pending_owner_id).toBeNull();
    await act(page, "Offer ownership", { "New owner": issuer }, typed);
    await act(await visit(`/operate/${exchangeId}/control`, "Issuer"), "Accept ownership", {}, typed);
    expect(await getConfig(exchange)).toMatchObject({
      owner_id: issuer,
      guardians: expect.arrayContaining([trader, issuer]),
      pending_guardians: { guardians: [issuer] },
      fee_setter_id: trader,
      timelock_seconds: 7200,
      upgrade: null,
      sponsor_budget: String(2n * NEAR),
    });
  });

  test("sees solvency and stalled transfers, and exports an action unsigned, with no wallet", async () => {
    const { exchangeId } = world.exchange;
    const page = await newPage();
    const sourceTx = `0x${"ab".repeat(32)}`;
    const stalled = {
      id: "eth:7",
      sourceChain: "eth",
      sourceTx,
      stage: "proof",
      reason: "No proof has come.",
      since: 1,
      attempts: 3,
    };
    await page.route("**/relayer/stalled*", (route) => route.fulfill({ json: { items: [stalled], next: null } }));
    await page.goto(`/operate/${exchangeId}/health`);
    await see(card(page, "Relayer"), stalled.reason);
    expect(await link(page, "Track eth:7").getAttribute("href")).toBe(`/activity/${sourceTx}`);
    const { token_count } = await getConfig(world.exchange);
    expect(await fact(page, "Solvent tokens").innerText()).toBe(`${token_count} of ${token_count}`);

    await button(page, "Pause trading").click();
    await button(page, "Connect the signer's wallet").waitFor();
    expect(JSON.parse(await downloaded(page, button(page, "Export unsigned"))).transactions).toMatchObject([
      {
        signer_id: world.devnet.accounts.operator.near.accountId,
        receiver_id: exchangeId,
        actions: [{ method_name: "pause", args: btoa("{}"), deposit: "1" }],
      },
    ]);
    expect((await getConfig(world.exchange)).paused).toBe(false);
  });

  test("returns a stray to Ethereum, and withdraws fees", async () => {
    const { tokens, accounts } = world.devnet;
    const { exchangeId } = world.exchange;
    const { evm } = accounts.issuer;
    const sender = `eth:${evm.address}`;
    const transfer = {
      token: tokens.ethUsdc.origin,
      amount: 20_000_000n,
      fee: 0n,
      nativeFee: 0n,
      sender,
      recipient: `near:${exchangeId}`,
      message: "<b>hello</b>",
    };
    const steps = await (await world.adapter.port("eth")).prepareTransfer(transfer);
    await sendSteps(world.adapter, steps, { evm: evmKeySigner(world.devnet.network, evm.privateKey) });
    const liabilities = async () => (await getSolvency(world.exchange, tokens.ethUsdc.nearId)).liabilities;
    await expect.poll(liabilities, PATIENCE).toMatchObject({ strays: 20_000_000n });

    const returned = await watchBalance(tokens.ethUsdc.origin, sender);
    const page = await visit(`/operate/${exchangeId}/funds`, "Operator");
    await act(page, "Return stray USDC (Ethereum)", { Recipient: sender }, { phrase: sender.toLowerCase().slice(-8) });
    const { routes } = await getToken(world.exchange, tokens.ethUsdc.nearId);
    await expect.poll(returned, PATIENCE).toBe(20_000_000n - BigInt(routes[0].fee));
    await see(card(page, "Strays"), "There are none.");

    const { near } = accounts.issuer;
    const sale = { tokenIn: tokens.ethUsdc.addresses.near, tokenOut: tokens.wnear.origin, amountIn: 100_000_000n };
    await sendAs(
      accounts.issuer,
      buildSwap(world.adapter, await quoteSwap(world.adapter, { ...sale, sender: near.accountId })),
    );
    await page.reload();
    const { fees } = await liabilities();
    const earned = await watchBalance(tokens.ethUsdc.addresses.near, `near:${accounts.operator.near.accountId}`);
    await act(page, "Withdraw fees in USDC (Ethereum)");
    expect(await earned()).toBe(fees);
  });
}
