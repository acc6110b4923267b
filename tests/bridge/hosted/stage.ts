import { functionCall, getConfig, sendTransaction } from "@estuary/amm-client";
import { TGAS } from "@estuary/amm-contracts";
import { buildBridgeWithdrawal, STORAGE_WAIT_BLOCKS } from "@estuary/bridge-adapter";
import { signersOf } from "@estuary/devnet";
import { startServer } from "@estuary/server";
import { createApiClient } from "@estuary/server/api";
import { eventually } from "../../../apps/server/test/waiting.ts";
import { startHarness } from "../test/harness.ts";

export const USD = 10n ** 6n;
export const NEAR = 10n ** 24n;

/** A hosted devnet, on which a test asks for the keeper that it wants. */
export async function startStage() {
  const h = await startHarness({ chains: ["eth", "base"], hosted: true });
  const { devnet, adapter } = h;
  const { hosted, network } = devnet;
  // A keeper that moved the routes' fees would keep payouts from arriving exactly as quoted.
  const { fee_setter_id: seededFeeSetter } = await getConfig(adapter.exchange());
  await h.operate("set_fee_setter", { account_id: null });
  let running: { settings: string; server; api } | undefined;

  const stage = {
    ...h,
    hosted,
    seededFeeSetter,
    /** Null for none. A server with the same settings is kept; a new one indexes from the present. */
    async useKeeper(options: object | null = {}) {
      const settings = JSON.stringify(options, (_, value) => (typeof value === "bigint" ? `${value}` : value));
      if (running?.settings === settings) return running.api;
      await running?.server.stop();
      running = undefined;
      if (!options) return undefined;
      const { stallSeconds, startHeight = (await adapter.rpc.at("final").block()).height, ...keeper } = options;
      const server = await startServer({
        ...{ network, port: 0, startHeight, stallSeconds },
        keeper: { ...hosted.keeper, ...keeper },
        log: { level: "silent" },
      });
      running = { settings, server, api: createApiClient(server.url) };
      return running.api;
    },

    /** Leaves the hosted relayer as it starts, without what earlier payouts have left it. */
    async emptyRelayersBalance() {
      const { near } = await signersOf(network, hosted.account);
      for (const each of await buildBridgeWithdrawal(adapter, near)) await sendTransaction(near, each);
    },

    /** A swap of Base's dollar for a token on Ethereum, to a new address. */
    async payOut(key: string, request = {}) {
      const recipient = (await h.newUser()).on("eth");
      const tokenOut = h.token(key, "eth");
      const source = await h.send({
        tokenIn: h.token("baseUsdc"),
        tokenOut,
        amountIn: 50n * USD,
        recipient,
        ...request,
      });
      return { ...source, received: () => devnet.balanceOf(tokenOut, recipient) };
    },
    arrives: ({ received, quote }) => eventually(received).toBe(quote.amountOut),

    async inboundId({ chain, txHash }) {
      const [{ originNonce }] = (await (await adapter.port(chain)).getTransaction(txHash)).events;
      return { originChain: chain, originNonce };
    },

    /** Skips the blocks for which the bridge waits for storage. Resolves with a height from before. */
    async outwaitBridge() {
      const { height } = await adapter.rpc.at("final").block();
      await devnet.advanceTime(STORAGE_WAIT_BLOCKS + 10);
      return height;
    },

    call: ({ accountId, signers }, receiverId: string, method: string, args: object, deposit = 0n) =>
      sendTransaction(signers.near, {
        signerId: accountId,
        receiverId,
        actions: [functionCall(method, args, 100n * TGAS, deposit)],
      }),

    async stop() {
      await stage.useKeeper(null);
      await devnet.stop();
    },
  };
  return stage;
}
