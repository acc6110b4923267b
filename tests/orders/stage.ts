// One devnet for every suite here, with a server that relays and keeps, and a terminal that has no NEAR key.
import { getOrders } from "@estuary/amm-client";
import { startServer } from "@estuary/server";
import { createApiClient } from "@estuary/server/api";
import { afterAll, beforeAll } from "vitest";
import { eventually } from "../../apps/server/test/waiting.ts";
import { startHarness } from "../bridge/test/harness.ts";
import { createTerminal } from "../cli/test/estuary.ts";

export { eventually };
export const USDC = 10n ** 6n;
export const ETHER = 10n ** 18n;

/** The harness, and `server`, `api`, `terminal`, `keeperId` and `submitter`, whose key is in near.json. */
export const stage = {};

export function useStage() {
  beforeAll(async () => {
    Object.assign(stage, await startHarness());
    const { network, accounts } = stage.devnet;
    const keeper = await stage.devnet.createAccount("keeper");
    const options = { network, port: 0, relayer: accounts.relayer, keeper, log: { level: "error" } };
    const server = await startServer(options);
    const terminal = createTerminal();
    terminal.write("evm.txt", accounts.trader.evm.privateKey);
    terminal.write("sol.json", JSON.stringify([...accounts.trader.sol.secretKey]));
    stage.submitter = (await stage.devnet.createAccount("submitter")).near;
    const { accountId, publicKey, secretKey } = stage.submitter;
    terminal.write(
      "near.json",
      JSON.stringify({ account_id: accountId, public_key: publicKey, private_key: secretKey }),
    );
    terminal.write("serverless.json", JSON.stringify({ version: 1, network }));
    Object.assign(stage, { server, terminal, api: createApiClient(server.url), keeperId: keeper.near.accountId });
  }, 180_000);

  afterAll(async () => {
    await stage.terminal?.close();
    await stage.server?.stop();
    await stage.devnet?.stop();
  });
}

/** Flags for the trader's keys on the other chains. */
export const abroad = (network = stage.server.url) => `--network ${network} --evm-key evm.txt --sol-key sol.json`;

/** Waits until the server tracks a transfer in that state. */
export async function reaches(hash, state) {
  let status;
  await eventually(async () => {
    status = await stage.api.getTransfer(hash);
    return status.state;
  }).toBe(state);
  return status;
}

export async function restingOrder(number) {
  return (await getOrders(stage.adapter.exchange())).find(({ order_number }) => order_number === number);
}

/** Rests 100 USDC from a chain, at a price that nobody will pay. */
export async function restFrom(chain, more = {}) {
  const tokenIn = stage.token(`${chain}Usdc`);
  const request = { tokenIn, tokenOut: stage.token("wnear"), amountIn: 100n * USDC, limitAmountOut: 40n * 10n ** 24n };
  const { txHash, quote } = await stage.send({ ...request, recipient: stage.trader.on("near"), ...more });
  return { txHash, quote, order: await restingOrder((await reaches(txHash, "resting")).orderNumber) };
}
