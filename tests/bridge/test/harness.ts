import { readFileSync } from "node:fs";
import { buildAdminCall, codeHash, getSolvency, getToken, logsOf, sendTransactions } from "@estuary/amm-client";
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import {
  buildBridgeStorage,
  buildSwap,
  createBridgeAdapter,
  createRelayer,
  outboundTransfersOf,
  parseBridgeEvents,
  quoteSwap,
  sendSteps,
  trackTransfer,
} from "@estuary/bridge-adapter";
import { addressOn, signersOf, startDevnet } from "@estuary/devnet";
import { createPublicClient, encodeAbiParameters, http, parseAbiParameters, toHex } from "viem";
import { expect } from "vitest";
import { isGivenBridge } from "../../../packages/devnet/src/evm/given-bridge.ts";

const RELEASED_WASM = process.env.OMNI_BRIDGE_WASM;
/** Says in a suite's name which bridge contract runs on NEAR. */
export const BRIDGE = RELEASED_WASM ? "Omni Bridge's released contract" : "the stand-in bridge";

const TRANSFER_WITH_BYTES = parseAbiParameters("address, uint128, uint128, uint128, string, bytes");

/** A devnet, and its users as the adapter sees them. */
export async function startHarness(options) {
  const devnet = await startDevnet(options);
  const adapter = createBridgeAdapter(devnet.network);
  if (RELEASED_WASM) {
    const deployed = await adapter.rpc.account(devnet.network.near.bridge);
    expect(deployed.codeHash).toBe(await codeHash(readFileSync(RELEASED_WASM)));
  }
  if (process.env.OMNI_BRIDGE_SOLIDITY) {
    for (const { rpcUrl, bridge } of Object.values(devnet.network.evm)) {
      expect(await isGivenBridge(createPublicClient({ transport: http(rpcUrl) }), bridge)).toBe(true);
    }
  }
  const withSigners = async (account) => ({
    signers: await signersOf(devnet.network, account),
    accountId: account.near.accountId,
    on: (chain) => addressOn(chain, account),
  });
  const users = Object.fromEntries(
    await Promise.all(
      Object.entries(devnet.accounts).map(async ([role, account]) => [role, await withSigners(account)]),
    ),
  );
  const relayer = createRelayer(adapter, users.relayer.signers);
  let created = 0;

  const harness = {
    devnet,
    adapter,
    ...users,
    relayer,
    keeper: users.relayer,
    newUser: async () => withSigners(await devnet.createAccount(`user-${++created}`)),
    /** A seeded token's address on a chain, by default its own. */
    token: (key, chain) => (chain ? devnet.tokens[key].addresses[chain] : devnet.tokens[key].origin),
    tokenView: (key) => getToken(adapter.exchange(), devnet.tokens[key].nearId),
    track: (source, trackOptions) => trackTransfer(adapter, source.txHash, trackOptions),

    /** Quotes, builds and signs. */
    async send(request, user = users.trader) {
      const chain = chainOf(request.tokenIn);
      const quote = await quoteSwap(adapter, { sender: user.on(chain), ...request });
      return { quote, chain, txHash: await sendSteps(adapter, await buildSwap(adapter, quote), user.signers) };
    },

    /** A transfer to the exchange that no quote has checked. From an EVM chain the message can be any bytes. */
    async sendRaw(token, amount, message) {
      const chain = chainOf(token);
      const { on, signers } = users.trader;
      const recipient = `near:${devnet.network.near.exchange}`;
      const params = { token, amount, fee: 0n, nativeFee: 0n, sender: on(chain), recipient };
      const steps = await (await adapter.port(chain)).prepareTransfer(
        chain === "sol" ? { ...params, message } : params,
      );
      if (chain !== "sol") {
        const transfer = steps.at(-1);
        const args = [localAddressOf(token), amount, 0n, 0n, recipient, toHex(message)];
        transfer.data = transfer.data.slice(0, 10) + encodeAbiParameters(TRANSFER_WITH_BYTES, args).slice(2);
      }
      return { chain, txHash: await sendSteps(adapter, steps, signers) };
    },

    /** What a NEAR transaction sent on, as an indexer would find it. */
    async outboundOf({ txHash }) {
      const { bridge } = devnet.network.near;
      return outboundTransfersOf(
        parseBridgeEvents(logsOf(await adapter.rpc.transaction(txHash, bridge), bridge)),
        txHash,
      );
    },

    /** Relays a transaction to its end, and tracks it. */
    async settle(source) {
      await relayer.relay(source, { timeoutMs: 90_000 });
      return harness.track(source);
    },

    /** Runs one of the client's builders for a user, and relays whatever its last transaction sends on. */
    async act(user, build, request) {
      const transactions = await build(adapter.exchange(), { accountId: user.accountId, ...request });
      const outcomes = await sendTransactions(user.signers.near, transactions);
      await relayer.relay({ chain: "near", txHash: outcomes.at(-1).transaction.hash }, { timeoutMs: 90_000 });
    },
    async operate(method, args) {
      const { accountId, signers } = users.operator;
      await sendTransactions(signers.near, await buildBridgeStorage(adapter, { accountId }));
      await harness.act(users.operator, buildAdminCall, { method, args });
    },

    /** How much an owner's balance has changed, each time it is called. */
    async watch(token, owner) {
      const before = await devnet.balanceOf(token, owner);
      return async () => (await devnet.balanceOf(token, owner)) - before;
    },

    /** The exchange holds exactly what it owes, and the bridge's account none of a token that it made. */
    async expectNothingLost(key) {
      const { nearId, origin } = devnet.tokens[key];
      expect(await getSolvency(adapter.exchange(), nearId)).toMatchObject({ surplus: 0n });
      if (chainOf(origin) === "near") return;
      expect(await devnet.balanceOf(`near:${nearId}`, `near:${devnet.network.near.bridge}`)).toBe(0n);
    },
  };
  return harness;
}
