// A devnet with only the bridge, and the means to call its contracts byte by byte, without the adapter's checks.
import { setTimeout as sleep } from "node:timers/promises";
import { findFailures, functionCall, logsOf } from "@estuary/amm-client";
import { createKeySigner } from "@estuary/amm-client/near-kit";
import { TGAS } from "@estuary/amm-contracts";
import { createBridgeAdapter, createRelayer, registerToken } from "@estuary/bridge-adapter";
import { patchAccount } from "@estuary/near-node";
import { createWalletClient, erc20Abi, http, maxUint256, pad, parseEventLogs, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { nearKeysOf } from "../src/accounts.ts";
import { evmArtifact, nearWasm } from "../src/assets.ts";
import { addressOn, signersOf, startDevnet } from "../src/index.ts";

export const NEAR = 10n ** 24n;
export const REGISTRATION = 1_250_000_000_000_000_000_000n;
export const WORMHOLE_FEE = 1_000_000_000n;
export const BRIDGE = "omni.n-bridge.testnet";
export const RECEIVER = "receiver.test.near";
const KIND = { eth: 0, base: 4 };
const PROOF = { InitTransfer: 0, FinTransfer: 1, DeployToken: 2, LogMetadata: 3 };

/** Repeats `check` until it stops throwing. */
export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const littleEndian = (value, size) => Buffer.from(value.toString(16).padStart(size * 2, "0"), "hex").reverse();
export const borsh = {
  join: (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part))),
  u128: (value) => littleEndian(value, 16),
  vector: (bytes) => borsh.join(littleEndian(Buffer.from(bytes).length, 4), bytes),
  list: (items) => borsh.join(littleEndian(items.length, 4), ...items),
};

export function vaaProof(kind, vaa) {
  return borsh.join([PROOF[kind]], borsh.vector(Buffer.from(vaa).toString("hex")));
}

export function proofArgs(chain, proverArgs) {
  return borsh.join([KIND[chain]], borsh.vector(proverArgs));
}

/** `actions` are [token, account, deposit or undefined]. */
export function finTransferArgs(chain, actions, proverArgs) {
  const encoded = actions.map(([token, account, deposit]) =>
    borsh.join(borsh.vector(token), borsh.vector(account), deposit ? borsh.join([1], borsh.u128(deposit)) : [0]),
  );
  return borsh.join([KIND[chain]], borsh.list(encoded), borsh.vector(proverArgs));
}

export async function startBench() {
  const devnet = await startDevnet({ chains: ["eth", "base"], seed: "bridge", finalityMs: 0 });
  const { network, accounts } = devnet;
  const adapter = createBridgeAdapter(network);
  const { rpc } = adapter;
  const abi = evmArtifact("Bridge").abi;
  const signers = new Map();
  const signerOf = (accountId) => {
    if (!signers.has(accountId)) signers.set(accountId, createKeySigner({ rpc, ...nearKeysOf(accountId) }));
    return signers.get(accountId);
  };

  /** Does not throw when a receipt fails. */
  async function call(signerId, receiverId, method, args, deposit = 0n) {
    const actions = [functionCall(method, args, 300n * TGAS, deposit)];
    return summarise(await signerOf(signerId).signAndSend({ signerId, receiverId, actions }));
  }

  function summarise(outcome) {
    const logs = logsOf(outcome, BRIDGE).filter((log) => log.startsWith("{"));
    const events = Object.assign({}, ...logs.map((log) => JSON.parse(log)));
    const errors = findFailures(outcome).map((failure) => failure.raw);
    return { outcome, events, names: Object.keys(events), errors: errors.join("\n") };
  }

  const account = privateKeyToAccount(accounts.trader.evm.privateKey);
  const evm = {};
  for (const [chain, config] of Object.entries(network.evm)) {
    const client = createWalletClient({ account, transport: http(config.rpcUrl), cacheTime: 0 }).extend(publicActions);
    const write = async (request) => {
      const hash = await client.writeContract({ chain: null, ...request });
      return eventually(() => client.getTransactionReceipt({ hash }));
    };
    const postage = chain === "base" ? WORMHOLE_FEE : 0n;
    const bridge = (functionName, args, value = postage) =>
      write({ address: config.bridge, abi, functionName, args, value });

    const token = await devnet.createToken(chain, { name: "Test Dollar", symbol: "TUSD", decimals: 6 });
    const address = token.slice(chain.length + 1);
    await devnet.mint(token, addressOn(chain, accounts.trader), 10n ** 15n);
    await write({ address, abi: erc20Abi, functionName: "approve", args: [config.bridge, maxUint256] });

    const transfer = ({ amount = 1_000n, fee = 0n, nativeFee = 0n, to = `near:${RECEIVER}`, msg = "" } = {}) =>
      bridge("initTransfer", [address, amount, fee, nativeFee, to, msg], postage + nativeFee);
    evm[chain] = { client, config, write, bridge, token, address, transfer, abi };
  }

  const issuer = await signersOf(network, accounts.issuer);
  const register = async (token, chains) =>
    (await registerToken(adapter, { token, chains, signers: issuer })).addresses;
  const coin = { chain_kind: "Base", name: "Ether", symbol: "ETH", decimals: 18 };
  const [eth, base, wnear] = await Promise.all([
    register(evm.eth.token),
    register(evm.base.token),
    register("near:wrap.testnet", ["eth", "base"]),
    call(accounts.operator.near.accountId, BRIDGE, "deploy_native_token", coin, NEAR),
    patchAccount(network.near.rpcUrl, { ...nearKeysOf(RECEIVER), code: nearWasm("receiver") }),
  ]);
  evm.eth.nearId = eth.near.slice(5);
  evm.base.nearId = base.near.slice(5);

  /** The VAA of a Base transaction, from the guardians' API. */
  async function vaaOf(receipt) {
    const [{ args }] = parseEventLogs({ abi: evmArtifact("Wormhole").abi, logs: receipt.logs });
    const url = `${network.wormholeApiUrl}/api/v1/vaas/10004/${pad(args.sender).slice(2)}/${args.sequence}`;
    return eventually(async () => Buffer.from((await (await fetch(url)).json()).data.vaa, "base64"));
  }

  const relayerId = accounts.relayer.near.accountId;

  /** The `fin_transfer` that the adapter's relayer would send for an Ethereum transaction. */
  async function finTransferOf(txHash) {
    const signAndSend = (transaction) => Promise.reject(transaction.actions[0]);
    const relayer = createRelayer(adapter, { near: { accountId: relayerId, signAndSend } });
    const action = await relayer.relay({ chain: "eth", txHash }).catch((caught) => caught);
    if (action instanceof Error) throw action;
    return action;
  }

  return {
    devnet,
    adapter,
    evm,
    wnear,
    relayerId,
    call,
    vaaOf,
    finTransferOf,
    relayer: createRelayer(adapter, { ...(await signersOf(network, accounts.relayer)), near: signerOf(relayerId) }),
    view: (method, args) => rpc.view(BRIDGE, method, args),
    balance: (tokenId, accountId) => devnet.balanceOf(`near:${tokenId}`, `near:${accountId}`),
    supply: async (tokenId) => BigInt(await rpc.view(tokenId, "ft_total_supply")),
  };
}
